#include "gen/ode/band/print.h"

const char *const band_format_names[] = {"text",        "latex", "pari", "sympy",
                                         "mathematica", "tsv",   "json", NULL};

#include <string.h>

typedef struct {
    const char *times, *unit;
    const char *power[2], *fraction[3], *group[2], *list[2];
} notation;

static const notation notations[] = {
    [BAND_TEXT] = {"*", "i", {"^", ""}, {"", "/", ""}, {"(", ")"}, {"", ""}},
    [BAND_LATEX] =
        {" ", "i", {"^{", "}"}, {"\\frac{", "}{", "}"}, {"\\left(", "\\right)"}, {"", ""}},
    [BAND_PARI] = {"*", "I", {"^", ""}, {"", "/", ""}, {"(", ")"}, {"[", "]"}},
    [BAND_SYMPY] = {"*", "I", {"**", ""}, {"Rational(", ", ", ")"}, {"(", ")"}, {"[", "]"}},
    [BAND_MATHEMATICA] = {"*", "I", {"^", ""}, {"", "/", ""}, {"(", ")"}, {"{", "}"}},
};

static void print_magnitude(FILE *out, const notation *n, const fmpq_t value)
{
    if (fmpz_is_one(fmpq_denref(value))) {
        fmpz_fprint(out, fmpq_numref(value));
        return;
    }
    fputs(n->fraction[0], out);
    fmpz_fprint(out, fmpq_numref(value));
    fputs(n->fraction[1], out);
    fmpz_fprint(out, fmpq_denref(value));
    fputs(n->fraction[2], out);
}

static void print_real(FILE *out, const notation *n, const fmpq_poly_t p, const char *variable)
{
    fmpq_t value;
    fmpq_init(value);
    for (slong power = fmpq_poly_degree(p); power >= 0; power--) {
        fmpq_poly_get_coeff_fmpq(value, p, power);
        if (fmpq_is_zero(value))
            continue;
        if (power < fmpq_poly_degree(p))
            fputs(fmpq_sgn(value) < 0 ? " - " : " + ", out);
        else if (fmpq_sgn(value) < 0)
            fputc('-', out);
        fmpq_abs(value, value);
        if (power == 0 || !fmpq_is_one(value))
            print_magnitude(out, n, value);
        if (power > 0)
            fprintf(out, "%s%s", fmpq_is_one(value) ? "" : n->times, variable);
        if (power > 1)
            fprintf(out, "%s%ld%s", n->power[0], power, n->power[1]);
    }
    fmpq_clear(value);
}

static void print_polynomial(FILE *out, const notation *n, const gaussian_poly *p,
                             const char *variable)
{
    if (gaussian_poly_is_zero(p))
        fputc('0', out);
    print_real(out, n, p->re, variable);
    if (gaussian_poly_is_real(p))
        return;
    fprintf(out, "%s%s%s%s", fmpq_poly_is_zero(p->re) ? "" : " + ", n->unit, n->times, n->group[0]);
    print_real(out, n, p->im, variable);
    fputs(n->group[1], out);
}

static void print_operator(FILE *out, const ode_equation *equation)
{
    for (slong m = equation->order; m >= 0; m--) {
        if (gaussian_poly_is_zero(&equation->coefficients[m]))
            continue;
        fputs(m == equation->order ? "(" : " + (", out);
        print_polynomial(out, &notations[BAND_TEXT], &equation->coefficients[m],
                         equation->names.variable);
        fprintf(out, ")*%s", ode_result_name(&equation->names));
        for (slong i = 0; i < m; i++)
            fputc('\'', out);
    }
}

static const char *basis_variable(const ode_equation *equation)
{
    return strcmp(equation->names.variable, "u") == 0 ? "v" : "u";
}

static void print_substitution(FILE *out, const ode_equation *equation, const band_basis *basis)
{
    fmpq_poly_t x;
    fmpq_poly_init(x);
    band_basis_substitution(x, basis);
    print_real(out, &notations[BAND_TEXT], x, basis_variable(equation));
    fmpq_poly_clear(x);
}

