/* The kernel behind certab/ode.h. */
#ifndef CT_TABLES_TAYLOR_ADVANCE_H
#define CT_TABLES_TAYLOR_ADVANCE_H

#include "runtime/core/interval.h"

#include <certab/ode.h>

static inline bool ode_is_valid(const ct_ode *ode)
{
    return ode != NULL && ode->format == CT_ODE_FORMAT && ode->order >= 1 &&
           ode->order <= CT_ODE_MAX_ORDER && ode->degree >= 0 && ode->degree <= CT_ODE_MAX_DEGREE &&
           ode->coefficients != NULL && (ode->singular_count <= 0 || ode->singular_points != NULL);
}

static inline ct_ode_status ode_give_up(ct_interval *result, const ct_ode *ode, ct_ode_status why)
{
    if (ode_is_valid(ode))
        interval_fill_entire(result, (size_t)ode->order);
    return why;
}

ct_ode_status ode_advance(ct_interval *result, const ct_ode *ode, ct_interval from,
                          const ct_interval *initial, ct_interval to, uint64_t effort)
    CT_KERNEL(ode_advance);

#endif
