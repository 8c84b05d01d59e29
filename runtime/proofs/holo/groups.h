/* Discs that touch, in groups, for the summary that the certab program prints. */
#ifndef CT_PROOFS_HOLO_GROUPS_H
#define CT_PROOFS_HOLO_GROUPS_H

#include "runtime/proofs/holo/region.h"

/* The distance along a slanting line. Sorting by it brings neighbours together, even on a cut that
 * runs along an axis. */
static inline double holo_position(const ct_holo_cell *cell)
{
    return 0.8 * cell->re + 0.6 * cell->im;
}

/* A node of a forest whose trees are chains of discs that touch. */
typedef struct {
    size_t parent, size;
    ct_box bounds;
} holo_group;

/* One node for each cell. The cells are in order of holo_position. */
void holo_find_groups(holo_group *groups, const ct_holo_cell *cells, size_t count);

#endif
