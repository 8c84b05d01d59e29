/* F and G at large z, as products times series in 1/z. Each series has a copy for real operands,
 * which saves 3 % of a call. */
#include "runtime/functions/q/solution.h"

enum { MOST_TERMS = 4000 };

static double tolerance(ct_precision precision)
{
    return precision == CT_QUICK ? 0x1p-60 : 0x1p-104;
}

static ct_ball complement(ct_ball x)
{
    return ball_add_double(ball_neg(x), 1);
}

typedef struct {
    ct_cball even, odd;
} theta_weights;

/* The sums of E_j and of O_j, where v = 1/z, E_0 = 1, O_0 = -(b + q)/(1 - q) and
 *     (1 - q^(2j)) E_j = v (bq E_(j-1) - (b + q) q^j O_(j-1))
 *     (1 - q^(2j+1)) O_j = v bq O_(j-1) - (b + q) q^j E_j.
 * From index j on, let r >= |bq|/(1 - q^(2j)) and s >= |b + q| q^j/(1 - q^(2j)). Then a step
 * multiplies max(s |E|, |O|) by at most D = |v| (s^2 + 2r), which bounds both tails. D < 1 also
 * gives |bq| < |z|, as the formula needs. */
CT_INLINE theta_weights sum_weights(const qsolution *f, ct_cball v, double goal, bool plane)
{
    const ct_ball q = cball_real(scaled_to_cball(f->q));
    const ct_cball b = scaled_to_cball(f->b), product = cball_mul_ball(b, q);
    const ct_cball carry = single_mul(product, v, plane);
    const double v_size = cball_abs_upper(v), product_size = cball_abs_upper(product);
    ct_cball cross = cball_neg(cball_add(b, cball_from_ball(q)));
    ct_cball even = cball_exact(1, 0), odd = cball_mul_ball(cross, ball_inv(complement(q)));
    theta_weights sum = {even, odd};
    ct_ball power = q;
    const int64_t price = 20 * q_price(Q_BALL_OPERATION, plane);
    for (int j = 1; j <= MOST_TERMS && cball_is_known(odd) && spend(f->work, 1, price); j++) {
        cross = single_scale(cross, q, plane);
        power = ball_mul(power, q);
        const ct_ball inverse = ball_inv(complement(power));
        const double r = ct_up(product_size * ball_abs_upper(inverse));
        const double least_s = ct_up(single_upper(cross, plane) * ball_abs_upper(inverse));
        const double s = ct_max(ct_max(sqrt(r), 0x1p-100), least_s);
        const double decay = ct_up(v_size * (s * s + 2 * r));
        const double size = s * single_upper(even, plane) + single_upper(odd, plane);
        const double tail = ct_up(2 * decay * size);
        if (decay <= 0.5 && tail <= goal * s * single_upper(sum.even, plane))
            return (theta_weights){cball_widen(sum.even, ct_up(tail / s)),
                                   cball_widen(sum.odd, tail)};
        const ct_cball from_odd = single_mul(single_mul(cross, v, plane), odd, plane);
        even = single_add(single_mul(carry, even, plane), from_odd, plane);
        even = single_scale(even, inverse, plane);
        power = ball_mul(power, q);
        odd = single_add(single_mul(carry, odd, plane), single_mul(cross, even, plane), plane);
        odd = single_scale(odd, ball_inv(complement(power)), plane);
        sum.even = single_add(sum.even, even, plane);
        sum.odd = single_add(sum.odd, odd, plane);
    }
    return (theta_weights){cball_unknown(), cball_unknown()};
}

ct_scaled qsolution_theta(const qsolution *f, ct_precision precision)
{
    const bool real = qsolution_is_real(f);
    const ct_scaled v = scaled_inv(f->z), base = scaled_sqr(f->q);
    const double goal = tolerance(precision);
    const theta_weights weights = real ? sum_weights(f, scaled_to_cball(v), goal, false)
                                       : sum_weights(f, scaled_to_cball(v), goal, true);
    if (!cball_is_known(weights.even))
        return scaled_unknown(true);
    const ct_scaled even = qsolution_pair(f->z, scaled_mul(base, v), base, precision, f->work);
    const ct_scaled odd =
        qsolution_pair(scaled_mul(f->q, f->z), scaled_mul(f->q, v), base, precision, f->work);
    const ct_scaled sum = scaled_add(scaled_mul(even, value_of(weights.even, 0, real)),
                                     scaled_mul(odd, value_of(weights.odd, 0, real)));
    return scaled_div(sum, scaled_qpoch(f->q, base, precision, f->work));
}

