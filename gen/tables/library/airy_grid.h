/* The values from which the runtime's complex Airy functions take their Taylor step. */
#ifndef GEN_TABLES_LIBRARY_AIRY_GRID_H
#define GEN_TABLES_LIBRARY_AIRY_GRID_H

#include "gen/emit/emitter.h"

/* The grid's part of emit_airy_tables. False if a value is too wide. */
bool emit_airy_grid(emitter *e);

#endif
