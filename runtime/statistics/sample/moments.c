/* Three passes: the first finds the size of the data, the second a centre and their spread, and the
 * third sums the powers. Any centre and scales give true bounds; good ones give narrow bounds. */
#include "runtime/statistics/sample/moments.h"

#include "runtime/core/complex_lanes.h"

enum { STEPS = 32, BLOCK = STEPS * CT_LANES, MAX_SCALING = 1000 };

/* Added to each scaled datum's radius. It covers the underflows of both scalings, which are at most
 * 2^-1075 a field, yet is far below a datum's last place and does not make products subnormal. */
#define RADIUS_FLOOR 0x1p-300

_Static_assert(STEPS + CT_SAMPLE_MAX_ORDER + 10 <= 100, "ct_up allows 100 roundings");

/* Balls side by side. The last step is filled up with copies of the first datum. */
typedef struct {
    ct_lanes hi[STEPS], lo[STEPS], rad[STEPS];
    size_t count, steps;
} block;

static ct_ball datum(const ct_sample *sample, size_t index)
{
    if (sample->doubles != NULL)
        return ball_exact(sample->doubles[index]);
    return sample->balls != NULL ? sample->balls[index]
                                 : ball_from_interval(sample->intervals[index]);
}

static void load_block(block *b, const ct_sample *sample, size_t start)
{
    b->count = sample->count - start < BLOCK ? sample->count - start : BLOCK;
    b->steps = (b->count + CT_LANES - 1) / CT_LANES;
    const size_t whole_steps = sample->doubles != NULL ? b->count / CT_LANES : 0;
    for (size_t s = 0; s < whole_steps; s++) {
        b->hi[s] = lanes_load(sample->doubles + start + s * CT_LANES);
        b->lo[s] = b->rad[s] = lanes_of(0);
    }
    for (size_t s = whole_steps; s < b->steps; s++)
        for (size_t lane = 0; lane < CT_LANES; lane++) {
            const size_t i = s * CT_LANES + lane;
            const ct_ball x = datum(sample, i < b->count ? start + i : 0);
            b->hi[s][lane] = x.mid.hi;
            b->lo[s][lane] = x.mid.lo;
            b->rad[s][lane] = x.rad;
        }
}

static double largest_lane(ct_lanes x)
{
    double largest = 0;
    for (size_t lane = 0; lane < CT_LANES; lane++)
        largest = ct_max(x[lane], largest);
    return largest;
}

static int scaling_exponent(double size)
{
    const int exponent = size > 0 ? ct_exponent(size) : 0;
    return exponent < -MAX_SCALING ? -MAX_SCALING : exponent > MAX_SCALING ? MAX_SCALING : exponent;
}

static bool find_size(ct_sample_moments *m, const ct_sample *sample)
{
    const ct_dd first = datum(sample, 0).mid;
    ct_lanes size = lanes_of(0);
    ct_mask finite = size == 0, constant = finite;
    block b;
    for (size_t start = 0; start < sample->count; start += BLOCK) {
        load_block(&b, sample, start);
        for (size_t s = 0; s < b.steps; s++) {
            const ct_lanes magnitude = lanes_abs(b.hi[s]);
            finite &= (magnitude <= DBL_MAX) & (lanes_abs(b.lo[s]) + b.rad[s] <= DBL_MAX);
            constant &= (b.hi[s] == first.hi) & (b.lo[s] == first.lo) & (b.rad[s] == 0);
            size = lanes_max(lanes_max(magnitude, b.rad[s]), size);
        }
    }
    m->constant = lanes_all(constant);
    m->centre = first;
    m->centre_exponent = m->constant ? 0 : scaling_exponent(largest_lane(size));
    m->exponent = 0;
    return lanes_all(finite);
}

/* Distances are taken from the first datum, so that a common offset costs no digits. */
static void find_centre(ct_sample_moments *m, const ct_sample *sample)
{
    const double scale = ct_power_of_two(-m->centre_exponent);
    const ct_dd first = ct_two_sum(m->centre.hi * scale, m->centre.lo * scale);
    ct_lanes sums = lanes_of(0), spread = lanes_of(RADIUS_FLOOR);
    block b;
    for (size_t start = 0; start < sample->count; start += BLOCK) {
        load_block(&b, sample, start);
        for (size_t s = 0; s < b.steps; s++) {
            const ct_lanes distance = (b.hi[s] * scale - first.hi) + (b.lo[s] * scale - first.lo);
            sums += distance;
            spread = lanes_max(lanes_abs(distance) + b.rad[s] * scale, spread);
        }
    }
    double sum = 0;
    for (size_t lane = 0; lane < CT_LANES; lane++)
        sum += sums[lane];
    m->centre = ball_add_double((ct_ball){first, 0}, sum / (double)sample->count).mid;
    m->exponent = m->centre_exponent + ct_exponent(largest_lane(spread));
}

