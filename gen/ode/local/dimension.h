/* What the behaviour of solutions at infinity and at the real singular points says about the number
 * of solutions of the homogeneous equation with finite norm for the weight (1+x^2)^k.
 *
 * Solutions are meant as the band matrix sees them: as distributions, so that a piece between
 * singular points, extended by zero, may count. Exponents are computed in balls, and one that
 * agrees with a borderline to hundreds of bits is taken to lie on it: this is no formal proof. */
#ifndef GEN_ODE_LOCAL_DIMENSION_H
#define GEN_ODE_LOCAL_DIMENSION_H

#include "gen/ode/operator/equation.h"

typedef struct {
    slong lower, upper;    /* of the dimension; it is settled if they meet */
    slong singular_points; /* distinct real zeros of the leading coefficient */
    /* A singular value of the finite sections tends to zero, however slowly, just if it belongs to
     * a solution. False if solutions oscillate, have an exponent on the borderline or are too rough
     * for least squares, and if the analysis was too costly. */
    bool gap;
    /* The least distance from the borderline of an admissible power of x or x - x0, or infinity.
     * The error of n terms may fall as slowly as n^-margin. */
    double margin;
    /* Only exponents on the borderline spoil the gap: other values sink, but like 1 / log n. */
    bool nearly_gap;
} local_dimension;

/* Forcing and E are ignored. The bounds hold in any case, but may be far apart. */
local_dimension local_dimension_of(const ode_equation *equation, slong weight);

#endif
