/* certab-gen pade */
#include "gen/cli/commands.h"
#include "gen/cli/common/constants.h"
#include "gen/cli/common/digits.h"
#include "gen/cli/common/print.h"
#include "gen/cli/common/progress.h"
#include "gen/cli/series/file.h"
#include "gen/cli/series/pade_print.h"
#include "runtime/text/command/ends.h"
#include "runtime/text/input/text.h"

#include <string.h>

enum { DEFAULT_LAST_ORDER = 40, DEFAULT_ORDERS = 12, TABLE_TEXT_DIGITS = 10 };

typedef struct {
    const cli_call *call;
    pade_request request;
    output_format format;
    constant_list critical_point;
} job;

static bool read_degree(slong *degree, const cli_call *call, const char *name, const char *text)
{
    long value = 0;
    const bool valid =
        text_parse_integer(&value, text, strlen(text)) && 0 <= value && value <= PADE_MAX_DEGREE;
    if (!valid)
        cli_usage_error(call, "%s must be a whole number from 0 to %d, not '%s'", name,
                        PADE_MAX_DEGREE, text);
    *degree = value;
    return valid;
}

/* Leaves `first` at 0 if it is not given. */
static bool read_orders(pade_request *request, const cli_call *call)
{
    const char *const text = cli_value(call, "orders", NULL);
    request->last = DEFAULT_LAST_ORDER;
    if (text == NULL)
        return true;
    cli_integer_range orders;
    if (!cli_parse_integer_range(&orders, text) || orders.first < 1 || orders.first > orders.last ||
        orders.last > PADE_MAX_POLES) {
        cli_usage_error(call, "--orders must be B or A..B with A <= B, from 1 to %d, not '%s'",
                        PADE_MAX_POLES, text);
        return false;
    }
    request->first = orders.single ? 0 : orders.first;
    request->last = orders.last;
    return true;
}

static const char *conflict(const job *j)
{
    if (j->call->operand_count == 2)
        return "give both L and M, or neither";
    if (!j->request.table && cli_given(j->call, "orders"))
        return "--orders is for the table, so leave out L and M";
    if (j->request.skip_poles && cli_given(j->call, "svg"))
        return "--svg draws the poles, so leave out --no-poles";
    if (j->request.skip_poles && (j->request.table || j->format == FORMAT_TSV))
        return "--no-poles needs L and M, and --format text or json";
    if (!j->request.table && j->format == FORMAT_TSV && cli_given(j->call, "critical-point"))
        return "with L and M, --critical-point needs --format text or json";
    return NULL;
}

static bool read_request(job *j)
{
    const cli_call *const call = j->call;
    pade_request *const request = &j->request;
    size_t region = PADE_POSITIVE_AXIS;
    long digits = 0;
    if (!digits_read(&digits, call) || !cli_format(&j->format, call) ||
        !cli_choice(&region, call, "axis",
                    (const char *const[]){"positive", "negative", "any", NULL}))
        return false;
    *request = (pade_request){.dlog = cli_given(call, "dlog"),
                              .table = call->operand_count == 1,
                              .skip_poles = cli_given(call, "no-poles"),
                              .digits = digits,
                              .region = (pade_region)region};
    if (conflict(j) != NULL) {
        cli_usage_error(call, "%s", conflict(j));
        return false;
    }
    if (request->table)
        return read_orders(request, call);
    return read_degree(&request->l, call, "L", call->operands[1]) &&
           read_degree(&request->m, call, "M", call->operands[2]);
}

static int read_critical_point(job *j)
{
    constant_list *const list = &j->critical_point;
    if (!cli_given(j->call, "critical-point"))
        return CLI_SUCCESS;
    const int status = constants_read(list, j->call, "critical-point", NULL);
    if (status != CLI_SUCCESS)
        return status;
    if (list->count != 1)
        return constants_refuse(list, list->count, "give one critical point");
    if (acb_contains_zero(list->items->value.box))
        return constants_refuse(list, 0, "the critical point must not be 0");
    j->request.critical_point = (pade_point){constant_evaluate, list->items};
    return CLI_SUCCESS;
}

static int print(const job *j, const pade_analysis *analysis)
{
    const slong digits = cli_given(j->call, "digits") ? j->request.digits : TABLE_TEXT_DIGITS;
    buffer out = {0};
    if (j->format == FORMAT_JSON)
        pade_print_json(analysis);
    else if (j->format == FORMAT_TSV)
        pade_add_tsv(&out, analysis);
    else
        pade_add_text(&out, analysis, digits);
    print_buffer(&out);
    (void)fflush(stdout);
    return CLI_SUCCESS;
}

