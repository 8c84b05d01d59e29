/* The public elementary functions on discs. */
#include "runtime/core/entry.h"
#include "runtime/functions/elementary/complex.h"

#include <certab/complex.h>

#define DISC_FUNCTION(name) CT_ENTRY(ct_disc, disc_##name, (ct_disc z), (z), disc_unknown())

DISC_FUNCTION(sqr)
DISC_FUNCTION(sqrt)
DISC_FUNCTION(abs)
DISC_FUNCTION(exp)
DISC_FUNCTION(expm1)
DISC_FUNCTION(log)
DISC_FUNCTION(log1p)
DISC_FUNCTION(sin)
DISC_FUNCTION(cos)
DISC_FUNCTION(tan)
DISC_FUNCTION(asin)
DISC_FUNCTION(acos)
DISC_FUNCTION(atan)
DISC_FUNCTION(sinh)
DISC_FUNCTION(cosh)
DISC_FUNCTION(tanh)
DISC_FUNCTION(asinh)
DISC_FUNCTION(acosh)
DISC_FUNCTION(atanh)
CT_ENTRY(ct_disc, disc_pow, (ct_disc z, ct_disc w), (z, w), disc_unknown())
CT_ENTRY(ct_disc, disc_pow_integer, (ct_disc z, int64_t n), (z, n), disc_unknown())
CT_ENTRY(ct_disc, disc_pi, (void), (), disc_unknown())
