/* Whether initial values look rounded, and their last digit decides the result's first. */
#ifndef GEN_ODE_IVP_ROUNDED_H
#define GEN_ODE_IVP_ROUNDED_H

#include "gen/ode/ivp/ivp.h"
#include "runtime/formulas/syntax/expression.h"

/* The formulas from which a problem computes its initial values. */
typedef struct {
    const ct_syntax *(*syntax)(const void *context, size_t index);
    const void *context;
    size_t count;
} ivp_formulas;

typedef struct {
    const ct_node *numeral; /* the first whose last digit decides, or null */
    double re, im;          /* roughly where it does */
    bool is_complex;
} ivp_rounding;

/* `route` is the problem, or one that continues it along a path. The targets come in groups of
 * `together`, and a change counts only if all of a group show it. */
ivp_rounding ivp_find_rounding(const ivp_problem *route, const ivp_formulas *initial,
                               const ivp_target targets[], slong count, slong derivatives,
                               slong together);

#endif
