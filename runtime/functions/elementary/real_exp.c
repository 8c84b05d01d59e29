/* e^x = 2^exponent 2^(j/256) e^r, with -128 <= j < 128 and |r| at most about log(2)/512. */
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/taylor.h"

typedef struct {
    int64_t exponent, row; /* the row is j + 128 */
    ct_ball r;
} exp_argument;

CT_INLINE exp_argument split(ct_ball x, ct_precision precision)
{
    const double count = nearest_integer(x.mid.hi, ct_elementary_exp_step.inverse);
    const ct_ball r = subtract_steps(x.mid, count, &ct_elementary_exp_step, precision);
    const int64_t shifted = (int64_t)count + 128, row = (int64_t)((uint64_t)shifted % 256);
    return (exp_argument){(shifted - row) / 256, row, {r.mid, r.rad + x.rad}};
}

/* Bounds e^h - 1 for 0 <= h <= 1 + 4u: the series from h^3 on is below 0.22 h^3. */
CT_INLINE double growth(double h)
{
    return h + h * h * (0.5 + 0.25 * h);
}

CT_INLINE bool is_ordinary(ct_ball x)
{
    return fabs(x.mid.hi) <= CT_MODERATE && x.rad <= 0.99;
}

CT_INLINE ct_ball exp_of_split(exp_argument a, ct_precision precision)
{
    const ct_dd power = table_entry(ct_elementary_powers[a.row]);
    ct_estimate y = estimate_times(TAYLOR(exp, a.r.mid, precision), power);
    y.error += CT_U2 + growth(a.r.rad);
    return estimate_ball(y, 0);
}

/* Takes off a multiple of log 2, which leaves less than 2^10. */
static CT_COLD ct_ball remove_octaves(int64_t *octaves, ct_dd x)
{
    const ct_elementary_step *const step = &ct_elementary_exp_step;
    *octaves = (int64_t)(x.hi * step->inverse / 256);
    const double count = -256 * (double)*octaves;
    const ct_dd first = ct_two_product(count, step->parts[0]);
    ct_ball rest = {ct_two_sum(x.hi, first.hi), ct_up(fabs(count) * step->rest)};
    rest = ball_add(rest, (ct_ball){ct_two_sum(x.lo, first.lo), 0});
    rest = ball_add(rest, ball_product(count, step->parts[1]));
    return ball_add(rest, ball_product(count, step->parts[2]));
}

/* A large centre or radius. Members differ from the centre's value by at most e^rad - 1 times it.
 */
static CT_COLD ct_ball exp_of_large(ct_ball x, int64_t *exponent, ct_precision precision)
{
    *exponent = 0;
    if (!(fabs(x.mid.hi) <= (double)CT_MAX_EXPONENT && x.rad <= 700))
        return ball_unknown();
    int64_t octaves;
    const exp_argument centre = split(remove_octaves(&octaves, x.mid), precision);
    octaves += centre.exponent;
    if (octaves < -CT_MAX_EXPONENT || octaves > CT_MAX_EXPONENT)
        return ball_unknown();
    *exponent = octaves;
    const ct_ball y = exp_of_split(centre, precision);
    if (x.rad <= 1)
        return ball_widen(y, ct_up(ball_abs_upper(y) * growth(x.rad)));
    const exp_argument radius = split(ball_exact(x.rad), CT_QUICK);
    const double factor = ct_ldexp(ball_abs_upper(exp_of_split(radius, CT_QUICK)), radius.exponent);
    return ball_widen(y, ball_abs_upper(y) * (factor - 1));
}

ct_ball ball_exp(ct_ball x, int64_t *exponent, ct_precision precision)
{
    if (!CT_LIKELY(is_ordinary(x)))
        return exp_of_large(x, exponent, precision);
    const exp_argument a = split(x, precision);
    *exponent = a.exponent;
    return ball_is_zero(x) ? ball_exact(1) : exp_of_split(a, precision);
}

/* Near 0, with p = 2^(j/256), the value is (p - 1) + p (e^r - 1). The radius of r moves e^r - 1
 * by at most e^r growth(rad), and e^r < 1.002. */
ct_ball ball_expm1(ct_ball x, ct_precision precision)
{
    if (ball_is_zero(x))
        return x;
    if (fabs(x.mid.hi) <= 0.34 && is_ordinary(x)) {
        const exp_argument a = split(x, precision);
        const ct_estimate small = estimate_times(TAYLOR(expm1, a.r.mid, precision), a.r.mid);
        const ct_ball rest = estimate_ball(small, 1.002 * growth(a.r.rad));
        if (a.row == 128)
            return rest;
        return ball_add(table_ball(ct_elementary_powers_less_one[a.row]),
                        ball_mul(table_ball(ct_elementary_powers[a.row]), rest));
    }
    if (ball_is_known(x) && x.mid.hi < 0 && ball_abs_lower(x) > 700)
        return (ct_ball){{-1, 0}, CT_TINY}; /* e^-700 < 2^-1009 */
    if (fabs(x.mid.hi) <= 500 && is_ordinary(x)) {
        const exp_argument a = split(x, precision);
        const ct_ball y = exp_of_split(a, precision);
        const double scale = ct_power_of_two(a.exponent);
        /* Only the low part can underflow, by far less than the slack in ball_add's radius. */
        return ball_add_double(
            (ct_ball){{y.mid.hi * scale, ct_rounded(y.mid.lo * scale)}, y.rad * scale}, -1);
    }
    int64_t exponent;
    const ct_ball power = ball_exp(x, &exponent, precision);
    return ball_add_double(ball_ldexp(power, exponent), -1);
}
