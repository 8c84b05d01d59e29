/* The kernel behind certab/patches.h. */
#ifndef CT_TABLES_PATCHES_PATCHES_H
#define CT_TABLES_PATCHES_PATCHES_H

#include "runtime/core/disc.h"

#include <certab/patches.h>

/* No part of the box lies under more cuts than this. */
enum { PATCHES_MAX_DEPTH = 128 };

ct_disc patches_eval_disc(const ct_patches *table, ct_disc z) CT_KERNEL(patches_eval_disc);

#endif
