#include "gen/series/pade/poles.h"

#include "gen/support/decimal.h"
#include "gen/support/doubles.h"

#include <flint/fmpz_poly_factor.h>
#include <math.h>

#include ARB_HEADER(arb_fmpz_poly.h)

enum { ROUGH_BITS = 64, BITS_LOST_PER_POLE = 12 };

typedef struct {
    const pade_approximant *approximant;
    gaussian_poly conjugate;    /* of Q, if that is not real */
    fmpz_poly_factor_t factors; /* squarefree, of Q or of Q conj Q */
    slong digits, precision;
} pole_search;

/* No less than the multiplicity of z in p, if that is at most `most`. */
static slong multiplicity_bound(const gaussian_poly *p, const acb_t z, slong most, slong precision)
{
    acb_ptr taylor = _acb_vec_init(most);
    gaussian_poly_expand(taylor, most, p, z, precision);
    slong bound = 0;
    while (bound < most && acb_contains_zero(taylor + bound))
        bound++;
    _acb_vec_clear(taylor, most);
    return bound;
}

/* The multiplicities in Q and conj Q add up to `total`, so upper bounds that do are exact.
 * Returns -1 if the precision is too low. */
static slong multiplicity_in_q(const pole_search *search, const acb_t z, slong total)
{
    if (gaussian_poly_is_zero(&search->conjugate))
        return total;
    const slong own =
        multiplicity_bound(&search->approximant->denominator, z, total, search->precision);
    const slong other = multiplicity_bound(&search->conjugate, z, total, search->precision);
    return own + other == total ? own : -1;
}

/* Newton's step for P over |z|. It means nothing if P P''/P'^2 is near 1, as when many zeros are
 * equally far. */
static double zero_distance(acb_srcptr p, const acb_t z)
{
    acb_t step, bend;
    acb_init(step);
    acb_init(bend);
    acb_div(step, p, p + 1, ROUGH_BITS);
    acb_div(bend, p + 2, p + 1, ROUGH_BITS);
    acb_mul(bend, bend, step, ROUGH_BITS);
    acb_div(step, step, z, ROUGH_BITS);
    const double distance =
        acb_is_finite(bend) && modulus_bound(bend) < 0.4 ? modulus_bound(step) : HUGE_VAL;
    acb_clear(step);
    acb_clear(bend);
    return distance;
}

/* Only a repeated pole can have residue 0, which is then bounded beside the leading term. */
static bool is_negligible(const acb_t residue, const acb_t leading, slong digits)
{
    acb_t sum;
    acb_init(sum);
    acb_add(sum, leading, residue, 4 * digits + ROUGH_BITS);
    const bool negligible = acb_contains_zero(residue) && decimal_has_digits(sum, digits);
    acb_clear(sum);
    return negligible;
}

/* With Q(z + t) = t^k R(t), the residue is the coefficient of t^(k-1) in P(z + t)/R(t). */
static bool describe(pade_pole *pole, acb_srcptr z, const pole_search *search)
{
    const slong k = pole->multiplicity, room = 4 * k + 2, precision = search->precision;
    acb_ptr q = _acb_vec_init(room), laurent = q + 2 * k, p = laurent + k;
    gaussian_poly_expand(q, 2 * k, &search->approximant->denominator, z, precision);
    gaussian_poly_expand(p, k + 2, &search->approximant->numerator, z, precision);
    _acb_poly_div_series(laurent, p, k, q + k, k, k, precision);
    acb_set(pole->residue, laurent + k - 1);
    pole->zero_distance = zero_distance(p, z);
    const bool enough = decimal_has_digits(z, search->digits) &&
                        (decimal_has_digits(pole->residue, search->digits) ||
                         (k > 1 && is_negligible(pole->residue, laurent, search->digits)));
    _acb_vec_clear(q, room);
    return enough;
}

