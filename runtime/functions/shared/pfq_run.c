/* Runs of terms of pFq. The rounding of a ratio of two terms is bounded in advance, and radii are
 * carried only from ratio to ratio. */
#include "runtime/core/ball_lanes.h"
#include "runtime/functions/shared/pfq_parts.h"

enum { LONGEST_RUN = 1024, SHORTEST_RUN = 8 };

/* Within a run, any product of factors b_j + k is at least 2^-LEAST_BITS, and the factors that
 * follow z (a_0 + k) multiply to at most MOST_GROWTH. So an underflow grows less than 2^400 times
 * on its way into a ratio, and LOST covers all of them. */
enum { LEAST_BITS = 96 };
#define MOST_GROWTH 0x1p200
#define LOST 0x1p-600

/* As in pfq_balls. 1F1 gets loops in which these are constants: the general ones would cost a call
 * of it 8 to 17 % more instructions. */
typedef struct {
    size_t p, q;
    bool plane, b_plane;
} shape;

static double factor_upper(const ct_cball *x, int first)
{
    return fabs(x->re.hi) + fabs(x->im.hi) + (first + LONGEST_RUN);
}

/* Cuts a run short where the limits above would fail. While -Re b < 2^50, the low part of b is
 * below 1/8, so |b + k| > 1/4 except at the nearest pole. */
CT_INLINE int safe_length(const pfq_balls *f, shape n, int first, double limit)
{
    _Static_assert(2 * PFQ_MAX_PARAMETERS <= LEAST_BITS, "a factor 1/4 is never too small");
    double growth = 1;
    for (size_t i = 1; i < n.p; i++)
        growth *= factor_upper(&f->a[i], first);
    for (size_t j = 0; j < n.q; j++) {
        const ct_cball *const b = &f->b[j];
        const double pole = pfq_nearest_pole(b);
        const double gap = ct_max(fabs(b->re.hi + pole + b->re.lo), fabs(b->im.hi));
        growth *= pole < 0x1p50 ? factor_upper(b, first) : INFINITY;
        if (first <= pole && gap < ct_power_of_two(-LEAST_BITS / (int)n.q))
            limit = ct_min(limit, pole - first);
    }
    return growth < MOST_GROWTH ? (int)ct_min(limit, LONGEST_RUN) : 0;
}

/* Re x + k to within 3u, as at lanes_dd_add_double. */
CT_INLINE ct_lanes real_part(const ct_cball *x, ct_lanes k)
{
    return k + x->re.hi + x->re.lo;
}

CT_INLINE ct_lanes times_norms(ct_lanes product, const ct_cball *x, size_t count, ct_lanes k)
{
    for (size_t i = 0; i < count; i++) {
        const ct_lanes re = real_part(&x[i], k), im = lanes_of(x[i].im.hi);
        product *= lanes_multiply_add(re, re, im * im);
    }
    return product;
}

/* Follows the squared moduli of the terms, and keeps them from 2^-600 to 2^600. Terms that have
 * fallen may rise again at a pole, so a run goes on while there are poles ahead. */
CT_INLINE int guess_length(const pfq_balls *f, shape n, int first, double limit, double tolerance,
                           double negligible)
{
    const int most = safe_length(f, n, first, limit);
    const ct_lanes z_norm = lanes_of(f->z.re.hi * f->z.re.hi + f->z.im.hi * f->z.im.hi);
    double least = SHORTEST_RUN, norm = 1;
    double enough = ct_max(tolerance * tolerance, negligible * negligible);
    for (size_t j = 0; j < n.q; j++)
        least = ct_max(least, CT_LANES - f->b[j].re.hi - first);
    ct_lanes k = lanes_index() + (double)first;
    for (int length = 0; length < most; k += CT_LANES) {
        const ct_lanes ratios =
            times_norms(z_norm, f->a, n.p, k) / times_norms((k + 1) * (k + 1), f->b, n.q, k);
        const ct_lanes pairs = ratios * lanes_swap_pairs(ratios);
        norm *= CT_LANES == 4 ? pairs[0] * pairs[CT_LANES - 1] : pairs[0];
        if (!(norm > 0x1p-600 && norm < 0x1p600))
            return length;
        length += CT_LANES;
        if (norm < enough && ratios[0] < 1 && length >= least && length < most)
            return length;
        enough = ct_max(enough, tolerance * tolerance * norm);
    }
    return most;
}

int pfq_run_length(const pfq_balls *f, int first, double limit, double tolerance, double negligible)
{
    if (f->p == 1 && f->q == 1)
        return guess_length(f, (shape){.p = 1, .q = 1}, first, limit, tolerance, negligible);
    return guess_length(f, (shape){.p = f->p, .q = f->q}, first, limit, tolerance, negligible);
}

CT_INLINE bool takes_as_complex(const ct_cball *a, shape n)
{
    return n.b_plane || (n.plane && a->im.hi != 0);
}

/* The relative error of the centre of a ratio: 3u^2 for each sum with k, 2u^2 for the factor k + 1,
 * the products and the quotient. Higher orders vanish in the room that its size has. */
CT_INLINE double ratio_error(const pfq_balls *f, shape n)
{
    const double sum = 3 * CT_U2;
    double error = 2 * CT_U2 + centres_div_error(n.b_plane);
    for (size_t i = 0; i < n.p; i++)
        error += sum + centres_mul_error(takes_as_complex(&f->a[i], n));
    for (size_t j = 0; j < n.q; j++)
        error += sum + (j > 0 ? centres_mul_error(n.b_plane) : 0);
    return error;
}

