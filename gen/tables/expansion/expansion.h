/* An expansion rounded to the table that libcertab reads; see doc/proofs/expansions.md. */
#ifndef GEN_TABLES_EXPANSION_EXPANSION_H
#define GEN_TABLES_EXPANSION_EXPANSION_H

#include "gen/ode/spectral/expansion.h"

#include <certab/expansion.h>

/* The table encloses the true function if the distance is known, and otherwise the expansion.
 * After a failure there is nothing to clear. */
bool spectral_table_init(ct_expansion *table, const spectral_expansion *f, ct_error *error);
void spectral_table_clear(ct_expansion *table);

#endif
