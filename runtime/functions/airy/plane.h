/* The Airy functions off the real axis. doc/proofs/airy.md has the formulas. */
#ifndef CT_FUNCTIONS_AIRY_PLANE_H
#define CT_FUNCTIONS_AIRY_PLANE_H

#include "runtime/core/disc.h"
#include "runtime/functions/airy/airy.h"

/* Bit f of `wanted` asks for values[f]; the others may be overwritten. */
enum { PLANE_ALL = (1 << AIRY_FUNCTIONS) - 1 };

/* For any z, taken as a whole disc. At a point CT_QUICK gives about 55 bits and CT_FULL about 95,
 * less the cancellation near a zero. */
void airy_plane(ct_scaled values[AIRY_FUNCTIONS], unsigned wanted, ct_scaled z,
                ct_precision precision) CT_KERNEL(airy_plane);

/* The same, choosing the precision itself. */
void airy_plane_discs(ct_disc values[AIRY_FUNCTIONS], unsigned wanted, ct_disc z)
    CT_KERNEL(airy_plane_discs);

/* ball 2^exponent; either may have any size. */
typedef struct {
    ct_cball ball;
    int64_t exponent;
} plane_value;

/* At the centre of z, for Im z >= 0: the first to |z| = CT_AIRY_GRID_RADIUS, and the second from
 * there on. */
void airy_from_grid(plane_value values[AIRY_FUNCTIONS], unsigned wanted, const ct_cball *z,
                    ct_precision precision) CT_KERNEL(airy_from_grid);
void airy_from_expansion(plane_value values[AIRY_FUNCTIONS], unsigned wanted, const ct_cball *z,
                         ct_precision precision) CT_KERNEL(airy_from_expansion);

/* A disc about zero that holds f over z, from at most 248 evaluations. */
ct_scaled airy_from_rim(airy_function f, ct_cball z) CT_KERNEL(airy_from_rim);

#endif
