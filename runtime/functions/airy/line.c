/* Ranges over real intervals. doc/proofs/airy.md proves the bounds on the negative axis. */
#include "runtime/functions/airy/line.h"

#include "generated/ct_airy.h"
#include "runtime/core/overlap.h"
#include "runtime/tables/piecewise/piecewise.h"

/* Past this, every value is beyond the doubles. */
#define LAST_POINT 128.0

/* In half turns: above the 1/320 of a radian by which an extreme may miss a multiple of pi, and the
 * roundings in `extremes`. */
#define PHASE_SLACK 0x1p-9

static inline ct_interval to_interval(const line_value *value)
{
    const ct_interval y = ball_to_interval(value->ball);
    return value->exponent == 0 ? y : interval_ldexp(y, value->exponent);
}

CT_INLINE ct_interval far_point(airy_function f, double x)
{
    const ct_ball point = ball_exact(x);
    line_value value;
    airy_line_far(&value, f, f, &point, CT_QUICK);
    return to_interval(&value);
}

/* On the positive axis each function is monotone, towards 0 or infinity. */
static ct_interval positive_range(airy_function f, ct_interval x)
{
    const ct_interval left = far_point(f, ct_min(x.lo, LAST_POINT));
    if (x.hi > LAST_POINT)
        return interval_join(left, interval_point(airy_decays(f) ? 0 : INFINITY));
    return interval_join(left, far_point(f, x.hi));
}

/* A bound of |f| from -far to -near. */
static double envelope(airy_function f, double near, double far)
{
    const double size = airy_is_derivative(f) ? sqrt(sqrt(far)) : 1 / sqrt(sqrt(near));
    return ct_up(CT_AIRY_INVERSE_SQRT_PI.mid.hi * size * (1 + 1 / (near * near * near)));
}

enum { MAXIMUM = 1, MINIMUM = 2 };

/* The kinds of extreme that may lie between -far and -near: maxima are at even phases. */
static unsigned extremes(airy_function f, double near, double far)
{
    const ct_ball start = airy_line_phase(f, near);
    const double length = ball_abs_upper(ball_sub(airy_line_phase(f, far), start));
    if (!(length < 2 && start.rad < 2))
        return MAXIMUM | MINIMUM;
    const double from = fmod(start.mid.hi, 2) + fmod(start.mid.lo, 2);
    const double slack = start.rad + PHASE_SLACK;
    unsigned kinds = 0;
    for (int k = (int)ceil(from - slack); k <= from + length + slack; k++)
        kinds |= k % 2 == 0 ? MAXIMUM : MINIMUM;
    return kinds;
}

/* f leaves its chord by at most width^2 max |f''|/8, and |f''| <= (|x| + 1) envelope. */
static ct_interval negative_range(airy_function f, ct_interval x)
{
    const double near = -x.hi, far = -x.lo, width = far - near, bound = envelope(f, near, far);
    ct_interval y = interval_join(far_point(f, x.lo), far_point(f, x.hi));
    const unsigned kinds = extremes(f, near, far);
    const double bulge = ct_up(width * width * (far + 1) * bound / 8);
    if (kinds & MAXIMUM)
        y.hi = ct_next_up(y.hi + bulge);
    if (kinds & MINIMUM)
        y.lo = ct_next_down(y.lo - bulge);
    return (ct_interval){ct_max(y.lo, -bound), ct_min(y.hi, bound)};
}

/* Further down the phase grows uncertain, and the envelope helps. */
CT_INLINE bool is_far_point(ct_interval x)
{
    return x.lo == x.hi && fabs(x.lo) > AIRY_SEAM && x.lo >= -0x1p60 && x.lo <= LAST_POINT;
}

ct_interval airy_line_range(airy_function f, ct_interval x)
{
    if (is_far_point(x))
        return far_point(f, x.lo);
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    ct_interval y = interval_empty();
    const ct_interval middle = {ct_max(x.lo, -AIRY_SEAM), ct_min(x.hi, AIRY_SEAM)};
    if (middle.lo <= middle.hi)
        y = piecewise_eval(airy_table(f), middle);
    if (x.lo < -AIRY_SEAM)
        y = interval_join(y, negative_range(f, (ct_interval){x.lo, ct_min(x.hi, -AIRY_SEAM)}));
    if (x.hi > AIRY_SEAM)
        y = interval_join(y, positive_range(f, (ct_interval){ct_max(x.lo, AIRY_SEAM), x.hi}));
    return y;
}

CT_INLINE bool is_tabulated(ct_interval x)
{
    return x.lo >= -AIRY_SEAM && x.hi <= AIRY_SEAM;
}

CT_INLINE ct_interval range(airy_function f, ct_interval x)
{
    return CT_LIKELY(is_tabulated(x)) ? piecewise_eval(airy_table(f), x) : airy_line_range(f, x);
}

ct_airy_intervals interval_airy(ct_interval x)
{
    if (!is_far_point(x))
        return (ct_airy_intervals){range(AIRY_AI, x), range(AIRY_AI_PRIME, x), range(AIRY_BI, x),
                                   range(AIRY_BI_PRIME, x)};
    const ct_ball point = ball_exact(x.lo);
    line_value values[AIRY_FUNCTIONS];
    airy_line_far(values, AIRY_AI, AIRY_BI_PRIME, &point, CT_QUICK);
    return (ct_airy_intervals){to_interval(values), to_interval(values + 1),
                               to_interval(values + 2), to_interval(values + 3)};
}

/* Runs of tabulated inputs go to the table's own array form, short enough to stay in the cache. */
static void ranges(ct_interval *result, airy_function f, const ct_interval *x, size_t count)
{
    enum { LONGEST_RUN = 256 };
    if (ct_runs_ahead(result, x, count * sizeof *x)) {
        interval_fill_entire(result, count);
        return;
    }
    for (size_t i = 0, run; i < count; i += run) {
        const size_t most = count - i < LONGEST_RUN ? count - i : LONGEST_RUN;
        for (run = 0; run < most && is_tabulated(x[i + run]);)
            run++;
        if (run > 0) {
            piecewise_eval_array(result + i, airy_table(f), x + i, run);
        } else {
            result[i] = airy_line_range(f, x[i]);
            run = 1;
        }
    }
}

#define FAMILIES AIRY_FAMILY
#define FORM_interval(ID, name, operands)                                                          \
    ct_interval interval_##name(ct_interval x)                                                     \
    {                                                                                              \
        return range(ID, x);                                                                       \
    }
#define FORM_array(ID, name, operands)                                                             \
    void interval_##name##_array(ct_interval *result, const ct_interval *x, size_t count)          \
    {                                                                                              \
        ranges(result, ID, x, count);                                                              \
    }
#include "runtime/functions/list.def"
