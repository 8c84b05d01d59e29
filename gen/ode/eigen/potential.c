#include "gen/ode/eigen/potential.h"

#include "gen/support/roots.h"
#include "runtime/formulas/syntax/error.h"

#include <flint/fmpz_poly_q.h>

#include ARB_HEADER(arb_fmpz_poly.h)

/* The form wanted, in the equation's own names. */
#define FORM "-c*%s'' + V(%s)*%s = %s*%s"
#define NAMES_OF_FORM(n) (n)->unknown, (n)->variable, (n)->unknown, (n)->eigenvalue, (n)->unknown

static bool check_form(const ode_equation *e, ct_error *error)
{
    const ode_names *const n = &e->names;
    if (gaussian_poly_is_zero(&e->weight))
        return ct_fail(error, "the equation has no eigenvalue %s; write it as " FORM, n->eigenvalue,
                       NAMES_OF_FORM(n));
    if (!gaussian_poly_is_zero(&e->forcing))
        return ct_fail_at(error, e->forcing_place.offset, e->forcing_place.length,
                          "an eigenvalue problem has no term without %s", n->unknown);
    if (e->order != 2)
        return ct_fail(error, "the equation has order %ld; it must have the form " FORM,
                       (long)e->order, NAMES_OF_FORM(n));
    if (!gaussian_poly_is_zero(&e->coefficients[1]))
        return ct_fail(error, "the equation has a term in %s'; it must have the form " FORM,
                       n->unknown, NAMES_OF_FORM(n));
    if (!gaussian_poly_is_real(&e->weight) || !gaussian_poly_is_real(&e->coefficients[0]) ||
        !gaussian_poly_is_real(&e->coefficients[2]))
        return ct_fail(error, "the coefficients of an eigenvalue problem must be real");
    return true;
}

static bool read_constant(fmpq_t c, const ode_equation *e, ct_error *error)
{
    fmpq_poly_t quotient, remainder;
    fmpq_poly_init(quotient);
    fmpq_poly_init(remainder);
    fmpq_poly_divrem(quotient, remainder, e->coefficients[2].re, e->weight.re);
    const bool constant = fmpq_poly_degree(quotient) == 0 && fmpq_poly_is_zero(remainder);
    fmpq_poly_neg(quotient, quotient);
    fmpq_poly_get_coeff_fmpq(c, quotient, 0);
    const bool positive = constant && fmpz_sgn(quotient->coeffs) > 0;
    fmpq_poly_clear(quotient);
    fmpq_poly_clear(remainder);
    const ode_names *const n = &e->names;
    if (!constant)
        return ct_fail(error,
                       "the factors of %s'' and %s*%s must have a constant ratio, as in " FORM,
                       n->unknown, n->eigenvalue, n->unknown, NAMES_OF_FORM(n));
    if (!positive)
        return ct_fail_at(error, e->eigenvalue_place.offset, e->eigenvalue_place.length,
                          "c must be positive in " FORM "; change the sign of %s'' or of %s",
                          NAMES_OF_FORM(n), n->unknown, n->eigenvalue);
    return true;
}

/* Sets w->p / w->q to p / q in lowest terms. */
static void set_ratio(eigen_potential *w, const fmpq_poly_t p, const fmpq_poly_t q)
{
    fmpq_poly_get_numerator(w->p, p);
    fmpq_poly_get_numerator(w->q, q);
    fmpz_poly_scalar_mul_fmpz(w->p, w->p, fmpq_poly_denref(q));
    fmpz_poly_scalar_mul_fmpz(w->q, w->q, fmpq_poly_denref(p));
    fmpz_poly_q_canonicalise(&(fmpz_poly_q_struct){.num = w->p, .den = w->q});
}

static slong height(const eigen_potential *w)
{
    return FLINT_MAX(FLINT_ABS(fmpz_poly_max_bits(w->p)), FLINT_ABS(fmpz_poly_max_bits(w->q)));
}

static bool check_potential(const eigen_potential *w, ct_error *error)
{
    if (FLINT_MAX(fmpz_poly_degree(w->p), fmpz_poly_degree(w->q)) > EIGEN_MAX_DEGREE ||
        height(w) > EIGEN_MAX_BITS)
        return ct_fail(error,
                       "the potential may have degree %d and coefficients of %d bits at most",
                       EIGEN_MAX_DEGREE, EIGEN_MAX_BITS);
    slong count;
    arb_struct *const poles = real_roots(&count, w->q, 64);
    const double pole = arf_get_d(arb_midref(poles), ARF_RND_NEAR);
    _arb_vec_clear(poles, count + 1);
    if (count > 0)
        return ct_fail(error,
                       "the potential has a real pole at %s = %.10g; it must be finite on "
                       "the whole line",
                       w->names.variable, pole);
    const slong growth = fmpz_poly_degree(w->p) - fmpz_poly_degree(w->q);
    if (growth > 0 && (growth % 2 || fmpz_sgn(fmpz_poly_lead(w->p)) < 0))
        return ct_fail(error,
                       "the potential is unbounded below as %s goes to %cinfinity, so there "
                       "is no lowest state",
                       w->names.variable, fmpz_sgn(fmpz_poly_lead(w->p)) < 0 ? '+' : '-');
    return true;
}

static bool is_even(const fmpq_poly_t poly)
{
    for (slong i = 1; i < poly->length; i += 2)
        if (!fmpz_is_zero(poly->coeffs + i))
            return false;
    return true;
}

