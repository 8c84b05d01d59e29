/* The tables of the runtime's own functions. */
#ifndef GEN_TABLES_LIBRARY_LIBRARY_H
#define GEN_TABLES_LIBRARY_LIBRARY_H

#include "gen/emit/emitter.h"

/* Fills gen/templates/elementary.m4, which describes the tables. False if one of them fails a
 * condition that the runtime's proofs need. */
bool emit_elementary_tables(emitter *e);

/* The values and rows that gen/templates/gamma.m4 reads. False if a coefficient is too wide. */
bool emit_gamma_tables(emitter *e);

/* The values and rows that gen/templates/airy.m4 reads. False if a value is too wide. */
bool emit_airy_tables(emitter *e);

/* The grid's part of emit_airy_tables. False if a value is too wide. */
bool emit_airy_grid(emitter *e);

/* The values and rows that gen/templates/q.m4 reads. No check can fail, so it is always true. */
bool emit_q_tables(emitter *e);

#endif
