/* Taylor polynomials for runtime/functions/elementary/taylor.h, with proved bounds of truncation
 * and rounding together. */
#ifndef GEN_TABLES_LIBRARY_SERIES_H
#define GEN_TABLES_LIBRARY_SERIES_H

#include "gen/emit/emitter.h"

enum { SERIES_MAX_TERMS = 16 };

/* The sum over k of sign ratio^k t^k / d, for |t| <= reach <= 1/4. Here sign and ratio are 1 or
 * -1, and d is step k + offset or its factorial. */
typedef struct {
    int sign, ratio;
    unsigned step, offset;
    bool factorial;
    double reach;
} series_family;

/* Adds to the list "series" the cheapest polynomial with a relative error of at most 2^-bits: its
 * name, terms, head, error and coefficients. False if there is none. */
bool emit_series(emitter *e, const char *name, const series_family *family, int bits);

#endif
