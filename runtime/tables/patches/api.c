/* The public function on tables of patches. */
#include "runtime/core/entry.h"
#include "runtime/tables/kernels.h"

CT_ENTRY(ct_disc, patches_eval_disc, (const ct_patches *table, ct_disc z), (table, z),
         disc_unknown())
