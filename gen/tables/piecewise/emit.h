/* The values and rows of gen/templates/piecewise.m4. */
#ifndef GEN_TABLES_PIECEWISE_EMIT_H
#define GEN_TABLES_PIECEWISE_EMIT_H

#include "gen/emit/emitter.h"
#include "gen/tables/piecewise/piecewise.h"

/* Exact literals, with commas between them. */
void add_doubles(buffer *text, const double *values, size_t count);

/* The finished tables of the solution and of its derivative. */
void emit_piecewise(emitter *e, const piecewise_table tables[2]);

#endif
