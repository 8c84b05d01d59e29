/* The singular points of a differential approximant, other than 0. */
#ifndef GEN_SERIES_DIFFERENTIAL_POINTS_H
#define GEN_SERIES_DIFFERENTIAL_POINTS_H

#include "gen/series/differential/fit.h"

typedef struct {
    acb_t x;        /* a real point has an imaginary part of exactly 0 */
    acb_t exponent; /* f ~ (x_c - x)^exponent; not finite at a repeated root, unless of order 0 */
    slong multiplicity;
    bool defect; /* judged not to be a singularity of the series; a heuristic */
} da_point;

typedef struct {
    da_point *items; /* by rising modulus */
    slong count;
    const da_point *physical; /* or null */
} da_points;

/* An exponent that cannot be told from 0 gets a radius below 10^(-2 digits). */
void da_points_init(da_points *points, const da_equation *equation, const da_problem *problem,
                    slong digits);
void da_points_clear(da_points *points);

#endif
