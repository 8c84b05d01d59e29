/* A finished search, and the ways to show it. */
#ifndef CT_CLI_HOLO_MAP_H
#define CT_CLI_HOLO_MAP_H

#include "runtime/proofs/holo/groups.h"

#include <stdio.h>

typedef struct {
    const char *formula, *shape, *numbers, *rmin; /* as typed */
    ct_region region;
    ct_holo_status status;
    const ct_holo_cell *cells; /* the proved ones first, the rest in order of holo_position */
    size_t count, proved;
} holo_map;

/* False if memory ran out. */
bool holo_print_text(const holo_map *map);
void holo_print_tsv(const holo_map *map);
void holo_print_json(const holo_map *map);
void holo_draw(FILE *out, const holo_map *map);

#endif
