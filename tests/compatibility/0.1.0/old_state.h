/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen ode eigen "-f'' + x^2 f = E f" --digits 6 --name old_state
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_state_H
#define CERTAB_EMITTED_old_state_H

/* Equation:  -f'' + x^2 f = E f
 * Each function takes any interval, unbounded ones too. Its table is for ct_expansion_eval. */

#include <certab.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Encloses the true normalised eigenfunction of index 0.
 * To the rounding, each result adds a radius of at most 1.3e-10. */
ct_interval old_state(ct_interval);
extern const ct_expansion old_state_table;

#ifdef __cplusplus
}
#endif

#endif
