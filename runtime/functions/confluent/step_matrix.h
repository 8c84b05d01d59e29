/* The matrices that carry (y, z y') over short steps of Kummer's equation. */
#ifndef CT_FUNCTIONS_CONFLUENT_STEP_MATRIX_H
#define CT_FUNCTIONS_CONFLUENT_STEP_MATRIX_H

#include "runtime/core/cball.h"
#include "runtime/core/lanes.h"

/* The entries times 2^exponent. */
typedef struct {
    ct_cball entry[2][2];
    int64_t exponent;
} step_matrix;

/* Matrix j leads from points[j] to points[j + 1], for j < count <= CT_LANES. It is unknown unless
 * the step is well short of |points[j]|; so is its second row if the step may be zero. Returns the
 * number of terms summed. */
int step_matrices(step_matrix *matrices, ct_cball a, ct_cball b, const ct_cball *points, int count)
    CT_KERNEL(step_matrices);

#endif
