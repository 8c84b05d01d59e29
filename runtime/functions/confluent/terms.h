/* Runs of consecutive terms of the series of 1F1 (series.h), summed in lanes. */
#ifndef CT_FUNCTIONS_CONFLUENT_TERMS_H
#define CT_FUNCTIONS_CONFLUENT_TERMS_H

#include "runtime/core/cball.h"

typedef struct {
    ct_cball a, b, z;
} kummer_point;

/* Both are divided by the run's first term. */
typedef struct {
    ct_cball sum, next_term;
} kummer_run;

/* How many terms from t_first to sum in one run: at most `limit`, and 0 if they leave the range
 * at once. The run ends when they fall below `tolerance` times the largest, or `negligible` times
 * the first. No bound depends on this choice. */
int kummer_run_length(const kummer_point *at, int first, int limit, double tolerance,
                      double negligible) CT_KERNEL(kummer_run_length);

/* Takes a length from kummer_run_length, and needs 2^-100 <= |b + k| <= 2^101 at the centre of b
 * for each of its k. */
void kummer_run_sum(kummer_run *run, const kummer_point *at, int first, int length)
    CT_KERNEL(kummer_run_sum);

#endif
