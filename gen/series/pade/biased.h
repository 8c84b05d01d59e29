/* The residue of g at a known point c: the [l/m] approximant of (x - c) g, at c. */
#ifndef GEN_SERIES_PADE_BIASED_H
#define GEN_SERIES_PADE_BIASED_H

#include "gen/series/pade/poles.h"

/* Encloses a constant to the precision given. */
typedef struct {
    bool (*evaluate)(acb_ptr value, slong precision, const void *context, ct_error *error);
    const void *context;
} pade_point;

/* `a` is an approximant of g, and c is not 0. The result is not finite if there is no estimate. */
bool pade_biased_residue(acb_t result, const pade_approximant *a, const pade_series *g,
                         pade_point c, slong digits, ct_error *error);

#endif
