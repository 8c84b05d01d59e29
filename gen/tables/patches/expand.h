/* The Taylor series of a solution and of its derivative, on one patch. */
#ifndef GEN_TABLES_PATCHES_EXPAND_H
#define GEN_TABLES_PATCHES_EXPAND_H

#include "gen/ode/ivp/ivp.h"
#include "gen/tables/patches/fit.h"

/* About `centre`, with the patch's scale and reach. The solution stands there, or close by. */
void patch_expand(patch_series series[2], const ivp_solution *solution,
                  const gaussian_number *centre, const ct_patch *patch);

#endif
