/* certab-gen series */
#include "gen/cli/commands.h"
#include "gen/cli/common/print.h"
#include "gen/cli/series/file.h"
#include "gen/series/pade/moments.h"
#include "gen/support/rational.h"

#include <string.h>

enum { UNSTATED = -1, MOST_ORDER = 1000, MOST_BITS = 200000000 };

typedef struct {
    const cli_call *call;
    const char *symbol;
    output_format format;
    long order, first_order;
} request;

static bool read_request(request *r, const cli_call *call, const char *symbol, long least,
                         long most)
{
    *r = (request){call, symbol, FORMAT_TEXT, UNSTATED, UNSTATED};
    return cli_format(&r->format, call) && cli_integer(&r->order, call, "order", least, most);
}

/* As the reader of number files takes it: 1/2, 3*i/4 or 1-1*i/2. */
static void add_value(buffer *out, const gaussian_number *value)
{
    const fmpq *const im = value->im;
    if (!fmpq_is_zero(value->re) || fmpq_is_zero(im)) {
        buffer_add_rational(out, value->re);
        buffer_add(out, fmpq_sgn(im) > 0 ? "+" : "");
    }
    if (fmpq_is_zero(im))
        return;
    char *const text = fmpq_get_str(NULL, 10, im);
    const size_t slash = strcspn(text, "/");
    buffer_printf(out, "%.*s*i%s", (int)slash, text, text + slash);
    flint_free(text);
}

static void print_json(const request *r, const gaussian_number *values, slong first, slong last)
{
    buffer text = {0};
    json_writer json = json_begin(stdout);
    json_string(&json, "statistic", r->call->command->name);
    json_array(&json, "values");
    for (slong k = first; k <= last; k++, values++) {
        json_object(json_line(&json, 2), NULL);
        json_integer(&json, "order", k);
        add_value(&text, values);
        json_buffer(&json, "value", &text);
        json_close(&json);
    }
    json_finish(json_line(&json, 0));
}

static void print_values(const request *r, const gaussian_number *values, slong first, slong last)
{
    if (r->format == FORMAT_JSON) {
        print_json(r, values, first, last);
        return;
    }
    for (slong k = first; k <= last; k++, values++) {
        buffer line = {0};
        if (r->format == FORMAT_TSV)
            buffer_printf(&line, "%ld\t", k);
        else
            buffer_printf(&line, k < 0 ? "%s(%ld) = " : "%s%ld = ", r->symbol, k);
        add_value(&line, values);
        buffer_add_char(&line, '\n');
        print_buffer(&line);
    }
}

static int print_log_derivative(const request *r, const pade_series *f)
{
    const slong zeros = pade_series_valuation(f), last = f->length - zeros - 2;
    const slong order = r->order == UNSTATED ? FLINT_MAX(last, 0) : r->order;
    if (zeros == f->length)
        return cli_error(r->call, "every term is zero, so there is no logarithmic derivative");
    if (order > last)
        return cli_error(r->call, "c%ld needs %ld terms, but the series has %ld", order,
                         zeros + order + 2, f->length);
    pade_series g;
    pade_series_init(&g);
    const bool fits = pade_series_log_derivative_within(&g, f, order + 1, MOST_BITS);
    gaussian_number *const values = gaussian_vec_init(order + 2);
    fmpq_set_si(values->re, zeros, 1);
    for (slong k = 0; k <= order && fits; k++)
        gaussian_poly_get_coefficient(values + k + 1, &g.terms, k);
    if (fits)
        print_values(r, zeros > 0 ? values : values + 1, zeros > 0 ? -1 : 0, order);
    const slong reached = g.length;
    gaussian_vec_clear(values, order + 2);
    pade_series_clear(&g);
    return fits ? CLI_SUCCESS
                : cli_error(r->call,
                            "the coefficients would pass %d bits in all; an --order below %ld fits",
                            MOST_BITS, reached);
}

static int run_logderiv(const cli_call *call)
{
    request r;
    if (!read_request(&r, call, "c", 0, SERIES_FILE_MAX_TERMS - 2))
        return CLI_BAD_USAGE;
    pade_series f;
    pade_series_init(&f);
    int status =
        series_file_load(&f, call, call->operands[0], r.order == UNSTATED ? WORD_MAX : r.order + 2);
    if (status == CLI_SUCCESS)
        status = print_log_derivative(&r, &f);
    pade_series_clear(&f);
    return status;
}

static bool read_number(gaussian_number *value, const input_number *number, ct_error *error)
{
    const char *const im = number->imaginary != NULL ? number->imaginary : "0";
    if (rational_parse(value->re, number->real, strlen(number->real), error) &&
        rational_parse(value->im, im, strlen(im), error))
        return true;
    error->line = number->line;
    return false;
}

