/* The q-Bessel and q-Airy functions, in terms of the entire functions of solution.h. */
#include "runtime/functions/q/bessel.h"

#include "runtime/functions/q/short_series.h"
#include "runtime/functions/q/solution.h"

static bool in_domain(ct_scaled x, ct_scaled q)
{
    return scaled_is_known(x) && inside_unit_circle(&q);
}

/* scaled_pow, with a short cut for narrow real operands. Whole exponents keep exact results exact.
 * If |w log z| is below about 64, CT_QUICK leaves 56 bits. */
static ct_scaled power(ct_scaled z, ct_scaled w, ct_precision precision)
{
    const ct_ball base = cball_real(z.ball), index = cball_real(w.ball);
    if (!scaled_is_real(z) || !scaled_is_real(w) || z.exponent != 0 || w.exponent != 0 ||
        !(base.mid.hi > 0x1p-300 && base.rad < 0x1p-80 * base.mid.hi && index.rad < 0x1p-60) ||
        index.mid.hi == floor(index.mid.hi))
        return scaled_pow(z, w, CT_FULL);
    if (fabs(index.mid.hi) * (fabs((double)ct_exponent(base.mid.hi)) + 1) > 64)
        precision = CT_FULL;
    int64_t exponent = 0;
    const ct_ball value =
        ball_exp(ball_mul(index, ball_log(base, precision)), &exponent, precision);
    return scaled_make(cball_from_ball(value), exponent, CT_REAL_AXIS,
                       z.holomorphic && w.holomorphic);
}

/* Any of the three q-Bessel functions by short series, if they serve. The products that normalise
 * it, and the one that turns the second into the first, are summed in the other lanes. */
static bool short_bessel(ct_scaled *value, int number, const ct_scaled *nu, const ct_scaled *x,
                         const ct_scaled *base, ct_precision precision)
{
    if (!is_short_base(base, precision) || !is_short_operand(x) || x->ball.re.hi < 0 ||
        !(is_short_operand(nu) || scaled_is_zero(*nu)) || nu->ball.re.hi <= -1)
        return false;
    const ct_ball q = cball_real(base->ball), order = cball_real(nu->ball);
    const ct_ball root = ball_mul_double(cball_real(x->ball), number == 3 ? 1 : 0.5);
    int64_t exponent = 0;
    const ct_ball mantissa =
        ball_exp(ball_mul(ball_add_double(order, 1), ball_log(q, CT_FULL)), &exponent, CT_FULL);
    if (exponent < -400 || exponent > 1)
        return false;
    const ct_ball b = ball_mul_double(mantissa, ct_power_of_two(exponent));
    const ct_ball y = ball_neg(ball_sqr(root));
    const short_series series[] = {
        {ball_mul(y, number == 3 ? q : b), b, number == 3 ? q : ball_sqr(q)},
        short_product_series(b, q),
        short_product_series(q, q),
        short_product_series(y, q)};
    ct_ball sums[4];
    if (!short_series_sum(sums, series, number == 1 ? 4 : 3, &q))
        return false;
    const ct_ball below = number == 1 ? ball_mul(sums[2], sums[3]) : sums[2];
    const ct_ball quotient = ball_div(ball_mul(sums[0], sums[1]), below);
    *value = scaled_mul(power(value_of(cball_from_ball(root), 0, true), *nu, precision),
                        value_of(cball_from_ball(quotient), 0, true));
    value->holomorphic = nu->holomorphic && x->holomorphic && base->holomorphic;
    return true;
}

/* The same for a q-Airy function. */
static bool short_airy(ct_scaled *value, qsolution_kind kind, const ct_scaled *x,
                       const ct_scaled *base, ct_precision precision)
{
    if (!is_short_base(base, precision) || !is_short_operand(x))
        return false;
    const ct_ball q = cball_real(base->ball), z = cball_real(x->ball);
    const short_series series =
        kind == QSOLUTION_G ? (short_series){z, ball_neg(q), q}
                            : (short_series){ball_neg(ball_mul(q, z)), ball_exact(0), ball_sqr(q)};
    ct_ball sum;
    if (!short_series_sum(&sum, &series, 1, &q))
        return false;
    *value =
        (ct_scaled){cball_from_ball(sum), 0, CT_REAL_AXIS, x->holomorphic && base->holomorphic};
    return true;
}

/* F and G are holomorphic in b, z and q for |q| < 1, once regularised or if b is 0 or -q. */
static ct_scaled flagged_value(const qsolution *f, ct_precision precision)
{
    const bool holomorphic = f->b.holomorphic && f->z.holomorphic && f->q.holomorphic;
    const bool known = scaled_is_known(f->b) && scaled_is_known(f->z);
    ct_scaled value = known ? qsolution_value(f, precision) : scaled_unknown(true);
    value.holomorphic = holomorphic;
    return value;
}

/* (b;q)_inf/(q;q)_inf times the series, for b = q^(nu+1) and z = b y or y. Within 1/16 of a
 * negative integer -m, or if nu is wide, the series must not divide by 1 - q^(nu+m). */