static void print_text(FILE *out, const band_matrix *matrix, const ode_equation *equation,
                       const band_basis *basis)
{
    fprintf(out, "P %s = ", ode_result_name(&equation->names));
    print_operator(out, equation);
    fprintf(out, "\npsi(k,t) = (%s-i)^t / (%s+i)^(t+k+1), where %s = ", basis_variable(equation),
            basis_variable(equation), equation->names.variable);
    print_substitution(out, equation, basis);
    fprintf(out, "\nP psi(%ld,t) = sum of c[j] psi(%ld,t+j), with half-bandwidth %ld\n\n",
            matrix->weight, matrix->weight - matrix->excess, matrix->count - 1);
    for (slong d = 0; d < matrix->count; d++) {
        fprintf(out, "c[%ld] = ", d - matrix->order);
        print_polynomial(out, &notations[BAND_TEXT], &matrix->diagonals[d], "t");
        fputc('\n', out);
    }
}

static void print_latex(FILE *out, const band_matrix *matrix)
{
    fputs("\\begin{align*}\n", out);
    for (slong d = 0; d < matrix->count; d++) {
        fprintf(out, "c_{%ld}(t) &= ", d - matrix->order);
        print_polynomial(out, &notations[BAND_LATEX], &matrix->diagonals[d], "t");
        fputs(d + 1 < matrix->count ? " \\\\\n" : "\n", out);
    }
    fputs("\\end{align*}\n", out);
}

/* One expression on one line: the list of pairs j, c_j(t). */
static void print_pairs(FILE *out, const notation *n, const band_matrix *matrix)
{
    for (slong d = 0; d < matrix->count; d++) {
        fprintf(out, "%s%s%ld, ", d == 0 ? n->list[0] : ", ", n->list[0], d - matrix->order);
        print_polynomial(out, n, &matrix->diagonals[d], "t");
        fputs(n->list[1], out);
    }
    fprintf(out, "%s\n", n->list[1]);
}

static void print_coefficient(FILE *out, const fmpq_poly_t p, slong power)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_poly_get_coeff_fmpq(value, p, power);
    fmpq_fprint(out, value);
    fmpq_clear(value);
}

static void print_tsv(FILE *out, const band_matrix *matrix)
{
    for (slong d = 0; d < matrix->count; d++) {
        for (slong power = 0; power <= matrix->order; power++) {
            fprintf(out, "%ld\t%ld\t", d - matrix->order, power);
            print_coefficient(out, matrix->diagonals[d].re, power);
            fputc('\t', out);
            print_coefficient(out, matrix->diagonals[d].im, power);
            fputc('\n', out);
        }
    }
}

static void print_json_part(FILE *out, const char *key, const fmpq_poly_t p, slong degree)
{
    fprintf(out, ", \"%s\": [\"", key);
    for (slong power = 0; power <= degree; power++) {
        print_coefficient(out, p, power);
        fputs(power < degree ? "\", \"" : "\"]", out);
    }
}

static void print_json(FILE *out, const band_matrix *matrix, const ode_equation *equation,
                       const band_basis *basis)
{
    fputs("{\n  \"operator\": \"", out);
    print_operator(out, equation);
    fputs("\",\n  \"scale\": \"", out);
    fmpq_fprint(out, basis->scale);
    fputs("\",\n  \"shift\": \"", out);
    fmpq_fprint(out, basis->shift);
    fprintf(out,
            "\",\n  \"order\": %ld,\n  \"weight\": %ld,\n  \"row_weight\": %ld,\n"
            "  \"half_bandwidth\": %ld,\n  \"diagonals\": [\n",
            matrix->order, matrix->weight, matrix->weight - matrix->excess, matrix->count - 1);
    for (slong d = 0; d < matrix->count; d++) {
        fprintf(out, "    {\"offset\": %ld", d - matrix->order);
        print_json_part(out, "re", matrix->diagonals[d].re, matrix->order);
        print_json_part(out, "im", matrix->diagonals[d].im, matrix->order);
        fputs(d + 1 < matrix->count ? "},\n" : "}\n", out);
    }
    fputs("  ]\n}\n", out);
}

void band_print(FILE *out, band_format format, const band_matrix *matrix,
                const ode_equation *equation, const band_basis *basis)
{
    if (format == BAND_TEXT)
        print_text(out, matrix, equation, basis);
    else if (format == BAND_LATEX)
        print_latex(out, matrix);
    else if (format == BAND_TSV)
        print_tsv(out, matrix);
    else if (format == BAND_JSON)
        print_json(out, matrix, equation, basis);
    else
        print_pairs(out, &notations[format], matrix);
}
