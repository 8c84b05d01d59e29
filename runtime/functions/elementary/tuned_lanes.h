/* exp, log, sin and cos of the intervals in pairs of lanes. Each finds high + low with an error
 * far below a last place, and rounds outwards. The error bounds vanish where the value is exact,
 * and their constants leave room for their own roundings. A function returns false, and stores
 * nothing, unless every interval is proper and within its range. */
#ifndef CT_FUNCTIONS_ELEMENTARY_TUNED_LANES_H
#define CT_FUNCTIONS_ELEMENTARY_TUNED_LANES_H

#include "runtime/core/lanes.h"
#include "runtime/functions/elementary/taylor.h"

#define FRACTION_BITS ((UINT64_C(1) << 52) - 1)

typedef bool pairs_function(ct_lanes *result, ct_lanes x);

/* Two adjacent doubles from the given row of a table, in each lane. */
CT_INLINE ct_lanes_dd lanes_look_up(const void *table, size_t row_size, ct_lanes_bits row)
{
    const char *const bytes = table;
#if CT_LANES == 4
    const ct_lanes even = _mm256_loadu2_m128d((const double *)(bytes + row[2] * row_size),
                                              (const double *)(bytes + row[0] * row_size));
    const ct_lanes odd = _mm256_loadu2_m128d((const double *)(bytes + row[3] * row_size),
                                             (const double *)(bytes + row[1] * row_size));
#else
    const ct_lanes even = lanes_load(bytes + row[0] * row_size);
    const ct_lanes odd = lanes_load(bytes + row[1] * row_size);
#endif
    return (ct_lanes_dd){lanes_firsts(even, odd), lanes_seconds(even, odd)};
}

/* taylor_sum, for a series with no head. */
CT_INLINE ct_lanes lanes_taylor_sum(const ct_elementary_series *series, ct_lanes t)
{
    ct_lanes sum = lanes_of(series->coefficients[series->terms - 1][0]);
#pragma GCC unroll 16
    for (int k = series->terms - 2; k >= 0; k--)
        sum = lanes_fma(sum, t, lanes_of(series->coefficients[k][0]));
    return sum;
}

CT_INLINE ct_lanes outwards(void)
{
    return lanes_pairs(-1, 1);
}

CT_INLINE ct_mask pairs_are_ordered(ct_lanes x)
{
    return x * outwards() >= lanes_swap_pairs(x) * outwards();
}

/* A value within `error` of high + low. The error also allows for one more rounding of low. */
typedef struct {
    ct_lanes high, low, error;
} lanes_estimate;

/* Rounds high + low + direction error in that direction, which is 1 or -1.
 * Adding just over u |x| to a normal x gives its neighbour (Rump, Zimmermann,
 * Boldo and Melquiond). */
CT_INLINE ct_lanes round_towards(ct_lanes direction, lanes_estimate y)
{
    const ct_lanes_dd sum = lanes_fast_two_sum(y.high, lanes_fma(direction, y.error, y.low));
    const ct_lanes step = (ct_lanes)((sum.lo * direction > 0) & (ct_mask)lanes_abs(sum.hi));
    return lanes_fma(step, direction * (CT_U + 2 * CT_U2), sum.hi);
}

/* As in real_exp.c, e^x = 2^n (p + p r E(r)), with E(r) = (e^r - 1)/r. Beside E's own error, five
 * are at most 1.003u |p r|: rounding r, p.hi r and low (twice), and dropping p.lo from the product.
 * The table, p.lo's share of the roundings and the step's third part add less than 2^-103 |count|.
 * If the bound underflows, then low is x itself, and its sign alone decides the rounding. */
CT_INLINE lanes_estimate estimate_exp(ct_lanes_bits *exponent_field, ct_lanes x)
{
    const ct_elementary_step *const step = &ct_elementary_exp_step;
    const ct_lanes shifted = lanes_fma(x, lanes_of(step->inverse), lanes_of(CT_ROUNDER + 128));
    const ct_lanes count = shifted - (CT_ROUNDER + 128);
    const ct_lanes r =
        lanes_fma(count, lanes_of(-step->parts[1]), lanes_fma(count, lanes_of(-step->parts[0]), x));
    const ct_lanes_bits bits = (ct_lanes_bits)shifted;
    const ct_lanes_dd p = lanes_look_up(ct_elementary_powers, sizeof(ct_dd), bits & 255);
    const ct_elementary_series *const series = &ct_elementary_expm1_plain;
    const ct_lanes linear = p.hi * r, low = lanes_fma(linear, lanes_taylor_sum(series, r), p.lo);
    const ct_lanes error = lanes_fma(lanes_abs(linear), lanes_of(1.01 * (series->error + 5 * CT_U)),
                                     0x1p-103 * lanes_abs(count));
    *exponent_field = bits >> 8 << 52;
    return (lanes_estimate){p.hi, low, error};
}

