/* The product of the steps' maps, with its error in a moving orthogonal frame (R. Lohner's QR
 * method), so that a rotation does not enlarge it. doc/proofs/stepping.md has the proof. */
#ifndef CT_TABLES_TAYLOR_FLOW_H
#define CT_TABLES_TAYLOR_FLOW_H

#include "runtime/tables/taylor/transition.h"

/* The true map is centre + frame E for some E with |E| <= error, entry by entry.
 * The balls of `centre` and `frame` have radius 0. */
typedef struct {
    int order;
    ode_map centre, frame;
    double error[CT_ODE_MAX_ORDER][CT_ODE_MAX_ORDER + 1];
} ode_flow;

/* The identity. */
void ode_flow_start(ode_flow *flow, int order) CT_KERNEL(ode_flow_start);

/* Follows the flow by the step. False if the product is unknown. */
bool ode_flow_extend(ode_flow *flow, const ode_map *step) CT_KERNEL(ode_flow_extend);

void ode_flow_enclose(ode_map *map, const ode_flow *flow) CT_KERNEL(ode_flow_enclose);

#endif
