/* Chooses between the fast pass and the careful one. */
#include "runtime/core/overlap.h"
#include "runtime/statistics/cumulants/series.h"

/* The product of two such intervals is wider than need be in centre-radius form. */
static bool has_wide_entry(const ct_interval *x, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (x[i].hi - x[i].lo > 0x1p-20 * fabs(x[i].hi + x[i].lo))
            return true;
    return false;
}

void series_solve(const series_problem *problem, ct_interval *result, const ct_interval *input)
{
    if (series_result_length(problem) == 0)
        return;
    if (has_wide_entry(input, series_input_length(problem)) ||
        series_fast(problem, result, input, 1) == 0)
        series_careful(problem, result, input);
}

/* Vectors go in rising order and no result is longer than its input, so a result that starts at or
 * before the input never overwrites a later vector. */
void series_solve_array(const series_problem *problem, ct_interval *result,
                        const ct_interval *input, size_t count)
{
    const size_t results = series_result_length(problem), inputs = series_input_length(problem);
    if (results == 0)
        return;
    if (ct_runs_ahead(result, input, count * inputs * sizeof *input)) {
        interval_fill_entire(result, count * results);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        i += series_fast(problem, result + i * results, input + i * inputs, count - i);
        if (i < count)
            series_careful(problem, result + i * results, input + i * inputs);
    }
}
