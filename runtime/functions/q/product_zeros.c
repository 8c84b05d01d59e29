/* The factor 1 - z q^k next to a zero of a product, where double-double is not enough. */
#include "runtime/functions/q/product_parts.h"

/* head + tail: about 155 bits, of which ball arithmetic proves every step. */
typedef struct {
    double head;
    ct_ball tail;
} triple;

/* (re + i im) 2^exponent. */
typedef struct {
    triple re, im;
    int64_t exponent;
} long_complex;

/* Moves the leading double of the tail into the head, exactly. */
static triple balanced(ct_dd high, ct_ball tail)
{
    tail = ball_add_double(tail, high.lo);
    const ct_dd head = ct_two_sum(high.hi, tail.mid.hi);
    return (triple){head.hi, {ct_two_sum(head.lo, tail.mid.lo), tail.rad}};
}

static triple triple_add(triple a, triple b)
{
    return balanced(ct_two_sum(a.head, b.head), ball_add(a.tail, b.tail));
}

static triple triple_neg(triple x)
{
    return (triple){-x.head, ball_neg(x.tail)};
}

/* The radii of the tails' products cover an underflow in the heads' product. */
static triple triple_mul(triple a, triple b)
{
    const ct_ball cross =
        ball_add(ball_mul_double(a.tail, b.head), ball_mul_double(b.tail, a.head));
    return balanced(ct_two_product(a.head, b.head), ball_add(cross, ball_mul(a.tail, b.tail)));
}

static triple triple_ldexp(triple x, int64_t n)
{
    const ct_ball head = ball_ldexp(ball_exact(x.head), n);
    return (triple){head.mid.hi, ball_widen(ball_ldexp(x.tail, n), head.rad)};
}

static long_complex normalised(long_complex z)
{
    const int size = ct_exponent(ct_min(fabs(z.re.head) + fabs(z.im.head) + CT_TINY, DBL_MAX));
    return (long_complex){triple_ldexp(z.re, -size), triple_ldexp(z.im, -size), z.exponent + size};
}

static long_complex lengthened(ct_scaled z)
{
    const ct_cball c = z.ball;
    return normalised((long_complex){{c.re.hi, {{c.re.lo, 0}, c.rad}},
                                     {c.im.hi, {{c.im.lo, 0}, scaled_is_real(z) ? 0 : c.rad}},
                                     z.exponent});
}

static long_complex long_mul(long_complex a, long_complex b)
{
    return normalised((long_complex){
        triple_add(triple_mul(a.re, b.re), triple_neg(triple_mul(a.im, b.im))),
        triple_add(triple_mul(a.re, b.im), triple_mul(a.im, b.re)), a.exponent + b.exponent});
}

static long_complex long_power(long_complex z, uint64_t n)
{
    long_complex power = lengthened(scaled_exact(1));
    for (; n != 0; n >>= 1) {
        if (n & 1)
            power = long_mul(power, z);
        if (n > 1)
            z = long_mul(z, z);
    }
    return power;
}

static ct_ball part_of_difference(triple a, triple b, int64_t shift)
{
    const triple difference = triple_add(a, triple_neg(triple_ldexp(b, shift)));
    return ball_add_double(difference.tail, difference.head);
}

/* 1 - b/a. */
static ct_scaled relative_difference(long_complex a, long_complex b, bool real)
{
    const int64_t shift = b.exponent - a.exponent;
    const ct_ball re = part_of_difference(a.re, b.re, shift);
    const ct_ball im = part_of_difference(a.im, b.im, shift);
    const ct_cball whole = cball_from_parts(ball_add_double(a.re.tail, a.re.head),
                                            ball_add_double(a.im.tail, a.im.head));
    return scaled_div(value_of(cball_from_parts(re, im), 0, real), value_of(whole, 0, real));
}

static bool is_narrow(ct_scaled z)
{
    return z.ball.rad < 0x1p-80 * cball_abs_lower(z.ball);
}

/* The limit on log |z| keeps the exponents of the powers of q far from overflow. */
bool qpoch_find_zero(int64_t *k, ct_scaled z, ct_scaled q)
{
    if (!is_narrow(z) || !is_narrow(q))
        return false;
    const double log_z = scaled_to_cball(scaled_log(scaled_abs(z), CT_QUICK)).re.hi;
    const double place = -log_z / scaled_to_cball(scaled_log(scaled_abs(q), CT_QUICK)).re.hi;
    if (!(fabs(place) < 0x1p52 && fabs(log_z) < 0x1p58))
        return false;
    *k = (int64_t)floor(place + 0.5);
    return fabs(place - (double)*k) < 0x1p-12;
}

/* Among binary fractions, z q^k = 1 with k > 0 needs q to be a power of 1 + i times a power of i.
 * Scaled arithmetic multiplies those exactly. */
CT_COLD ct_scaled qpoch_small_factor(ct_scaled z, ct_scaled q, int64_t k)
{
    if (k == 0)
        return one_minus(z);
    if (k > 0 && z.ball.rad == 0 && q.ball.rad == 0) {
        const ct_scaled plain = one_minus(scaled_mul(z, scaled_pow_integer(q, k)));
        if (plain.ball.rad == 0)
            return plain;
    }
    const bool real = scaled_is_real(z) && scaled_is_real(q);
    const long_complex power = long_power(lengthened(q), (uint64_t)(k < 0 ? -k : k));
    if (k < 0)
        return relative_difference(power, lengthened(z), real);
    return relative_difference(lengthened(scaled_exact(1)), long_mul(lengthened(z), power), real);
}
