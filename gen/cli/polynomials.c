/* The subcommands of `list` and `emit` that sum over partitions. */
#include "gen/tables/polynomials/polynomials.h"
#include "gen/cli/commands.h"
#include "gen/cli/common/emit.h"
#include "gen/combinatorics/listing/listing.h"
#include "runtime/text/command/ends.h"
#include "runtime/text/input/text.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { MOST_DIGITS_SHOWN = 40 };

typedef struct {
    terms_range range;
    bool is_range; /* typed with two ends, which may be equal */
    double terms;  /* in all; a lower bound if there are billions */
} polynomials_request;

typedef struct {
    const char *command, *default_name;
    terms_kind kind;
} polynomial_kind;

static const polynomial_kind *request_kind(const cli_call *call)
{
    static const polynomial_kind kinds[] = {
        {"partitions", "partitions", TERMS_PARTITIONS},
        {"logderiv", "logderiv", TERMS_LOGDERIV},
        {"cumulant", "cumulant", TERMS_CUMULANT},
        {"moment", "moment", TERMS_MOMENT},
        {"joint-cumulant", "joint_cumulant", TERMS_JOINT_CUMULANT},
    };
    const polynomial_kind *found = kinds;
    while (strcmp(found->command, call->command->name) != 0)
        found++;
    return found;
}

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

/* Reads the operand (N, A..B, or a joint cumulant's multi-index such as 2,1,1) with --central and
 * --sort. Refuses more than `most_terms` in all, unless --force is given. */
static int polynomials_read(polynomials_request *request, const cli_call *call,
                            unsigned long most_terms)
{
    const terms_kind kind = request_kind(call)->kind;
    const char *const operand = call->operands[0];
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

/* Minutes of work, and some hundred gigabytes. */
static const unsigned long MOST_TERMS = 1000000000;

typedef struct {
    double total;
    bool shows_progress, has_shown;
    clock_t next_report; /* processor time, so that waiting for a pager draws nothing over it */
    int write_error;
} output_state;

static bool write_piece(const char *bytes, size_t length, uint64_t terms, void *context)
{
    output_state *const state = context;
    if (fwrite(bytes, 1, length, stdout) != length) {
        state->write_error = errno;
        return false;
    }
    if (state->shows_progress && clock() >= state->next_report) {
        fprintf(stderr, "\r%ju terms, %.0f%%", (uintmax_t)terms,
                100 * (double)terms / state->total);
        state->has_shown = true;
        state->next_report = clock() + CLOCKS_PER_SEC / 4;
    }
    return true;
}

static int run_list(const cli_call *call)
{
    output_format format;
    if (!cli_format_among(&format, call, listing_formats))
        return CLI_BAD_USAGE;
    polynomials_request request;
    const int status = polynomials_read(&request, call, MOST_TERMS);
    if (status != CLI_SUCCESS)
        return status;
    output_state state = {.total = request.terms,
                          .shows_progress = isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO),
                          .next_report = CLOCKS_PER_SEC};
    const terms_outcome outcome = listing_write(&request.range, format, write_piece, &state);
    if (state.has_shown)
        fprintf(stderr, "\r%40s\r", "");
    if (outcome == TERMS_CHECK_FAILED)
        return cli_error(call, "internal error: the coefficients failed their sum check");
    errno = state.write_error; /* for cli_main to report */
    return CLI_SUCCESS;
}

enum { MOST_TERMS_UNFORCED = 250000 };

static int run_emit(const cli_call *call)
{
    emitter *e;
    const int started = emit_start(&e, call, "polynomials", request_kind(call)->default_name);
    if (started != CLI_SUCCESS)
        return started;
    polynomials_request request;
    int status = polynomials_read(&request, call, MOST_TERMS_UNFORCED);
    if (status == CLI_SUCCESS && request.terms > EMIT_MAX_TERMS)
        status = cli_error(call, "a table has at most %d terms, even with --force", EMIT_MAX_TERMS);
    if (status == CLI_SUCCESS && !emit_polynomials(e, &request.range))
        status = cli_error(call, "the coefficients failed their sum check; please report this");
    if (status != CLI_SUCCESS) {
        emitter_free(e);
        return status;
    }
    emit_value(e, "kind", "%s", call->command->name);
    emit_value(e, "is_range", "%d", request.is_range);
    return emit_finish(call, e);
}

// clang-format off
#define LIST_FORMAT \
    {"format", "FORMAT", "text (default), paper, tsv, json, latex, c, pari, sympy, mathematica"}
#define LIST_FORCE {"force", NULL, "go ahead however many terms there are"}
#define EMIT_FORCE {"force", NULL, "allow more terms, and replace files that certab-gen did not make"}
#define CENTRAL {"central", NULL, "the moments are central"}
#define SORT {"sort", "ORDER", "of the partitions: paper (default) or reverse-lex"}

/* A shape is the operand and the options that a kind takes, in `list` and `emit` alike. */
#define SHAPE(shape, operand, ...) \
    static const char shape##_operand[] = operand; \
    static const cli_option list_##shape[] = {LIST_FORMAT, __VA_ARGS__, LIST_FORCE, {0}}; \
    static const cli_option emit_##shape[] = {EMIT_OPTIONS_BUT_FORCE, __VA_ARGS__, EMIT_FORCE, {0}}
