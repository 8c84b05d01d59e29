/* The kernels behind certab/expansion.h, certab/patches.h and certab/table.h. Each kind of table
 * has its entry points in an object of its own, for static links. */
#ifndef CT_TABLES_KERNELS_H
#define CT_TABLES_KERNELS_H

#include "runtime/core/disc.h"

#include <certab/expansion.h>
#include <certab/patches.h>
#include <certab/table.h>

ct_interval expansion_eval(const ct_expansion *table, ct_interval x) CT_KERNEL(expansion_eval);
ct_disc patches_eval_disc(const ct_patches *table, ct_disc z) CT_KERNEL(patches_eval_disc);
ct_interval table_eval(const ct_table *table, size_t index, const ct_interval *inputs)
    CT_KERNEL(table_eval);

#endif
