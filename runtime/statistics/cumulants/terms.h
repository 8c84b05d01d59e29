/* The terms of one row of a recurrence, at any order and in constant space:
 *
 *     for (series_terms_start(&t, problem, row); !t.done; series_terms_next(&t))
 *         sum += series_sign(problem) * series_weight(&t) * y[t.y] * x[t.x];
 */
#ifndef CT_STATISTICS_CUMULANTS_TERMS_H
#define CT_STATISTICS_CUMULANTS_TERMS_H

#include "runtime/statistics/cumulants/series.h"

/* A place of the multi-index beta, which counts from 0 to gamma. */
typedef struct {
    size_t beta, gamma, stride;
    ct_ball weight; /* the product of the binomials of this place and the higher ones */
} series_place;

typedef struct {
    size_t y, x;
    bool done;

    series_kind kind;
    size_t flat_beta, flat_gamma, flat_unit;
    /* Only places with gamma > 0 are kept. Each at least doubles the table, so these suffice. */
    series_place places[64];
} series_terms;

void series_terms_start(series_terms *terms, const series_problem *problem, size_t row)
    CT_KERNEL(series_terms_start);
void series_terms_next(series_terms *terms) CT_KERNEL(series_terms_next);

/* Encloses a positive integer, and is exact below 2^53. */
CT_INLINE ct_ball series_weight(const series_terms *terms)
{
    return terms->places[0].weight;
}

CT_INLINE double series_sign(const series_problem *problem)
{
    return problem->kind == SERIES_MOMENTS ? 1 : -1;
}

/* What x[row] is multiplied by to start the row. */
CT_INLINE double series_first_weight(const series_problem *problem, size_t row)
{
    return problem->kind == SERIES_LOGDERIV ? (double)(row + 1) : 1;
}

#endif
