/* Discs <m; r>: the values at m, widened by a bound that follows from y'' = z y. */
#include "runtime/functions/airy/plane.h"

#include "generated/ct_airy.h"
#include "runtime/functions/elementary/complex_parts.h"

static void at_centre(plane_value *values, unsigned wanted, ct_cball z, ct_precision precision)
{
    const bool below = z.im.hi < 0;
    if (below)
        z = cball_conj(z);
    if (z.re.hi * z.re.hi + z.im.hi * z.im.hi < CT_AIRY_GRID_RADIUS * CT_AIRY_GRID_RADIUS)
        airy_from_grid(values, wanted, &z, precision);
    else
        airy_from_expansion(values, wanted, &z, precision);
    for (int k = 0; below && k < AIRY_FUNCTIONS; k++) {
        if (wanted >> k & 1)
            values[k].ball.im = ct_dd_neg(values[k].ball.im);
    }
}

/* With a = max(|m|, 1) and s the integral of sqrt(a + t) from 0 to r, doc/proofs/airy.md shows that
 *     |y(z) - y(m)|   <= |y(m)| (cosh s - 1) + |y'(m)| sinh s/sqrt a,
 *     |y'(z) - y'(m)| <= (|y(m)| sinh s + |y'(m)| (cosh s - 1)/sqrt a) (|m| + r)/sqrt(a + r).
 * Both bounds hold with anything larger in the place of |m|. */
typedef struct {
    double sinh, cosh_less_one; /* upper bounds, times 2^exponent */
    int64_t exponent;
    double root, slope_factor;
} disc_growth;

/* With g >= e^s - 1, cosh s - 1 <= g^2/(2 + 2g) and sinh s <= g (2 + g)/(2 + 2g). */
static disc_growth growth_over(ct_cball z)
{
    const double size = cball_abs_upper(cball_centre(z)), a = ct_max(size, 1);
    const double inner = sqrt(a), outer = sqrt(a + z.rad);
    const double s = ct_up(z.rad * ((2 * a + z.rad + inner * outer) / (1.5 * (inner + outer))));
    disc_growth growth = {.root = inner, .slope_factor = ct_up((size + z.rad) / outer)};
    if (s < 30) {
        const double g = expm1_upper(s), share = ct_up(g / (2 + 2 * g));
        growth.sinh = share * (2 + g);
        growth.cosh_less_one = ct_up(share * g);
    } else { /* both are below e^s/2 */
        const ct_ball power = ball_exp(ball_exact(s), &growth.exponent, CT_QUICK);
        growth.sinh = growth.cosh_less_one = ball_abs_upper(power) / 2;
    }
    return growth;
}

/* Widens y = pair[0] and y' = pair[1]. Each inner ct_up covers underflows before a product. */
static void spread(plane_value pair[2], const disc_growth *growth)
{
    const int64_t top = pair[0].exponent > pair[1].exponent ? pair[0].exponent : pair[1].exponent;
    const double value = ct_up(ct_ldexp(cball_abs_upper(pair[0].ball), pair[0].exponent - top));
    const double slope =
        ct_up(ct_ldexp(cball_abs_upper(pair[1].ball), pair[1].exponent - top) / growth->root);
    const double changes[] = {value * growth->cosh_less_one + slope * growth->sinh,
                              ct_up(value * growth->sinh + slope * growth->cosh_less_one) *
                                  growth->slope_factor};
    const int64_t exponent = top + growth->exponent;
    for (int order = 0; order < 2; order++) {
        ct_cball ball = pair[order].ball;
        if (pair[order].exponent != exponent)
            ball = cball_ldexp(ball, pair[order].exponent - exponent);
        pair[order] = (plane_value){cball_widen(ball, ct_up(changes[order])), exponent};
    }
}

static ct_scaled to_scaled(const plane_value *value, bool holomorphic)
{
    return scaled_make(value->ball, value->exponent, CT_OFF_AXIS, holomorphic);
}

static CT_COLD void narrow_by_rim(plane_value *values, unsigned wanted, ct_cball z)
{
    for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++) {
        if (wanted >> f & 1) {
            const ct_scaled best =
                scaled_narrower(airy_from_rim(f, z), to_scaled(values + f, true));
            values[f] = (plane_value){best.ball, best.exponent};
        }
    }
}

/* A disc needs each function together with its derivative. */
static void over_disc(plane_value *values, unsigned wanted, ct_cball z, ct_precision precision)
{
    const unsigned pairs = (wanted & 3 ? 3U : 0) | (wanted & 12 ? 12U : 0);
    at_centre(values, z.rad == 0 ? wanted : pairs, z, precision);
    if (z.rad == 0)
        return;
    const disc_growth growth = growth_over(z);
    for (int first = 0; first < AIRY_FUNCTIONS; first += 2) {
        if (pairs >> first & 1)
            spread(values + first, &growth);
    }
    /* The spread is too large by a factor of up to about exp(r^2/sqrt a). */
    if (z.rad * z.rad > growth.root)
        narrow_by_rim(values, wanted, z);
}

void airy_plane(ct_scaled values[AIRY_FUNCTIONS], unsigned wanted, ct_scaled z,
                ct_precision precision)
{
    const ct_cball plain = scaled_to_cball(z);
    const bool known = cball_is_known(plain);
    plane_value found[AIRY_FUNCTIONS];
    if (known)
        over_disc(found, wanted, plain, precision);
    for (int k = 0; k < AIRY_FUNCTIONS; k++) {
        if (wanted >> k & 1)
            values[k] = known ? to_scaled(found + k, z.holomorphic) : scaled_unknown(z.holomorphic);
    }
}

static ct_disc to_disc(const plane_value *value, bool holomorphic)
{
    const double size = centre_size(value->ball);
    if (value->exponent > -700 && value->exponent < 700 && size > 0x1p-150 &&
        size + value->ball.rad < 0x1p150 && cball_is_known(value->ball))
        return plain_disc(value->ball, value->exponent, holomorphic);
    return scaled_to_disc(to_scaled(value, holomorphic));
}

void airy_plane_discs(ct_disc values[AIRY_FUNCTIONS], unsigned wanted, ct_disc z)
{
    ct_cball plain = cball_of_plain(z);
    if (z.exponent != 0 || !cball_is_known(plain) || z.rad < 0) {
        const ct_scaled checked = scaled_from_disc(z);
        plain = scaled_to_cball(checked);
        z.holomorphic = checked.holomorphic;
    }
    if (!cball_is_known(plain)) {
        for (int k = 0; k < AIRY_FUNCTIONS; k++)
            values[k] = scaled_to_disc(scaled_unknown(z.holomorphic));
        return;
    }
    plane_value found[AIRY_FUNCTIONS];
    over_disc(found, wanted, plain, CT_QUICK);
    bool falls_short = false;
    for (int k = 0; k < AIRY_FUNCTIONS; k++)
        falls_short |=
            (wanted >> k & 1) && found[k].ball.rad > 0x1p-52 * centre_size(found[k].ball);
    if (falls_short && plain.rad <= 0x1p-56 * centre_size(plain))
        over_disc(found, wanted, plain, CT_FULL);
    for (int k = 0; k < AIRY_FUNCTIONS; k++) {
        if (wanted >> k & 1)
            values[k] = to_disc(found + k, z.holomorphic);
    }
}
