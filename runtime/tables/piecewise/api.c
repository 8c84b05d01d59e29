/* The public functions on compiled tables. */
#include "runtime/core/entry.h"
#include "runtime/tables/piecewise/piecewise.h"

CT_ENTRY(ct_interval, piecewise_eval, (const ct_piecewise *table, ct_interval x), (table, x),
         interval_entire())
CT_VOID_ENTRY(piecewise_eval_array,
              (ct_interval * result, const ct_piecewise *table, const ct_interval *x, size_t count),
              (result, table, x, count), interval_fill_entire(result, count))
