/* Discs: the value at the centre and a bound of its growth. doc/proofs/gamma.md has the proofs. */
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/gamma/growth.h"

/* The disc <centre; radius>, or only its real members. */
static ct_scaled around(double centre, double radius, bool real)
{
    return scaled_make((ct_cball){{centre, 0}, {0, 0}, radius}, 0,
                       real ? CT_REAL_AXIS : CT_OFF_AXIS, true);
}

/* For |z| < 2^-298, gamma(1 + z) and its reciprocal are within |z| of 1. */
static ct_scaled at_tiny(gamma_kind kind, ct_scaled z, ct_precision precision)
{
    const ct_scaled reciprocal = scaled_mul(z, around(1, 0x1p-298, scaled_is_real(z)));
    if (kind != KIND_LGAMMA)
        return kind == KIND_RGAMMA ? reciprocal : scaled_inv(reciprocal);
    return scaled_sub(around(0, 0x1p-298, scaled_is_real(z)), scaled_log(z, precision));
}

static bool avoids_zero(ct_scaled z)
{
    return cball_abs_lower(cball_widen(scaled_normalise(z).ball, 0)) > 0;
}

/* The point of the cut nearest to a centre on the right is 0. */
static bool avoids_cut(ct_scaled z)
{
    return fabs(z.ball.im.hi) > ct_up_relative(z.ball.rad) || (z.ball.re.hi > 0 && avoids_zero(z));
}

static bool is_huge_pole(ct_scaled z)
{
    const double low = ct_ldexp(z.ball.re.lo, z.exponent);
    return z.ball.rad == 0 && z.ball.im.hi == 0 && z.ball.re.hi < 0 &&
           (z.ball.re.lo == 0 || (low != 0 && low == rint(low)));
}

/* lgamma(z) = z (log z - 1), to within 2^-170 |z|. */
static ct_scaled at_huge(gamma_kind kind, ct_scaled z)
{
    if (kind == KIND_RGAMMA && is_huge_pole(z))
        return scaled_mul(z, scaled_exact(0));
    if (!avoids_cut(z))
        return scaled_unknown(kind == KIND_RGAMMA && z.holomorphic);
    const ct_scaled factor =
        scaled_sub(scaled_log(z, CT_FULL), around(1, 0x1p-170, scaled_is_real(z)));
    ct_scaled value = scaled_mul(z, factor);
    if (kind != KIND_LGAMMA)
        value = scaled_exp(kind == KIND_GAMMA ? value : scaled_neg(value), CT_FULL);
    value.holomorphic = z.holomorphic;
    return value;
}

/* Real points keep to real arithmetic where it has the range. */
static ct_scaled at_point(gamma_kind kind, ct_cball z, ct_cball offset, ct_precision precision)
{
    if (z.im.hi != 0)
        return gamma_complex(kind, z, offset, precision);
    const double fraction = fabs(gamma_fraction(z.re).hi);
    const bool in_range = fraction == 0 || fraction >= ct_power_of_two(-GAMMA_RANGE);
    if (kind == KIND_LGAMMA && in_range && z.re.hi > 0)
        return scaled_from_ball(gamma_real_log(z.re, precision));
    if (kind != KIND_LGAMMA && in_range && fabs(z.re.hi) < 0x1p40) {
        int64_t exponent;
        const ct_ball value = gamma_real(kind, z.re, &exponent, precision);
        return scaled_make(cball_from_ball(value), exponent, CT_REAL_AXIS, true);
    }
    const ct_scaled value = gamma_complex(kind, z, offset, precision);
    if (kind == KIND_LGAMMA && z.re.hi < 0)
        return value;
    return scaled_make(cball_from_ball(cball_real(value.ball)), value.exponent, CT_REAL_AXIS, true);
}

