/* The geometry of regions. These run in the caller's floating-point environment: there a rounding
 * counts as two for ct_up and ct_down, and a flush to zero loses far less than CT_TINY. */
#ifndef CT_PROOFS_HOLO_REGION_H
#define CT_PROOFS_HOLO_REGION_H

#include <certab/holo.h>

typedef struct {
    ct_interval x, y;
} ct_box;

bool ct_region_is_valid(const ct_region *region);

/* A box that contains the region. */
ct_box ct_region_bounds(const ct_region *region);

/* True only if the box has no point of the region. */
bool ct_region_misses(const ct_region *region, ct_box box);

/* Discs that contain the box and the region. */
ct_disc ct_box_circumscribe(ct_box box);
ct_disc ct_region_circumscribe(const ct_region *region);

#endif
