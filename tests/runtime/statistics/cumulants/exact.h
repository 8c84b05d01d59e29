/* Random problems, and their exact answers by logarithms of series instead of the recurrences. */
#ifndef TESTS_RUNTIME_STATISTICS_CUMULANTS_EXACT_H
#define TESTS_RUNTIME_STATISTICS_CUMULANTS_EXACT_H

#include "runtime/statistics/cumulants/series.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

/* Of any kind, with at most `most_rows` rows, which is at least 3. Valid until the next call. */
series_problem random_problem(size_t most_rows);

/* Through the public function for the problem. */
void solve_single(const series_problem *problem, ct_interval *result, const ct_interval *input);
void solve_array(const series_problem *problem, ct_interval *result, const ct_interval *input,
                 size_t count);

/* False if a_0 is zero. */
bool solve_exactly(const series_problem *problem, fmpq *result, const double *point);

/* Checks the result at a random point of the input. */
void expect_enclosed(const series_problem *problem, const ct_interval *result,
                     const ct_interval *input);

#endif
