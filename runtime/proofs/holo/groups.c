#include "runtime/proofs/holo/groups.h"

#include <certab.h>

#include <math.h>

static size_t root_of(holo_group *groups, size_t i)
{
    while (groups[i].parent != i)
        i = groups[i].parent = groups[groups[i].parent].parent;
    return i;
}

static void join(holo_group *groups, size_t i, size_t j)
{
    i = root_of(groups, i);
    j = root_of(groups, j);
    if (i == j)
        return;
    groups[j].parent = i;
    groups[i].size += groups[j].size;
    groups[i].bounds.x = ct_interval_hull(groups[i].bounds.x, groups[j].bounds.x);
    groups[i].bounds.y = ct_interval_hull(groups[i].bounds.y, groups[j].bounds.y);
}

/* Grouping is a courtesy: however it falls, each disc lies in the box of its group. */
void holo_find_groups(holo_group *groups, const ct_holo_cell *cells, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const ct_holo_cell *cell = &cells[i];
        const ct_disc disc = ct_disc_make(cell->re, cell->im, cell->rad);
        groups[i] = (holo_group){i, 1, {ct_disc_real(disc), ct_disc_imag(disc)}};
        const double nearest = holo_position(cell) - 4 * cell->rad;
        for (size_t j = i; j-- > 0 && holo_position(&cells[j]) >= nearest;) {
            const double reach = cell->rad + cells[j].rad;
            if (fabs(cell->re - cells[j].re) <= reach && fabs(cell->im - cells[j].im) <= reach)
                join(groups, j, i);
        }
    }
}
