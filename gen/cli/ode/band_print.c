#include "gen/cli/ode/band_print.h"

#include "gen/cli/common/print.h"
#include "gen/support/rational.h"

#include <string.h>

typedef struct {
    const char *times, *unit;
    const char *power[2], *fraction[3], *group[2], *list[2];
} notation;

static const notation notations[] = {
    [FORMAT_TEXT] = {"*", "i", {"^", ""}, {"", "/", ""}, {"(", ")"}, {"", ""}},
    [FORMAT_LATEX] =
        {" ", "i", {"^{", "}"}, {"\\frac{", "}{", "}"}, {"\\left(", "\\right)"}, {"", ""}},
    [FORMAT_PARI] = {"*", "I", {"^", ""}, {"", "/", ""}, {"(", ")"}, {"[", "]"}},
    [FORMAT_SYMPY] = {"*", "I", {"**", ""}, {"Rational(", ", ", ")"}, {"(", ")"}, {"[", "]"}},
    [FORMAT_MATHEMATICA] = {"*", "I", {"^", ""}, {"", "/", ""}, {"(", ")"}, {"{", "}"}},
};

static void add_magnitude(buffer *out, const notation *n, const fmpq_t value)
{
    char *const text = fmpq_get_str(NULL, 10, value);
    const char *const slash = strchr(text, '/');
    if (slash == NULL)
        buffer_add(out, text);
    else
        buffer_printf(out, "%s%.*s%s%s%s", n->fraction[0], (int)(slash - text), text,
                      n->fraction[1], slash + 1, n->fraction[2]);
    flint_free(text);
}

static void add_real(buffer *out, const notation *n, const fmpq_poly_t p, const char *variable)
{
    fmpq_t value;
    fmpq_init(value);
    for (slong power = fmpq_poly_degree(p); power >= 0; power--) {
        fmpq_poly_get_coeff_fmpq(value, p, power);
        if (fmpq_is_zero(value))
            continue;
        if (power < fmpq_poly_degree(p))
            buffer_add(out, fmpq_sgn(value) < 0 ? " - " : " + ");
        else if (fmpq_sgn(value) < 0)
            buffer_add_char(out, '-');
        fmpq_abs(value, value);
        if (power == 0 || !fmpq_is_one(value))
            add_magnitude(out, n, value);
        if (power > 0)
            buffer_printf(out, "%s%s", fmpq_is_one(value) ? "" : n->times, variable);
        if (power > 1)
            buffer_printf(out, "%s%ld%s", n->power[0], power, n->power[1]);
    }
    fmpq_clear(value);
}

static void add_polynomial(buffer *out, const notation *n, const gaussian_poly *p,
                           const char *variable)
{
    if (gaussian_poly_is_zero(p))
        buffer_add_char(out, '0');
    add_real(out, n, p->re, variable);
    if (gaussian_poly_is_real(p))
        return;
    buffer_printf(out, "%s%s%s%s", fmpq_poly_is_zero(p->re) ? "" : " + ", n->unit, n->times,
                  n->group[0]);
    add_real(out, n, p->im, variable);
    buffer_add(out, n->group[1]);
}

static void add_operator(buffer *out, const ode_equation *equation)
{
    for (slong m = equation->order; m >= 0; m--) {
        if (gaussian_poly_is_zero(&equation->coefficients[m]))
            continue;
        buffer_add(out, m == equation->order ? "(" : " + (");
        add_polynomial(out, &notations[FORMAT_TEXT], &equation->coefficients[m],
                       equation->names.variable);
        buffer_printf(out, ")*%s", ode_result_name(&equation->names));
        for (slong i = 0; i < m; i++)
            buffer_add_char(out, '\'');
    }
}

static const char *basis_variable(const ode_equation *equation)
{
    return strcmp(equation->names.variable, "u") == 0 ? "v" : "u";
}

static void add_substitution(buffer *out, const ode_equation *equation, const band_basis *basis)
{
    fmpq_poly_t x;
    fmpq_poly_init(x);
    band_basis_substitution(x, basis);
    add_real(out, &notations[FORMAT_TEXT], x, basis_variable(equation));
    fmpq_poly_clear(x);
}

