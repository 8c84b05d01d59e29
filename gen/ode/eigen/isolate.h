/* Bisection on the count of eigenvalues, until one is alone in an interval. */
#ifndef GEN_ODE_EIGEN_ISOLATE_H
#define GEN_ODE_EIGEN_ISOLATE_H

#include "gen/ode/eigen/count.h"

/* Proved: in (alpha, beta) the sector has no spectrum but, perhaps, the eigenvalue asked for.
 * Estimated: that lies in [lo, hi], which is short beside its distance to alpha and beta. */
typedef struct {
    arf_t alpha, lo, hi, beta;
} eigen_window;

typedef struct {
    arf_struct level;
    slong count; /* at most so many eigenvalues are below the level */
} eigen_sample;

/* The counts so far, which serve all indices of a range. */
typedef struct {
    eigen_sector sector;
    eigen_sample *samples; /* by rising level */
    slong length, guard_bits;
} eigen_survey;

void eigen_window_init(eigen_window *window);
void eigen_window_clear(eigen_window *window);
void eigen_survey_init(eigen_survey *survey, const eigen_sector *sector);
void eigen_survey_clear(eigen_survey *survey);

typedef enum { EIGEN_ISOLATED, EIGEN_NOT_SEEN, EIGEN_OUT_OF_WORK } eigen_isolation;

/* The index counts within the sector. The search for a bound state stops 2^-EIGEN_SHALLOWEST of the
 * well's depth below the continuous spectrum. */
enum { EIGEN_SHALLOWEST = 50 };
eigen_isolation eigen_isolate(eigen_window *window, eigen_survey *survey, slong index);

/* Goes on from an isolated eigenvalue until E has that many bits, or is below 2^(-2 bits) in size.
 * False, with `energy` unchanged, if that is not proved. */
bool eigen_narrow(arb_t energy, eigen_survey *survey, slong index, slong bits);

#endif
