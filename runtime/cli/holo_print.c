#include "runtime/cli/holo_map.h"
#include "runtime/core/decimal/digits.h"
#include "runtime/text/output/json.h"

#include <certab.h>

#include <math.h>
#include <stdlib.h>

enum { MOST_GROUPS_SHOWN = 20 };

/* 17 digits rounded either way are within the relative 2^-51 that a cell allows. */
static const char *write_number(char text[CT_NUMBER_SIZE], double x)
{
    ct_write_directed(text, x, 17, true);
    return text;
}

void holo_print_tsv(const holo_map *map)
{
    char re[CT_NUMBER_SIZE], im[CT_NUMBER_SIZE], rad[CT_NUMBER_SIZE];
    for (size_t i = 0; i < map->count && !ferror(stdout); i++)
        printf("%s\t%s\t%s\t%d\n", write_number(re, map->cells[i].re),
               write_number(im, map->cells[i].im), write_number(rad, map->cells[i].rad),
               i < map->proved);
}

static void print_cells(json_writer *json, const char *key, const ct_holo_cell *cells, size_t count)
{
    char text[CT_NUMBER_SIZE];
    json_array(json_line(json, 0), key);
    for (size_t i = 0; i < count && !ferror(stdout); i++) {
        json_object(json_line(json, 2), NULL);
        json_number(json, "re", write_number(text, cells[i].re));
        json_number(json, "im", write_number(text, cells[i].im));
        json_number(json, "rad", write_number(text, cells[i].rad));
        json_close(json);
    }
    json_close(count > 0 ? json_line(json, 0) : json);
}

void holo_print_json(const holo_map *map)
{
    static const char *const statuses[] = {[CT_HOLO_OK] = "complete",
                                           [CT_HOLO_WORK_LIMIT] = "work-limit",
                                           [CT_HOLO_PRECISION_LIMIT] = "precision-limit"};
    json_writer json = json_begin(stdout);
    json_string(&json, "status", statuses[map->status]);
    print_cells(&json, "discs", map->cells, map->proved);
    print_cells(&json, "unresolved", map->cells + map->proved, map->count - map->proved);
    json_finish(&json);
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

static void print_groups(const holo_group *groups, size_t count)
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
    holo_group *groups = calloc(unresolved, sizeof *groups);
    if (!groups)
        return false;
    holo_find_groups(groups, map->cells + map->proved, unresolved);
    printf("Proved holomorphic on %zu disc%s. The rest of the %s is in %zu unresolved disc%s:\n",
           map->proved, plural(map->proved), map->shape, unresolved, plural(unresolved));
    print_groups(groups, unresolved);
    free(groups);
    return true;
}
