#include "gen/tables/taylor/taylor.h"

#include "gen/emit/literal.h"
#include "gen/support/doubles.h"
#include "gen/support/roots.h"
#include "gen/tables/numbers.h"
#include "runtime/formulas/syntax/error.h"

enum { PRECISION = 192, GREATEST_EXPONENT = 800 };

static const gaussian_poly *polynomial(const ode_equation *equation, slong m)
{
    return m <= equation->order ? &equation->coefficients[m] : &equation->forcing;
}

static bool check_equation(const ode_equation *equation, ct_error *error)
{
    if (!ode_require_no_eigenvalue(equation, error))
        return false;
    if (equation->order < 1 || equation->order > CT_ODE_MAX_ORDER)
        return ct_fail(error, "the order is %ld, but must be from 1 to %d", equation->order,
                       CT_ODE_MAX_ORDER);
    if (ode_equation_degree(equation) > CT_ODE_MAX_DEGREE)
        return ct_fail(error, "without denominators the degree is %ld; the limit is %d",
                       ode_equation_degree(equation), CT_ODE_MAX_DEGREE);
    return ode_require_real(equation, error);
}

static bool enclose_coefficient(ct_ode_coefficient *result, const fmpq_poly_t p, slong power,
                                slong shift)
{
    arb_t value;
    arb_init(value);
    if (power < fmpq_poly_length(p))
        arb_fmpz_div_fmpz(value, fmpq_poly_numref(p) + power, fmpq_poly_denref(p), PRECISION);
    arb_mul_2exp_si(value, value, shift);
    const bool fits = arb_is_zero(value) ||
                      labs(arf_abs_bound_lt_2exp_si(arb_midref(value))) <= GREATEST_EXPONENT;
    if (fits) {
        result->hi = take_double(value);
        result->lo = take_double(value);
        result->rad = upper_bound(value);
    }
    arb_clear(value);
    return fits;
}

/* Arb wants simple roots, and gives the real ones an imaginary part of exactly zero. */
static int real_zeros(ct_interval *zeros, const fmpq_poly_t p)
{
    fmpz_poly_t numerator;
    fmpz_poly_init(numerator);
    fmpq_poly_get_numerator(numerator, p);
    slong count;
    arb_ptr roots = real_roots(&count, numerator, 64);
    for (slong i = 0; i < count; i++)
        zeros[i] = doubles_around(roots + i);
    _arb_vec_clear(roots, count + 1);
    fmpz_poly_clear(numerator);
    return (int)count;
}

/* A power of two brings the leading polynomial near 1, and keeps exact coefficients exact. */
bool taylor_table_init(ct_ode *table, const ode_equation *equation, ct_error *error)
{
    if (!check_equation(equation, error))
        return false;
    const fmpq_poly_struct *const leading = equation->coefficients[equation->order].re;
    const slong shift = (slong)fmpz_bits(fmpq_poly_denref(leading)) -
                        (slong)fmpz_bits(fmpq_poly_numref(leading) + fmpq_poly_degree(leading));
    const slong powers = ode_equation_degree(equation) + 1, count = (equation->order + 2) * powers;
    ct_ode_coefficient *const entries = flint_malloc((size_t)count * sizeof *entries);
    for (slong i = 0; i < count; i++)
        if (!enclose_coefficient(entries + i, polynomial(equation, i / powers)->re, i % powers,
                                 shift)) {
            flint_free(entries);
            return ct_fail(error,
                           "a coefficient is over 2^%d times larger or smaller than "
                           "the leading one; rescale %s or %s",
                           GREATEST_EXPONENT, equation->names.variable,
                           ode_result_name(&equation->names));
        }
    ct_interval *const zeros = flint_malloc((size_t)powers * sizeof *zeros);
    const int zero_count = real_zeros(zeros, leading);
    *table =
        (ct_ode){CT_ODE_FORMAT, (int)equation->order, (int)powers - 1, zero_count, entries, zeros};
    return true;
}

void taylor_table_clear(ct_ode *table)
{
    flint_free((void *)table->coefficients);
    flint_free((void *)table->singular_points);
}

void emit_taylor(emitter *e, const ct_ode *table)
{
    emit_value(e, "format", "%d", table->format);
    emit_value(e, "order", "%d", table->order);
    emit_value(e, "degree", "%d", table->degree);
    const int powers = table->degree + 1;
    for (int i = 0; i < (table->order + 2) * powers; i++) {
        emit_row(e, "coefficients", "%d", i / powers);
        emit_field(e, "%d", i % powers);
        emit_field(e, "%s", literal_double(table->coefficients[i].hi).text);
        emit_field(e, "%s", literal_double(table->coefficients[i].lo).text);
        emit_field(e, "%s", literal_double(table->coefficients[i].rad).text);
    }
    for (int i = 0; i < table->singular_count; i++) {
        const ct_interval point = table->singular_points[i];
        emit_row(e, "singular_points", "%s", literal_interval(point.lo, point.hi).text);
    }
}
