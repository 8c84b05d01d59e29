/* The kernels behind certab/series.h. doc/proofs/cumulants.md states the recurrences. */
#ifndef CT_STATISTICS_CUMULANTS_SERIES_H
#define CT_STATISTICS_CUMULANTS_SERIES_H

#include "runtime/core/scaled.h"

#include <certab/series.h>

/* How much of an input is saved when the result overlaps it; certab/series.h promises this. */
enum { SERIES_SAVED_ENTRIES = 512 };

typedef enum { SERIES_LOGDERIV, SERIES_CUMULANTS, SERIES_MOMENTS, SERIES_JOINT } series_kind;

/* Row k makes the result y[k] from the inputs x[0..k] and the results before it. */
typedef struct {
    series_kind kind;
    size_t rows;
    /* For SERIES_JOINT. Without `orders`, each variable occurs once. */
    const size_t *orders;
    size_t variables;
} series_problem;

/* The entries of a caller's vector that come before x[0]: a_0, or the moment of the empty set. */
CT_INLINE size_t series_input_offset(const series_problem *problem)
{
    return problem->kind == SERIES_LOGDERIV || problem->kind == SERIES_JOINT;
}

CT_INLINE size_t series_result_offset(const series_problem *problem)
{
    return problem->kind == SERIES_JOINT;
}

CT_INLINE size_t series_input_length(const series_problem *problem)
{
    return series_input_offset(problem) + problem->rows;
}

CT_INLINE size_t series_result_length(const series_problem *problem)
{
    return series_result_offset(problem) + problem->rows;
}

CT_INLINE size_t series_min(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Double-double balls at any order, laid out as for intervals. The vectors must not overlap. */
void series_balls(const series_problem *problem, ct_ball *result, const ct_ball *input)
    CT_KERNEL(series_balls);

/* The same with exponents, for the certab program: these sequences grow like factorials. */
void series_scaled(ct_scaled *result, const ct_scaled *input, series_problem problem);

/* Solves vectors up to the first that it refuses, whose input it leaves intact. Returns how many.
 */
size_t series_fast(const series_problem *problem, ct_interval *result, const ct_interval *input,
                   size_t count) CT_KERNEL(series_fast);

/* Solves any one vector. */
void series_careful(const series_problem *problem, ct_interval *result, const ct_interval *input)
    CT_KERNEL(series_careful);

void series_solve(const series_problem *problem, ct_interval *result, const ct_interval *input)
    CT_KERNEL(series_solve);
void series_solve_array(const series_problem *problem, ct_interval *result,
                        const ct_interval *input, size_t count) CT_KERNEL(series_solve_array);

void disc_logderiv(ct_disc *c, const ct_disc *a, size_t n) CT_KERNEL(disc_logderiv);

#endif
