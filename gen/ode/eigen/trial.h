/* Trial functions f = q g, with g a finite sum of level k = max(deg p, deg q). Both f and
 * H f = -(q g)'' + p g are then finite sums of level 0, and their inner products are exact. */
#ifndef GEN_ODE_EIGEN_TRIAL_H
#define GEN_ODE_EIGEN_TRIAL_H

#include "gen/ode/eigen/isolate.h"
#include "gen/ode/spectral/expansion.h"

typedef struct {
    slong size, precision;
    double log_scale; /* to base 2 */
} eigen_plan;

typedef struct {
    spectral_expansion f; /* of level 0; not normalised */
    arb_t mean, variance; /* rho = <Hf,f>/<f,f> and eta^2 = <Hf,Hf>/<f,f> - rho^2 */
    double log_error;     /* to base 2: of eta, plus rho's distance from where it should be */
} eigen_trial;

void eigen_trial_init(eigen_trial *trial);
void eigen_trial_clear(eigen_trial *trial);

/* Rayleigh quotient iteration from `estimate`, which it improves, in a basis about `middle`. Only
 * the mean and the variance of the result are proved. False if the work or the memory allowed would
 * not suffice. */
bool eigen_trial_find(eigen_trial *trial, arf_t estimate, const eigen_sector *sector,
                      const eigen_window *window, const arf_t middle, eigen_plan plan);

/* Of |x|, to base 2; finite even for 0. */
double eigen_log2(const arf_t x);

/* What a trial function proves about the one eigenvalue of a window, and about its eigenfunction.
 * doc/proofs/eigen.md derives the bounds. */

/* Kato and Temple's bounds. False if the trial function is too poor for them. */
bool eigen_enclose_value(arb_t lambda, const eigen_trial *trial, const eigen_window *window);

/* After that has succeeded: normalises trial->f, and sets its distance to a normalised
 * eigenfunction. Returns whether that is proved to be the one that is positive at `point`. */
bool eigen_enclose_function(eigen_trial *trial, const eigen_window *window, const arb_t lambda,
                            const arf_t floor, const arf_t point);

#endif
