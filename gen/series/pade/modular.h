/* The denominator of a Padé approximant modulo a prime. */
#ifndef GEN_SERIES_PADE_MODULAR_H
#define GEN_SERIES_PADE_MODULAR_H

#include "gen/series/pade/series.h"

/* The least solution T of deg(f T mod x^length) <= l is x^shift Q, with Q(0) = 1. */
typedef struct {
    slong shift, degree; /* the degree is Q's */
} pade_shape;

/* The next prime that has a square root of -1. */
ulong pade_next_prime(ulong after);

/* Writes Q's real parts to image[0..degree]; if f is not real, the imaginary parts follow. There
 * must be room for 2 (length - l) words. False if the prime is of no use. */
bool pade_denominator_image(ulong *image, pade_shape *shape, const pade_series *f, slong l,
                            ulong prime);

static inline bool pade_shape_equal(pade_shape a, pade_shape b)
{
    return a.shift == b.shift && a.degree == b.degree;
}

#endif
