/* What the files of a solution share. */
#ifndef GEN_ODE_IVP_STEP_H
#define GEN_ODE_IVP_STEP_H

#include "gen/ode/ivp/ivp.h"

/* Makes the frame the identity, with the radii of the seeds as its errors. */
void ivp_frame_reset(ivp_solution *solution);

/* Follows the map  seeds -> transition seeds + offset. */
void ivp_frame_advance(ivp_solution *solution, const acb_mat_t transition, acb_srcptr offset);

/* One Taylor step, to another point within ivp_solution_radius. False at the work limit. */
bool ivp_step(ivp_solution *solution, const gaussian_number *next, double limit);

typedef enum { IVP_ARRIVED, IVP_BLOCKED, IVP_TOO_CLOSE, IVP_TOO_LONG } ivp_outcome;

/* Walks until solution->work passes the limit. Unless `slack` is zero, the result also holds for
 * the straight path to any point within slack of the target, followed by a move to the target. */
ivp_outcome ivp_walk(ivp_solution *solution, const gaussian_number *target, const mag_t slack,
                     double limit, ct_error *error);

/* Bounds the d-th derivative of the tail after `count` coefficients, on |t| <= radius. */
void ivp_solution_tail(mag_t tail, const ivp_solution *solution, acb_srcptr coefficients,
                       slong count, const mag_t radius, slong d);

/* Fails, naming it, if a singular point may lie on the way to some point within slack of the
 * target. The steps would find that too, but only after closing in on the point bit by bit. */
bool ivp_segment_has_room(const ivp_solution *solution, const gaussian_number *target,
                          const mag_t slack, ct_error *error);

/* False only if the ball holds no singular point. */
bool ivp_may_be_singular(const ode_equation *equation, const acb_t z, slong prec);

/* Names the point in an error, and returns false. */
bool ivp_fail_at_singular_point(const ode_equation *equation, const gaussian_number *z, bool exact,
                                ct_error *error);

#endif
