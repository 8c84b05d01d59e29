/* certab cumulants */
#include "runtime/cli/commands.h"
#include "runtime/core/decimal/read.h"
#include "runtime/core/decimal/write.h"
#include "runtime/statistics/cumulants/series.h"
#include "runtime/statistics/sample/sample.h"
#include "runtime/text/command/input.h"
#include "runtime/text/output/json.h"

#include <stdio.h>
#include <stdlib.h>

CT_DECLARE_VARIANTS(scaled_from_ratio);
CT_DECLARE_VARIANTS(sample_statistics);

/* Up to MAX_ORDER, the binomials of the recurrence are within the range of a ball. */
enum { USUAL_ORDER = 4, MAX_ORDER = 1000, UNSTATED = -1 };
enum { FROM_DATA, FROM_MOMENTS, FROM_CUMULANTS };

static const char *const sources[] = {"data", "moments", "cumulants", NULL};

typedef struct {
    const cli_call *call;
    const char *path;
    size_t source;
    output_format format;
    long order, first_order;
    bool unbiased;
} request;

static bool read_request(request *r, const cli_call *call)
{
    *r = (request){.call = call,
                   .path = call->operands[0],
                   .order = UNSTATED,
                   .first_order = UNSTATED,
                   .unbiased = cli_given(call, "k-statistics")};
    if (!cli_choice(&r->source, call, "from", sources) || !cli_format(&r->format, call) ||
        !cli_integer(&r->first_order, call, "first-order", 0, 1) ||
        !cli_integer(&r->order, call, "order", 1,
                     r->source == FROM_DATA ? CT_SAMPLE_MAX_ORDER : MAX_ORDER))
        return false;
    if (r->source != FROM_DATA && r->unbiased)
        cli_usage_error(call, "--k-statistics needs data, not %s", sources[r->source]);
    else if (r->source == FROM_DATA && r->first_order != UNSTATED)
        cli_usage_error(call, "--first-order needs --from moments or --from cumulants");
    else
        return true;
    return false;
}

static ct_scaled value_of(const input_number *number)
{
    ct_ratio ratio;
    if (!ct_ratio_parse(&ratio, number->real, strlen(number->real), NULL))
        return scaled_unknown(true);
    return CT_FASTEST(scaled_from_ratio)(&ratio);
}

/* Balls have the range of doubles and numerals do not, so the data are read in units of 2^unit. */
static int64_t read_data(ct_ball *data, int64_t *exponents, const input_numbers *numbers)
{
    int64_t unit = INT64_MIN;
    for (size_t i = 0; i < numbers->count; i++) {
        const ct_scaled x = value_of(&numbers->at[i]);
        data[i] = cball_real(x.ball);
        exponents[i] = x.exponent;
        if (scaled_is_known(x) && !scaled_is_zero(x) && scaled_size_exponent(x) > unit)
            unit = scaled_size_exponent(x);
    }
    unit = unit == INT64_MIN ? 0 : unit;
    for (size_t i = 0; i < numbers->count; i++)
        data[i] = ball_ldexp(data[i], exponents[i] - unit);
    return unit;
}

static bool from_data(ct_scaled *result, request *r, const input_numbers *numbers, ct_error *error)
{
    r->order = r->order == UNSTATED ? USUAL_ORDER : r->order;
    const size_t order = (size_t)r->order, count = numbers->count;
    if (r->unbiased && count < order)
        return ct_fail(error,
                       "a k-statistic of order %zu needs at least %zu values, but the file has "
                       "%zu; give --order %zu",
                       order, order, count, count);
    ct_ball *const data = calloc(count, sizeof *data);
    int64_t *const exponents = calloc(count, sizeof *exponents);
    const bool allocated = data != NULL && exponents != NULL;
    if (allocated) {
        const int64_t unit = read_data(data, exponents, numbers);
        const ct_sample sample = {.balls = data, .count = count};
        CT_FASTEST(sample_statistics)(result, order, &sample, r->unbiased);
        for (size_t k = 0; k < order; k++)
            result[k] = scaled_ldexp(result[k], (int64_t)(k + 1) * unit);
    }
    free(data);
    free(exponents);
    return allocated || ct_fail(error, "out of memory");
}

/* How many entries precede that of order 1: none, or the one of order 0, whose value is fixed. */
static bool count_leading(size_t *leading, const request *r, const input_numbers *numbers,
                          ct_error *error)
{
    const input_number *const first = numbers->at;
    const int fixed = r->source == FROM_MOMENTS;
    const ct_scaled excess = scaled_sub(value_of(first), scaled_exact(fixed));
    const long stated =
        input_first_order(r->call, numbers, r->first_order, fixed && scaled_is_zero(excess));
    if (stated != 0 && stated != 1)
        return ct_fail_on_line(error, first->line,
                               "the indices start at %ld, but %s start at order 0 or 1; give "
                               "--first-order if the indices are not the orders",
                               stated, sources[r->source]);
    if (stated == 0 && !scaled_is_zero(excess))
        return ct_fail_on_line(error, first->line,
                               "the entry of order 0 is '%.40s' and must be %d; if it is the "
                               "mean, give --first-order 1",
                               first->real, fixed);
    *leading = stated == 0;
    return true;
}

