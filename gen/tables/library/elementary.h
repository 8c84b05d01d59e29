/* The constants, tables and polynomials of runtime/functions/elementary. */
#ifndef GEN_TABLES_LIBRARY_ELEMENTARY_H
#define GEN_TABLES_LIBRARY_ELEMENTARY_H

#include "gen/emit/emitter.h"

/* Fills gen/templates/elementary.m4, which describes the tables. False if one of them fails a
 * condition that the runtime's proofs need. */
bool emit_elementary_tables(emitter *e);

#endif
