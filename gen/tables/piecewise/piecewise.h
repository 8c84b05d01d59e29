/* A ct_piecewise in the making. A zeroed table is empty. */
#ifndef GEN_TABLES_PIECEWISE_PIECEWISE_H
#define GEN_TABLES_PIECEWISE_PIECEWISE_H

#include "gen/emit/emitter.h"
#include "gen/support/buffer.h"

#include <certab/piecewise.h>

typedef struct {
    ct_interval where, values;
} table_turn;

typedef struct {
    buffer pieces, terms, turns; /* of ct_piece, ct_piece_term and table_turn, in any order */
    /* The rest is made by table_finish. */
    buffer cells, turn_places, turn_values;
    ct_piecewise view;
} piecewise_table;

void table_clear(piecewise_table *table);

/* The pieces must join up. */
void table_finish(piecewise_table *table);

/* What the emitted arrays take, or so far take. */
size_t table_bytes(const piecewise_table *table);

/* The finished tables of the solution and of its derivative. */
void emit_piecewise(emitter *e, const piecewise_table tables[2]);

#endif
