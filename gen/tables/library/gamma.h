/* The series behind the runtime's gamma functions, with bounds of their remainders. */
#ifndef GEN_TABLES_LIBRARY_GAMMA_H
#define GEN_TABLES_LIBRARY_GAMMA_H

#include "gen/emit/emitter.h"

/* The values and rows that gen/templates/gamma.m4 reads. False if a coefficient is too wide. */
bool emit_gamma_tables(emitter *e);

#endif
