#include "gen/cli/solve_answer.h"

#include "gen/support/decimal.h"
#include "gen/support/rational.h"
#include "runtime/text/command/calculator.h"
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
static void add_psi(buffer *out, const exact_solutions *s, slong which, cli_format format)
{
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    slong length = s->length;
    while (length > 1 && fmpz_is_zero(fmpz_mat_entry(s->vectors.re, which, length - 1)) &&
           fmpz_is_zero(fmpz_mat_entry(s->vectors.im, which, length - 1)))
        length--;
    const bool json = format == CLI_JSON;
    if (format == CLI_TEXT)
        buffer_add(out, "  n, and the real and imaginary parts of the coefficient of psi_n:\n");
    for (slong n = 0; n < length; n++) {
        exact_coefficient(re, im, s, which, n);
        if (json)
            buffer_add(out, n > 0 ? ",\n    [\"" : ", \"psi\": [\n    [\"");
        else if (format == CLI_TSV)
            buffer_printf(out, "psi\t%ld\t%ld\t", which + 1, n);
        else
            buffer_printf(out, "  %ld\t", n);
        buffer_add_rational(out, re);
        buffer_add(out, json ? "\", \"" : "\t");
        buffer_add_rational(out, im);
        buffer_add(out, json ? "\"]" : "\n");
    }
    buffer_add(out, json ? "]" : "");
    fmpq_clear(re);
    fmpq_clear(im);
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
            add_psi(out, a->psi, i, CLI_TEXT);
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
            add_psi(out, a->psi, i, CLI_TSV);
    }
}

static void add_json_function(buffer *out, const solve_answer *a, const solve_request *r, slong i)
{
    buffer_printf(out, "{\"digits\": %ld, \"residual\": \"", a->digits[i]);
    add_bound(out, a->residuals + i);
    buffer_add(out, "\", ");
    functions_add_json(out, &r->functions, a->found + i);
    if (a->psi != NULL)
        add_psi(out, a->psi, i, CLI_JSON);
    buffer_add_char(out, '}');
}

static void add_json(buffer *out, const solve_answer *a, const solve_request *r)
{
    if (a->dimension == SOLVE_UNDECIDED)
        buffer_add(out, "{\"dimension\": \"undecided\"");
    else
        buffer_printf(out, "{\"dimension\": %ld", a->dimension);
    buffer_printf(out, ", \"evidence\": \"%s\", \"bounds\": [%ld, %ld], \"gap\": ", evidence(a),
                  a->lower, a->upper);
    buffer_add(out, has_gap(a) ? "\"" : "null");
    if (has_gap(a)) {
        add_bound(out, a->gap);
        buffer_add_char(out, '"');
    }
    const slong homogeneous = a->count - (a->forcing == SOLVE_PARTICULAR_FOUND);
    buffer_add(out, ", \"solutions\": [");
    for (slong i = 0; i < homogeneous; i++) {
        buffer_add(out, i > 0 ? ",\n  " : "\n  ");
        add_json_function(out, a, r, i);
    }
    buffer_add_char(out, ']');
    if (a->forcing == SOLVE_PARTICULAR_FOUND) {
        buffer_add(out, ",\n \"particular\": ");
        add_json_function(out, a, r, homogeneous);
    } else if (a->forcing != SOLVE_HOMOGENEOUS) {
        buffer_printf(out, ", \"particular\": \"%s\"", forcing_names[a->forcing]);
    }
    buffer_add(out, "}\n");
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
    if (request->format == CLI_JSON)
        add_json(&out, answer, request);
    else if (request->format == CLI_TSV)
        add_tsv(&out, answer, request);
    else
        add_text(&out, answer, request);
    fputs(buffer_text(&out), stdout);
    buffer_clear(&out);
    warn(answer, request);
    return functions_write_files(&request->functions, answer->found, (size_t)answer->count);
}
