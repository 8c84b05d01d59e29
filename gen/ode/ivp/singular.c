/* The zeros of the leading coefficient, and the exponents there. */
#include "gen/ode/ivp/step.h"
#include "gen/support/roots.h"

#include <flint/fmpz_poly_factor.h>

#include ARB_HEADER(arb_fmpz_poly.h)

enum { ROOT_PREC = 128, SHOWN_DIGITS = 15, SHOWN_BITS = 128, MOST_INDICIAL_BITS = 1024 };

static bool may_vanish(const gaussian_poly *poly, const acb_t z, slong prec)
{
    acb_t value;
    acb_init(value);
    gaussian_poly_expand(value, 1, poly, z, prec);
    bool may = acb_contains_zero(value);
    acb_clear(value);
    return may;
}

bool ivp_may_be_singular(const ode_equation *equation, const acb_t z, slong prec)
{
    return may_vanish(equation->coefficients + equation->order, z, prec);
}

static acb_ptr distinct_zeros(slong *count, const gaussian_poly *poly, slong prec)
{
    *count = 0;
    if (gaussian_poly_degree(poly) < 1)
        return NULL;
    /* The norm also vanishes at the conjugates, which are then sifted out. */
    fmpq_poly_t norm;
    fmpz_poly_t p;
    fmpq_poly_init(norm);
    fmpz_poly_init(p);
    fmpq_poly_mul(norm, poly->re, poly->re);
    fmpq_poly_addmul(norm, poly->im, poly->im);
    fmpq_poly_get_numerator(p, norm);
    squarefree_part(p, p);
    slong degree = fmpz_poly_degree(p);
    acb_ptr roots = _acb_vec_init(degree);
    arb_fmpz_poly_complex_roots(roots, p, 0, prec);
    for (slong i = 0; i < degree; i++)
        if (may_vanish(poly, roots + i, prec))
            acb_swap(roots + (*count)++, roots + i);
    acb_ptr points = _acb_vec_init(*count);
    _acb_vec_set(points, roots, *count);
    _acb_vec_clear(roots, degree);
    fmpq_poly_clear(norm);
    fmpz_poly_clear(p);
    return points;
}

acb_ptr ivp_singular_points(slong *count, const ode_equation *equation, slong prec)
{
    return distinct_zeros(count, equation->coefficients + equation->order, prec);
}

/* Descartes' rule of signs, after mapping (0, 1] to [0, infinity). */
static bool may_vanish_on_unit_interval(const fmpz_poly_t p)
{
    fmpz_poly_t mapped;
    fmpz_t one;
    fmpz_poly_init(mapped);
    fmpz_init_set_ui(one, 1);
    fmpz_poly_reverse(mapped, p, p->length);
    fmpz_poly_taylor_shift(mapped, mapped, one);
    int sign = fmpz_sgn(mapped->coeffs);
    bool may = sign == 0;
    for (slong i = 1; i < mapped->length; i++)
        may = may || fmpz_sgn(mapped->coeffs + i) == -sign;
    fmpz_poly_clear(mapped);
    fmpz_clear(one);
    return may;
}

/* The least root in (0, 1] of an irreducible polynomial: exact if it is linear. Otherwise no root
 * is 0 or 1, so that enough precision places each. */
static bool least_root(fmpq_t root, const fmpz_poly_t p)
{
    slong degree = fmpz_poly_degree(p);
    if (!may_vanish_on_unit_interval(p))
        return false;
    if (degree == 1) {
        fmpq_set_fmpz_frac(root, p->coeffs, p->coeffs + 1);
        fmpq_neg(root, root);
        return true;
    }
    acb_ptr roots = _acb_vec_init(degree);
    bool found = false, placed = false;
    for (slong prec = ROOT_PREC; !placed; prec *= 2) {
        arb_fmpz_poly_complex_roots(roots, p, 0, prec); /* the real ones first, ascending */
        placed = true;
        for (slong i = 0; placed && !found && i < degree && acb_is_real(roots + i); i++) {
            arb_srcptr x = acb_realref(roots + i);
            placed = !arb_contains_zero(x) && !arb_contains_si(x, 1);
            found = placed && arb_is_positive(x) && arf_cmp_si(arb_midref(x), 1) < 0;
            if (found)
                arf_get_fmpq(root, arb_midref(x));
        }
    }
    _acb_vec_clear(roots, degree);
    return found;
}

