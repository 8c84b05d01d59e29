/* One patch of a function from its Taylor series, with the bounds that certab/patches.h states. */
#ifndef GEN_TABLES_PATCHES_FIT_H
#define GEN_TABLES_PATCHES_FIT_H

#include "gen/ode/ivp/ivp.h"

#include <certab/patches.h>

enum { PATCH_TERMS = 48 };

/* A function is the sum of c[k] s^k over k < PATCH_TERMS, plus a rest that is holomorphic, of
 * higher order, and at most `tail` on |s| <= 2 reach. */
typedef struct {
    acb_ptr c;
    mag_t tail;
    double reach; /* from 1/2 to 1 */
} patch_series;

/* Whether the balls are narrow enough for double-doubles. */
bool patch_is_precise(const patch_series *series);

/* Whether the quick path's few terms suffice. */
bool patch_converges(const patch_series *series);

/* Fills `terms`, at most PATCH_TERMS + 1, and all of the patch but its centre, scale and first
 * term. The series converges, and is rescaled. False if the exponent is out of range. */
bool patch_fit(ct_patch *patch, ct_patch_term *terms, patch_series *series);

/* About `centre`, with the patch's scale and reach. The solution stands there, or close by. */
void patch_expand(patch_series series[2], const ivp_solution *solution,
                  const gaussian_number *centre, const ct_patch *patch);

#endif
