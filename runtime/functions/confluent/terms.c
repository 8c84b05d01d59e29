#include "runtime/functions/confluent/terms.h"

#include "runtime/core/lanes.h"

/* Known at compile time in each copy of the loop. Imaginary parts known to be 0 are skipped. */
typedef enum { ALL_REAL, REAL_B, ALL_COMPLEX } shape;

typedef struct {
    ct_lanes_dd re, im;
} number;

/* A disc in each lane. `size` bounds the centre's modulus, which saves square roots. */
typedef struct {
    number mid;
    ct_lanes size, rad;
} disc;

CT_INLINE ct_lanes lane_indices(void)
{
    static const double indices[] = {0, 1, 2, 3};
    return lanes_load(indices);
}

int kummer_run_length(const kummer_point *at, int first, int limit, double tolerance,
                      double negligible)
{
    const double a_height = at->a.im.hi * at->a.im.hi, b_height = at->b.im.hi * at->b.im.hi;
    const double z_norm = at->z.re.hi * at->z.re.hi + at->z.im.hi * at->z.im.hi;
    ct_lanes k = lane_indices() + (double)first;
    double norm = 1, enough = ct_max(tolerance * tolerance, negligible * negligible);
    int length = 0;
    while (length + CT_LANES <= limit) {
        const ct_lanes a = k + at->a.re.hi + at->a.re.lo, b = k + at->b.re.hi + at->b.re.lo;
        const ct_lanes ratios =
            (a * a + a_height) * z_norm / ((b * b + b_height) * ((k + 1) * (k + 1)));
        const ct_lanes pairs = ratios * lanes_swap_pairs(ratios);
        norm *= CT_LANES == 4 ? pairs[0] * pairs[CT_LANES - 1] : pairs[0];
        if (!(norm > 0x1p-600 && norm < 0x1p600))
            break;
        length += CT_LANES;
        if (norm < enough && b[0] > 0 && ratios[0] < 1 && length >= 8)
            break;
        enough = ct_max(enough, tolerance * tolerance * norm);
        k += CT_LANES;
    }
    return length;
}

/* As ct_up. */
CT_INLINE ct_lanes up(ct_lanes x)
{
    return lanes_fma(x, lanes_of(1 + 0x1p-46), lanes_of(CT_TINY));
}

CT_INLINE ct_lanes_dd in_all_lanes(ct_dd x)
{
    return (ct_lanes_dd){lanes_of(x.hi), lanes_of(x.lo)};
}

/* x + k to within 3u^2 of itself. If x.hi + k is exact, so is the result. If not, then
 * |x.hi| <= 2 |x.hi + k| (Sterbenz), and the one rounding acts on at most 3u |x + k|. */
CT_INLINE ct_lanes_dd shifted(ct_dd x, ct_lanes k)
{
    const ct_lanes_dd high = lanes_two_sum(lanes_of(x.hi), k);
    return lanes_fast_two_sum(high.hi, high.lo + x.lo);
}

/* As ball_mul_double: to within 2u^2. */
CT_INLINE ct_lanes_dd times_double(ct_lanes_dd x, ct_lanes y)
{
    const ct_lanes_dd high = lanes_two_product(x.hi, y);
    return lanes_fast_two_sum(high.hi, lanes_fma(x.lo, y, high.lo));
}

/* x/y to within 21u^2, given the rounded 1/y.hi. The remainder x - q y is at most 4u |x|, and its
 * three roundings act on 2u, 3u and 4u times |x|. Dividing it costs 3u times its size. */
CT_INLINE ct_lanes_dd quotient(ct_lanes_dd x, ct_lanes_dd y, ct_lanes inverse)
{
    const ct_lanes q = lanes_rounded(x.hi * inverse);
    const ct_lanes remainder = lanes_fma(-q, y.lo, lanes_fma(-q, y.hi, x.hi) + x.lo);
    return lanes_fast_two_sum(q, remainder * inverse);
}

/* The relative error of `times`, from ball_mul and cball_mul. */
CT_INLINE double product_error(shape kind)
{
    return (kind == ALL_REAL ? 6 : 18.4) * CT_U2;
}

CT_INLINE number times(number x, number y, shape kind)
{
    if (kind != ALL_REAL)
        return (number){lanes_dd_dot(x.re, y.re, lanes_dd_neg(x.im), y.im),
                        lanes_dd_dot(x.re, y.im, x.im, y.re)};
    const ct_lanes_dd parts = lanes_dd_product_parts(x.re, y.re);
    return (number){.re = lanes_fast_two_sum(parts.hi, parts.lo)};
}

/* |x| but for three roundings; 2^-1000 covers squares that underflow. */
CT_INLINE ct_lanes modulus(number x, bool real)
{
    return real ? lanes_abs(x.re.hi) : lanes_sqrt(x.re.hi * x.re.hi + x.im.hi * x.im.hi + CT_TINY);
}

CT_INLINE disc disc_times(disc x, disc y, shape kind)
{
    const ct_lanes size = x.size * y.size;
    const ct_lanes rad = (y.size + y.rad) * x.rad + (x.size * y.rad + product_error(kind) * size);
    return (disc){times(x.mid, y.mid, kind), up(size), up(rad)};
}

