/* The public elementary functions on discs. */
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/entries.h"

#define FAMILIES (ALGEBRAIC_FAMILY | TUNED_FAMILY | ELEMENTARY_FAMILY)
#define FORM_disc DISC_ENTRY
#include "runtime/functions/list.def"

CT_ENTRY(ct_disc, disc_pow_integer, (ct_disc z, int64_t n), (z, n), disc_unknown())
CT_ENTRY(ct_disc, disc_pi, (void), (), disc_unknown())
