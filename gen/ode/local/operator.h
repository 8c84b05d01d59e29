/* An equation seen from one end of an interval, in a variable t that tends to +infinity there:
 *
 *     sum of coefficients[m](t^(1/ramification)) theta^m,   theta = t d/dt */
#ifndef GEN_ODE_LOCAL_OPERATOR_H
#define GEN_ODE_LOCAL_OPERATOR_H

#include "gen/ode/local/roots.h"
#include "gen/ode/operator/equation.h"

typedef struct {
    slong order, ramification;
    acb_poly_struct *coefficients; /* trimmed */
    slong padding;                 /* the power of t by which the equation was multiplied */
} local_operator;

/* x = point + side/t, or x = side t if the point is null; side is 1 or -1. */
void local_operator_init(local_operator *op, local_context *context, const ode_equation *equation,
                         acb_srcptr point, int side);
/* With s = t^(1/(from->ramification * split)), the operator for g, where f = exp(Q) g and
 * theta Q = c s^power. */
void local_operator_init_twisted(local_operator *op, local_context *context,
                                 const local_operator *from, const acb_t c, slong power,
                                 slong split);
void local_operator_clear(local_operator *op);

#endif