/* The errors of the two parts have a modulus of at most 3u^2 (|x| + |y|) (Minkowski). */
CT_INLINE disc disc_plus(disc x, disc y, shape kind)
{
    const ct_lanes size = x.size + y.size;
    const number mid = {lanes_dd_add(x.mid.re, y.mid.re),
                        kind == ALL_REAL ? x.mid.im : lanes_dd_add(x.mid.im, y.mid.im)};
    return (disc){mid, up(size), up(x.rad + y.rad + 3 * CT_U2 * size)};
}

/* r = A z/(B (k + 1)) with A = a + k and B = b + k.
 *
 * Rounding, in units of u^2 |r|: A and B cost 3 each, the factor k + 1 costs 2 and the quotient 21,
 * which is 29; then the product A z. For complex B, multiplying both sides by its conjugate adds
 * 18.4 and 13. An underflow is magnified by at most 2^200, given the limits of |B|.
 *
 * The radii move r by at most ((a.rad (|z| + z.rad) + |A| z.rad)/(k + 1) + |r| b.rad)/(|B| -
 * b.rad). A gap that may be zero makes the result unknown. */
CT_INLINE disc ratio(const kummer_point *at, ct_lanes k, double z_size, bool exact, shape kind)
{
    const number a = {shifted(at->a.re, k), in_all_lanes(at->a.im)};
    const number b = {shifted(at->b.re, k), in_all_lanes(at->b.im)};
    number top = times(a, (number){in_all_lanes(at->z.re), in_all_lanes(at->z.im)}, kind);
    if (kind == ALL_COMPLEX)
        top = times(top, (number){b.re, lanes_dd_neg(b.im)}, kind);
    const ct_lanes_dd bottom =
        times_double(kind == ALL_COMPLEX ? lanes_dd_dot(b.re, b.re, b.im, b.im) : b.re, k + 1);
    const ct_lanes inverse = 1 / bottom.hi;
    const number r = {quotient(top.re, bottom, inverse),
                      kind == ALL_REAL ? top.im : quotient(top.im, bottom, inverse)};
    const ct_lanes size = modulus(r, kind == ALL_REAL);
    const double rounding = (kind == ALL_COMPLEX ? 60.4 : 29) * CT_U2 + product_error(kind);
    ct_lanes rad = rounding * size + 0x1p-800;
    if (!exact) {
        const ct_lanes gap = lanes_fma(modulus(b, kind != ALL_COMPLEX), lanes_of(1 - 8 * CT_U),
                                       lanes_of(-at->b.rad));
        const ct_lanes moved = at->a.rad * z_size + modulus(a, kind == ALL_REAL) * at->z.rad;
        rad += up(moved + (size + 0x1p-800) * (k + 1) * at->b.rad) /
               (lanes_max(gap, lanes_of(0)) * (k + 1));
    }
    /* The few roundings of size and rad are left to the `up` of disc_times. */
    return (disc){r, size, rad};
}

/* Exchanges lanes that are 1 or 2 apart. */
CT_INLINE ct_lanes exchanged(ct_lanes x, int distance)
{
#if CT_LANES == 4
    if (distance == 2)
        return _mm256_permute2f128_pd(x, x, 1);
#endif
    return distance == 1 ? lanes_swap_pairs(x) : x;
}

CT_INLINE disc neighbour(disc x, int distance)
{
    const number mid = {{exchanged(x.mid.re.hi, distance), exchanged(x.mid.re.lo, distance)},
                        {exchanged(x.mid.im.hi, distance), exchanged(x.mid.im.lo, distance)}};
    return (disc){mid, exchanged(x.size, distance), exchanged(x.rad, distance)};
}

CT_INLINE ct_cball first_lane(disc x)
{
    return (ct_cball){{x.mid.re.hi[0], x.mid.re.lo[0]}, {x.mid.im.hi[0], x.mid.im.lo[0]}, x.rad[0]};
}

/* Each lane sums its own stretch as if that began with 1. Then neighbours are joined. */
CT_INLINE void sum_in_lanes(kummer_run *run, const kummer_point *at, int first, int length,
                            shape kind)
{
    const int stretch = length / CT_LANES;
    const bool exact = at->a.rad == 0 && at->b.rad == 0 && at->z.rad == 0;
    const double z_size = exact ? 0 : cball_abs_upper(at->z);
    ct_lanes k = lane_indices() * (double)stretch + (double)first;
    disc term = {.mid.re.hi = lanes_of(1), .size = lanes_of(1)}, sum = {.rad = lanes_of(0)};
    for (int i = 0; i < stretch; i++) {
        sum = disc_plus(sum, term, kind);
        term = disc_times(term, ratio(at, k, z_size, exact, kind), kind);
        k += 1;
    }
    for (int distance = 1; distance < CT_LANES; distance *= 2) {
        sum = disc_plus(sum, disc_times(term, neighbour(sum, distance), kind), kind);
        term = disc_times(term, neighbour(term, distance), kind);
    }
    run->sum = first_lane(sum);
    run->next_term = first_lane(term);
}

void kummer_run_sum(kummer_run *run, const kummer_point *at, int first, int length)
{
    if (at->b.im.hi != 0)
        sum_in_lanes(run, at, first, length, ALL_COMPLEX);
    else if (at->a.im.hi != 0 || at->z.im.hi != 0)
        sum_in_lanes(run, at, first, length, REAL_B);
    else
        sum_in_lanes(run, at, first, length, ALL_REAL);
}