CT_INLINE bool pairs_exp(ct_lanes *result, ct_lanes x)
{
    if (!lanes_all(pairs_are_ordered(x) & (lanes_abs(x) <= 700)))
        return false;
    ct_lanes_bits exponent_field;
    const ct_lanes significand = round_towards(outwards(), estimate_exp(&exponent_field, x));
    *result = (ct_lanes)((ct_lanes_bits)significand + exponent_field);
    return true;
}

typedef struct {
    ct_lanes z, whole, tails;
} log_argument;

CT_INLINE bool pairs_suit_log(ct_lanes x)
{
    return lanes_all(pairs_are_ordered(x) & (x >= DBL_MIN) & (x <= DBL_MAX));
}

/* Harmless for any x, so it may run before pairs_suit_log. */
CT_INLINE log_argument split_for_log(ct_lanes x)
{
    const ct_lanes_bits position = (ct_lanes_bits)x + (ct_bits(1) - CT_ELEMENTARY_LOG_START);
    const ct_lanes_bits field = position >> 52, row = position >> 44 & 255;
    const ct_lanes n = (ct_lanes)(field | ct_bits(0x1p52)) - (0x1p52 + 1023);
    const ct_lanes m = (ct_lanes)((position & FRACTION_BITS) + CT_ELEMENTARY_LOG_START);
    const char *const cells = (const char *)ct_elementary_logarithms;
    const size_t size = sizeof(ct_elementary_log_cell);
    const ct_lanes inverse = lanes_look_up(cells, size, row).hi;
    const ct_lanes_dd value =
        lanes_look_up(cells + offsetof(ct_elementary_log_cell, high), size, row);
    return (log_argument){lanes_fma(m, inverse, lanes_of(-1)),
                          lanes_fma(n, lanes_of(CT_ELEMENTARY_LOG_2_HIGH), value.hi),
                          lanes_fma(n, lanes_of(CT_ELEMENTARY_LOG_2_LOW), value.lo)};
}

/* As in real_log.c, log x = whole + tails + z + z^2 Q(z), where z and `whole` are exact, and whole
 * is a multiple of z's last place. |Q| < 0.502, and three roundings act on z^2 Q: the square, the
 * fma and the last. The tails are at most 2^-43 (|n| + 1), and have the tables' error and
 * four roundings. They vanish with whole; otherwise |whole| >= 2^-9 (|n| + 1), so that 2^-84
 * |whole| covers them, and the roundings of sum.lo too. */
CT_INLINE lanes_estimate estimate_log(log_argument a)
{
    const ct_lanes square = a.z * a.z;
    const ct_lanes_dd sum = lanes_fast_two_sum(a.whole, a.z);
    const ct_elementary_series *const series = &ct_elementary_log1p_rest;
    const ct_lanes low = lanes_fma(square, lanes_taylor_sum(series, a.z), a.tails + sum.lo);
    const ct_lanes error = lanes_fma(square, lanes_of(0.51 * (series->error + 3 * CT_U)),
                                     0x1p-84 * lanes_abs(a.whole));
    return (lanes_estimate){sum.hi, low, error};
}

CT_INLINE ct_lanes log_of_split(log_argument a)
{
    return round_towards(outwards(), estimate_log(a));
}

CT_INLINE bool pairs_log(ct_lanes *result, ct_lanes x)
{
    if (!pairs_suit_log(x))
        return false;
    *result = log_of_split(split_for_log(x));
    return true;
}

/* sin(row pi/128 + r) = S + C r + t (S Qc(t) + C r Qs(t)), with t = r^2. As S is 0 or exceeds
 * 2 |C r|, S.hi - high is exact, and M = |S| + |C r| <= 3 |high|.
 *
 * The last term is at most t M/2. Beside the series' error, it has 9u of that: 2u for ignoring
 * r.lo, u for the table, and u for each of t, C r, the product, two fmas and the last rounding.
 * The other low terms are at most 3u M and round five times; `lost`, the table and C.lo r.lo add
 * 3u^2 M. With r's own error, below 2^-110 |count|, that is under 2^-101 |count|; and with a zero
 * count all of these are exact. */