/* Applies a bound from growth.h. For g <= 1, e^g - 1 <= g + 0.72 g^2. */
static ct_scaled grown(gamma_kind kind, ct_scaled value, double growth, bool real)
{
    if (kind == KIND_LGAMMA)
        return scaled_add(value, around(0, growth, real));
    if (growth <= 1)
        return scaled_mul(value, around(1, ct_up(growth + 0.72 * growth * growth), real));
    const ct_scaled most = scaled_exp(around(growth, 0, true), CT_QUICK);
    return scaled_mul(scaled_mul(value, most), around(0, 1, real));
}

/* The derivative of 1/gamma at the pole n is (-1)^n gamma(1 - n). */
static ct_scaled slope_at_pole(ct_dd n, ct_precision precision)
{
    const ct_ball mirror = ball_add_double((ct_ball){ct_dd_neg(n), 0}, 1);
    const ct_scaled size = scaled_gamma(scaled_from_ball(mirror), precision);
    return gamma_fraction((ct_dd){n.hi / 2, n.lo / 2}).hi == 0 ? size : scaled_neg(size);
}

/* A nearby pole is divided out, so that the disc's exact image stands for that factor. */
static ct_scaled by_taylor(gamma_kind kind, ct_cball z, ct_scaled offset, ct_precision precision)
{
    const ct_cball t = cball_centre(offset.ball);
    const bool real = scaled_is_real(offset);
    if (cball_is_zero(t)) {
        const double growth = gamma_growth(kind, z, t, true);
        return scaled_mul(grown(kind, slope_at_pole(z.re, precision), growth, real), offset);
    }
    const ct_scaled centre = at_point(kind, cball_centre(z), t, precision);
    double negligible = precision == CT_QUICK ? 0x1p-58 : 0x1p-96;
    if (kind == KIND_LGAMMA)
        negligible *= ct_min(cball_abs_upper(scaled_to_cball(centre)), 1);
    const double rough = gamma_rough_growth(z, t);
    if (rough <= negligible)
        return grown(kind, centre, rough, real);
    const bool near_pole = gamma_is_left(z) && cball_abs_upper(t) < ct_max(0.25, 2 * z.rad);
    const ct_scaled value = grown(kind, centre, gamma_growth(kind, z, t, near_pole), real);
    if (!near_pole)
        return value;
    if (kind == KIND_GAMMA)
        return scaled_mul(value, scaled_div(scaled_from_cball(t), offset));
    const ct_scaled ratio = scaled_div(offset, scaled_from_cball(t));
    return kind == KIND_RGAMMA ? scaled_mul(value, ratio)
                               : scaled_sub(value, scaled_log(ratio, precision));
}

/* A bound of log |f| over the box around the disc. For x > 0, |gamma(x + iy)| <= gamma(x). For
 * x >= 1/2, |gamma(x + iy)|^2 >= gamma(x)^2/cosh(pi y); reflection covers the rest. */
static double log_size_bound(gamma_kind kind, ct_cball z)
{
    const ct_interval x = ball_to_interval(cball_real(z));
    if (kind == KIND_GAMMA)
        return x.lo > 0 ? interval_lgamma(x).hi : INFINITY;
    const double height = ball_abs_upper(ball_mul(ball_pi(), cball_imag(z)));
    if (x.lo >= 0.5)
        return ct_add_up(height / 2, -interval_lgamma(x).lo);
    return ct_add_up(height, interval_lgamma((ct_interval){0.5, ct_add_up(1, -x.lo)}).hi);
}

/* Other enclosures, which beat Taylor's on wide inputs. */
static ct_scaled by_range(gamma_kind kind, ct_cball z, bool real)
{
    const ct_interval x = ball_to_interval(cball_real(z));
    if (real && (kind != KIND_LGAMMA || x.lo > 0)) {
        const ct_interval range = kind == KIND_GAMMA    ? interval_gamma(x)
                                  : kind == KIND_RGAMMA ? interval_rgamma(x)
                                                        : interval_lgamma(x);
        return scaled_from_ball(ball_from_interval(range));
    }
    if (kind == KIND_LGAMMA || z.rad < 0.25)
        return scaled_unknown(true);
    const ct_scaled most = scaled_exp(around(log_size_bound(kind, z), 0, true), CT_QUICK);
    return scaled_mul(most, around(0, 1, false));
}

