#include "runtime/statistics/sample/sample.h"

#include "runtime/statistics/cumulants/series.h"

static ct_scaled times_two_to(ct_ball x, int64_t exponent)
{
    return scaled_make(cball_from_ball(x), exponent, CT_REAL_AXIS, true);
}

/* A statistic of order r scales as the r-th power of the data, and only the mean sees a shift. */
static void statistics_from_moments(ct_scaled *result, size_t order, const ct_sample_moments *m,
                                    size_t count, bool unbiased)
{
    ct_ball statistics[CT_SAMPLE_MAX_ORDER] = {0};
    if (!m->constant && unbiased)
        k_statistics_from_moments(statistics, m->moments, order, count);
    else if (!m->constant)
        series_balls(&(series_problem){.kind = SERIES_CUMULANTS, .rows = order}, statistics,
                     m->moments);
    for (size_t k = 0; k < order; k++)
        result[k] = times_two_to(statistics[k], (int64_t)(k + 1) * m->exponent);
    if (order > 0)
        result[0] =
            scaled_add(result[0], times_two_to((ct_ball){m->centre, 0}, m->centre_exponent));
}

ct_sample_status sample_statistics(ct_scaled *result, size_t order, const ct_sample *sample,
                                   bool unbiased)
{
    for (size_t k = 0; k < order; k++)
        result[k] = scaled_unknown(true);
    const size_t count = sample->count, wanted = series_min(order, CT_SAMPLE_MAX_ORDER);
    const size_t possible = unbiased ? series_min(wanted, count) : wanted;
    ct_sample_moments moments;
    if (count == 0)
        return CT_SAMPLE_TOO_FEW;
    if (!sample_moments(&moments, possible, sample))
        return CT_SAMPLE_NOT_FINITE;
    statistics_from_moments(result, possible, &moments, count, unbiased);
    if (possible < wanted)
        return CT_SAMPLE_TOO_FEW;
    return wanted < order ? CT_SAMPLE_ORDER_TOO_HIGH : CT_SAMPLE_OK;
}

static bool has_empty_datum(const ct_sample *sample)
{
    for (size_t i = 0; sample->intervals != NULL && i < sample->count; i++)
        if (interval_is_empty(sample->intervals[i]))
            return true;
    return false;
}

ct_sample_status sample_enclose(ct_interval *result, size_t order, const ct_sample *sample,
                                bool unbiased)
{
    ct_scaled values[CT_SAMPLE_MAX_ORDER + 1];
    const size_t computed = series_min(order, CT_SAMPLE_MAX_ORDER + 1);
    const ct_sample_status status = sample_statistics(values, computed, sample, unbiased);
    const bool empty = status == CT_SAMPLE_NOT_FINITE && has_empty_datum(sample);
    for (size_t k = 0; k < order; k++) {
        if (k >= computed || !scaled_is_known(values[k])) {
            result[k] = empty ? interval_empty() : interval_entire();
            continue;
        }
        result[k] = scaled_to_interval(values[k]);
        if (k == 1) /* a variance */
            result[k].lo = ct_max(result[k].lo, 0);
    }
    return status;
}