static bool add_roots(pade_poles *poles, const pole_search *search, slong factor)
{
    const fmpz_poly_struct *const p = search->factors->p + factor;
    const slong degree = fmpz_poly_degree(p);
    acb_ptr roots = _acb_vec_init(degree);
    arb_fmpz_poly_complex_roots(roots, p, 0, search->precision);
    bool enough = true;
    for (slong i = 0; i < degree && enough; i++) {
        const slong multiplicity =
            multiplicity_in_q(search, roots + i, search->factors->exp[factor]);
        enough = multiplicity >= 0;
        if (multiplicity <= 0)
            continue;
        pade_pole *const pole = &poles->at[poles->count++];
        *pole = (pade_pole){.multiplicity = multiplicity};
        acb_init(pole->residue);
        enough = describe(pole, roots + i, search);
        acb_init(pole->place);
        acb_set(pole->place, roots + i);
    }
    _acb_vec_clear(roots, degree);
    return enough;
}

static void search_init(pole_search *search, const pade_approximant *a, slong digits)
{
    const gaussian_poly *const q = &a->denominator;
    search->approximant = a;
    search->digits = digits;
    search->precision = digits * 10 / 3 + ROUGH_BITS + BITS_LOST_PER_POLE * gaussian_poly_degree(q);
    gaussian_poly_init(&search->conjugate);
    fmpz_poly_factor_init(search->factors);
    gaussian_poly real;
    gaussian_poly_init(&real);
    gaussian_poly_set(&real, q);
    if (!gaussian_poly_is_real(q)) {
        fmpq_poly_set(search->conjugate.re, q->re);
        fmpq_poly_neg(search->conjugate.im, q->im);
        gaussian_poly_mul(&real, q, &search->conjugate);
    }
    fmpz_poly_t integral;
    fmpz_poly_init(integral);
    fmpq_poly_get_numerator(integral, real.re);
    fmpz_poly_factor_squarefree(search->factors, integral);
    fmpz_poly_clear(integral);
    gaussian_poly_clear(&real);
}

/* Moduli are rounded, so that equal ones tie; then the right and the upper pole come first. */
static int compare(const void *first, const void *second)
{
    acb_srcptr a = ((const pade_pole *)first)->place, b = ((const pade_pole *)second)->place;
    arb_t size_a, size_b;
    arb_init(size_a);
    arb_init(size_b);
    acb_abs(size_a, a, 2 * (slong)ROUGH_BITS);
    acb_abs(size_b, b, 2 * (slong)ROUGH_BITS);
    arf_set_round(arb_midref(size_a), arb_midref(size_a), ROUGH_BITS, ARF_RND_NEAR);
    arf_set_round(arb_midref(size_b), arb_midref(size_b), ROUGH_BITS, ARF_RND_NEAR);
    int order = arf_cmp(arb_midref(size_a), arb_midref(size_b));
    arb_clear(size_a);
    arb_clear(size_b);
    if (order == 0)
        order = arf_cmp(arb_midref(acb_realref(b)), arb_midref(acb_realref(a)));
    return order ? order : arf_cmp(arb_midref(acb_imagref(b)), arb_midref(acb_imagref(a)));
}

bool pade_poles_find(pade_poles *poles, const pade_approximant *a, slong digits, ct_error *error)
{
    const slong degree = gaussian_poly_degree(&a->denominator);
    if (degree > PADE_MAX_POLES)
        return ct_fail(error, "[%ld/%ld] has %ld poles, and at most %d are enclosed", (long)a->l,
                       (long)a->m, (long)degree, PADE_MAX_POLES);
    pole_search search;
    search_init(&search, a, digits);
    bool found = false;
    for (; !found && search.precision <= PADE_MAX_BITS; search.precision *= 2) {
        pade_poles_clear(poles);
        poles->at = flint_malloc((size_t)(degree + 1) * sizeof *poles->at);
        found = true;
        for (slong i = 0; i < search.factors->num && found; i++)
            found = add_roots(poles, &search, i);
    }
    gaussian_poly_clear(&search.conjugate);
    fmpz_poly_factor_clear(search.factors);
    if (!found)
        return ct_fail(error, "the poles of [%ld/%ld] need more than %d bits", (long)a->l,
                       (long)a->m, PADE_MAX_BITS);
    qsort(poles->at, (size_t)poles->count, sizeof *poles->at, compare);
    return true;
}

void pade_poles_clear(pade_poles *poles)
{
    for (slong i = 0; i < poles->count; i++) {
        acb_clear(poles->at[i].place);
        acb_clear(poles->at[i].residue);
    }
    flint_free(poles->at);
    *poles = (pade_poles){0};
}
