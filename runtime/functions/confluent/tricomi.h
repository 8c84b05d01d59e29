/* U(a, b, z) at narrow arguments, and its slower methods, which leave the axis and the flag to the
 * caller. */
#ifndef CT_FUNCTIONS_CONFLUENT_TRICOMI_H
#define CT_FUNCTIONS_CONFLUENT_TRICOMI_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

/* U, or with `times_power` z^a U, by the best method, with its flag and axis. */
ct_scaled tricomi_value(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                        bool times_power, budget *work) CT_KERNEL(tricomi_value);

/* The connection formula. Unknown if b may be an integer. */
ct_scaled tricomi_by_series(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                            budget *work) CT_KERNEL(tricomi_by_series);

/* U(-degree, b, z), by Horner's rule. */
ct_scaled tricomi_polynomial(int degree, ct_scaled b, ct_scaled z, budget *work)
    CT_KERNEL(tricomi_polynomial);

/* What a value should have if U is put together from it. */
enum { TRICOMI_PART_BITS = 60 };

/* U and U', from their ratio, 1F1 and the Wronskian. Best for Re b >= 1. False if they are unknown.
 */
bool tricomi_by_wronskian(ct_scaled solution[2], ct_cball a, ct_cball b, ct_cball z, budget *work)
    CT_KERNEL(tricomi_by_wronskian);

/* z^a U, from 1F1 and `opposite` = (-z)^(b-a) U(b - a, b, -z). */
ct_scaled tricomi_by_reflection(ct_scaled a, ct_scaled b, ct_scaled z, ct_scaled opposite,
                                budget *work) CT_KERNEL(tricomi_by_reflection);

/* The near routes are numbered after the others, and start from the Wronskian. */
enum { TRICOMI_ROUTES = 4, TRICOMI_NEAR_ROUTES = 3 };

/* Taylor steps from far out, along one of the routes. If the disc z meets the negative axis, U is
 * continued across it from the side that `above` names; otherwise that must be the side of z. */
ct_scaled tricomi_by_steps(ct_cball a, ct_cball b, ct_cball z, bool above, int route, budget *work)
    CT_KERNEL(tricomi_by_steps);

/* A disc that holds the values from both sides of the cut. */
ct_scaled tricomi_either_side(ct_scaled above, ct_scaled below) CT_KERNEL(tricomi_either_side);

#endif
