/* The terms of the Taylor series from z by h obey, with q = h/z and p = h q,
 *     d_(k+2) = (A_k d_k/(k + 1) + B_k d_(k+1))/(k + 2),   A_k = (a + k) p,   B_k = (z - b - k) q.
 * Each lane sums one step, for the two solutions with (d_0, d_1) = (1, 0) and (0, 1).
 *
 * Errors. A_k and B_k are linear in k. Let A'_k and B'_k be the linear functions whose coefficients
 * bound theirs in size, radii included, and let m_k obey the recurrence with those and
 * m_0 = m_1 = 1. Then |d_k| <= m_k. Let every radius be at most delta times its bound. Rounding
 * adds to delta, for each of the two products, 12u^2 for the coefficient (6 + 6), 19u^2 for the
 * product, 16u^2 for the two reciprocals (2 + 6 each) and 6u^2 for the sum: below 64u^2. By
 * induction the computed d_k errs by at most ((1 + 64u^2)^k - 1 + k delta) m_k. The running sums,
 * of at most MOST_TERMS terms, lose at most 6u^2 of the sum of the m_k, or of the k m_k, a term.
 * A'_k and B'_k are at least FLOOR, so delta and the final CT_TINY cover underflows: an error of
 * 2^-1070 in a term grows no faster than the m_k, which are kept above LEAST_TERM.
 *
 * Tail. From k = n on m_(k+2) <= Q m_k + P m_(k+1), with P and Q the largest values of the two
 * factors, and the k m_k obey the same with Q (n + 2)/n and P (n + 2)/(n + 1). Summing, if those
 * add up to at most 3/4, the k m_k after n + 1 total at most 3 (n m_n + (n + 1) m_(n+1)). */
#include "runtime/functions/confluent/step_matrix.h"

#include "runtime/core/complex_lanes.h"

enum { MOST_TERMS = 200 };
#define FLOOR 0x1p-10
#define LEAST_TERM 0x1p-700
#define STEP_ERROR (64 * CT_U2)
#define SUM_ERROR (6 * CT_U2)
#define SMALL_TAIL 0x1p-98 /* about the rounding of the sums */

/* first + k slope, the bounds of the two, and the largest ratio of a radius to its bound. */
typedef struct {
    ct_centres first, slope;
    ct_lanes first_bound, slope_bound, delta;
} linear;

CT_INLINE ct_centres times_real(ct_centres a, ct_dd x)
{
    return centres_mul(a, (ct_centres){.re = lanes_dd_of(x)}, true, false);
}

CT_INLINE ct_centres linear_at(const linear *f, double k)
{
    return centres_add(f->first, times_real(f->slope, (ct_dd){k, 0}), true);
}

CT_INLINE ct_dd reciprocal(double n)
{
    const double high = 1 / n;
    return (ct_dd){high, fma(-high, n, 1) / n};
}

static void set_lane(ct_centres *x, int j, ct_cball z)
{
    x->re.hi[j] = z.re.hi;
    x->re.lo[j] = z.re.lo;
    x->im.hi[j] = z.im.hi;
    x->im.lo[j] = z.im.lo;
}

static void set_linear(linear *f, int j, ct_cball first, ct_cball slope)
{
    set_lane(&f->first, j, first);
    set_lane(&f->slope, j, slope);
    f->first_bound[j] = ct_up(cball_abs_upper(first) + FLOOR);
    f->slope_bound[j] = ct_up(cball_abs_upper(slope) + FLOOR);
    f->delta[j] = ct_up(ct_max(first.rad / f->first_bound[j], slope.rad / f->slope_bound[j]));
}

/* Of each solution, the sums of d_k and of k d_k, and the error of all four. */
typedef struct {
    ct_centres value[2], slope[2];
    ct_lanes value_error, slope_error;
} sums;

CT_INLINE ct_lanes bound_at(const linear *f, double k)
{
    return f->first_bound + k * f->slope_bound;
}

/* A'_k/(k + 1) and B'_k/(k + 2) move monotonically to their slopes. The test is against 3/4, less
 * a margin for its own rounding. */
CT_INLINE bool contracts(const linear *A, const linear *B, double n)
{
    const ct_lanes Q = lanes_max(bound_at(A, n) / (n + 1), A->slope_bound) / (n + 2);
    const ct_lanes P = lanes_max(bound_at(B, n) / (n + 2), B->slope_bound);
    return lanes_all(Q * ((n + 2) / n) + P * ((n + 2) / (n + 1)) < 0.74);
}

