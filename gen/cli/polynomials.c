#include "gen/cli/polynomials.h"

#include "runtime/text/command/ends.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"
#include "runtime/text/input/text.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { MOST_DIGITS_SHOWN = 40 };

static int read_multi_index(terms_range *range, const cli_call *call, const char *operand)
{
    terms_polynomial *const polynomial = &range->first;
    for (const char *entry = operand;; entry++) {
        const size_t length = strcspn(entry, ",");
        long repeats;
        if (!text_parse_integer(&repeats, entry, length) || repeats < 0)
            return cli_usage_error(call, "entry %u of the multi-index '%.80s' is not 0, 1, 2, ...",
                                   polynomial->variables + 1, operand);
        if (polynomial->variables == TERMS_MAX_VARIABLES ||
            repeats > TERMS_MAX_JOINT_ORDER - (long)polynomial->order)
            return cli_error(call, "a multi-index has at most %d entries, with a sum of at most %d",
                             TERMS_MAX_VARIABLES, TERMS_MAX_JOINT_ORDER);
        polynomial->index[polynomial->variables++] = (unsigned)repeats;
        polynomial->order += (unsigned)repeats;
        entry += length;
        if (*entry == '\0')
            break;
    }
    range->last_order = polynomial->order;
    if (polynomial->order == 0)
        return cli_error(call, "a joint cumulant needs at least one variable");
    return CLI_SUCCESS;
}

static int read_orders(polynomials_request *request, const cli_call *call, const char *operand)
{
    terms_range *const range = &request->range;
    const terms_kind kind = range->first.kind;
    const bool joint = kind == TERMS_JOINT_CUMULANT;
    cli_integer_range orders;
    if (!cli_parse_integer_range(&orders, operand) || orders.first < 0 || orders.last < 0)
        return cli_usage_error(call, "'%.80s' is not an order (0, 1, 2, ...) or a range (2..6)",
                               operand);
    const long first = orders.first, last = orders.last;
    if (first > last)
        return cli_usage_error(call, "the range '%.80s' is empty: it must rise", operand);
    const int limit = joint ? TERMS_MAX_VARIABLES : TERMS_MAX_ORDER;
    if (last > limit)
        return cli_error(call, "order %.80s has %s 10^%.0f terms; the highest order is %d",
                         orders.last_text, last == LONG_MAX ? "more than" : "about",
                         floor(terms_count_magnitude(kind, (double)last)), limit);
    if (joint && first == 0)
        return cli_error(call, "a joint cumulant needs at least one variable");
    if (joint)
        range->first = terms_joint_cumulant((unsigned)first);
    range->first.order = (unsigned)first;
    range->last_order = (unsigned)last;
    request->is_range = !orders.single;
    return CLI_SUCCESS;
}

static int refuse(const cli_call *call, const fmpz_t total, bool exact, unsigned long most_terms)
{
    char *const digits = fmpz_get_str(NULL, 10, total);
    const size_t length = strlen(digits);
    char shown[MOST_DIGITS_SHOWN + 1];
    if (length <= MOST_DIGITS_SHOWN)
        snprintf(shown, sizeof shown, "%s", digits);
    else
        snprintf(shown, sizeof shown, "%c.%.3se%zu", digits[0], digits + 1, length - 1);
    flint_free(digits);
    const char *const rounded = length > MOST_DIGITS_SHOWN ? "about " : "";
    return cli_error(call, "that is %s%s terms, over the limit of %lu; --force goes ahead anyway",
                     exact ? rounded : "at least ", shown, most_terms);
}

static int count_terms(polynomials_request *request, const cli_call *call, unsigned long most_terms)
{
    fmpz_t total;
    fmpz_init(total);
    const bool exact = terms_range_count(total, &request->range, MOST_DIGITS_SHOWN);
    request->terms = fmpz_bits(total) < 1000 ? fmpz_get_d(total) : HUGE_VAL;
    int status = CLI_SUCCESS;
    if (fmpz_cmp_ui(total, most_terms) > 0 && !cli_given(call, "force"))
        status = refuse(call, total, exact, most_terms);
    fmpz_clear(total);
    return status;
}

int polynomials_read(polynomials_request *request, const cli_call *call, terms_kind kind,
                     const char *operand, unsigned long most_terms)
{
    static const char *const orders[] = {
        [TERMS_PAPER_ORDER] = "paper", [TERMS_REVERSE_LEX] = "reverse-lex", NULL};
    size_t partition_order = TERMS_PAPER_ORDER;
    if (!cli_choice(&partition_order, call, "sort", orders))
        return CLI_BAD_USAGE;
    terms_range *const range = &request->range;
    *request = (polynomials_request){.range.first.kind = kind};
    const bool multi_index = kind == TERMS_JOINT_CUMULANT && strchr(operand, ',') != NULL;
    const int status =
        multi_index ? read_multi_index(range, call, operand) : read_orders(request, call, operand);
    if (status != CLI_SUCCESS)
        return status;
    range->first.partition_order = (terms_partition_order)partition_order;
    range->first.central = cli_given(call, "central");
    return count_terms(request, call, most_terms);
}
