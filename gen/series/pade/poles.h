/* The poles of an approximant, enclosed, and the choice among them.
 * See doc/proofs/series-analysis.md. */
#ifndef GEN_SERIES_PADE_POLES_H
#define GEN_SERIES_PADE_POLES_H

#include "gen/series/pade/approximant.h"

#include ARB_HEADER(acb_poly.h)

enum { PADE_MAX_POLES = 300, PADE_MAX_BITS = 1 << 23 };

typedef struct {
    acb_t place; /* a real pole has an imaginary part of exactly 0 */
    acb_t residue;
    slong multiplicity;
    double zero_distance; /* to a zero beside it, roughly, over |place|; or infinity */
    bool defect;
} pade_pole;

/* By rising modulus. Starts as all zeros. */
typedef struct {
    pade_pole *at;
    slong count;
} pade_poles;

typedef enum { PADE_POSITIVE_AXIS, PADE_NEGATIVE_AXIS, PADE_WHOLE_PLANE } pade_region;

/* Places and residues have `digits` digits, but for a residue that may be 0. Marks no defects. */
bool pade_poles_find(pade_poles *poles, const pade_approximant *a, slong digits, ct_error *error);
void pade_poles_clear(pade_poles *poles);

/* These three are heuristics. With `dlog`, residues are exponents, and so have a natural scale. */
void pade_mark_defects(pade_poles *poles, bool dlog);
/* The index of the physical singularity, or -1. */
slong pade_choose_pole(const pade_poles *poles, const pade_approximant *a, pade_region region,
                       bool dlog);
/* Whether a defect is about as near the origin as the chosen pole, or nearer. */
bool pade_is_defective(const pade_poles *poles, slong chosen);

/* The residue of g at a known point c: the [l/m] approximant of (x - c) g, at c. */

/* Encloses a constant to the precision given. */
typedef struct {
    bool (*evaluate)(acb_ptr value, slong precision, const void *context, ct_error *error);
    const void *context;
} pade_point;

/* `a` is an approximant of g, and c is not 0. The result is not finite if there is no estimate. */
bool pade_biased_residue(acb_t result, const pade_approximant *a, const pade_series *g,
                         pade_point c, slong digits, ct_error *error);

#endif
