/* The kernel behind certab/table.h. */
#ifndef CT_TABLES_POLYNOMIALS_POLYNOMIALS_H
#define CT_TABLES_POLYNOMIALS_POLYNOMIALS_H

#include "runtime/core/interval.h"

#include <certab/table.h>

ct_interval table_eval(const ct_table *table, size_t index, const ct_interval *inputs)
    CT_KERNEL(table_eval);

#endif