/* Below the cut between -k and 1 - k, lgamma exceeds its continuation from above by 2 pi i k. */
static ct_scaled with_both_sides(ct_scaled above, ct_cball z, ct_cball offset)
{
    const ct_ball pole = ball_sub((ct_ball){z.re, 0}, (ct_ball){offset.re, 0});
    const ct_ball half_jump =
        ball_mul(ball_add_double(ball_neg(pole), offset.re.hi < 0), ball_pi());
    const ct_cball jumps = cball_widen(cball_from_ball(half_jump), ball_abs_upper(half_jump));
    return scaled_add(above, scaled_from_cball(cball_mul_i(jumps)));
}

/* For Im z >= 0 at the centre. The flag is that of the function alone. */
static ct_scaled in_upper_half(gamma_kind kind, ct_cball z, bool real, ct_precision precision)
{
    const ct_cball t = gamma_pole_offset(z);
    const ct_scaled offset = {{t.re, t.im, z.rad}, 0, real ? CT_REAL_AXIS : CT_OFF_AXIS, true};
    if (kind == KIND_RGAMMA && scaled_is_zero(offset))
        return scaled_exact(0);
    const bool far_from_poles = ct_max(fabs(t.re.hi), t.im.hi) > 2 * z.rad;
    if (kind != KIND_RGAMMA && !far_from_poles && !avoids_zero(offset))
        return scaled_unknown(false);
    ct_scaled value =
        z.rad == 0 ? at_point(kind, z, t, precision) : by_taylor(kind, z, offset, precision);
    if (z.rad > 0x1p-20)
        value = scaled_narrower(value, by_range(kind, z, real));
    const bool on_cut = kind == KIND_LGAMMA && z.re.hi <= 0 && z.im.hi <= ct_up_relative(z.rad);
    if (on_cut && !real)
        value = with_both_sides(value, z, t);
    value.holomorphic = !on_cut;
    return value;
}

static ct_scaled evaluate(gamma_kind kind, ct_scaled z, ct_precision precision)
{
    if (!scaled_is_known(z))
        return scaled_unknown(kind == KIND_RGAMMA && z.holomorphic);
    const int64_t size = scaled_size_exponent(z);
    if (size < -GAMMA_RANGE)
        return at_tiny(kind, z, precision);
    if (size >= GAMMA_RANGE)
        return at_huge(kind, z);
    const ct_cball ball = scaled_to_cball(z);
    const bool below = ball.im.hi < 0;
    ct_scaled value =
        in_upper_half(kind, below ? cball_conj(ball) : ball, scaled_is_real(z), precision);
    value.holomorphic = value.holomorphic && z.holomorphic;
    return below ? scaled_conj(value) : value;
}

ct_scaled scaled_gamma(ct_scaled z, ct_precision precision)
{
    return evaluate(KIND_GAMMA, z, precision);
}

ct_scaled scaled_rgamma(ct_scaled z, ct_precision precision)
{
    return evaluate(KIND_RGAMMA, z, precision);
}

ct_scaled scaled_lgamma(ct_scaled z, ct_precision precision)
{
    return evaluate(KIND_LGAMMA, z, precision);
}

#define FAMILIES GAMMA_FAMILY
#define FORM_disc(ID, name, operands)                                                              \
    ct_disc disc_##name(CT_EACH(CT_A_DISC, operands))                                              \
    {                                                                                              \
        return scaled_to_disc(scaled_##name(CT_EACH(CT_FROM_DISC, operands), CT_QUICK));           \
    }
#include "runtime/functions/list.def"
