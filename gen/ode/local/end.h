/* The solutions near one end of an interval without singular points. They have a basis that behaves
 * like exp(Q(t)) t^rho log(t)^j, with Q a polynomial in a root of t; Newton's polygon finds Q. */
#ifndef GEN_ODE_LOCAL_END_H
#define GEN_ODE_LOCAL_END_H

#include "gen/ode/local/operator.h"

typedef struct {
    slong admissible; /* how many have finite norm near the end */
    /* At a point, an admissible solution cut off there leaves delta and its derivatives in the
     * equation. So many can occur, and they must cancel those from the other side. */
    slong conditions;
    bool gap; /* these two as in dimension.h */
    double margin;
    bool borderline; /* an exponent lies on the borderline, which `gap` here does not count */
} local_end;

/* The end is as for local_operator_init. */
local_end local_end_of(local_context *context, const ode_equation *equation, slong weight,
                       acb_srcptr point, int side);

#endif
