/* An equation as the table that libcertab steps. */
#ifndef GEN_TABLES_TAYLOR_TAYLOR_H
#define GEN_TABLES_TAYLOR_TAYLOR_H

#include "gen/ode/operator/equation.h"

#include <certab/ode.h>

/* After a failure there is nothing to clear. */
bool stepping_table_init(ct_ode *table, const ode_equation *equation, ct_error *error);
void stepping_table_clear(ct_ode *table);

#endif