static void add_notes(const job *j, const pade_analysis *analysis, const pade_series *f)
{
    const bool table = j->request.table;
    if (analysis->leading_zeros > 0)
        cli_note(j->call, "the factor x^%ld is divided out first", (long)analysis->leading_zeros);
    if (table && analysis->terms_used < f->length && !cli_given(j->call, "orders"))
        cli_note(j->call, "the file has more terms than the table uses; --orders goes further");
    if (acb_is_zero(analysis->entries[analysis->count - 1].biased))
        cli_note(j->call, "a biased estimate is 0 because the series fits a fraction with no pole "
                          "exactly there; give the critical point as a formula");
    if (table && !j->request.dlog)
        cli_note(j->call, "for a branch point and its exponent, add --dlog");
    if (!table && j->format == FORMAT_TSV && !analysis->entries->approximant.exists)
        cli_note(j->call, "the approximant does not exist");
}

static int answer(job *j, const pade_series *f)
{
    pade_request *const request = &j->request;
    if (request->table && request->first == 0) {
        const slong highest = pade_highest_order(f, request->dlog);
        request->first = FLINT_MIN(request->last, highest) - DEFAULT_ORDERS + 1;
        request->first = FLINT_MAX(request->first, 1);
    }
    pade_analysis analysis;
    ct_error error;
    progress_start();
    const char *const picture = cli_value(j->call, "svg", NULL);
    const bool analysed = pade_analyse(&analysis, f, request, &error) &&
                          (picture == NULL || pade_write_svg(picture, &analysis, f, &error));
    progress_stop();
    const int status = analysed ? print(j, &analysis) : cli_error(j->call, "%s", error.message);
    if (analysed)
        add_notes(j, &analysis, f);
    else if (analysis.count == 1 &&
             gaussian_poly_degree(&analysis.entries->approximant.denominator) > PADE_MAX_POLES)
        cli_note(j->call, "--no-poles gives the fraction alone");
    pade_analysis_clear(&analysis);
    return status;
}

static int run(const cli_call *call)
{
    job j = {.call = call};
    if (!read_request(&j))
        return CLI_BAD_USAGE;
    pade_series f;
    pade_series_init(&f);
    int status = read_critical_point(&j);
    /* One term more shows whether the file has any left over. */
    if (status == CLI_SUCCESS)
        status = series_file_load(&f, call, call->operands[0], pade_terms_wanted(&j.request) + 1);
    if (status == CLI_SUCCESS)
        status = answer(&j, &f);
    pade_series_clear(&f);
    constants_clear(&j.critical_point);
    return status;
}

static const cli_option options[] = {
    {"dlog", NULL, "approximate f'/f, whose residues are exponents"},
    {"axis", "WHERE", "where to seek the singularity: positive (default),\nnegative or any"},
    {"critical-point", "X", "add estimates biased at X, such as sqrt(2)-1"},
    {"orders", "B|A..B", "the rows of the table (default: the last 12 up to 40)"},
    {"svg", "FILE", "draw the poles, and how the estimates converge"},
    {"no-poles", NULL, "give only the exact fraction"},
    DIGITS_OPTION,
    CLI_FORMAT_OPTION,
    INPUT_OPTIONS,
    {0},
};

const cli_command pade_command = {
    .name = "pade",
    .summary = "Find Padé approximants of a series, and its critical point and exponent.",
    .operands = "FILE [L M]",
    .min_operands = 1,
    .max_operands = 3,
    .details = "FILE holds a_0, a_1, ... With L and M, up to 1000, this gives the exact [L/M]\n"
               "approximant and its poles and residues; without, the table of [N-1/N], [N/N] and\n"
               "[N+1/N] and a summary. An enclosure certifies the approximant, not the true\n"
               "critical point. Defects and the physical singularity are chosen by heuristics.\n"
               "`certab-gen differential` often gives closer estimates from the same terms.\n",
    .examples =
        "echo 1 4 12 36 100 284 780 2172 5916 16268 | certab-gen pade - --dlog\n"
        "echo 1 4 12 36 100 284 780 2172 5916 16268 | certab-gen pade - 4 4 --dlog --format json\n"
        "echo 1 3 13 63 321 1683 8989 48639 | certab-gen pade - --dlog --critical-point "
        "'3-sqrt(8)'\n"
        "echo 1, 1, 1/2, 1/6, 1/24 | certab-gen pade - 2 2\n",
    .options = options,
    .run = run,
};
