/* The public gamma functions. */
#include "runtime/core/disc.h"
#include "runtime/core/entry.h"
#include "runtime/functions/gamma/gamma.h"

#include <certab/gamma.h>

CT_ENTRY(ct_interval, interval_gamma, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_interval, interval_rgamma, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_interval, interval_lgamma, (ct_interval x), (x), interval_entire())
CT_ENTRY(ct_disc, disc_gamma, (ct_disc z), (z), disc_unknown())
CT_ENTRY(ct_disc, disc_rgamma, (ct_disc z), (z), disc_unknown())
CT_ENTRY(ct_disc, disc_lgamma, (ct_disc z), (z), disc_unknown())
