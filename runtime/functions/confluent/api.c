/* The public confluent functions. */
#include "runtime/core/disc.h"
#include "runtime/core/entry.h"
#include "runtime/functions/confluent/confluent.h"

#include <certab/confluent.h>

#define ENTRIES(name)                                                                              \
    CT_ENTRY(ct_interval, interval_##name, (ct_interval a, ct_interval b, ct_interval x),          \
             (a, b, x), interval_entire())                                                         \
    CT_ENTRY(ct_disc, disc_##name, (ct_disc a, ct_disc b, ct_disc z), (a, b, z), disc_unknown())

ENTRIES(hyp1f1)
ENTRIES(hyp1f1_regularized)
ENTRIES(hyperu)
ENTRIES(hyperu_scaled)