static void add_number(buffer *text, const fmpq_t x, bool exact)
{
    arb_t ball;
    arb_init(ball);
    arb_set_fmpq(ball, x, ROOT_PREC);
    char *digits =
        exact ? fmpq_get_str(NULL, 10, x) : arb_get_str(ball, SHOWN_DIGITS, ARB_STR_NO_RADIUS);
    buffer_add(text, digits);
    flint_free(digits);
    arb_clear(ball);
}

static void add_point(buffer *text, const gaussian_number *z, bool exact)
{
    bool has_re = !fmpq_is_zero(z->re) || fmpq_is_zero(z->im);
    if (has_re)
        add_number(text, z->re, exact);
    if (!fmpq_is_zero(z->im)) {
        buffer_add(text, fmpq_sgn(z->im) < 0 ? "-" : has_re ? "+" : "");
        fmpq_t size;
        fmpq_init(size);
        fmpq_abs(size, z->im);
        if (!fmpq_is_one(size))
            add_number(text, size, exact);
        buffer_add(text, fmpq_is_one(size) ? "i" : "*i");
        fmpq_clear(size);
    }
}

static bool fail_at(const char *what, const ode_equation *equation, const gaussian_number *z,
                    bool exact, ct_error *error)
{
    buffer text = {0};
    exact = exact && gaussian_bits(z) <= SHOWN_BITS;
    add_point(&text, z, exact);
    ct_error_set(error, 0, 0, 0, "%s %s = %s%s", what, equation->names.variable, buffer_text(&text),
                 exact ? "" : " (rounded)");
    buffer_clear(&text);
    return false;
}

bool ivp_fail_at_singular_point(const ode_equation *equation, const gaussian_number *z, bool exact,
                                ct_error *error)
{
    return fail_at("the path meets the singular point", equation, z, exact, error);
}

/* For showing: the multiple of 1/denominator in the ball, if it returns true, or the midpoint. */
static bool get_simple_part(fmpq_t result, const arb_t x, const fmpz_t denominator)
{
    arb_t scaled;
    arb_init(scaled);
    arb_mul_fmpz(scaled, x, denominator, ARF_PREC_EXACT);
    const bool simple = arb_get_unique_fmpz(fmpq_numref(result), scaled);
    fmpz_set(fmpq_denref(result), denominator);
    if (simple)
        fmpq_canonicalise(result);
    else
        arf_get_fmpq(result, arb_midref(x));
    arb_clear(scaled);
    return simple;
}

/* A rational zero of a polynomial has a denominator that divides the leading coefficient. */
static bool get_simple_zero(gaussian_number *result, const acb_t zero, const fmpz_t denominator)
{
    const bool simple = get_simple_part(result->re, acb_realref(zero), denominator);
    return get_simple_part(result->im, acb_imagref(zero), denominator) && simple;
}

static bool is_natural(const gaussian_number *z)
{
    return fmpq_is_zero(z->im) && fmpz_is_one(fmpq_denref(z->re)) && fmpq_sgn(z->re) >= 0;
}

slong ivp_other_exponents(buffer *text, const ivp_recurrence *recurrence)
{
    gaussian_poly indicial;
    gaussian_poly_init(&indicial);
    ivp_recurrence_indicial(&indicial, recurrence);
    const slong bits = gaussian_poly_bits(&indicial);
    slong count = 0, others = 0;
    acb_ptr zeros =
        bits > MOST_INDICIAL_BITS ? NULL : distinct_zeros(&count, &indicial, ROOT_PREC + 2 * bits);
    gaussian_number z;
    gaussian_init(&z);
    const fmpz *const lead = recurrence->re + recurrence->order;
    for (slong i = 0; i < count; i++)
        if (!get_simple_zero(&z, zeros + i, lead) || !is_natural(&z))
            acb_swap(zeros + others++, zeros + i);
    for (slong i = 0; i < others; i++) {
        buffer_add(text, i == 0 ? "" : i + 1 < others ? ", " : " and ");
        const bool simple = get_simple_zero(&z, zeros + i, lead);
        add_point(text, &z, simple && gaussian_bits(&z) <= SHOWN_BITS);
    }
    if (count > 0)
        _acb_vec_clear(zeros, count);
    gaussian_clear(&z);
    gaussian_poly_clear(&indicial);
    return others;
}

