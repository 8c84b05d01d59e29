/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen ode compile "f'' + f = 0" --initial 0,1 --domain 0,2 --name old_sine
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_sine_H
#define CERTAB_EMITTED_old_sine_H

/* Equation:  f'' + f = 0
 * Initial:   0,1 at x = 0
 * Domain:    [0, 2]
 * Accuracy:  every result is a proved enclosure. At a point, its radius is at most 2^-49 of the
 *            value, or else that of a double-double evaluation, rounded outwards.
 * Size:      9 KiB, in 5 pieces and 7 for the derivative */

#include <certab.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The range over x, or the whole line if x leaves the domain. */
ct_interval old_sine(ct_interval);
ct_interval old_sine_derivative(ct_interval);

/* The same for `count` inputs: (result, x, count). The result may be x itself. */
void old_sine_array(ct_interval *, const ct_interval *, size_t);
void old_sine_derivative_array(ct_interval *, const ct_interval *, size_t);

/* For ct_piecewise_eval; the member `domain` holds the exact domain. */
extern const ct_piecewise old_sine_table, old_sine_derivative_table;

#ifdef __cplusplus
}
#endif

#endif