static ct_scaled series_of_order(qsolution_kind kind, ct_scaled nu, ct_scaled y, ct_scaled q,
                                 ct_precision precision, budget *work)
{
    const ct_scaled b = scaled_normalise(power(q, scaled_add(nu, scaled_exact(1)), CT_FULL));
    const ct_scaled z = kind == QSOLUTION_F ? scaled_mul(b, y) : y;
    qsolution f = {.kind = kind, .b = b, .z = z, .q = q, .regularised = true, .work = work};
    const ct_cball order = scaled_to_cball(nu);
    const double m = floor(0.5 + order.rad - order.re.hi);
    ct_scaled last_factor;
    const bool near_pole = order.rad > 0x1p-60 || fabs(order.re.hi + m) < 0x1p-4;
    if (m >= 1 && m <= QSOLUTION_MOST_SHIFT && (near_pole || qsolution_is_huge(b))) {
        const ct_scaled offset = scaled_add(nu, scaled_exact(m));
        last_factor = scaled_neg(scaled_expm1(scaled_mul(offset, scaled_log(q, CT_FULL)), CT_FULL));
        f.shift = (int64_t)m;
        f.last_factor = scaled_is_known(last_factor) ? &last_factor : NULL;
    }
    const ct_scaled series = flagged_value(&f, precision);
    ct_scaled value = scaled_div(series, scaled_qpoch_euler(q, precision, work));
    value.holomorphic = series.holomorphic;
    return value;
}

typedef struct {
    qsolution_kind kind;
    ct_scaled y, q;
} fixed_operands;

static ct_scaled at_other_order(const void *context, const ct_scaled nu[], budget *work)
{
    const fixed_operands *fixed = context;
    if (!spend(work, 2, Q_SETUP))
        return scaled_unknown(true);
    return series_of_order(fixed->kind, nu[0], fixed->y, fixed->q, CT_FULL, work);
}

/* The same, narrowed for a wide order, in which it is entire. */
static ct_scaled normalised_series(qsolution_kind kind, ct_scaled nu, ct_scaled y, ct_scaled q,
                                   ct_precision precision, budget *work)
{
    const ct_scaled value = series_of_order(kind, nu, y, q, precision, work);
    if (!qsolution_is_wide(nu) || nu.exponent != 0 || qsolution_is_wide(y) ||
        qsolution_is_wide(q) || qsolution_is_enough(value, nu.ball.rad, precision))
        return value;
    return qsolution_improve(value, at_other_order, &(fixed_operands){kind, y, q}, nu, 0x1p-3,
                             work);
}

static bool is_negative_integer(ct_scaled nu)
{
    const ct_cball order = scaled_to_cball(nu);
    return order.rad == 0 && order.im.hi == 0 && order.re.hi < 0 &&
           order.re.hi == floor(order.re.hi) && order.re.lo == floor(order.re.lo);
}

/* J_-n(x) = (-1)^n J_n(x) = J_n(-x). */
ct_scaled scaled_qbessel2(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                          budget *work)
{
    ct_scaled value;
    if (short_bessel(&value, 2, &nu, &x, &q, precision))
        return value;
    if (!scaled_is_known(nu) || !in_domain(x, q))
        return scaled_unknown(false);
    const bool reflect = is_negative_integer(nu);
    const ct_scaled order = reflect ? scaled_neg(nu) : nu;
    const ct_scaled half = scaled_ldexp(reflect ? scaled_neg(x) : x, -1);
    const ct_scaled y = scaled_neg(scaled_sqr(half));
    return scaled_mul(power(half, order, precision),
                      normalised_series(QSOLUTION_F, order, y, q, precision, work));
}

ct_scaled scaled_qbessel1(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                          budget *work)
{
    ct_scaled value;
    if (short_bessel(&value, 1, &nu, &x, &q, precision))
        return value;
    const ct_scaled second = scaled_qbessel2(nu, x, q, precision, work);
    if (!scaled_is_known(second))
        return scaled_unknown(false);
    const ct_scaled y = scaled_neg(scaled_sqr(scaled_ldexp(x, -1)));
    return scaled_div(second, scaled_qpoch(y, q, precision, work));
}

/* J_-n(x) = (-1)^n q^(n/2) J_n(q^(n/2) x), in which only whole powers of q remain. */
ct_scaled scaled_qbessel3(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                          budget *work)
{
    ct_scaled value;
    if (short_bessel(&value, 3, &nu, &x, &q, precision))
        return value;
    if (!scaled_is_known(nu) || !in_domain(x, q))
        return scaled_unknown(false);
    const ct_scaled y = scaled_mul(q, scaled_sqr(x));
    if (!is_negative_integer(nu))
        return scaled_mul(power(x, nu, precision),
                          normalised_series(QSOLUTION_G, nu, y, q, precision, work));
    const ct_scaled n = scaled_neg(nu);
    const ct_scaled triangle = scaled_ldexp(scaled_mul(n, scaled_add(n, scaled_exact(1))), -1);
    const ct_scaled factor =
        scaled_mul(scaled_pow(scaled_neg(x), n, CT_FULL), scaled_pow(q, triangle, CT_FULL));
    const ct_scaled moved = scaled_mul(y, scaled_pow(q, n, CT_FULL));
    return scaled_mul(factor, normalised_series(QSOLUTION_G, n, moved, q, precision, work));
}

ct_scaled scaled_qairy_hkw(ct_scaled x, ct_scaled q, ct_precision precision, budget *work)
{
    ct_scaled value;
    if (short_airy(&value, QSOLUTION_G, &x, &q, precision))
        return value;
    const qsolution f = {.kind = QSOLUTION_G,
                         .b = scaled_neg(q),
                         .z = scaled_neg(x),
                         .q = q,
                         .airy = true,
                         .work = work};
    return in_domain(x, q) ? flagged_value(&f, precision) : scaled_unknown(false);
}

ct_scaled scaled_qairy_ramanujan(ct_scaled x, ct_scaled q, ct_precision precision, budget *work)
{
    ct_scaled value;
    if (short_airy(&value, QSOLUTION_F, &x, &q, precision))
        return value;
    const qsolution f = {.kind = QSOLUTION_F,
                         .b = scaled_exact(0),
                         .z = scaled_neg(scaled_mul(q, x)),
                         .q = q,
                         .work = work};
    return in_domain(x, q) ? flagged_value(&f, precision) : scaled_unknown(false);
}