/* A centre of symmetry is the mean of the poles, or of the zeros if there are no poles. */
static void find_centre(fmpq_t centre, const eigen_potential *w)
{
    const fmpz_poly_struct *const poly = fmpz_poly_degree(w->q) > 0 ? w->q : w->p;
    const slong degree = fmpz_poly_degree(poly);
    if (degree < 1)
        return;
    fmpz_set(fmpq_numref(centre), poly->coeffs + degree - 1);
    fmpz_mul_si(fmpq_denref(centre), poly->coeffs + degree, -degree);
    fmpq_canonicalise(centre);
}

/* From V to W. */
static void normalise(eigen_potential *w)
{
    fmpq_poly_t p, q, t;
    fmpq_poly_init(p);
    fmpq_poly_init(q);
    fmpq_poly_init(t);
    w->confining = fmpz_poly_degree(w->p) > fmpz_poly_degree(w->q);
    if (fmpz_poly_degree(w->p) == fmpz_poly_degree(w->q))
        fmpq_set_fmpz_frac(w->offset, fmpz_poly_lead(w->p), fmpz_poly_lead(w->q));
    find_centre(w->centre, w);
    fmpq_poly_set_fmpz_poly(p, w->p);
    fmpq_poly_set_fmpz_poly(q, w->q);
    fmpq_poly_scalar_mul_fmpq(t, q, w->offset);
    fmpq_poly_sub(p, p, t);
    fmpq_poly_scalar_div_fmpq(p, p, w->c);
    set_ratio(w, p, q);

    fmpq_poly_set_fmpq(t, w->centre);
    fmpq_poly_set_coeff_si(t, 1, 1);
    fmpq_poly_compose(p, p, t);
    fmpq_poly_compose(q, q, t);
    w->even = is_even(p) && is_even(q);
    if (w->even)
        set_ratio(w, p, q);
    else
        fmpq_zero(w->centre);
    fmpq_poly_clear(p);
    fmpq_poly_clear(q);
    fmpq_poly_clear(t);
}

static void find_critical_points(eigen_potential *w)
{
    const slong precision = 256 + 4 * height(w);
    fmpz_poly_t slope, term;
    fmpz_poly_init(slope);
    fmpz_poly_init(term);
    fmpz_poly_derivative(slope, w->p);
    fmpz_poly_mul(slope, slope, w->q);
    fmpz_poly_derivative(term, w->q);
    fmpz_poly_mul(term, term, w->p);
    fmpz_poly_sub(slope, slope, term);
    w->critical_points = real_roots(&w->critical_count, slope, precision);
    w->critical_values = _arb_vec_init(w->critical_count + 1);
    if (w->confining)
        arf_pos_inf(w->floor);
    arb_t t;
    arb_init(t);
    for (slong i = 0; i < w->critical_count; i++) {
        arb_struct *const value = w->critical_values + i;
        arb_fmpz_poly_evaluate_arb(value, w->p, w->critical_points + i, precision);
        arb_fmpz_poly_evaluate_arb(t, w->q, w->critical_points + i, precision);
        arb_div(value, value, t, precision);
        if (arb_is_finite(value))
            arb_get_lbound_arf(arb_midref(t), value, precision);
        else
            arf_neg_inf(arb_midref(t));
        arf_min(w->floor, w->floor, arb_midref(t));
    }
    arb_clear(t);
    fmpz_poly_clear(slope);
    fmpz_poly_clear(term);
}

/* Inlined after fmpq_init, this draws a false -Wstringop-overflow from GCC 12. */
__attribute__((noinline)) static bool read_potential(eigen_potential *w,
                                                     const ode_equation *equation, ct_error *error)
{
    if (!check_form(equation, error) || !read_constant(w->c, equation, error))
        return false;
    set_ratio(w, equation->coefficients[0].re, equation->weight.re);
    if (!check_potential(w, error))
        return false;
    normalise(w);
    find_critical_points(w);
    return arf_is_finite(w->floor) || ct_fail(error, "a pole is too close to the real line");
}

bool eigen_potential_init(eigen_potential *w, const ode_equation *equation, ct_error *error)
{
    *w = (eigen_potential){.names = equation->names};
    fmpz_poly_init(w->p);
    fmpz_poly_init(w->q);
    fmpq_init(w->c);
    fmpq_init(w->offset);
    fmpq_init(w->centre);
    arf_init(w->floor);
    if (read_potential(w, equation, error))
        return true;
    eigen_potential_clear(w);
    return false;
}

void eigen_potential_clear(eigen_potential *w)
{
    fmpz_poly_clear(w->p);
    fmpz_poly_clear(w->q);
    fmpq_clear(w->c);
    fmpq_clear(w->offset);
    fmpq_clear(w->centre);
    arf_clear(w->floor);
    if (w->critical_points) {
        _arb_vec_clear(w->critical_points, w->critical_count + 1);
        _arb_vec_clear(w->critical_values, w->critical_count + 1);
    }
}

void eigen_energy(arb_t energy, const eigen_potential *w, const arb_t lambda, slong precision)
{
    arb_t t;
    arb_init(t);
    arb_set_fmpq(t, w->c, precision);
    arb_mul(energy, lambda, t, precision);
    arb_set_fmpq(t, w->offset, precision);
    arb_add(energy, energy, t, precision);
    arb_clear(t);
}
