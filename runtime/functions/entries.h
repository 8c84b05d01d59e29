/* The public function for each C form of a row of list.def. */
#ifndef CT_FUNCTIONS_ENTRIES_H
#define CT_FUNCTIONS_ENTRIES_H

#include "runtime/core/entry.h"
#include "runtime/functions/kernels.h"

#include <certab.h>

#define INTERVAL_ENTRY(ID, name, operands)                                                         \
    CT_ENTRY(ct_interval, interval_##name, (CT_EACH(CT_AN_INTERVAL, operands)), operands,          \
             interval_entire())
#define DISC_ENTRY(ID, name, operands)                                                             \
    CT_ENTRY(ct_disc, disc_##name, (CT_EACH(CT_A_DISC, operands)), operands, disc_unknown())
#define ARRAY_ENTRY(ID, name, operands)                                                            \
    CT_VOID_ENTRY(interval_##name##_array,                                                         \
                  (ct_interval * result, const ct_interval *x, size_t count), (result, x, count),  \
                  interval_fill_entire(result, count))

#endif