/* Settles r->first_order and r->order. The entry of order 0, if there is one, must be `fixed`. */
static bool find_orders(request *r, const input_numbers *numbers, int fixed, ct_error *error)
{
    gaussian_number first;
    gaussian_init(&first);
    const bool read = read_number(&first, numbers->at, error);
    const bool is_fixed = fmpq_equal_si(first.re, fixed) && fmpq_is_zero(first.im);
    gaussian_clear(&first);
    if (!read)
        return false;
    r->first_order = input_first_order(r->call, numbers, r->first_order, fixed && is_fixed);
    if (r->first_order != 0 && r->first_order != 1)
        return ct_fail_on_line(error, numbers->at->line,
                               "the indices start at %ld, not 0 or 1; give --first-order if they "
                               "are not the orders",
                               r->first_order);
    if (r->first_order == 0 && !is_fixed)
        return ct_fail_on_line(error, numbers->at->line,
                               "the entry of order 0 must be %d; if it is the mean, give "
                               "--first-order 1",
                               fixed);
    const long last = (long)numbers->count - 1 + r->first_order;
    if (r->order == UNSTATED)
        r->order = FLINT_MAX(last, 1);
    if (r->order > last)
        return ct_fail(error, "order %ld is needed, but the file ends at order %ld", r->order,
                       last);
    return r->order <= MOST_ORDER ||
           ct_fail(error, "the highest order is %d, and the file has more; give --order",
                   MOST_ORDER);
}

static bool print_converted(const request *r, const input_numbers *numbers, bool to_moments,
                            ct_error *error)
{
    gaussian_number *const given = gaussian_vec_init(2 * r->order), *const result =
                                                                        given + r->order;
    bool done = true;
    for (slong k = 0; k < r->order && done; k++)
        done = read_number(given + k, &numbers->at[k + 1 - r->first_order], error);
    done = done && moments_convert(result, given, r->order, to_moments, error);
    if (done)
        print_values(r, result, 1, r->order);
    gaussian_vec_clear(given, 2 * r->order);
    return done;
}

static int convert(const cli_call *call, bool to_moments)
{
    request r;
    if (!read_request(&r, call, to_moments ? "mu" : "kappa", 1, MOST_ORDER) ||
        !cli_integer(&r.first_order, call, "first-order", 0, 1))
        return CLI_BAD_USAGE;
    input_numbers numbers;
    const char *const path = call->operands[0];
    const int status = input_load(&numbers, call, path, INPUT_SEQUENCE | INPUT_COMPLEX);
    if (status != CLI_SUCCESS)
        return status;
    ct_error error;
    const bool done = find_orders(&r, &numbers, !to_moments, &error) &&
                      print_converted(&r, &numbers, to_moments, &error);
    input_clear(&numbers);
    return done ? CLI_SUCCESS : cli_error_in_file(call, path, &error);
}

static int run_cumulants(const cli_call *call)
{
    return convert(call, false);
}

static int run_moments(const cli_call *call)
{
    return convert(call, true);
}

static const cli_option moment_options[] = {
    {"first-order", "0|1",
     "the order of the first number (default: a b-file's\nfirst index, or 1)"},
    {"order", "N", "the highest order (default: all that the file gives)"},
    CLI_FORMAT_OPTION,
    INPUT_OPTIONS,
    {0},
};

static const cli_command logderiv_command = {
    .name = "logderiv",
    .summary = "Compute the coefficients c0, c1, ... of f'/f, from those of f.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .details = "If f starts at x^v, then f'/f starts with v/x, which is listed as order -1.\n",
    .examples = "echo 1 4 12 36 100 | certab-gen series logderiv -\n",
    .options = moment_options + 1,
    .run = run_logderiv,
};

static const cli_command cumulants_command = {
    .name = "cumulants",
    .summary = "Compute the cumulants, from moments about zero.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .details = "For a file of observations, use `certab cumulants`.\n",
    .examples = "echo 1/2 1/3 1/4 1/5 | certab-gen series cumulants -\n",
    .options = moment_options,
    .run = run_cumulants,
};

static const cli_command moments_command = {
    .name = "moments",
    .summary = "Compute the moments about zero, from cumulants.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .examples = "echo 0 1 0 0 0 0 | certab-gen series moments - --format tsv\n",
    .options = moment_options,
    .run = run_moments,
};

static const cli_command *const kinds[] = {&logderiv_command, &cumulants_command, &moments_command,
                                           NULL};

const cli_command coefficients_command = {
    .name = "series",
    .summary = "Compute the exact log-derivative, cumulants or moments of a file.",
    .subcommands = kinds,
};
