/* The kernel behind certab/expansion.h. */
#ifndef CT_TABLES_EXPANSION_EXPANSION_H
#define CT_TABLES_EXPANSION_EXPANSION_H

#include "runtime/core/interval.h"

#include <certab/expansion.h>

ct_interval expansion_eval(const ct_expansion *table, ct_interval x) CT_KERNEL(expansion_eval);

#endif