/* Replaces each datum by its d. The high parts and the low parts are subtracted exactly; adding the
 * four pieces rounds twice, each time by at most u times the result. The factor on the radius
 * covers its own roundings, and with RADIUS_FLOOR the underflows of the second scaling. */
static void centre_block(block *b, const ct_sample_moments *m)
{
    const double scale = ct_power_of_two(-m->centre_exponent);
    const double zoom = ct_power_of_two(m->centre_exponent - m->exponent);
    for (size_t s = 0; s < b->steps; s++) {
        const ct_lanes_dd high = lanes_two_sum(b->hi[s] * scale, lanes_of(-m->centre.hi));
        const ct_lanes_dd low = lanes_two_sum(b->lo[s] * scale, lanes_of(-m->centre.lo));
        const ct_lanes_dd heads = lanes_two_sum(high.hi, low.hi);
        const ct_lanes tails = high.lo + low.lo, rest = heads.lo + tails;
        const ct_lanes_dd d = lanes_two_sum(heads.hi * zoom, rest * zoom);
        const ct_lanes error = CT_U * (lanes_abs(tails) + lanes_abs(rest)) + RADIUS_FLOOR;
        b->hi[s] = d.hi;
        b->lo[s] = d.lo;
        b->rad[s] = (b->rad[s] * scale + error) * (zoom * (1 + 0x1p-46));
    }
    for (size_t i = b->count; i < b->steps * CT_LANES; i++) {
        const size_t s = i / CT_LANES, lane = i % CT_LANES;
        b->hi[s][lane] = b->lo[s][lane] = b->rad[s][lane] = 0;
    }
}

/* Adds the powers of a centred block to the sums. For one lane of t steps, let d be a midpoint,
 * r its radius, g >= |d| + r, and A the sum of g^k.
 *  - The radii move the sum of d^k by at most k times the sum of r g^(k-1) (mean value theorem).
 *  - A product errs by 6u^2 of itself (ct_dd_product_parts), so a power by less than 7k u^2 g^k.
 *  - The high sum is exact. The low sum's terms total at most (t + 1) u A, to first order, and each
 *    passes through at most t + 1 roundings: less than (t + 2)^2 u^2 A.
 *  - Later factors cannot enlarge an underflow if |d| <= 1, and ct_up covers it; if |d| > 1 it is
 *    below 2^-1000 g^k, within the step from 6 to 7. */
static void add_powers(ct_ball *sums, size_t order, const block *b)
{
    ct_lanes_dd power[STEPS];
    ct_lanes reach[STEPS], reach_power[STEPS];
    for (size_t s = 0; s < b->steps; s++) {
        power[s] = (ct_lanes_dd){b->hi[s], b->lo[s]};
        reach[s] = (lanes_abs(b->hi[s]) + b->rad[s]) * (1 + 0x1p-46);
        reach_power[s] = lanes_of(1);
    }
    for (size_t k = 1; k <= order; k++) {
        ct_lanes high = lanes_of(0), low = high, size = high, moved = high;
        for (size_t s = 0; s < b->steps; s++) {
            const ct_lanes_dd p = power[s], sum = lanes_two_sum(high, p.hi);
            high = sum.hi;
            low += sum.lo + p.lo;
            moved += b->rad[s] * reach_power[s];
            reach_power[s] *= reach[s];
            size += reach_power[s];
            power[s] = lanes_dd_mul(p, (ct_lanes_dd){b->hi[s], b->lo[s]});
        }
        const double rounding = (double)(7 * k + (b->steps + 2) * (b->steps + 2)) * CT_U2;
        const ct_lanes error = (double)k * moved + rounding * size;
        const ct_lanes_dd total = lanes_two_sum(high, low);
        ct_ball sum = ball_exact(0);
        for (size_t lane = 0; lane < CT_LANES; lane++)
            sum = ball_add(sum, (ct_ball){{total.hi[lane], total.lo[lane]}, ct_up(error[lane])});
        sums[k - 1] = ball_add(sums[k - 1], sum);
    }
}

bool sample_moments(ct_sample_moments *result, size_t order, const ct_sample *sample)
{
    for (size_t k = 0; k < order; k++)
        result->moments[k] = ball_exact(0);
    if (!find_size(result, sample))
        return false;
    if (result->constant)
        return true;
    find_centre(result, sample);
    block b;
    for (size_t start = 0; start < sample->count; start += BLOCK) {
        load_block(&b, sample, start);
        centre_block(&b, result);
        add_powers(result->moments, order, &b);
    }
    /* No array has 2^53 entries, so the count is an exact double. */
    for (size_t k = 0; k < order; k++)
        result->moments[k] = ball_div_double(result->moments[k], (double)sample->count);
    return true;
}
