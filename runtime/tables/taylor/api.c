/* The public function on differential equations. */
#include "runtime/core/entry.h"
#include "runtime/tables/taylor/advance.h"

CT_ENTRY(ct_ode_status, ode_advance,
         (ct_interval * result, const ct_ode *ode, ct_interval from, const ct_interval *initial,
          ct_interval to, uint64_t effort),
         (result, ode, from, initial, to, effort), ode_give_up(result, ode, CT_ODE_INVALID))
