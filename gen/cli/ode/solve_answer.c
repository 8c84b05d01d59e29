#include "gen/cli/ode/solve.h"

#include "gen/support/rational.h"
#include "runtime/text/command/report.h"

enum { BOUND_DIGITS = 2 };

static const char *const forcing_names[] = {
    [SOLVE_PARTICULAR_FOUND] = "found",
    [SOLVE_PARTICULAR_NONE] = "none",
    [SOLVE_PARTICULAR_UNDECIDED] = "undecided",
};

static void add_bound(buffer *out, const mag_t bound)
{
    arb_t x;
    arb_init(x);
    arf_set_mag(arb_midref(x), bound);
    decimal_add_upper(out, x, BOUND_DIGITS);
    arb_clear(x);
}

/* Only the tail of zeros is left out. */
static slong psi_length(const exact_solutions *s, slong which)
{
    slong length = s->length;
    while (length > 1 && fmpz_is_zero(fmpz_mat_entry(s->vectors.re, which, length - 1)) &&
           fmpz_is_zero(fmpz_mat_entry(s->vectors.im, which, length - 1)))
        length--;
    return length;
}

static void add_psi(buffer *out, const exact_solutions *s, slong which, output_format format)
{
    gaussian_number c;
    gaussian_init(&c);
    if (format == FORMAT_TEXT)
        buffer_add(out, "  n, and the real and imaginary parts of the coefficient of psi_n:\n");
    for (slong n = 0, length = psi_length(s, which); n < length; n++) {
        exact_coefficient(c.re, c.im, s, which, n);
        if (format == FORMAT_TSV)
            buffer_printf(out, "psi\t%ld\t%ld\t", which + 1, n);
        else
            buffer_printf(out, "  %ld\t", n);
        buffer_add_rational(out, c.re);
        buffer_add_char(out, '\t');
        buffer_add_rational(out, c.im);
        buffer_add_char(out, '\n');
    }
    gaussian_clear(&c);
}

static void json_psi(json_writer *json, const exact_solutions *s, slong which)
{
    gaussian_number c;
    gaussian_init(&c);
    json_array(json, "psi");
    for (slong n = 0, length = psi_length(s, which); n < length; n++) {
        exact_coefficient(c.re, c.im, s, which, n);
        json_array(json_line(json, 4), NULL);
        json_rational(json, NULL, c.re);
        json_rational(json, NULL, c.im);
        json_close(json);
    }
    json_close(json);
    gaussian_clear(&c);
}

static bool has_gap(const solve_answer *a)
{
    return a->gap != NULL && !mag_is_special(a->gap);
}

static const char *evidence(const solve_answer *a)
{
    if (a->lower == a->dimension && a->upper == a->dimension)
        return "local exponents";
    return a->given ? "given" : "estimate";
}

static void add_text_dimension(buffer *out, const solve_answer *a, const char *name)
{
    buffer_add(out, a->forcing == SOLVE_HOMOGENEOUS ? "dimension: " : "homogeneous dimension: ");
    if (a->dimension == SOLVE_UNDECIDED) {
        buffer_printf(out, "undecided (local exponents allow %ld to %ld)\n", a->lower, a->upper);
    } else if (a->lower == a->dimension && a->upper == a->dimension) {
        buffer_printf(out, "%ld (settled by local exponents)\n", a->dimension);
    } else {
        buffer_printf(out, "%ld (%s", a->dimension, a->given ? "given" : "estimated");
        if (has_gap(a)) {
            buffer_add(out, "; the next singular value is about ");
            add_bound(out, a->gap);
        }
        buffer_add(out, ")\n");
    }
    if (a->forcing != SOLVE_HOMOGENEOUS)
        buffer_printf(out, "particular solution: %s%s%s\n",
                      a->forcing == SOLVE_PARTICULAR_FOUND ? name : forcing_names[a->forcing],
                      a->forcing == SOLVE_PARTICULAR_FOUND ? "_0" : "",
                      a->forcing == SOLVE_PARTICULAR_UNDECIDED ? "" : " (estimated)");
}

