/* Where an equation has its features, judged by the sizes of its coefficients. This is a first
 * guess at a basis, and nothing in it is proved. */
#ifndef GEN_ODE_SOLVE_TERRAIN_H
#define GEN_ODE_SOLVE_TERRAIN_H

#include "gen/ode/operator/equation.h"

typedef struct {
    double log_near, log_far; /* log2 of the distances from the shift between which they lie */
    double log_scale;
    double modes; /* of the basis, at that scale, to follow every oscillation among them */
} terrain;

/* The equation is real, and of order at least 1. */
terrain terrain_around(const ode_equation *equation, const fmpq_t shift);
/* The shift that needs the fewest modes, among 0 and the mean zero of each coefficient. */
void terrain_best_shift(fmpq_t shift, const ode_equation *equation);

#endif