/* The bounds pass through fewer than 16 MOST_TERMS roundings, which the factor 1 + 2^-30 covers.
 * Returns the number of terms, which is MOST_TERMS on failure. */
static int sum_series(sums *out, const linear *A, const linear *B)
{
    const ct_lanes zero = lanes_of(0), one = lanes_of(1);
    const ct_centres nothing = {{zero, zero}, {zero, zero}}, unit = {{one, zero}, {zero, zero}};
    ct_centres older[2] = {unit, nothing}, newer[2] = {nothing, unit};
    ct_lanes m_older = one, m_newer = one, moment = zero, second_moment = zero;
    *out = (sums){{unit, unit}, {nothing, unit}, zero, zero};
    for (int k = 0; k < MOST_TERMS; k++) {
        const double n = k;
        const ct_lanes tail = 3 * (n * m_older + (n + 1) * m_newer);
        if (lanes_all(tail < SMALL_TAIL) && contracts(A, B, n)) {
            const ct_lanes delta = lanes_max(A->delta, B->delta) + STEP_ERROR;
            const ct_lanes rest = SUM_ERROR * (n + 1) * (moment + 2) + tail;
            out->value_error = (delta * moment + rest) * (1 + 0x1p-30);
            out->slope_error = (delta * second_moment + rest) * (1 + 0x1p-30);
            return k;
        }
        const ct_dd first = reciprocal(n + 1), second = reciprocal(n + 2);
        const ct_centres left = times_real(linear_at(A, n), first), right = linear_at(B, n);
        for (int i = 0; i < 2; i++) {
            const ct_centres weighted = centres_add(centres_mul(left, older[i], true, true),
                                                    centres_mul(right, newer[i], true, true), true);
            older[i] = newer[i];
            newer[i] = times_real(weighted, second);
            out->value[i] = centres_add(out->value[i], newer[i], true);
            out->slope[i] = centres_add(out->slope[i], weighted, true);
        }
        const ct_lanes weighted = bound_at(A, n) * first.hi * m_older + bound_at(B, n) * m_newer;
        m_older = m_newer;
        m_newer = lanes_max(lanes_of(LEAST_TERM), weighted * second.hi);
        moment += (n + 2) * m_newer;
        second_moment += (n + 2) * (n + 2) * m_newer;
    }
    return MOST_TERMS;
}

/* Both are scaled if 1/z might overflow. */
static ct_cball quotient(ct_cball h, ct_cball z)
{
    return cball_abs_upper(z) < 0x1p-400 ? cball_div(cball_ldexp(h, 800), cball_ldexp(z, 800))
                                         : cball_div(h, z);
}

/* d_1 = q z y' at the start, and z y' = (1 + 1/q) times the sum of k d_k at the end. */
int step_matrices(step_matrix *matrices, ct_cball a, ct_cball b, const ct_cball *points, int count)
{
    linear A = {0}, B = {0};
    ct_cball q[CT_LANES];
    for (int j = 0; j < count; j++) {
        const ct_cball h = cball_sub(points[j + 1], points[j]);
        q[j] = quotient(h, points[j]);
        const ct_cball p = cball_mul(h, q[j]);
        set_linear(&A, j, cball_mul(a, p), p);
        set_linear(&B, j, cball_mul(cball_sub(points[j], b), q[j]), cball_neg(q[j]));
    }
    sums total;
    const int terms = sum_series(&total, &A, &B);
    const bool converged = terms < MOST_TERMS;
    for (int j = 0; j < count; j++) {
        const double value_error = converged ? ct_up(total.value_error[j]) : INFINITY;
        const double slope_error = converged ? ct_up(total.slope_error[j]) : INFINITY;
        const ct_cball ratio = cball_add_double(q[j], 1);
        matrices[j] = (step_matrix){
            {{centres_lane(&total.value[0], j, value_error),
              cball_mul(centres_lane(&total.value[1], j, value_error), q[j])},
             {cball_mul(centres_lane(&total.slope[0], j, slope_error), cball_div(ratio, q[j])),
              cball_mul(centres_lane(&total.slope[1], j, slope_error), ratio)}},
            0};
    }
    return terms;
}
