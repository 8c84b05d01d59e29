/* The Bernoulli and Eulerian coefficients behind the runtime's q-products. */
#ifndef GEN_TABLES_LIBRARY_Q_H
#define GEN_TABLES_LIBRARY_Q_H

#include "gen/emit/emitter.h"

/* The values and rows that gen/templates/q.m4 reads. No check can fail, so it is always true. */
bool emit_q_tables(emitter *e);

#endif
