/* One Taylor step h from the nearest node c of the grid. The derivatives of y at c obey
 * D[k+2] = c D[k] + k D[k-1], and y^(j)(c + h) is the sum of D[k+j] h^k/k!.
 *
 * Put K = max(|D[0]|, |D[1]|/5). As |c| < 16 and 5^3 = 16 * 5 + 45, induction gives
 * |D[k]| <= K 5^k to k = 45, and after that the bound grows by 5 k/45 a step. It holds too for the
 * recurrence with moduli, so it scales the rounding errors. Term k is then at most K 5^j x^k/k!,
 * with x = 5 |h| < 1.77, and errors below are in units of K 5^j. Underflows vanish in their
 * slack, since K > 2^-60 at every node. */
#include "runtime/functions/airy/pair.h"

#include "generated/ct_airy.h"
#include "runtime/functions/airy/plane.h"

_Static_assert(CT_AIRY_GRID_RADIUS <= 15 && CT_AIRY_GRID_NODES_PER_UNIT == 2,
               "the bounds need |c| < 16 and |h| < 0.354");

/* Terms in all, and those in double-double. The factorials of the latter are doubles. */
enum { QUICK_TERMS = 24, QUICK_LONG_TERMS = 8, FULL_TERMS = 36, FULL_LONG_TERMS = 22 };

#define GROWTH 5.0
#define LONGEST_STEP 1.77

typedef struct {
    ct_lanes_dd leading[FULL_LONG_TERMS + 1];
    ct_lanes all[FULL_TERMS + 1];
} derivatives;

/* A long step errs by at most 27u^2 of the bound, and a short one by 4u. */
CT_INLINE void differentiate(derivatives *d, const ct_airy_grid_node node, ct_lanes c,
                             int long_terms, int terms)
{
    for (int k = 0; k < 2; k++)
        d->leading[k] = (ct_lanes_dd){lanes_load(node[k]), lanes_load(node[k] + 2)};
    d->leading[2] = long_pair_mul(d->leading[0], long_pair(c));
    for (int k = 1; k + 2 <= long_terms; k++)
        d->leading[k + 2] = long_pair_mul_add(d->leading[k], long_pair(c),
                                              lanes_dd_mul_double(d->leading[k - 1], lanes_of(k)));
    for (int k = long_terms - 2; k <= long_terms; k++)
        d->all[k] = d->leading[k].hi;
#pragma GCC unroll 16
    for (int k = long_terms - 1; k + 2 <= terms; k++)
        d->all[k + 2] = pair_mul_add(d->all[k], c, d->all[k - 1] * (double)k);
}

/* With m long terms and n in all:
 * - Long term k has 2 + 13.5 (k + 1) units of u^2 from D, 27k + 6 from Horner's rule and 7 from the
 *   division by m!. The sum of (41k + 29) x^k/k! is (41x + 29) e^x, and e^x <= 1 + x + x^2.
 * - Term m + i has also 2i + 5 units of u from D, and 6i + 3 from Horner's rule. These terms fall
 *   by a factor 5 or more, so they give less than 16u x^m/m!.
 * - Those from n on fall by a factor 10 or more. */
CT_INLINE double step_error(double x, int long_terms, int terms)
{
    double first_short = 1, first_omitted = 1;
#pragma GCC unroll 36
    for (int k = 1; k <= terms; k++) {
        first_short *= k <= long_terms ? x * (1.0 / k) : 1;
        first_omitted *= LONGEST_STEP / k;
    }
    return CT_U2 * (41 * x + 29) * (1 + x + x * x) + 16 * CT_U * first_short +
           1.125 * first_omitted;
}

/* Horner's rule on m! times the series, whose long terms then have integer weights. */
CT_INLINE ct_lanes_dd sum_terms(const derivatives *d, int order, ct_lanes_dd h, int long_terms,
                                int terms)
{
    ct_lanes tail = d->all[terms - 1 + order];
#pragma GCC unroll 16
    for (int k = terms - 1; k > long_terms; k--)
        tail = pair_mul_add(tail, h.hi * (1.0 / k), d->all[k - 1 + order]);
    ct_lanes_dd sum = long_pair(tail);
    double weight = 1;
#pragma GCC unroll 8
    for (int k = long_terms; k > 0; k--) {
        weight *= k;
        sum = long_pair_mul_add(sum, h,
                                lanes_dd_mul_double(d->leading[k - 1 + order], lanes_of(weight)));
    }
    return long_pair_mul_ratio(sum, 1, weight);
}

/* The nearest node is 0 or within a factor 2 of z in each part, so the difference is exact. */
CT_INLINE void step(plane_value *values, unsigned wanted, const ct_cball *z, int long_terms,
                    int terms)
{
    const ct_lanes_dd point = long_pair_of_centre(*z);
    const ct_lanes whole = lanes_rounded(point.hi * CT_AIRY_GRID_NODES_PER_UNIT + 0x1.8p52);
    const ct_lanes index = whole - 0x1.8p52, c = index / CT_AIRY_GRID_NODES_PER_UNIT;
    const ct_lanes_dd h = lanes_two_sum(point.hi - c, point.lo);
    const int column = (int)index[0] + CT_AIRY_GRID_RADIUS * CT_AIRY_GRID_NODES_PER_UNIT;
    const int place = ct_airy_grid_feet[column] + (int)index[1];
    const double error = step_error(ct_up(GROWTH * pair_modulus(h.hi)), long_terms, terms);
    for (int first = 0; first < AIRY_FUNCTIONS; first += 2) {
        if ((wanted >> first & 3) == 0)
            continue;
        derivatives d;
        differentiate(&d, (first ? ct_airy_grid_bi : ct_airy_grid_ai)[place], c, long_terms, terms);
        const double size =
            ct_max(pair_modulus(d.leading[0].hi), pair_modulus(d.leading[1].hi) / GROWTH);
        for (int order = 0; order < 2; order++) {
            if (wanted >> (first + order) & 1)
                values[first + order] =
                    (plane_value){long_pair_to_cball(sum_terms(&d, order, h, long_terms, terms),
                                                     ct_up(size * (order ? GROWTH : 1) * error)),
                                  0};
        }
    }
}

void airy_from_grid(plane_value values[AIRY_FUNCTIONS], unsigned wanted, const ct_cball *z,
                    ct_precision precision)
{
    if (precision == CT_QUICK)
        step(values, wanted, z, QUICK_LONG_TERMS, QUICK_TERMS);
    else
        step(values, wanted, z, FULL_LONG_TERMS, FULL_TERMS);
}
