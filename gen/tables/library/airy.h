/* The tables of the runtime's Airy functions. */
#ifndef GEN_TABLES_LIBRARY_AIRY_H
#define GEN_TABLES_LIBRARY_AIRY_H

#include "gen/emit/emitter.h"

/* The values and rows that gen/templates/airy.m4 reads. False if a value is too wide. */
bool emit_airy_tables(emitter *e);

#endif
