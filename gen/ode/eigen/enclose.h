/* What a trial function proves about the one eigenvalue of a window, and about its eigenfunction.
 * doc/proofs/eigen.md derives the bounds. */
#ifndef GEN_ODE_EIGEN_ENCLOSE_H
#define GEN_ODE_EIGEN_ENCLOSE_H

#include "gen/ode/eigen/trial.h"

/* Kato and Temple's bounds. False if the trial function is too poor for them. */
bool eigen_enclose_value(arb_t lambda, const eigen_trial *trial, const eigen_window *window);

/* After that has succeeded: normalises trial->f, and sets its distance to a normalised
 * eigenfunction. Returns whether that is proved to be the one that is positive at `point`. */
bool eigen_enclose_function(eigen_trial *trial, const eigen_window *window, const arb_t lambda,
                            const arf_t floor, const arf_t point);

#endif