CT_INLINE ct_centres factor(const ct_cball *x, ct_lanes k, bool plane)
{
    const ct_centres centre = centres_of(*x, plane);
    return (ct_centres){lanes_dd_add_double(centre.re, k), centre.im};
}

/* How far the radii move a ratio N/D, of that size at the centres. For members N' and D',
 *     N'/D' - N/D = (N' - N)/D' + (N/D) (D/D' - 1).
 * `moved` bounds the first part, and `drift` the last bracket: a divisor b + k of least modulus
 * `gap` multiplies D/D' by a factor within b.rad/gap of 1. */
CT_INLINE ct_lanes ratio_spread(const pfq_balls *f, shape n, ct_lanes k, ct_lanes size)
{
    const bool plane = n.plane;
    ct_lanes top = balls_of(f->z, plane).size, moved = lanes_of(f->z.rad);
    for (size_t i = 0; i < n.p; i++) {
        const ct_cball *const a = &f->a[i];
        const ct_lanes re = real_part(a, k);
        const ct_lanes modulus = plane ? lanes_modulus(re, lanes_of(a->im.hi)) : lanes_abs(re);
        moved = lanes_up(moved * (modulus + a->rad) + top * a->rad);
        top = lanes_up(top * modulus);
    }
    ct_lanes drift = lanes_of(0);
    for (size_t j = 0; j < n.q; j++) {
        const ct_cball *const b = &f->b[j];
        const ct_lanes gap =
            lanes_gap(real_part(b, k), lanes_of(b->im.hi), lanes_of(b->rad), n.b_plane);
        moved = lanes_up(moved / gap);
        drift = lanes_up(drift + (1 + drift) * (b->rad / gap));
    }
    return moved / (k + 1) + (size + LOST) * drift;
}

/* t_(k+1)/t_k. */
CT_INLINE ct_balls ratio(const pfq_balls *f, shape n, ct_lanes k, double error)
{
    const bool plane = n.plane, b_plane = n.b_plane;
    ct_centres top = centres_of(f->z, plane), bottom = {.re.hi = k + 1};
    for (size_t i = 0; i < n.p; i++)
        top = centres_mul(top, factor(&f->a[i], k, plane), plane, takes_as_complex(&f->a[i], n));
    if (n.q > 0) {
        const ct_centres b = factor(f->b, k, plane);
        bottom.re = lanes_dd_mul_double(b.re, k + 1);
        if (b_plane)
            bottom.im = lanes_dd_mul_double(b.im, k + 1);
        for (size_t j = 1; j < n.q; j++)
            bottom = centres_mul(bottom, factor(&f->b[j], k, plane), b_plane, b_plane);
    }
    const ct_centres mid = centres_div(top, bottom, plane, b_plane);
    const ct_lanes size = centres_moderate_size(mid, plane);
    const ct_lanes rad = lanes_multiply_add(size, lanes_of(error), lanes_of(LOST));
    return (ct_balls){mid, size, f->exact ? rad : lanes_up(rad + ratio_spread(f, n, k, size))};
}

/* Each lane sums its own stretch as if that began with 1. The first `longer` stretches have one
 * term more than the rest, whose lanes sit out the first round. Then neighbours are joined. */
CT_INLINE void sum_in_lanes(pfq_run *run, const pfq_balls *f, shape n, int first, int length)
{
    const bool plane = n.plane;
    const int stretch = (length - 1) / CT_LANES;
    const double longer = length - stretch * CT_LANES, error = ratio_error(f, n);
    const ct_lanes index = lanes_index();
    ct_lanes k = index * (double)stretch + lanes_min(index, lanes_of(longer - 1)) + (double)first;
    ct_balls term = balls_exact(lanes_of(1)), sum = balls_or(index < longer, term, 0);
    /* Each ratio is made a round ahead, so that its divisions overlap the sum and the product. */
    ct_balls r = term;
    for (int i = 0; i <= stretch + 1; i++, k += 1) {
        const ct_balls next = i <= stretch ? ratio(f, n, k, error) : r;
        if (i == 1) {
            term = balls_or(index < longer, r, 1);
        } else if (i > 1) {
            sum = balls_add(sum, term, plane);
            term = balls_mul(term, r, plane, plane);
        }
        r = next;
    }
    for (int distance = 1; distance < CT_LANES; distance *= 2) {
        sum = balls_add(sum, balls_mul(term, balls_exchange(sum, distance), plane, plane), plane);
        term = balls_mul(term, balls_exchange(term, distance), plane, plane);
    }
    *run = (pfq_run){balls_lane(&sum, 0), balls_lane(&term, 0)};
}

void pfq_run_sum(pfq_run *run, const pfq_balls *f, int first, int length)
{
    if (f->p != 1 || f->q != 1) {
        if (f->plane)
            sum_in_lanes(run, f, (shape){f->p, f->q, true, f->b_plane}, first, length);
        else
            sum_in_lanes(run, f, (shape){f->p, f->q, false, false}, first, length);
    } else if (f->b_plane) {
        sum_in_lanes(run, f, (shape){1, 1, true, true}, first, length);
    } else if (f->plane) {
        sum_in_lanes(run, f, (shape){1, 1, true, false}, first, length);
    } else {
        sum_in_lanes(run, f, (shape){1, 1, false, false}, first, length);
    }
}
