/* An expansion rounded to the table that libcertab reads; see doc/proofs/expansions.md. */
#ifndef GEN_TABLES_EXPANSION_EXPANSION_H
#define GEN_TABLES_EXPANSION_EXPANSION_H

#include "gen/emit/emitter.h"
#include "gen/ode/spectral/expansion.h"

#include <certab/expansion.h>

/* The table encloses the true function if the distance is known, and otherwise the expansion.
 * After a failure there is nothing to clear. */
bool expansion_table_init(ct_expansion *table, const spectral_expansion *f, ct_error *error);
void expansion_table_clear(ct_expansion *table);

/* Adds the table of f_NUMBER, whose name in C has that suffix unless it is alone. Without a known
 * distance, its comment says that `digits` are estimated to be right. */
bool emit_expansion(emitter *e, const spectral_expansion *f, slong number, slong digits, bool alone,
                    ct_error *error);

#endif