#define COMMAND(verb, word, shape) \
    .name = (word), .operands = shape##_operand, .min_operands = 1, .max_operands = 1, \
    .options = verb##_##shape, .run = run_##verb
// clang-format on

SHAPE(plain, "N|A..B", SORT);
SHAPE(moment, "N|A..B", CENTRAL, SORT);
SHAPE(joint, "N|A..B|I,J,...", CENTRAL);

#define DETAILS                                                                                    \
    "For one order, NAME.h declares  ct_interval NAME(const ct_interval inputs[])\n"               \
    "and for a range,  void NAME(ct_interval results[], const ct_interval inputs[]).\n"            \
    "Link with libcertab. The limit is 250000 terms, or 1000000 with --force.\n"

const cli_command list_partitions_command = {
    COMMAND(list, "partitions", plain),
    .summary = "List the partitions of an integer.",
    .details = "In the paper's order the largest part falls, and the other parts rise\n"
               "lexicographically: 6, 5 1, 4 1 1, 4 2, 3 1 1 1, ...\n",
    .examples = "certab-gen list partitions 6\n"
                "certab-gen list partitions 6 --sort reverse-lex\n",
};

const cli_command emit_partitions_command = {
    COMMAND(emit, "partitions", plain),
    .summary = "Write the partitions of N, as a sum of products with coefficient 1.",
    .details = "inputs[j - 1] stands for a part of size j.\n" DETAILS,
    .examples = "certab-gen emit partitions 10 --name parts10\n",
};

const cli_command list_logderiv_command = {
    COMMAND(list, "logderiv", plain),
    .summary = "List a coefficient of f'/f in those of the series f.",
    .details = "For f = 1 + a1 x + a2 x^2 + ... and f'/f = c0 + c1 x + ..., this is cN,\n"
               "which has a term for each partition of N + 1.\n",
    .examples = "certab-gen list logderiv 0..2 --format paper\n"
                "certab-gen list logderiv 20 --format pari >c20.gp\n",
};

const cli_command emit_logderiv_command = {
    COMMAND(emit, "logderiv", plain),
    .summary = "Write the coefficient c_N of f'/f, from the series of f.",
    .details = "inputs[j - 1] is a_j, where f = 1 + a_1 x + a_2 x^2 + ...\n" DETAILS,
    .examples = "certab-gen emit logderiv 20 --name c20\n"
                "certab-gen emit logderiv 0..7 --name dlog --output tables\n",
};

const cli_command list_cumulant_command = {
    COMMAND(list, "cumulant", moment),
    .summary = "List a cumulant in terms of the moments.",
    .details = "k is a cumulant, m a moment and mu a central moment. With --central, k1 is\n"
               "still the mean m1.\n",
    .examples = "certab-gen list cumulant 4\n"
                "certab-gen list cumulant 2..8 --central --format latex\n",
};

const cli_command emit_cumulant_command = {
    COMMAND(emit, "cumulant", moment),
    .summary = "Write the cumulant of order N, from moments.",
    .details = "inputs[j - 1] is the moment of order j.\n" DETAILS,
    .examples = "certab-gen emit cumulant 6 --name kappa6\n"
                "certab-gen emit cumulant 2..8 --central --name kappas\n",
};

const cli_command list_moment_command = {
    COMMAND(list, "moment", moment),
    .summary = "List a moment in terms of the cumulants.",
    .details = "k is a cumulant, m a moment and mu a central moment.\n",
    .examples = "certab-gen list moment 1..4\n"
                "certab-gen list moment 6 --central --format sympy >mu6.py\n",
};

const cli_command emit_moment_command = {
    COMMAND(emit, "moment", moment),
    .summary = "Write the moment of order N, from cumulants.",
    .details = "inputs[j - 1] is the cumulant of order j.\n" DETAILS,
    .examples = "certab-gen emit moment 6 --name mu6\n"
                "certab-gen emit moment 1..8 --name moments\n",
};

const cli_command list_joint_cumulant_command = {
    COMMAND(list, "joint-cumulant", joint),
    .summary = "List a joint cumulant in terms of the joint moments.",
    .details = "N is a number of distinct variables. A multi-index says how often each\n"
               "variable occurs: 2,1 is the cumulant of X1, X1 and X2. m(1,3) is the mean of\n"
               "X1 X3.\n",
    .examples = "certab-gen list joint-cumulant 3\n"
                "certab-gen list joint-cumulant 2,2 --central\n",
};

const cli_command emit_joint_cumulant_command = {
    COMMAND(emit, "joint-cumulant", joint),
    .summary = "Write the joint cumulant of N variables or of a multi-index, from joint moments.",
    .details = "The header says which joint moment each of the inputs is.\n" DETAILS,
    .examples = "certab-gen emit joint-cumulant 4 --name kappa_xyzw\n"
                "certab-gen emit joint-cumulant 2,1 --name kappa_xxy\n",
};