CT_INLINE lanes_estimate estimate_sine(ct_lanes_bits row, ct_lanes_dd r, ct_lanes count)
{
    const ct_lanes_dd s = lanes_look_up(ct_elementary_circle, sizeof(ct_dd), row);
    const ct_lanes_dd c = lanes_look_up(ct_elementary_circle + 64, sizeof(ct_dd), row);
    const ct_lanes t = r.hi * r.hi, high = lanes_fma(c.hi, r.hi, s.hi);
    const ct_lanes lost = lanes_fma(c.hi, r.hi, s.hi - high);
    const ct_lanes linear = lanes_fma(c.hi, r.lo, lanes_fma(c.lo, r.hi, lost + s.lo));
    const ct_lanes curve = lanes_fma(s.hi, lanes_taylor_sum(&ct_elementary_cos_rest, t),
                                     c.hi * r.hi * lanes_taylor_sum(&ct_elementary_sin_rest, t));
    const double series_error = ct_max(ct_elementary_cos_rest.error, ct_elementary_sin_rest.error);
    const ct_lanes error =
        lanes_fma(t * lanes_abs(high), lanes_of(1.51 * (series_error + 9 * CT_U)),
                  0x1p-101 * lanes_abs(count));
    return (lanes_estimate){high, lanes_fma(t, curve, linear), error};
}

/* The range, from the ends' values and the numbers of their monotone branches; odd ones fall. With
 * one extremum inside, it is a minimum if the lower end falls, and a maximum if the upper does. */
CT_INLINE ct_lanes range_across_branches(ct_lanes ends, ct_lanes_bits branch)
{
    const ct_lanes number = (ct_lanes)((branch & FRACTION_BITS) | ct_bits(0x1p52));
    const ct_lanes extrema = lanes_abs(number - lanes_swap_pairs(number));
    const ct_mask reached = (extrema > 1) | ((extrema == 1) & ((branch & 1) == 1));
    const ct_lanes hull = lanes_max(ends * outwards(), lanes_swap_pairs(ends) * outwards());
    return lanes_select(reached, outwards(), hull * outwards());
}

/* sin(x + phase pi/128). The first fma is exact as in subtract_steps, and its result is a multiple
 * of 2^-59, and so of the product's last place. The tests on r make its sign certain, keep the
 * error small beside a zero or an extremum, and rule out underflow. An end on a falling branch
 * bounds the opposite side of the range. */
CT_INLINE bool pairs_wave(ct_lanes *result, ct_lanes x, double phase)
{
    const ct_elementary_step *const step = &ct_elementary_circle_step;
    const ct_lanes shifted = lanes_fma(x, lanes_of(step->inverse), lanes_of(CT_ROUNDER + phase));
    const ct_lanes count = shifted - (CT_ROUNDER + phase), size = lanes_abs(x);
    const ct_lanes_dd r =
        lanes_fast_two_sum(lanes_fma(count, lanes_of(-step->parts[0]), x), count * -step->parts[1]);
    const ct_lanes least = lanes_fma(lanes_abs(count), lanes_of(0x1p-46), lanes_of(0x1p-200));
    if (!lanes_all(pairs_are_ordered(x) & (size <= CT_MODERATE) &
                   ((lanes_abs(r.hi) >= least) | (x == 0))))
        return false;
    const ct_lanes_bits bits = (ct_lanes_bits)shifted;
    const ct_lanes_bits branch = (bits + 64 + (ct_lanes_bits)(r.hi < 0)) >> 7;
    const ct_lanes direction = (ct_lanes)((ct_lanes_bits)outwards() ^ branch << 63);
    const ct_lanes ends = round_towards(direction, estimate_sine(bits & 255, r, count));
    if (CT_LIKELY(lanes_all(branch == (ct_lanes_bits)lanes_swap_pairs((ct_lanes)branch))))
        *result = lanes_select(direction == outwards(), ends, lanes_swap_pairs(ends));
    else
        *result = range_across_branches(ends, branch);
    return true;
}

CT_INLINE bool pairs_sin(ct_lanes *result, ct_lanes x)
{
    return pairs_wave(result, x, 0);
}

CT_INLINE bool pairs_cos(ct_lanes *result, ct_lanes x)
{
    return pairs_wave(result, x, 64);
}

#endif