static bool from_sequence(ct_scaled *result, request *r, const input_numbers *numbers,
                          ct_error *error)
{
    size_t leading;
    if (!count_leading(&leading, r, numbers, error))
        return false;
    const size_t available = numbers->count - leading;
    const size_t order = r->order != UNSTATED ? (size_t)r->order : available > 0 ? available : 1;
    if (order > available)
        return ct_fail(error, "order %zu needs the %s up to that order, but they end at order %zu",
                       order, sources[r->source], available);
    if (order > MAX_ORDER)
        return ct_fail(error, "the file has %zu %s, and the highest order is %d; give --order",
                       available, sources[r->source], MAX_ORDER);
    ct_scaled input[MAX_ORDER];
    for (size_t k = 0; k < order; k++)
        input[k] = value_of(&numbers->at[leading + k]);
    const series_kind kind = r->source == FROM_MOMENTS ? SERIES_CUMULANTS : SERIES_MOMENTS;
    series_scaled(result, input, (series_problem){.kind = kind, .rows = order});
    r->order = (long)order;
    return true;
}

typedef struct {
    const char *name, *symbol;
} statistic;

static statistic statistic_of(const request *r)
{
    if (r->source == FROM_DATA)
        return r->unbiased ? (statistic){"k-statistics", "k"}
                           : (statistic){"sample cumulants", "kappa"};
    return r->source == FROM_MOMENTS ? (statistic){"cumulants", "kappa"}
                                     : (statistic){"moments", "mu"};
}

static void print_text(const request *r, const ct_scaled *values, size_t count)
{
    const statistic s = statistic_of(r);
    if (r->source == FROM_DATA)
        printf("%s of %zu value%s\n", s.name, count, count == 1 ? "" : "s");
    for (long k = 0; k < r->order; k++) {
        char text[4 * CT_NUMBER_SIZE];
        scaled_format(text, sizeof text, values[k]);
        printf("%s%ld = %s\n", s.symbol, k + 1, text);
    }
}

static void print_tsv(const request *r, const ct_scaled *values)
{
    for (long k = 0; k < r->order; k++) {
        ct_decimal_disc fields;
        scaled_write_fields(&fields, values[k]);
        printf("%ld\t%s\t%s\n", k + 1, fields.re, fields.rad);
    }
}

static void print_json(const request *r, const ct_scaled *values, size_t count)
{
    json_writer json = json_begin(stdout);
    json_string(&json, "statistic", statistic_of(r).name);
    if (r->source == FROM_DATA)
        json_integer(&json, "count", (intmax_t)count);
    json_array(&json, "values");
    for (long k = 0; k < r->order; k++) {
        ct_decimal_disc fields;
        scaled_write_fields(&fields, values[k]);
        json_object(json_line(&json, 2), NULL);
        json_integer(&json, "order", k + 1);
        json_string(&json, "mid", fields.re);
        json_string(&json, "rad", fields.rad);
        json_close(&json);
    }
    json_finish(json_line(&json, 0));
}

static int run(const cli_call *call)
{
    request r;
    input_numbers numbers;
    if (!read_request(&r, call))
        return CLI_BAD_USAGE;
    const bool data = r.source == FROM_DATA;
    const int status = input_load(&numbers, call, r.path, data ? INPUT_DATA : INPUT_SEQUENCE);
    if (status != CLI_SUCCESS)
        return status;
    ct_scaled values[MAX_ORDER];
    ct_error error;
    const bool done = (data ? from_data : from_sequence)(values, &r, &numbers, &error);
    if (done && r.format == FORMAT_TSV)
        print_tsv(&r, values);
    else if (done)
        (r.format == FORMAT_TEXT ? print_text : print_json)(&r, values, numbers.count);
    input_clear(&numbers);
    return done ? CLI_SUCCESS : cli_error_in_file(call, r.path, &error);
}

static const cli_option options[] = {
    {"from", "KIND",
     "what the file holds: data (default), moments, or\ncumulants, which gives the moments"},
    {"order", "N",
     "the highest order (default: 4 for data, otherwise all;\nat most 32 for data, otherwise "
     "1000)"},
    {"k-statistics", NULL, "unbiased estimates of the population's cumulants"},
    {"first-order", "0|1",
     "the order of the first moment or cumulant in the file\n(default: a b-file's first index, "
     "otherwise 1)"},
    {"format", "FORMAT", "text (default), tsv (order, midpoint, radius) or json"},
    INPUT_OPTIONS,
    {NULL, NULL, NULL},
};

const cli_command cumulants_command = {
    .name = "cumulants",
    .summary = "Enclose the cumulants of data or moments, or the way back.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .details = "FILE is a list, a b-file or a table; - is standard input. Each number means its\n"
               "exact value, and each result is proved to contain the true one.\n",
    .examples =
        "echo 1 2 3 4 10 | certab cumulants - --k-statistics\n"
        "printf 'run,energy\\n1,2.5\\n2,2.7\\n3,2.4\\n' | certab cumulants - --column energy\n"
        "echo 0 1 0 3 | certab cumulants - --from moments\n"
        "echo 2 2 2 2 | certab cumulants - --from cumulants --format json\n",
    .options = options,
    .run = run,
};
