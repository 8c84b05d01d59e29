/* A linear differential equation, read from text and cleared of denominators:
 *
 *     sum of coefficients[m](x) D^m f  =  forcing(x) + E weight(x) f
 *
 * This is (left side - right side) times `multiplier`, the monic least common denominator over
 * Q(i) of all its terms. Nothing else is scaled or cancelled. */
#ifndef GEN_ODE_OPERATOR_EQUATION_H
#define GEN_ODE_OPERATOR_EQUATION_H

#include "gen/ode/operator/names.h"
#include "gen/support/gaussian_poly.h"

#include <certab/base.h>

enum {
    ODE_MAX_ORDER = 32,
    ODE_MAX_DEGREE = 500,
    ODE_MAX_BITS = 65536, /* of any integer in a coefficient */
};

typedef struct {
    size_t offset, length;
} ode_place;

typedef struct {
    slong order;
    gaussian_poly *coefficients; /* order + 1 of them; the last is not zero */
    gaussian_poly forcing, weight, multiplier;
    /* Where a forcing term and E stand in the text, for a command that must refuse them. */
    ode_place forcing_place, eigenvalue_place;
    ode_names names; /* of f, x and E in the text */
} ode_equation;

/* With copies of the order + 1 coefficients, unless that is null. All else is zero. */
void ode_equation_init(ode_equation *equation, slong order, const gaussian_poly *coefficients);
/* After a failure there is nothing to clear. */
bool ode_equation_parse(ode_equation *equation, const char *text, size_t length, ct_error *error);
bool ode_equation_parse_with(ode_equation *equation, const char *text, size_t length,
                             const ode_notation *notation, ct_error *error);
/* Divides the coefficients, forcing and weight by their common factor, whose zeros are no singular
 * points. `multiplier` then no longer applies. A factor too costly to find stays. */
void ode_equation_cancel(ode_equation *equation);
void ode_equation_clear(ode_equation *equation);

/* The greatest among the coefficients and the forcing term. */
slong ode_equation_degree(const ode_equation *equation);

/* What several commands ask of an equation. Each is false, with an error, if it does not hold. */
bool ode_require_no_eigenvalue(const ode_equation *equation, ct_error *error);
bool ode_require_derivative(const ode_equation *equation, ct_error *error);
/* Of the coefficients and the forcing term. */
bool ode_require_real(const ode_equation *equation, ct_error *error);

#endif
