/* The public function on expansions. */
#include "runtime/core/entry.h"
#include "runtime/tables/kernels.h"

CT_ENTRY(ct_interval, expansion_eval, (const ct_expansion *table, ct_interval x), (table, x),
         interval_entire())
