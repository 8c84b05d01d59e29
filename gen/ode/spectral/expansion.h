/* A function on the line, exactly: `factor` times the sum of coefficients[i] times function i of
 * the basis. */
#ifndef GEN_ODE_SPECTRAL_EXPANSION_H
#define GEN_ODE_SPECTRAL_EXPANSION_H

#include "gen/ode/spectral/basis.h"

typedef struct {
    spectral_basis basis;
    slong length;
    fmpz *coefficients;
    fmpq_t factor;
    /* Zero, or c^2 of the substitution x = c^2 v^2. Then the basis is in v = sqrt(x)/c, and there
     * are no values for x < 0. */
    fmpq_t square;
    /* A proved bound, over all x, on the distance to the function that this stands for. Infinite if
     * none is known. The values below do not include it. */
    mag_t distance;
} spectral_expansion;

/* `length` >= 1 zeros in a copy of the basis; factor 1, no substitution, no known distance. */
void spectral_expansion_init(spectral_expansion *f, const spectral_basis *basis, slong length);
/* The real polynomial p(x), such as a forcing term, in a basis of level <= -1 - deg p: only there
 * is it a finite sum. A basis of one parity gets that part of p. After a failure there is nothing
 * to clear. */
bool spectral_expansion_init_polynomial(spectral_expansion *f, const spectral_basis *basis,
                                        const gaussian_poly *p, ct_error *error);
/* A copy of f whose largest coefficient has `bits` bits, without the last terms if those add up to
 * at most `slack` >= 0 units. Its distance grows by the change, or is unknown below level -1. */
void spectral_expansion_init_shortened(spectral_expansion *result, const spectral_expansion *f,
                                       slong bits, const fmpz_t slack);
void spectral_expansion_clear(spectral_expansion *f);

/* Sets the coefficients and factor from `length` finite midpoints, `stride` apart, rounded so that
 * the largest has `bits` bits. */
void spectral_expansion_round(spectral_expansion *f, arb_srcptr values, slong stride, slong bits);

/* The radius is about 2^-precision times the largest term's envelope. A short rational is much the
 * faster: it needs no long multiplication. */
void spectral_expansion_value(arb_t value, const spectral_expansion *f, const fmpq_t x,
                              slong precision);
void spectral_expansion_value_arb(arb_t value, const spectral_expansion *f, const arb_t x,
                                  slong precision);

#endif
