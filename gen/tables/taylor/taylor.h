/* An equation as the table that libcertab steps. */
#ifndef GEN_TABLES_TAYLOR_TAYLOR_H
#define GEN_TABLES_TAYLOR_TAYLOR_H

#include "gen/emit/emitter.h"
#include "gen/ode/operator/equation.h"

#include <certab/ode.h>

/* After a failure there is nothing to clear. */
bool taylor_table_init(ct_ode *table, const ode_equation *equation, ct_error *error);
void taylor_table_clear(ct_ode *table);

/* The table's values and rows in gen/templates/taylor.m4. */
void emit_taylor(emitter *e, const ct_ode *table);

#endif
