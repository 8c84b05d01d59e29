#include "gen/ode/eigen/march.h"

enum { STEP_BITS = 6 };

void eigen_march_init(eigen_march *m, const eigen_potential *w, const arf_t lambda, eigen_side side,
                      slong bits, eigen_work *work)
{
    *m = (eigen_march){.side = side, .bits = bits, .guard_bits = EIGEN_GUARD_BITS, .work = work};
    arf_init(m->x);
    arf_init(m->slope);
    arf_init(m->step);
    arf_one(m->step);
    arb_poly_init(m->r);
    arb_poly_init(m->q);
    arb_poly_init(m->local_r);
    arb_poly_init(m->local_q);
    mag_init(m->size);
    arb_t level;
    arb_init(level);
    arb_set_arf(level, lambda);
    arb_poly_set_fmpz_poly(m->r, w->p, ARF_PREC_EXACT);
    arb_poly_set_fmpz_poly(m->q, w->q, ARF_PREC_EXACT);
    arb_poly_scalar_mul(m->local_q, m->q, level, ARF_PREC_EXACT);
    arb_poly_sub(m->r, m->r, m->local_q, ARF_PREC_EXACT);
    arb_clear(level);
}

void eigen_march_clear(eigen_march *m)
{
    arf_clear(m->x);
    arf_clear(m->slope);
    arf_clear(m->step);
    arb_poly_clear(m->r);
    arb_poly_clear(m->q);
    arb_poly_clear(m->local_r);
    arb_poly_clear(m->local_q);
    mag_clear(m->size);
}

bool eigen_march_is_forbidden(const eigen_march *m)
{
    arb_t x, value;
    arb_init(x);
    arb_init(value);
    arb_set_arf(x, m->x);
    arb_poly_evaluate_horner(value, m->r, x, ARF_PREC_EXACT);
    const bool forbidden = arb_is_nonnegative(value);
    arb_clear(x);
    arb_clear(value);
    return forbidden;
}

/* The sum of |a_i| radius^i over i >= 1. */
static void bound_variation(mag_t sum, const arb_poly_t a, const mag_t radius)
{
    mag_t term;
    mag_init(term);
    mag_zero(sum);
    for (slong i = a->length - 1; i >= 1; i--) {
        arb_get_mag(term, a->coeffs + i);
        mag_add(sum, sum, term);
        mag_mul(sum, sum, radius);
    }
    mag_clear(term);
}

/* Bounds step^2 |r / q| within four steps of x. At most 9 < pi^2 means, by Sturm's comparison,
 * that a step holds at most one zero. The local polynomials are shifted but not yet scaled. */
static bool step_fits(eigen_march *m)
{
    mag_t radius, below, t;
    mag_init(radius);
    mag_init(below);
    mag_init(t);
    arf_get_mag(radius, m->step);
    mag_mul_2exp_si(radius, radius, 2);
    bound_variation(t, m->local_q, radius);
    arb_get_mag_lower(below, m->local_q->coeffs);
    mag_sub_lower(below, below, t);
    bound_variation(m->size, m->local_r, radius);
    arb_get_mag(t, m->local_r->coeffs);
    mag_add(m->size, m->size, t);
    mag_div(m->size, m->size, below);
    arf_get_mag(t, m->step);
    mag_mul(m->size, m->size, t);
    mag_mul(m->size, m->size, t);
    mag_set_ui_lower(t, 9);
    const bool fits = mag_cmp(m->size, t) <= 0;
    mag_clear(radius);
    mag_clear(below);
    mag_clear(t);
    return fits;
}

static void scale_step(eigen_march *m, ulong eighths)
{
    arf_mul_ui(m->step, m->step, eighths, STEP_BITS, ARF_RND_DOWN);
    arf_mul_2exp_si(m->step, m->step, -3);
}

/* p(x + t) by Horner's rule. FLINT 3 offers no Taylor shift that is sure not to divide. */
static void shift_exactly(arb_poly_t result, const arb_poly_t p, const arb_t t)
{
    arb_poly_set(result, p);
    for (slong low = p->length - 2; low >= 0; low--)
        for (slong i = low; i < p->length - 1; i++)
            arb_addmul(result->coeffs + i, result->coeffs + i + 1, t, ARF_PREC_EXACT);
}

/* Shifts the equation to x, and finds a step near the last one times eighths / 8. */
static bool choose_step(eigen_march *m, ulong eighths)
{
    const double length = (double)(m->r->length + m->q->length);
    if (!eigen_spend(m->work, length * length, arf_bits(m->x) * m->r->length / 4))
        return false;
    arb_t t;
    arb_init(t);
    arb_set_arf(t, m->x);
    shift_exactly(m->local_r, m->r, t);
    shift_exactly(m->local_q, m->q, t);
    scale_step(m, eighths);
    while (eigen_spend(m->work, length, 0) && !step_fits(m))
        scale_step(m, 7);
    arb_div(t, m->local_r->coeffs, m->local_q->coeffs, 30);
    arb_mul_arf(t, t, m->step, 30);
    arb_mul_arf(t, t, m->step, 30);
    m->phase = sqrt(fabs(arf_get_d(arb_midref(t), ARF_RND_NEAR)));
    arb_clear(t);
    return m->work->left >= 0;
}

