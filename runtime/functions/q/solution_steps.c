/* The q-difference equation y(z) = a y(qz) + c y(q^2 z), stepped outwards. With p = b/q,
 *     a = 1 + p, c = z - p for F          a = 1 + p - z, c = -p for G.
 * The centres follow the linear equation, which needs no division. The errors follow its ratio
 * form R' = a + c/R, which uses the old ratio once, so that they do not wrap. */
#include "runtime/functions/q/solution.h"

/* `newer` and `older` are points. The true newer value is newer 2^exponent (1 + s), and its ratio
 * to the true older one is (newer/older)(1 + r), with |s| <= value_error and |r| <= ratio_error.
 * older_error is to `older` what value_error is to `newer`. */
typedef struct {
    ct_cball newer, older;
    int64_t exponent;
    double value_error, older_error, ratio_error;
} walk;

static double relative_radius(ct_cball y)
{
    return ct_up(y.rad / cball_abs_lower(cball_centre(y)));
}

/* (1 + s)/(1 + s') is within (|s| + |s'|)/(1 - |s'|) of 1. */
static walk start_walk(const qsolution *f, ct_scaled z)
{
    const ct_scaled newer = scaled_normalise(qsolution_series(f, z, CT_FULL));
    const ct_scaled before = qsolution_series(f, scaled_mul(z, f->q), CT_FULL);
    const ct_cball older = scaled_to_cball(scaled_ldexp(before, -newer.exponent));
    const double error = relative_radius(newer.ball), older_error = relative_radius(older);
    return (walk){cball_centre(newer.ball),
                  cball_centre(older),
                  newer.exponent,
                  error,
                  older_error,
                  ct_up((error + older_error) / ct_down(1 - older_error))};
}

/* Ends the walk if the scaling is not exact. */
CT_COLD static walk rescaled(walk w, int exponent)
{
    w.newer = cball_ldexp(w.newer, -exponent);
    w.older = cball_ldexp(w.older, -exponent);
    w.exponent += exponent;
    if (w.newer.rad != 0 || w.older.rad != 0)
        w.ratio_error = INFINITY;
    return w;
}

/* The disc `next` holds a newer + c older. The true R' times `newer` is a newer + c older/(1 + r),
 * so it is within `error` of that disc's centre, as |r/(1 + r)| <= |r| (1 + 2|r|) for |r| <= 1/2.
 * That gives the new r, and the true new value is the same product times 1 + s. The last step keeps
 * the error absolute, so the result may hold zero.
 *
 * Beside a zero, two ratios in a row have large errors that cancel. So the new value is also
 * bounded as the older one times a R + c, which errs by |a newer| r over `older`. */
CT_INLINE ct_scaled walk_out(const qsolution *f, walk w, ct_cball z, int64_t steps, bool plane)
{
    const ct_ball growth = ball_inv(cball_real(scaled_to_cball(f->q)));
    const ct_cball p = cball_mul_ball(scaled_to_cball(f->b), growth);
    const ct_cball constant = cball_add_double(p, 1);
    const bool is_f = f->kind == QSOLUTION_F;
    const int64_t price = 5 * q_price(Q_BALL_OPERATION, plane);
    while (w.ratio_error <= 0.5 && spend(f->work, 1, price)) {
        z = single_scale(z, growth, plane);
        const ct_cball a = is_f ? constant : single_add(constant, cball_neg(z), plane);
        const ct_cball c = is_f ? single_add(z, cball_neg(p), plane) : cball_neg(p);
        const ct_cball carried = single_mul(c, cball_centre(w.older), plane);
        const ct_cball leading = single_mul(a, cball_centre(w.newer), plane);
        const ct_cball next = single_add(leading, carried, plane);
        const double pair_error = ct_up(single_upper(leading, plane) * w.ratio_error + next.rad);
        const double drift = w.ratio_error * (1 + 2 * w.ratio_error);
        const double error = ct_up(single_upper(carried, plane) * drift + next.rad);
        w.older = w.newer;
        w.newer = cball_centre(next);
        if (--steps == 0) {
            const double spread = w.value_error * (cball_abs_upper(w.newer) + error);
            return value_of(cball_widen(w.newer, ct_up(error + spread)), w.exponent, !plane);
        }
        const double size = plane ? cball_abs_lower(w.newer) : ball_abs_lower(cball_real(w.newer));
        const double inverse = 1 / size;
        const double by_pair = w.older_error + ct_up(pair_error * inverse) * (1 + w.older_error);
        w.ratio_error = ct_up(error * inverse);
        w.older_error = w.value_error;
        w.value_error = ct_up(ct_min(by_pair, w.value_error + w.ratio_error * (1 + w.value_error)));
        if (size > 0x1p300 || (size < 0x1p-300 && size > 0))
            w = rescaled(w, ct_exponent(size));
    }
    return scaled_unknown(true);
}

ct_scaled qsolution_steps(const qsolution *f, int64_t steps)
{
    const ct_scaled z = scaled_mul(f->z, scaled_pow_integer(f->q, steps));
    const walk start = start_walk(f, z);
    return qsolution_is_real(f) ? walk_out(f, start, scaled_to_cball(z), steps, false)
                                : walk_out(f, start, scaled_to_cball(z), steps, true);
}
