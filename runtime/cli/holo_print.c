#include "runtime/cli/holo_map.h"
#include "runtime/core/decimal/digits.h"
#include "runtime/proofs/holo/region.h"

#include <certab.h>

#include <math.h>
#include <stdlib.h>

enum { MOST_GROUPS_SHOWN = 20 };

/* 17 digits rounded either way are within the relative 2^-51 that a cell allows. */
static void print_cell(const ct_holo_cell *cell, const char *const separators[4])
{
    const double numbers[] = {cell->re, cell->im, cell->rad};
    for (size_t i = 0; i < 3; i++) {
        char text[CT_NUMBER_SIZE];
        ct_write_directed(text, numbers[i], 17, true);
        printf("%s%s", separators[i], text);
    }
    fputs(separators[3], stdout);
}

void holo_print_tsv(const holo_map *map)
{
    for (size_t i = 0; i < map->count && !ferror(stdout); i++)
        print_cell(&map->cells[i],
                   (const char *[]){"", "\t", "\t", i < map->proved ? "\t1\n" : "\t0\n"});
}

static void print_json_list(const char *name, const ct_holo_cell *cells, size_t count)
{
    printf(",\n\"%s\": [", name);
    for (size_t i = 0; i < count && !ferror(stdout); i++)
        print_cell(&cells[i], (const char *[]){"\n  {\"re\": ", ", \"im\": ", ", \"rad\": ",
                                               i + 1 < count ? "}," : "}\n"});
    putchar(']');
}

void holo_print_json(const holo_map *map)
{
    static const char *const statuses[] = {[CT_HOLO_OK] = "complete",
                                           [CT_HOLO_WORK_LIMIT] = "work-limit",
                                           [CT_HOLO_PRECISION_LIMIT] = "precision-limit"};
    printf("{\"status\": \"%s\"", statuses[map->status]);
    print_json_list("discs", map->cells, map->proved);
    print_json_list("unresolved", map->cells + map->proved, map->count - map->proved);
    puts("}");
}

/* A node of a forest whose trees are chains of discs that touch. */
typedef struct {
    size_t parent, size;
    ct_box bounds;
} group;

static size_t root_of(group *groups, size_t i)
{
    while (groups[i].parent != i)
        i = groups[i].parent = groups[groups[i].parent].parent;
    return i;
}

static void join(group *groups, size_t i, size_t j)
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
static void find_groups(group *groups, const ct_holo_cell *cells, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const ct_holo_cell *cell = &cells[i];
        const ct_disc disc = ct_disc_make(cell->re, cell->im, cell->rad);
        groups[i] = (group){i, 1, {ct_disc_real(disc), ct_disc_imag(disc)}};
        const double nearest = holo_position(cell) - 4 * cell->rad;
        for (size_t j = i; j-- > 0 && holo_position(&cells[j]) >= nearest;) {
            const double reach = cell->rad + cells[j].rad;
            if (fabs(cell->re - cells[j].re) <= reach && fabs(cell->im - cells[j].im) <= reach)
                join(groups, j, i);
        }
    }
}

/* With three digits more than the ends share. */
static void print_range(const char *before, ct_interval x)
{
    const double shared = log10(fmax(fabs(x.lo), fabs(x.hi)) / (x.hi - x.lo));
    char text[CT_FORMAT_SIZE];
    ct_interval_format_ends(text, sizeof text, x, 3 + (int)fmax(0, fmin(shared, 14)));
    printf("%s%s", before, text);
}

static const char *plural(size_t count)
{
    return count == 1 ? "" : "s";
}

static void print_groups(const group *groups, size_t count)
{
    size_t seen = 0;
    for (size_t i = 0; i < count; i++) {
        if (groups[i].parent != i || ++seen > MOST_GROUPS_SHOWN)
            continue;
        print_range("  Re z in ", groups[i].bounds.x);
        print_range(", Im z in ", groups[i].bounds.y);
        printf(" (%zu disc%s)\n", groups[i].size, plural(groups[i].size));
    }
    if (seen > MOST_GROUPS_SHOWN)
        printf("  and %zu more; --format tsv lists every disc\n", seen - MOST_GROUPS_SHOWN);
}

bool holo_print_text(const holo_map *map)
{
    const size_t unresolved = map->count - map->proved;
    if (unresolved == 0) {
        printf("Proved holomorphic on the whole %s, with %zu disc%s.\n", map->shape, map->count,
               plural(map->count));
        return true;
    }
    group *groups = calloc(unresolved, sizeof *groups);
    if (!groups)
        return false;
    find_groups(groups, map->cells + map->proved, unresolved);
    printf("Proved holomorphic on %zu disc%s. The rest of the %s is in %zu unresolved disc%s:\n",
           map->proved, plural(map->proved), map->shape, unresolved, plural(unresolved));
    print_groups(groups, unresolved);
    free(groups);
    return true;
}
