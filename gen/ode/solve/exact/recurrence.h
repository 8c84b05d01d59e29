/* The vectors that satisfy the first rows of the band matrix: an exact kernel, then a recurrence.
 */
#ifndef GEN_ODE_SOLVE_EXACT_RECURRENCE_H
#define GEN_ODE_SOLVE_EXACT_RECURRENCE_H

#include "gen/ode/solve/exact/vectors.h"

/* Whether the two outer diagonals are there, that is, the leading coefficient is not zero at +-i.
 */
bool exact_can_recur(const band_matrix *matrix);

/* The first row from which on each row, up to column size - 1, can be solved for its last entry. */
slong exact_first_regular_row(const band_matrix *matrix, slong size);

/* A guess, on the high side, at the length of the integers in vectors of this size. */
double exact_entry_bits(const band_matrix *matrix, slong size);

/* Initialises `space` to a basis of the kernel of that many rows, in all the columns they reach. */
void exact_kernel(exact_vectors *space, const band_matrix *matrix, slong rows);

/* Lengthens the vectors to `size` and clears their denominators. The rows used are regular. */
void exact_extend(exact_vectors *space, const band_matrix *matrix, slong size);

#endif
