#include "runtime/formulas/evaluation/value.h"

/* The real parts of a disc's members lie within its radius of the real part of its centre. */
expr_value value_from_both(ct_scaled z, ct_interval range)
{
    range = ct_interval_intersect(range, scaled_to_interval(z));
    const ct_ball ball = ball_from_interval(range);
    const bool keep = scaled_is_known(z) && !interval_is_empty(range) && ball.rad > 0 &&
                      ct_ldexp(z.ball.rad, z.exponent) <= ball.rad;
    z = scaled_make(cball_from_ball(keep ? cball_real(z.ball) : ball), keep ? z.exponent : 0,
                    CT_REAL_AXIS, z.holomorphic);
    return (expr_value){z, range, true, true};
}

/* If the sum of a double-double is an integer then so are its parts. */
bool scaled_to_integer(int64_t *n, ct_scaled x)
{
    if (x.ball.rad != 0 || !scaled_is_real(x))
        return false;
    const ct_cball plain = scaled_to_cball(x);
    const ct_dd mid = plain.re;
    if (plain.rad != 0 || !(fabs(mid.hi) < 0x1p63) || floor(mid.hi) != mid.hi ||
        floor(mid.lo) != mid.lo)
        return false;
    *n = (int64_t)mid.hi + (int64_t)mid.lo;
    return true;
}

bool scaled_is_right_of_zero(ct_scaled x)
{
    x = scaled_normalise(x);
    return scaled_is_known(x) && ball_to_interval(cball_real(x.ball)).lo > 0;
}

static bool is_negative(ct_scaled x)
{
    return scaled_is_right_of_zero(scaled_neg(x));
}

/* Whether a value fails to be real only because nothing is known of it. */
static bool check_real(const expr_value *x, const char *otherwise, const char **fault)
{
    if (!value_is_real(x) && scaled_is_known(x->z))
        *fault = otherwise;
    return value_is_real(x);
}

/* Every member is (lo + hi)/2 + t (hi - lo)/2 for some t in [-1, 1]. */
expr_value value_interval(const expr_value *lo, const expr_value *hi, const char **fault)
{
    const char *const complex_end = "the ends of an interval must be real";
    if (!check_real(lo, complex_end, fault) || !check_real(hi, complex_end, fault))
        return value_from_scaled(scaled_unknown(false));
    const ct_interval range = {value_range(lo).lo, value_range(hi).hi};
    const ct_scaled width = scaled_sub(hi->z, lo->z);
    if (interval_is_empty(range) || is_negative(width)) {
        *fault = "this interval has no members; the lower end comes first";
        return (expr_value){scaled_unknown(false), interval_empty(), true, false};
    }
    const ct_scaled spread = scaled_mul(width, scaled_from_ball((ct_ball){{0, 0}, 1}));
    ct_scaled z = scaled_ldexp(scaled_add(scaled_add(lo->z, hi->z), spread), -1);
    z.holomorphic = true;
    return value_from_both(z, range);
}

expr_value value_disc(const expr_value *centre, const expr_value *radius, const char **fault)
{
    const char *const bad_radius = "a radius must be real and not negative";
    if (!check_real(radius, bad_radius, fault))
        return value_from_scaled(scaled_unknown(false));
    if (is_negative(radius->z) || value_range(radius).hi < 0) {
        *fault = bad_radius;
        return value_from_scaled(scaled_unknown(false));
    }
    const ct_scaled r = scaled_normalise(radius->z);
    const double bound = interval_magnitude(ball_to_interval(cball_real(r.ball)));
    ct_scaled z = centre->z;
    if (z.ball.rad == 0 && z.exponent == r.exponent) {
        z.ball.rad = bound;
        return value_from_scaled(scaled_make(z.ball, z.exponent, CT_OFF_AXIS, z.holomorphic));
    }
    const ct_cball around = {{0, 0}, {0, 0}, bound};
    return value_from_scaled(scaled_add(z, scaled_make(around, r.exponent, CT_OFF_AXIS, true)));
}
