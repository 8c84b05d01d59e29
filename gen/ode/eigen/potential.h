/* The operator of -c f'' + V f = E f, brought to the form H = -D^2 + W with
 *
 *     W(x) = (V(centre + x) - offset) / c = p(x) / q(x),      E = offset + c lambda.
 *
 * Either W grows at both ends, or it tends to 0, where the continuous spectrum then starts. */
#ifndef GEN_ODE_EIGEN_POTENTIAL_H
#define GEN_ODE_EIGEN_POTENTIAL_H

#include "gen/ode/operator/equation.h"

#include <flint/fmpz_poly.h>

enum { EIGEN_MAX_DEGREE = 100, EIGEN_MAX_BITS = 4096 };

typedef struct {
    fmpz_poly_t p, q; /* q > 0 on the line */
    fmpq_t c, offset, centre;
    bool even, confining;
    slong critical_count;
    arb_ptr critical_points, critical_values; /* all real zeros of W', disjoint and rising */
    arf_t floor;                              /* at most the infimum of W */
    ode_names names;
} eigen_potential;

/* Refuses any other kind of equation, a real pole, and a potential that is unbounded below. After
 * a failure there is nothing to clear. */
bool eigen_potential_init(eigen_potential *w, const ode_equation *equation, ct_error *error);
void eigen_potential_clear(eigen_potential *w);

/* E from lambda. */
void eigen_energy(arb_t energy, const eigen_potential *w, const arb_t lambda, slong precision);

#endif
