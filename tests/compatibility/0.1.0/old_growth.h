/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen ode compile "f' = f" --initial 1 --box 0,0.25,0,0.25 --name old_growth
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_growth_H
#define CERTAB_EMITTED_old_growth_H

/* Equation:  f' = f
 * Initial:   1 at x = 0
 * Domain:    [0, 0.25] + [0, 0.25] i
 * Accuracy:  every result is a proved enclosure. At a point, its radius is about 2^-50 of the
 *            value at most, or else that of a double-double evaluation.
 * Size:      2 KiB, in 1 pieces and 1 for the derivative */

#include <certab.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A disc that holds the values over z. If z leaves the box it is unknown, with the flag cleared. */
ct_disc old_growth(ct_disc);
ct_disc old_growth_derivative(ct_disc);

/* For ct_patches_eval_disc; the members `re` and `im` hold the exact box. */
extern const ct_patches old_growth_table, old_growth_derivative_table;

#ifdef __cplusplus
}
#endif

#endif
