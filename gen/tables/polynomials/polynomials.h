/* The values and rows of gen/templates/polynomials.m4, which doc/reference/templates.md lists. */
#ifndef GEN_TABLES_POLYNOMIALS_POLYNOMIALS_H
#define GEN_TABLES_POLYNOMIALS_POLYNOMIALS_H

#include "gen/combinatorics/partitions/terms.h"
#include "gen/emit/emitter.h"

/* Within this limit, every count fits in 32 bits and every coefficient is far from overflow. */
enum { EMIT_MAX_TERMS = 1000000 };

/* False if a sum check failed. */
bool emit_polynomials(emitter *e, const terms_range *range);

#endif
