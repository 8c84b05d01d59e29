/* A rational function over Q(i) as a table for certab/rational.h. */
#ifndef GEN_TABLES_RATIONAL_RATIONAL_H
#define GEN_TABLES_RATIONAL_RATIONAL_H

#include "gen/emit/emitter.h"
#include "gen/support/gaussian_poly.h"

#include <certab/rational.h>

/* Encloses the coefficient of x^power to about 105 bits. */
ct_rational_term rational_term(const gaussian_poly *p, slong power);

/* The values and lists of rational.m4. */
void emit_rational(emitter *e, const gaussian_poly *numerator, const gaussian_poly *denominator);

#endif