static void add_text(buffer *out, const solve_answer *a, const solve_request *r)
{
    const char *const name = ode_result_name(&r->equation.names);
    add_text_dimension(out, a, name);
    for (slong i = 0; i < a->count; i++) {
        const found_function *const f = a->found + i;
        buffer_printf(out, "%s_%ld: %ld digits (estimated), residual <= ", name, f->number,
                      a->digits[i]);
        add_bound(out, a->residuals + i);
        buffer_printf(out, " (proved); %ld terms, scale ", f->expansion->length);
        buffer_add_rational(out, f->expansion->basis.scale);
        buffer_add(out, ", shift ");
        buffer_add_rational(out, f->expansion->basis.shift);
        buffer_add_char(out, '\n');
        functions_add_text(out, &r->functions, f);
        if (a->psi != NULL)
            add_psi(out, a->psi, i, FORMAT_TEXT);
    }
}

static void add_tsv(buffer *out, const solve_answer *a, const solve_request *r)
{
    if (a->dimension == SOLVE_UNDECIDED)
        buffer_add(out, "dimension\tundecided");
    else
        buffer_printf(out, "dimension\t%ld", a->dimension);
    buffer_printf(out, "\t%s\n", evidence(a));
    if (a->forcing != SOLVE_HOMOGENEOUS)
        buffer_printf(out, "particular\t%s\n", forcing_names[a->forcing]);
    for (slong i = 0; i < a->count; i++) {
        buffer_printf(out, "solution\t%ld\t%ld\t", a->found[i].number, a->digits[i]);
        add_bound(out, a->residuals + i);
        buffer_add_char(out, '\n');
        functions_add_tsv(out, &r->functions, a->found + i);
        if (a->psi != NULL)
            add_psi(out, a->psi, i, FORMAT_TSV);
    }
}

static void json_bound(json_writer *json, const char *key, const mag_t bound)
{
    buffer text = {0};
    add_bound(&text, bound);
    json_buffer(json, key, &text);
}

static void json_function(json_writer *json, const char *key, const solve_answer *a,
                          const solve_request *r, slong i)
{
    json_object(json, key);
    json_integer(json, "digits", a->digits[i]);
    json_bound(json, "residual", a->residuals + i);
    functions_json(json, &r->functions, a->found + i);
    if (a->psi != NULL)
        json_psi(json, a->psi, i);
    json_close(json);
}

static void print_json(const solve_answer *a, const solve_request *r)
{
    json_writer json = json_begin(stdout);
    if (a->dimension == SOLVE_UNDECIDED)
        json_string(&json, "dimension", "undecided");
    else
        json_integer(&json, "dimension", a->dimension);
    json_string(&json, "evidence", evidence(a));
    json_array(&json, "bounds");
    json_integer(&json, NULL, a->lower);
    json_integer(&json, NULL, a->upper);
    json_close(&json);
    if (has_gap(a))
        json_bound(&json, "gap", a->gap);
    else
        json_null(&json, "gap");
    const slong homogeneous = a->count - (a->forcing == SOLVE_PARTICULAR_FOUND);
    json_array(&json, "solutions");
    for (slong i = 0; i < homogeneous; i++)
        json_function(json_line(&json, 2), NULL, a, r, i);
    json_close(&json);
    if (a->forcing == SOLVE_PARTICULAR_FOUND)
        json_function(json_line(&json, 1), "particular", a, r, homogeneous);
    else if (a->forcing != SOLVE_HOMOGENEOUS)
        json_string(&json, "particular", forcing_names[a->forcing]);
    json_finish(&json);
}

static void warn(const solve_answer *a, const solve_request *r)
{
    if (a->dimension == SOLVE_UNDECIDED)
        cli_note(r->call,
                 "warning: neither singular values nor local exponents decide the dimension");
    for (slong i = 0; i < a->count; i++)
        if (a->digits[i] < r->functions.digits)
            cli_note(r->call, "warning: %s_%ld has about %ld of the %ld digits asked for",
                     ode_result_name(&r->equation.names), a->found[i].number, a->digits[i],
                     r->functions.digits);
}

int solve_answer_show(const solve_answer *answer, const solve_request *request)
{
    buffer out = {0};
    if (request->format == FORMAT_JSON)
        print_json(answer, request);
    else if (request->format == FORMAT_TSV)
        add_tsv(&out, answer, request);
    else
        add_text(&out, answer, request);
    print_buffer(&out);
    warn(answer, request);
    return functions_write_files(&request->functions, answer->found, (size_t)answer->count);
}
