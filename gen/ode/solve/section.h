/* The first columns of the band matrix B with all the rows they reach, and G = B^T B. A forcing
 * term is one more column, in front. Singular values go by their logarithms to base 2. */
#ifndef GEN_ODE_SOLVE_SECTION_H
#define GEN_ODE_SOLVE_SECTION_H

#include "gen/ode/solve/problem.h"
#include "gen/ode/spectral/ldl.h"

typedef struct {
    spectral_basis basis;
    spectral_matrix matrix;
    slong extra;                /* 1 if there is a forcing term, and otherwise 0 */
    spectral_expansion forcing; /* in the basis of the rows */
    slong forcing_exponent;     /* its column is its integer coefficients times 2 to this */
    band_ldl gram;              /* exact, of the integer entries */
    double log_unit;            /* the matrix's denominator */
    double log_head, log_top;   /* the longest of the first few columns, and of all */
} section;

/* After a failure there is nothing to clear. */
bool section_init(section *s, const solve_problem *problem, const spectral_basis *basis,
                  slong columns);
void section_clear(section *s);

/* Roughly the nanoseconds to build a section and find `count` vectors; infinite if it would not fit
 * in memory. */
double section_work(double columns, slong width, slong count, double precision);

typedef struct {
    double guess, floor;
    double tolerance; /* widened to a sixteenth of the distance from the guess */
} section_search;

/* From above, singular value `index` of `count` sections taken together; no less than the floor. */
double section_singular_value(const section *sections, slong count, slong index,
                              section_search search);

/* Orthonormal vectors that span the `count` least singular ones, each of length gram.size. */
void section_least_vectors(arb_ptr vectors, const section *s, slong count, slong iterations,
                           slong precision);
/* The proved bound that solve.h describes, for an expansion as long as the section is wide. */
void section_residual(mag_t bound, const section *s, const spectral_expansion *f, bool forced);

#endif
