/* The options, and what goes into a command's answer. */
#include "gen/cli/ode/functions.h"

#include "gen/support/rational.h"
#include "runtime/text/command/ends.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <string.h>

enum { DEFAULT_POINTS = 201, MOST_POINTS = 1000000 };

/* JSON is for further work, so rounding must not eat into the digits that it states. */
enum { SPARE_DIGITS_OF_JSON = 3 };

static int read_points(functions_request *r)
{
    int status = constants_read(&r->at, r->call, "at", "");
    for (size_t i = 0; i < r->at.count && status == CLI_SUCCESS; i++)
        if (!acb_is_real(r->at.items[i].value.box))
            status = constants_refuse(&r->at, i, "a point must be real");
    return status;
}

static int read_range(functions_request *r)
{
    const char *const text = cli_value(r->call, "range", NULL);
    if (text == NULL)
        return CLI_SUCCESS;
    /* Other ranges refuse 0...5 as ambiguous, but this one was released as ending at .5. */
    const char *const dots = strstr(text, "...");
    cli_span ends[2];
    if (dots != NULL) {
        ends[0] = (cli_span){0, (size_t)(dots - text)};
        ends[1] = (cli_span){ends[0].length + 2, strlen(dots + 2)};
    }
    if ((dots == NULL && !cli_split_ranges(ends, 1, text)) ||
        !rational_parse(r->from, text, ends[0].length, NULL) ||
        !rational_parse(r->to, text + ends[1].offset, ends[1].length, NULL) ||
        fmpq_cmp(r->from, r->to) >= 0)
        return cli_usage_error(r->call, "--range needs two numbers A..B with A < B, not '%.80s'",
                               text);
    return CLI_SUCCESS;
}

static int check_files(const cli_call *call)
{
    static const char *const options[] = {"csv", "svg"};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        const char *const path = cli_value(call, options[i], NULL);
        if (path != NULL && (path[0] == '\0' || strcmp(path, "-") == 0))
            return cli_usage_error(call, "--%s needs a file: standard output has the answer",
                                   options[i]);
    }
    if (cli_given(call, "csv") &&
        strcmp(cli_value(call, "csv", ""), cli_value(call, "svg", "")) == 0)
        return cli_usage_error(call, "--csv and --svg name the same file");
    if (cli_given(call, "points") && !cli_given(call, "csv"))
        return cli_usage_error(call, "--points needs --csv");
    if (cli_given(call, "range") && !cli_given(call, "csv") && !cli_given(call, "svg"))
        return cli_usage_error(call, "--range needs --csv or --svg");
    if (!functions_wants_c(call))
        return CLI_SUCCESS;
    emitter *trial;
    const int status = functions_start_c(&trial, call);
    emitter_free(trial);
    return status;
}

int functions_read(functions_request *request, const cli_call *call, long digits)
{
    *request = (functions_request){.call = call, .digits = digits, .points = DEFAULT_POINTS};
    fmpq_init(request->from);
    fmpq_init(request->to);
    if (!cli_integer(&request->points, call, "points", 2, MOST_POINTS))
        return CLI_BAD_USAGE;
    int status = check_files(call);
    if (status == CLI_SUCCESS)
        status = read_range(request);
    return status == CLI_SUCCESS ? read_points(request) : status;
}

void functions_clear(functions_request *request)
{
    constants_clear(&request->at);
    fmpq_clear(request->from);
    fmpq_clear(request->to);
}

bool functions_wanted(const functions_request *request)
{
    const cli_call *const call = request->call;
    return request->at.count > 0 || cli_given(call, "coefficients") || cli_given(call, "csv") ||
           cli_given(call, "svg") || functions_wants_c(call);
}

void functions_add_decimal(buffer *out, const fmpq_t x, slong digits)
{
    fmpq_t zero;
    fmpq_init(zero);
    decimal_disc disc;
    decimal_disc_init_exact(&disc, x, zero, digits);
    buffer_add(out, buffer_text(&disc.re));
    decimal_disc_clear(&disc);
    fmpq_clear(zero);
}

static void value_at(acb_t value, const constant *point, const found_function *f,
                     const spectral_accuracy *accuracy)
{
    arb_struct *const real = acb_realref(value);
    ct_error error;
    if (point->value.exact)
        spectral_expansion_value(real, f->expansion, point->value.number.re, accuracy->precision);
    else if (constant_evaluate(value, accuracy->precision, point, &error))
        spectral_expansion_value_arb(real, f->expansion, real, accuracy->precision);
    else
        arb_indeterminate(real);
    arb_zero(acb_imagref(value));
    arb_add_error_mag(real, accuracy->error);
}

static void add_text_value(buffer *out, const functions_request *r, const found_function *f,
                           size_t i, const acb_t value)
{
    decimal_disc disc;
    decimal_disc_init(&disc, value, r->digits, 0);
    buffer_printf(out, "%s_%ld(", ode_result_name(&r->names), (long)f->number);
    constants_add_text(out, &r->at, i);
    buffer_add(out, ") = ");
    if (spectral_is_proved(f->expansion) || !acb_is_finite(value))
        decimal_add_disc(out, &disc);
    else
        buffer_printf(out, "%s (estimated error %s)", buffer_text(&disc.re),
                      buffer_text(&disc.rad));
    buffer_add_char(out, '\n');
    decimal_disc_clear(&disc);
}

