#include "runtime/cli/holo_map.h"
#include "runtime/proofs/holo/region.h"
#include "runtime/text/plot/plot.h"

#include <math.h>

enum { CIRCLE_SIDES = 180, TEXT_SIZE = 200 };

static void draw_outline(const plot *p, const ct_region *region)
{
    const ct_interval x = region->re, y = region->im;
    if (region->shape == CT_REGION_BOX) {
        const plot_point corners[] = {
            {x.lo, y.lo}, {x.hi, y.lo}, {x.hi, y.hi}, {x.lo, y.hi}, {x.lo, y.lo}};
        plot_line(p, corners, sizeof corners / sizeof *corners);
        return;
    }
    const size_t sides = region->shape == CT_REGION_HEXAGON ? 6 : CIRCLE_SIDES;
    plot_point corners[CIRCLE_SIDES + 1];
    for (size_t i = 0; i <= sides; i++) {
        const double angle = 2 * acos(-1) * (double)i / (double)sides;
        corners[i] =
            (plot_point){x.lo + region->radius * cos(angle), y.lo + region->radius * sin(angle)};
    }
    plot_line(p, corners, sides + 1);
}

static void draw_cells(const plot *p, const ct_holo_cell *cells, size_t count, double least_pixels)
{
    for (size_t i = 0; i < count; i++)
        plot_circle(p, (plot_point){cells[i].re, cells[i].im}, cells[i].rad, least_pixels);
}

/* Blue and vermilion differ for colour-blind readers too. */
void holo_draw(FILE *out, const holo_map *map)
{
    static const char *const endings[] = {[CT_HOLO_OK] = "",
                                          [CT_HOLO_WORK_LIMIT] = "; stopped at the work limit",
                                          [CT_HOLO_PRECISION_LIMIT] =
                                              "; stopped at the precision of doubles"};
    char subtitle[TEXT_SIZE], proved[TEXT_SIZE], unresolved[TEXT_SIZE];
    snprintf(subtitle, sizeof subtitle, "%s %s, rmin %s", map->shape, map->numbers, map->rmin);
    snprintf(proved, sizeof proved, "proved holomorphic (%zu)", map->proved);
    snprintf(unresolved, sizeof unresolved, "unresolved (%zu%s)", map->count - map->proved,
             endings[map->status]);
    const ct_box bounds = ct_region_bounds(&map->region);
    plot p;
    plot_begin(&p, out,
               &(plot_layout){.title = map->formula,
                              .subtitle = subtitle,
                              .x_label = "Re z",
                              .y_label = "Im z",
                              .low = {bounds.x.lo, bounds.y.lo},
                              .high = {bounds.x.hi, bounds.y.hi},
                              .equal_scales = true});
    plot_series(&p, &(plot_style){proved, PLOT_DOT, "#2b7bba", "#56b4e9", 0.6, 0.18});
    draw_cells(&p, map->cells, map->proved, 0);
    plot_series(&p, &(plot_style){unresolved, PLOT_DOT, NULL, "#d5400b", 0, 1});
    draw_cells(&p, map->cells + map->proved, map->count - map->proved, 2.5);
    plot_series(&p, &(plot_style){"region", PLOT_LINE, "black", NULL, 1.5, 0});
    draw_outline(&p, &map->region);
    plot_end(&p);
}
