/* Rational functions over Q(i), as real and imaginary parts. A result may alias an operand. */
#ifndef GEN_ODE_OPERATOR_FRACTION_H
#define GEN_ODE_OPERATOR_FRACTION_H

#include "gen/support/flint.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_q.h>
#include <stdbool.h>

typedef struct {
    fmpz_poly_q_t re, im;
} fraction;

typedef struct {
    slong degree, bits; /* the largest in any numerator or denominator */
    bool polynomial;
} fraction_size;

void fraction_init(fraction *a);
void fraction_clear(fraction *a);
bool fraction_is_zero(const fraction *a);
fraction_size fraction_measure(const fraction *a);
/* False if a is not a constant integer. */
bool fraction_get_integer(fmpz_t result, const fraction *a);

void fraction_swap(fraction *a, fraction *b);
void fraction_negate(fraction *a);
/* a is not zero. */
void fraction_invert(fraction *a);
void fraction_differentiate(fraction *a);
void fraction_add(fraction *result, const fraction *a, const fraction *b);
void fraction_mul(fraction *result, const fraction *a, const fraction *b);

#endif
