#include "runtime/core/disc.h"
#include "runtime/core/entry.h"
#include "runtime/statistics/cumulants/series.h"

/* The guarded ways in, which the public functions share. They are not exported. */
void ct_series_solve(const series_problem *problem, ct_interval *result, const ct_interval *input);
void ct_series_solve_array(const series_problem *problem, ct_interval *result,
                           const ct_interval *input, size_t count);

CT_VOID_ENTRY(series_solve,
              (const series_problem *problem, ct_interval *result, const ct_interval *input),
              (problem, result, input), interval_fill_entire(result, series_result_length(problem)))

CT_VOID_ENTRY(series_solve_array,
              (const series_problem *problem, ct_interval *result, const ct_interval *input,
               size_t count),
              (problem, result, input, count),
              interval_fill_entire(result, series_result_length(problem) * count))

CT_VOID_ENTRY(disc_logderiv, (ct_disc * c, const ct_disc *a, size_t n), (c, a, n),
              disc_fill_unknown(c, n))

/* The forms for one vector and for an array of them. */
#define SERIES_FUNCTIONS(name, KIND)                                                               \
    void name(ct_interval *result, const ct_interval *input, size_t rows)                          \
    {                                                                                              \
        ct_series_solve(&(series_problem){.kind = (KIND), .rows = rows}, result, input);           \
    }                                                                                              \
    void name##_array(ct_interval *result, const ct_interval *input, size_t rows, size_t count)    \
    {                                                                                              \
        const series_problem problem = {.kind = (KIND), .rows = rows};                             \
        ct_series_solve_array(&problem, result, input, count);                                     \
    }

SERIES_FUNCTIONS(ct_interval_logderiv, SERIES_LOGDERIV)
SERIES_FUNCTIONS(ct_interval_cumulants_from_moments, SERIES_CUMULANTS)
SERIES_FUNCTIONS(ct_interval_moments_from_cumulants, SERIES_MOMENTS)

/* False if `count` tables would not fit in the address space. */
static bool pose_joint(series_problem *problem, const size_t *orders, size_t variables,
                       size_t count)
{
    const size_t most = PTRDIFF_MAX / sizeof(ct_interval);
    size_t entries = 1;
    for (size_t i = 0; i < variables; i++) {
        const size_t order = orders ? orders[i] : 1;
        if (order >= most / entries)
            return false;
        entries *= order + 1;
    }
    *problem = (series_problem){SERIES_JOINT, entries - 1, orders, variables};
    return count <= most / entries;
}

bool ct_interval_joint_cumulants_repeated(ct_interval *cumulants, const ct_interval *moments,
                                          const size_t *orders, size_t variables)
{
    series_problem problem;
    if (!pose_joint(&problem, orders, variables, 1))
        return false;
    ct_series_solve(&problem, cumulants, moments);
    return true;
}

bool ct_interval_joint_cumulants_repeated_array(ct_interval *cumulants, const ct_interval *moments,
                                                const size_t *orders, size_t variables,
                                                size_t count)
{
    series_problem problem;
    if (!pose_joint(&problem, orders, variables, count))
        return false;
    ct_series_solve_array(&problem, cumulants, moments, count);
    return true;
}

bool ct_interval_joint_cumulants(ct_interval *cumulants, const ct_interval *moments,
                                 size_t variables)
{
    return ct_interval_joint_cumulants_repeated(cumulants, moments, NULL, variables);
}

bool ct_interval_joint_cumulants_array(ct_interval *cumulants, const ct_interval *moments,
                                       size_t variables, size_t count)
{
    return ct_interval_joint_cumulants_repeated_array(cumulants, moments, NULL, variables, count);
}