/* Whether z may be from + u (to - from) with 0 < u <= 1, for some `to` in the ball. */
static bool may_lie_on_the_way(const acb_t z, const acb_t from, const acb_t to, slong prec)
{
    acb_ptr v = _acb_vec_init(2), u = v, way = v + 1;
    acb_sub(u, z, from, prec);
    const bool is_start = acb_contains_zero(u);
    acb_sub(way, to, from, prec);
    acb_div(u, u, way, prec);
    const bool ahead =
        !is_start && arb_contains_zero(acb_imagref(u)) && !arb_is_negative(acb_realref(u));
    acb_sub_ui(u, u, 1, prec);
    const bool may = ahead && !arb_is_positive(acb_realref(u));
    _acb_vec_clear(v, 2);
    return may;
}

bool ivp_segment_has_room(const ivp_solution *solution, const gaussian_number *target,
                          const mag_t slack, ct_error *error)
{
    acb_ptr v = _acb_vec_init(3), from = v, to = v + 1, culprit = v + 2;
    gaussian_get_acb(from, &solution->point, solution->prec);
    gaussian_get_acb(to, target, solution->prec);
    acb_add_error_mag(to, slack);
    /* Rough singular points clear nearly every path. */
    bool in_doubt = !mag_is_zero(slack);
    for (slong prec = FLINT_BITS / 2; in_doubt && prec < 4 * solution->prec; prec *= 2) {
        slong count;
        acb_ptr points = ivp_singular_points(&count, solution->equation, prec);
        in_doubt = false;
        for (slong i = 0; i < count && !in_doubt; i++) {
            in_doubt = may_lie_on_the_way(points + i, from, to, 2 * prec);
            acb_swap(culprit, points + i);
        }
        if (count > 0)
            _acb_vec_clear(points, count);
    }
    if (in_doubt) {
        const fmpz one = 1;
        gaussian_number z;
        gaussian_init(&z);
        const bool exact = get_simple_zero(&z, culprit, &one);
        fail_at("the path cannot be told from one through a singular point,", solution->equation,
                &z, exact, error);
        gaussian_clear(&z);
    }
    _acb_vec_clear(v, 3);
    return !in_doubt;
}

static bool first_root(fmpq_t first, bool *exact, const fmpz_poly_t p)
{
    fmpz_poly_factor_t factors;
    fmpq_t root;
    fmpz_poly_factor_init(factors);
    fmpq_init(root);
    fmpz_poly_factor(factors, p);
    bool found = false;
    for (slong i = 0; i < factors->num; i++) {
        if (least_root(root, factors->p + i) && (!found || fmpq_cmp(root, first) < 0)) {
            found = true;
            *exact = fmpz_poly_degree(factors->p + i) == 1;
            fmpq_set(first, root);
        }
    }
    fmpz_poly_factor_clear(factors);
    fmpq_clear(root);
    return found;
}

bool ivp_segment_is_clear(const ode_equation *equation, const gaussian_number *from,
                          const gaussian_number *to, ct_error *error)
{
    if (gaussian_equal(from, to))
        return true;
    gaussian_number z;
    gaussian_poly along;
    fmpz_poly_t common;
    fmpq_t fraction;
    gaussian_init(&z);
    gaussian_poly_init(&along);
    fmpz_poly_init(common);
    fmpq_init(fraction);
    /* At a real parameter, the real and imaginary parts must vanish together. */
    gaussian_sub(&z, to, from);
    gaussian_poly_shift(&along, equation->coefficients + equation->order, from, &z);
    fmpq_poly_gcd(along.re, along.re, along.im);
    fmpq_poly_get_numerator(common, along.re);
    bool exact = false;
    bool blocked = may_vanish_on_unit_interval(common) && first_root(fraction, &exact, common);
    if (blocked) {
        gaussian_between(&z, from, to, fraction);
        ivp_fail_at_singular_point(equation, &z, exact, error);
    }
    gaussian_clear(&z);
    gaussian_poly_clear(&along);
    fmpz_poly_clear(common);
    fmpq_clear(fraction);
    return !blocked;
}