static void add_text(buffer *out, const band_matrix *matrix, const ode_equation *equation,
                     const band_basis *basis)
{
    buffer_printf(out, "P %s = ", ode_result_name(&equation->names));
    add_operator(out, equation);
    buffer_printf(out,
                  "\npsi(k,t) = (%s-i)^t / (%s+i)^(t+k+1), where %s = ", basis_variable(equation),
                  basis_variable(equation), equation->names.variable);
    add_substitution(out, equation, basis);
    buffer_printf(out, "\nP psi(%ld,t) = sum of c[j] psi(%ld,t+j), with half-bandwidth %ld\n\n",
                  matrix->weight, matrix->weight - matrix->excess, matrix->count - 1);
    for (slong d = 0; d < matrix->count; d++) {
        buffer_printf(out, "c[%ld] = ", d - matrix->order);
        add_polynomial(out, &notations[FORMAT_TEXT], &matrix->diagonals[d], "t");
        buffer_add_char(out, '\n');
    }
}

static void add_latex(buffer *out, const band_matrix *matrix)
{
    buffer_add(out, "\\begin{align*}\n");
    for (slong d = 0; d < matrix->count; d++) {
        buffer_printf(out, "c_{%ld}(t) &= ", d - matrix->order);
        add_polynomial(out, &notations[FORMAT_LATEX], &matrix->diagonals[d], "t");
        buffer_add(out, d + 1 < matrix->count ? " \\\\\n" : "\n");
    }
    buffer_add(out, "\\end{align*}\n");
}

/* One expression on one line: the list of pairs j, c_j(t). */
static void add_pairs(buffer *out, const notation *n, const band_matrix *matrix)
{
    for (slong d = 0; d < matrix->count; d++) {
        buffer_printf(out, "%s%s%ld, ", d == 0 ? n->list[0] : ", ", n->list[0], d - matrix->order);
        add_polynomial(out, n, &matrix->diagonals[d], "t");
        buffer_add(out, n->list[1]);
    }
    buffer_printf(out, "%s\n", n->list[1]);
}

static void add_coefficient(buffer *out, const fmpq_poly_t p, slong power)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_poly_get_coeff_fmpq(value, p, power);
    buffer_add_rational(out, value);
    fmpq_clear(value);
}

static void add_tsv(buffer *out, const band_matrix *matrix)
{
    for (slong d = 0; d < matrix->count; d++) {
        for (slong power = 0; power <= matrix->order; power++) {
            buffer_printf(out, "%ld\t%ld\t", d - matrix->order, power);
            add_coefficient(out, matrix->diagonals[d].re, power);
            buffer_add_char(out, '\t');
            add_coefficient(out, matrix->diagonals[d].im, power);
            buffer_add_char(out, '\n');
        }
    }
}

static void json_part(json_writer *json, const char *key, const fmpq_poly_t p, slong degree)
{
    json_array(json, key);
    for (slong power = 0; power <= degree; power++) {
        buffer text = {0};
        add_coefficient(&text, p, power);
        json_buffer(json, NULL, &text);
    }
    json_close(json);
}

static void print_json(const band_matrix *matrix, const ode_equation *equation,
                       const band_basis *basis)
{
    buffer text = {0};
    add_operator(&text, equation);
    json_writer json = json_begin(stdout);
    json_buffer(json_line(&json, 2), "operator", &text);
    json_rational(json_line(&json, 2), "scale", basis->scale);
    json_rational(json_line(&json, 2), "shift", basis->shift);
    json_integer(json_line(&json, 2), "order", matrix->order);
    json_integer(json_line(&json, 2), "weight", matrix->weight);
    json_integer(json_line(&json, 2), "row_weight", matrix->weight - matrix->excess);
    json_integer(json_line(&json, 2), "half_bandwidth", matrix->count - 1);
    json_array(json_line(&json, 2), "diagonals");
    for (slong d = 0; d < matrix->count; d++) {
        json_object(json_line(&json, 4), NULL);
        json_integer(&json, "offset", d - matrix->order);
        json_part(&json, "re", matrix->diagonals[d].re, matrix->order);
        json_part(&json, "im", matrix->diagonals[d].im, matrix->order);
        json_close(&json);
    }
    json_close(json_line(&json, 2));
    json_finish(json_line(&json, 0));
}

void band_print(output_format format, const band_matrix *matrix, const ode_equation *equation,
                const band_basis *basis)
{
    buffer out = {0};
    if (format == FORMAT_TEXT)
        add_text(&out, matrix, equation, basis);
    else if (format == FORMAT_LATEX)
        add_latex(&out, matrix);
    else if (format == FORMAT_TSV)
        add_tsv(&out, matrix);
    else if (format == FORMAT_JSON)
        print_json(matrix, equation, basis);
    else
        add_pairs(&out, &notations[format], matrix);
    print_buffer(&out);
}
