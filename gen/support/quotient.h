/* Arb's divisions, mended. From 24,000 bits, FLINT 3.0 to 3.2 may divide by Newton's method, which
 * gives NaN if the numerator's midpoint is zero (pull request 2322 of flintlib/flint). On those
 * versions gen/support/flint.h puts these in place of Arb's, so no caller names them. */
#ifndef GEN_SUPPORT_QUOTIENT_H
#define GEN_SUPPORT_QUOTIENT_H

#include "gen/support/flint.h"

#include ARB_HEADER(acb_poly.h)

void quotient_arb(arb_t z, const arb_t x, const arb_t y, slong prec);
void quotient_arb_arf(arb_t z, const arb_t x, const arf_t y, slong prec);
void quotient_arb_fmpz(arb_t z, const arb_t x, const fmpz_t y, slong prec);
void quotient_fmpz(arb_t z, const fmpz_t x, const fmpz_t y, slong prec);
void quotient_acb(acb_t z, const acb_t x, const acb_t y, slong prec);
void quotient_series(acb_ptr q, acb_srcptr a, slong a_length, acb_srcptr b, slong b_length, slong n,
                     slong prec);
int quotient_poly(acb_poly_t q, acb_poly_t r, const acb_poly_t a, const acb_poly_t b, slong prec);

#endif
