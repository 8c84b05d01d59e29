/* The public functions on rational functions. */
#include "runtime/core/entry.h"
#include "runtime/tables/rational/rational.h"

CT_ENTRY(ct_interval, rational_eval, (const ct_rational *table, ct_interval x), (table, x),
         interval_entire())
CT_ENTRY(ct_disc, rational_eval_disc, (const ct_rational *table, ct_disc z), (table, z),
         disc_unknown())
