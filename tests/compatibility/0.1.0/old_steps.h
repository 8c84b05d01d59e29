/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit taylor "x*f' = 1" --name old_steps
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_steps_H
#define CERTAB_EMITTED_old_steps_H

#include <certab.h>

#define OLD_STEPS_ORDER 1

#ifdef __cplusplus
extern "C" {
#endif

/* The Taylor recurrence of "x*f' = 1", for ct_ode_advance. */
extern const ct_ode old_steps_table;

/* From f and its derivatives at a point of `from`, encloses them over `to`.
 * Each array has OLD_STEPS_ORDER entries. */
ct_ode_status old_steps(ct_interval result[], ct_interval from, const ct_interval initial[], ct_interval to);

#ifdef __cplusplus
}
#endif

#endif