bool eigen_march_walk(eigen_march *m, int direction)
{
    if (!choose_step(m, 11))
        return false;
    arf_addmul_si(m->x, m->step, direction, ARF_PREC_EXACT, ARF_RND_DOWN);
    return true;
}

/* Multiplies coefficient i by step^(first + i). */
static void scale_variable(arb_poly_t a, const arf_t step, ulong first, slong precision)
{
    arb_t power;
    arb_init(power);
    arb_set_arf(power, step);
    arb_pow_ui(power, power, first, precision);
    for (slong i = 0; i < a->length; i++) {
        arb_mul(a->coeffs + i, a->coeffs + i, power, precision);
        arb_mul_arf(power, power, step, precision);
    }
    arb_clear(power);
}

/* From f and df/dt at t = 0 to those at t = 1, where q f'' = r f.
 *
 * Along any ray, |f| is majorised by the solution of g'' = size g, so on |t| <= 4 it is at most
 * B = (|f(0)| + 4 |f'(0)|) exp(4 sqrt size). By Cauchy, coefficient n is at most B 4^-n, and the
 * terms from n = N on add at most 2 N B 4^-N to either sum. */
static void sum_series(arb_t value, arb_t derivative, const eigen_march *m, slong terms,
                       slong precision)
{
    const arb_poly_struct *const r = m->local_r, *const q = m->local_q;
    arb_struct *const f = _arb_vec_init(2 * terms), *const second = f + terms;
    mag_t tail, t;
    mag_init(tail);
    mag_init(t);
    arb_get_mag(tail, derivative);
    mag_mul_2exp_si(tail, tail, 2);
    arb_get_mag(t, value);
    mag_add(tail, tail, t);
    mag_sqrt(t, m->size);
    mag_mul_2exp_si(t, t, 2);
    mag_exp(t, t);
    mag_mul(tail, tail, t);
    mag_mul_ui(tail, tail, (ulong)terms);
    mag_mul_2exp_si(tail, tail, 1 - 2 * terms);

    arb_set(f, value);
    arb_set(f + 1, derivative);
    arb_add(value, value, derivative, precision);
    for (slong n = 0; n + 2 < terms; n++) {
        arb_dot(second + n, NULL, 0, r->coeffs, 1, f + n, -1, FLINT_MIN(n + 1, r->length),
                precision);
        if (n > 0 && q->length > 1)
            arb_dot(second + n, second + n, 1, q->coeffs + 1, 1, second + n - 1, -1,
                    FLINT_MIN(n, q->length - 1), precision);
        if (!arb_is_one(q->coeffs))
            arb_div(second + n, second + n, q->coeffs, precision);
        arb_div_si(f + n + 2, second + n, (n + 1) * (n + 2), precision);
        arb_add(value, value, f + n + 2, precision);
        arb_addmul_si(derivative, f + n + 2, n + 2, precision);
    }
    arb_add_error_mag(value, tail);
    arb_add_error_mag(derivative, tail);
    mag_clear(tail);
    mag_clear(t);
    _arb_vec_clear(f, 2 * terms);
}

/* Changes nothing, and returns false, if the sign of f at the end is in doubt. */
static bool try_step(eigen_march *m, slong terms, slong precision)
{
    arb_t value, derivative;
    arb_init(value);
    arb_init(derivative);
    scale_variable(m->local_r, m->step, 2, precision);
    scale_variable(m->local_q, m->step, 0, precision);
    if (arf_is_inf(m->slope)) {
        arb_one(derivative);
    } else {
        arb_one(value);
        arb_set_arf(derivative, m->slope);
        arb_mul_arf(derivative, derivative, m->step, precision);
    }
    sum_series(value, derivative, m, terms, precision);
    arb_mul_arf(value, value, m->step, precision);
    arb_div(derivative, derivative, value, precision);
    const bool decided = arb_is_finite(derivative) && arb_is_nonzero(value);
    if (decided) {
        m->zeros += arb_is_negative(value);
        (m->side == EIGEN_AT_MOST ? arb_get_lbound_arf : arb_get_ubound_arf)(m->slope, derivative,
                                                                             precision);
        arf_add(m->x, m->x, m->step, ARF_PREC_EXACT, ARF_RND_DOWN);
    }
    arb_clear(value);
    arb_clear(derivative);
    return decided;
}

bool eigen_march_solve(eigen_march *m)
{
    const slong precision = m->bits + m->guard_bits, terms = precision / 2 + 1;
    const double cost = (double)(terms * (m->r->length + m->q->length + 8)) / 2;
    for (ulong eighths = 11; choose_step(m, eighths) && eigen_spend(m->work, cost, precision);
         eighths = 6)
        if (try_step(m, terms, precision))
            return true;
    return false;
}
