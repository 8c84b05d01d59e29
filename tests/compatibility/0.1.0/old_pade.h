/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit pade - 2 2 --name old_pade
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_pade_H
#define CERTAB_EMITTED_old_pade_H

/* The [2/2] Pade approximant of the series.
 * Results enclose this rational function. Its distance from the function behind the series is
 * not bounded. */

#include <certab.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The whole line if the interval may hold a pole. */
ct_interval old_pade(ct_interval);

/* Unknown, with the flag cleared, if the disc may hold a pole. */
ct_disc old_pade_disc(ct_disc);

extern const ct_rational old_pade_table;

#ifdef __cplusplus
}
#endif

#endif
