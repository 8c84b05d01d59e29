/* Exact Padé approximants over Q(i). */
#ifndef GEN_SERIES_PADE_APPROXIMANT_H
#define GEN_SERIES_PADE_APPROXIMANT_H

#include "gen/series/pade/series.h"
#include "runtime/formulas/syntax/error.h"

enum { PADE_MAX_DEGREE = 1000 };

/* P/Q in lowest terms with Q(0) = 1, so the degrees may be below l and m. If `exists` is false,
 * it is the fraction that the linear equations give, which misses one of the l + m + 1 terms. */
typedef struct {
    slong l, m;
    slong shift; /* x^shift P and x^shift Q solve the linear equations */
    bool exists;
    gaussian_poly numerator, denominator;
} pade_approximant;

void pade_approximant_init(pade_approximant *a);
void pade_approximant_clear(pade_approximant *a);

/* [l/m] from the first l + m + 1 terms. Fails if f has fewer, or past the limits of size. */
bool pade_approximate(pade_approximant *a, const pade_series *f, slong l, slong m, ct_error *error);

#endif
