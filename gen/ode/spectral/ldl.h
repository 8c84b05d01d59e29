/* A symmetric band matrix and, in its place, the factors L D L^T, found without pivoting. Only the
 * midpoints of Arb numbers are read and written: nothing here is proved, so verify afterwards. */
#ifndef GEN_ODE_SPECTRAL_LDL_H
#define GEN_ODE_SPECTRAL_LDL_H

#include "gen/support/flint.h"

typedef struct {
    slong size, width; /* entry (i, j) is zero where |i - j| > width */
    arb_ptr entries;
} band_ldl;

/* The zero matrix, of size at least 1. */
void band_ldl_init(band_ldl *matrix, slong size, slong width);
void band_ldl_clear(band_ldl *matrix);

/* For row - width <= column <= row. */
static inline arb_ptr band_ldl_entry(const band_ldl *matrix, slong row, slong column)
{
    return matrix->entries + (row + 1) * matrix->width + column;
}

/* Returns the number of negative pivots, which but for rounding is that of negative eigenvalues.
 * A zero pivot becomes a tiny positive one, as inverse iteration wants. */
slong band_ldl_factor(band_ldl *matrix, slong precision);
/* Replaces `vector` by the matrix's inverse times it. */
void band_ldl_solve(arb_ptr vector, const band_ldl *factors, slong precision);

#endif
