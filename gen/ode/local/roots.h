/* Zeros and multiple roots of polynomials whose coefficients are narrow balls. */
#ifndef GEN_ODE_LOCAL_ROOTS_H
#define GEN_ODE_LOCAL_ROOTS_H

#include "gen/support/flint.h"

#include <stdbool.h>

#include ARB_HEADER(acb_poly.h)

typedef struct {
    slong prec;
    double work; /* what is left, in products of single words */
    bool failed; /* a ball was too wide, or the work ran out; results then mean nothing */
} local_context;

/* Charges for so many products of balls. False once the context has failed. */
bool local_spend(local_context *context, double products);

/* 0 for a narrow ball about zero. */
int local_sign(local_context *context, const arb_t x);
/* Drops the leading coefficients that are zero in that sense. */
void local_trim(local_context *context, acb_poly_t p);

typedef struct {
    slong count;
    acb_ptr values; /* distinct */
    slong *multiplicities;
} local_roots;

/* p is trimmed and not zero. */
void local_roots_init(local_roots *roots, local_context *context, const acb_poly_t p);
void local_roots_clear(local_roots *roots);

#endif