/* log |z|, for known z. */
static ct_ball log_modulus(ct_scaled z)
{
    z = scaled_normalise(z);
    const double high = (double)z.exponent, low = (double)(z.exponent - (int64_t)high);
    return ball_add(ball_log(cball_abs(z.ball), CT_QUICK),
                    ball_mul(ball_log_2(), (ct_ball){{high, low}, 0}));
}

/* A lower bound of |1 - q^-k/z| for all k. The distance from z to a positive number is at least
 * |Im z|, and |z| if Re z <= 0. And if log |z| is at least d from each multiple of t = -log q, then
 * |1 - q^-k/z| >= 1 - e^-d >= d/(1 + d). */
static double lattice_gap(ct_scaled z, ct_ball t)
{
    const ct_cball y = scaled_normalise(z).ball;
    if (y.re.hi < 0 && ball_abs_lower(cball_real(y)) > 0)
        return 1;
    const double sine = ct_down(ball_abs_lower(cball_imag(y)) / cball_abs_upper(y));
    const ct_ball index = ball_div(log_modulus(z), t);
    const ct_ball offset = ball_add_double(index, -floor(index.mid.hi + 0.5));
    const double steps = ct_min(ball_abs_lower(offset), ct_down(1 - ball_abs_upper(offset)));
    const double d = ct_down(steps * ball_abs_lower(t));
    return ct_max(sine, ct_down(d / (1 + d)));
}

/* phi(0; z; q, b), without passing the poles z = q^-k first. Term k + 1 is term k times
 * (b/z)/((1 - q^(k+1))(1 - q^-k/z)), so no later ratio exceeds `decay`. */
CT_INLINE ct_cball sum_before_poles(const qsolution *f, ct_cball ratio, double bound, double goal,
                                    bool plane)
{
    const ct_ball q = cball_real(scaled_to_cball(f->q)), growth = ball_inv(q);
    ct_cball pole = scaled_to_cball(scaled_inv(f->z)), term = cball_exact(1, 0), sum = term;
    ct_ball power = q;
    const int64_t price = 10 * q_price(Q_BALL_OPERATION, plane);
    for (int k = 0; k < MOST_TERMS && cball_is_known(term) && spend(f->work, 1, price); k++) {
        const ct_ball factor = complement(power);
        const double decay = ct_up(bound / ball_abs_lower(factor));
        const double tail = ct_up(2 * decay * single_upper(term, plane));
        if (decay <= 0.5 && tail <= goal * single_upper(sum, plane))
            return cball_widen(sum, tail);
        const ct_cball below = single_scale(cball_add_double(cball_neg(pole), 1), factor, plane);
        const ct_cball step = single_div(ratio, below, plane);
        term = single_mul(term, step, plane);
        sum = single_add(sum, term, plane);
        pole = single_scale(pole, growth, plane);
        power = ball_mul(power, q);
    }
    return cball_unknown();
}

/* (b;q)_inf G is symmetric in b and z (Kanaizumi and Maruno's Theorem 4). At and next to z = q^-n,
 * where the other side is zero times infinity, the shift moves the product inside the sum. */
ct_scaled qsolution_swapped(const qsolution *f, ct_precision precision)
{
    const ct_ball t = ball_neg(ball_log(cball_real(scaled_to_cball(f->q)), CT_QUICK));
    const double gap = lattice_gap(f->z, t);
    const ct_cball ratio = scaled_to_cball(scaled_div(f->b, f->z));
    const double bound = ct_up(cball_abs_upper(ratio) / gap), goal = tolerance(precision);
    qsolution swapped = {
        .kind = QSOLUTION_G, .b = f->z, .z = f->b, .q = f->q, .regularised = true, .work = f->work};
    const bool near_pole = gap < 0x1p-20 * t.mid.hi, real = qsolution_is_real(f);
    ct_scaled value = scaled_unknown(true);
    if (bound <= 0.25) {
        const ct_cball sum = real ? sum_before_poles(f, ratio, bound, goal, false)
                                  : sum_before_poles(f, ratio, bound, goal, true);
        value = qsolution_complete(&swapped, value_of(sum, 0, real), precision);
        if (near_pole ? qsolution_is_enough(value, 0, precision) : scaled_is_known(value))
            return value;
    }
    if (near_pole || qsolution_is_huge(f->z)) {
        const double shift = log_modulus(scaled_abs_upper(f->z)).mid.hi / t.mid.hi + 1.5;
        swapped.shift = shift >= 1 && shift <= QSOLUTION_MOST_SHIFT ? (int64_t)shift : 0;
    }
    const ct_scaled sum = qsolution_series(&swapped, swapped.z, precision);
    return scaled_narrower(qsolution_complete(&swapped, sum, precision), value);
}
