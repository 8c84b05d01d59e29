/* Real arguments in double-double, and results beyond the doubles. */
#include "runtime/functions/airy/line.h"
#include "runtime/tables/piecewise/piecewise.h"

/* Here zeta is below 2^60 log 2, so the values still have an exponent. */
#define LAST_SCALED_POINT 0x1p40

static ct_scaled at_narrow(airy_function f, ct_ball x, ct_precision precision)
{
    line_value value = {ball_unknown(), 0};
    if (fabs(x.mid.hi) <= AIRY_SEAM)
        value.ball = piecewise_ball(airy_table(f), x);
    if (!ball_is_known(value.ball))
        airy_line_far(&value, f, f, &x, precision);
    return scaled_make(cball_from_ball(value.ball), value.exponent, CT_REAL_AXIS, true);
}

/* The real ball around two real values. All between them is (a + b)/2 + t (a - b)/2 with |t| <= 1.
 */
static ct_scaled between(ct_scaled a, ct_scaled b)
{
    const ct_scaled half = scaled_ldexp(scaled_sub(a, b), -1);
    const ct_cball around = {{0, 0}, {0, 0}, ball_abs_upper(cball_real(half.ball))};
    return scaled_add(scaled_ldexp(scaled_add(a, b), -1),
                      scaled_make(around, half.exponent, CT_REAL_AXIS, true));
}

/* At one end of an argument, for x > 0. Past the last point a decaying function lies between its
 * value there and 0. */
static ct_scaled at_end(airy_function f, ct_ball x, ct_precision precision)
{
    if (x.mid.hi <= LAST_SCALED_POINT || !airy_decays(f))
        return at_narrow(f, x, precision);
    const ct_ball last = ball_exact(LAST_SCALED_POINT - 1);
    return between(at_narrow(f, last, precision), scaled_exact(0));
}

/* Far up the positive axis each function is monotone. */
static ct_scaled over_positive(airy_function f, ct_ball x, ct_precision precision)
{
    if (!ball_is_known(x))
        return scaled_unknown(true);
    const ct_ball centre = {x.mid, 0};
    return between(at_end(f, ball_add_double(centre, -x.rad), precision),
                   at_end(f, ball_add_double(centre, x.rad), precision));
}

/* Bi and Bi' are below 2^256 in size on the negative doubles, rise from 0 on, and pass 2^256
 * before 100. */
static ct_scaled up_to_overflow(airy_function f, ct_interval x, ct_precision precision)
{
    if (!interval_is_bounded(x) || x.hi < 100)
        return scaled_unknown(true);
    return between(scaled_exact(-0x1p256), at_narrow(f, ball_exact(x.hi), precision));
}

static ct_scaled over_wide(airy_function f, ct_scaled x, ct_precision precision)
{
    const ct_interval ends = scaled_to_interval(x);
    if (ends.lo > LAST_SCALED_POINT)
        return airy_decays(f) ? at_end(f, ball_exact(ends.lo), precision) : scaled_unknown(true);
    if (ends.lo > AIRY_SEAM)
        return over_positive(f, cball_real(scaled_to_cball(x)), precision);
    const ct_interval y = airy_line_range(f, ends);
    if (interval_is_bounded(y))
        return scaled_from_ball(ball_from_interval(y));
    return airy_decays(f) ? scaled_unknown(true) : up_to_overflow(f, ends, precision);
}

/* Whether ball arithmetic does as well as the ends would: zeta is then good to about 2^-9. */
static bool is_narrow(ct_ball x)
{
    const double size = ct_max(fabs(x.mid.hi), 1);
    return x.rad <= CT_U * size && x.rad * sqrt(size) <= 0x1p-9 &&
           (x.mid.hi < 0 ? size <= 0x1p60 : size <= LAST_SCALED_POINT);
}

ct_scaled airy_line_scaled(airy_function f, ct_scaled x, ct_precision precision)
{
    const ct_ball ball = cball_real(scaled_to_cball(x));
    ct_scaled y = is_narrow(ball) ? at_narrow(f, ball, precision) : over_wide(f, x, precision);
    y.holomorphic = x.holomorphic;
    return y;
}