static void json_value(json_writer *json, const functions_request *r, const found_function *f,
                       size_t i, const acb_t value)
{
    const slong digits = r->digits + SPARE_DIGITS_OF_JSON;
    if (spectral_is_proved(f->expansion)) {
        buffer at = {0};
        constants_add_text(&at, &r->at, i);
        json_object(json, NULL);
        json_buffer(json, "at", &at);
        json_bounds(json, "", acb_realref(value), digits);
        json_close(json);
    } else if (acb_is_finite(value)) {
        decimal_disc disc;
        decimal_disc_init(&disc, value, digits, SPARE_DIGITS_OF_JSON);
        json_buffer(json, NULL, &disc.re);
        decimal_disc_clear(&disc);
    } else {
        json_null(json, NULL);
    }
}

static void add_tsv_value(buffer *out, const functions_request *r, const found_function *f,
                          size_t i, const acb_t value)
{
    decimal_disc disc;
    decimal_disc_init(&disc, value, r->digits, 0);
    buffer_printf(out, "value\t%ld\t", (long)f->number);
    constants_add_text(out, &r->at, i);
    buffer_printf(out, "\t%s\t%s\n", buffer_text(&disc.re), buffer_text(&disc.rad));
    decimal_disc_clear(&disc);
}

/* A vector with the value at each point of --at, and one spare entry. */
static acb_ptr values_new(const functions_request *r, const found_function *f)
{
    acb_struct *const values = _acb_vec_init((slong)r->at.count + 1);
    if (r->at.count == 0)
        return values;
    spectral_accuracy accuracy;
    spectral_accuracy_init(&accuracy, f->expansion, r->digits, f->digits);
    for (size_t i = 0; i < r->at.count; i++) {
        if (f->errors != NULL)
            spectral_accuracy_set_error(&accuracy, f->errors + i);
        value_at(values + i, &r->at.items[i], f, &accuracy);
    }
    mag_clear(accuracy.error);
    return values;
}

static void add_values(buffer *out, const functions_request *r, const found_function *f,
                       output_format format)
{
    acb_struct *const values = values_new(r, f);
    for (size_t i = 0; i < r->at.count; i++)
        (format == FORMAT_TSV ? add_tsv_value : add_text_value)(out, r, f, i, values + i);
    _acb_vec_clear(values, (slong)r->at.count + 1);
}

static void add_fraction(buffer *out, const char *before, const fmpq_t x)
{
    buffer_add(out, before);
    buffer_add_rational(out, x);
}

static const char *wave_name(const spectral_expansion *e, slong i)
{
    return spectral_is_sine(&e->basis, i) ? "sin" : "cos";
}

static void add_coefficient(buffer *out, const functions_request *r, const found_function *f,
                            slong i)
{
    fmpq_t c;
    fmpq_init(c);
    fmpq_mul_fmpz(c, f->expansion->factor, f->expansion->coefficients + i);
    if (f->exact_coefficients)
        buffer_add_rational(out, c);
    else
        functions_add_decimal(out, c, r->digits);
    fmpq_clear(c);
}

static void add_terms(buffer *out, const functions_request *r, const found_function *f,
                      output_format format)
{
    const spectral_expansion *const e = f->expansion;
    for (slong i = 0; i < e->length; i++) {
        const long m = spectral_frequency(&e->basis, i);
        if (format == FORMAT_TSV)
            buffer_printf(out, "term\t%ld\t%s\t%ld\t", (long)f->number, wave_name(e, i), m);
        else
            buffer_printf(out, "  %s(%lda)\t", wave_name(e, i), m);
        add_coefficient(out, r, f, i);
        buffer_add_char(out, '\n');
    }
}

void functions_add_text(buffer *out, const functions_request *request, const found_function *f)
{
    const spectral_expansion *const e = f->expansion;
    add_values(out, request, f, FORMAT_TEXT);
    if (!cli_given(request->call, "coefficients"))
        return;
    buffer_printf(out, "%s_%ld is cos(a)^%ld times this sum, where %s",
                  ode_result_name(&request->names), (long)f->number, (long)e->basis.level + 1,
                  request->names.variable);
    if (!fmpq_is_zero(e->square))
        add_fraction(out, " = v^2 * ", e->square);
    add_fraction(out, fmpq_is_zero(e->square) ? " = " : " and v = ", e->basis.shift);
    add_fraction(out, " + ", e->basis.scale);
    buffer_add(out, " tan(a):\n");
    add_terms(out, request, f, FORMAT_TEXT);
}

void functions_add_tsv(buffer *out, const functions_request *request, const found_function *f)
{
    add_values(out, request, f, FORMAT_TSV);
    if (cli_given(request->call, "coefficients"))
        add_terms(out, request, f, FORMAT_TSV);
}

static void json_expansion(json_writer *json, const functions_request *r, const found_function *f)
{
    const spectral_expansion *const e = f->expansion;
    json_object(json, "expansion");
    json_integer(json, "weight", e->basis.level);
    json_rational(json, "shift", e->basis.shift);
    json_rational(json, "scale", e->basis.scale);
    if (!fmpq_is_zero(e->square))
        json_rational(json, "square", e->square);
    json_array(json, "terms");
    for (slong i = 0; i < e->length; i++) {
        buffer text = {0};
        add_coefficient(&text, r, f, i);
        json_object(json_line(json, 4), NULL);
        json_string(json, "wave", wave_name(e, i));
        json_integer(json, "m", spectral_frequency(&e->basis, i));
        json_buffer(json, "coefficient", &text);
        json_close(json);
    }
    json_close(json);
    json_close(json);
}

void functions_json(json_writer *json, const functions_request *request, const found_function *f)
{
    acb_struct *const values = values_new(request, f);
    json_array(json, "values");
    for (size_t i = 0; i < request->at.count; i++)
        json_value(json, request, f, i, values + i);
    json_close(json);
    _acb_vec_clear(values, (slong)request->at.count + 1);
    if (cli_given(request->call, "coefficients"))
        json_expansion(json, request, f);
}
