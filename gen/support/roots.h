/* Real zeros of integer polynomials. */
#ifndef GEN_SUPPORT_ROOTS_H
#define GEN_SUPPORT_ROOTS_H

#include "gen/support/flint.h"

#include <flint/fmpz_poly.h>

/* The same zeros, each once. `poly` is not zero, and may be the result. */
void squarefree_part(fmpz_poly_t result, const fmpz_poly_t poly);

/* The distinct real zeros, disjoint and rising. Clear the vector with length *count + 1. */
arb_ptr real_roots(slong *count, const fmpz_poly_t poly, slong precision);

#endif
