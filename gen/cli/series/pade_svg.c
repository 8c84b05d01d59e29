#include "gen/cli/series/pade_print.h"

#include "gen/support/doubles.h"
#include "runtime/text/command/files.h"
#include "runtime/text/plot/plot.h"

#include <math.h>

enum { MOST_ORDER = 40, ORDERS = 12, DIAGONALS = 3, PLOT_DIGITS = 30, PRECISION = 128 };

/* The plane is shown out to this many times the distance of the singularity, or further if that
 * would hide most poles. */
#define REACH 3.0
#define LARGEST 1e290

typedef enum { POLE_PLAIN, POLE_DEFECT, POLE_CHOSEN, POLE_KINDS } pole_kind;
typedef enum { SHOW_PLACE, SHOW_RESIDUE, SHOW_DISTANCE, SHOW_KINDS } quantity;

static const plot_style pole_styles[POLE_KINDS] = {
    {"pole", PLOT_DOT, NULL, "#0072b2", 0, 0.45},
    {"defect (a zero nearly cancels it)", PLOT_CROSS, "#d55e00", NULL, 1.5, 1},
    {"physical singularity", PLOT_DOT, "black", "#f0e442", 1.5, 1},
};

/* Once this is inlined, GCC 12 mistakes z for its first member and warns of an overread. */
__attribute__((noinline)) static plot_point point_of(const acb_t z)
{
    return (plot_point){arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR),
                        arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR)};
}

static void show(plot_layout *layout, plot_point at)
{
    layout->low = (plot_point){fmin(layout->low.x, at.x), fmin(layout->low.y, at.y)};
    layout->high = (plot_point){fmax(layout->high.x, at.x), fmax(layout->high.y, at.y)};
}

static double plane_reach(const pade_analysis *a)
{
    for (slong i = a->count - 1; i >= 0; i--) {
        const pade_entry *const entry = &a->entries[i];
        if (entry->chosen < 0)
            continue;
        const double chosen = modulus_bound(entry->poles.at[entry->chosen].place);
        const double median = modulus_bound(entry->poles.at[entry->poles.count / 2].place);
        return fmin(fmax(REACH * chosen, 1.5 * median), LARGEST);
    }
    return LARGEST;
}

static void mark_poles(const plot *p, const pade_entry *entry, pole_kind wanted, double reach)
{
    for (slong k = 0; k < entry->poles.count; k++) {
        const pade_pole *const pole = &entry->poles.at[k];
        const pole_kind kind = k == entry->chosen ? POLE_CHOSEN
                               : pole->defect     ? POLE_DEFECT
                                                  : POLE_PLAIN;
        if (kind == wanted && modulus_bound(pole->place) <= reach)
            plot_marker(p, point_of(pole->place));
    }
}

static void draw_plane(FILE *out, const pade_analysis *a)
{
    char title[96], subtitle[96];
    plot_layout layout = {title, subtitle, "Re x", "Im x", .equal_scales = true, .panel = 1};
    const double reach = plane_reach(a);
    long total = 0, shown = 0;
    for (const pade_entry *entry = a->entries; entry < a->entries + a->count; entry++)
        for (slong k = 0; k < entry->poles.count; k++, total++)
            if (modulus_bound(entry->poles.at[k].place) <= reach) {
                show(&layout, point_of(entry->poles.at[k].place));
                shown++;
            }
    if (shown == 0)
        show(&layout, (plot_point){1, 0});
    const char *const prefix = a->request.dlog ? "Dlog " : "";
    if (a->request.table)
        snprintf(title, sizeof title, "Poles of %ld %sapproximants", a->count, prefix);
    else
        snprintf(title, sizeof title, "Poles of %s[%ld/%ld]%s", prefix, a->request.l, a->request.m,
                 a->entries->approximant.exists ? "" : ", which does not exist");
    snprintf(subtitle, sizeof subtitle,
             shown < total ? "%ld in all; %ld lie further out" : "%ld in all", total,
             total - shown);
    plot p;
    plot_begin(&p, out, &layout);
    for (pole_kind kind = 0; kind < POLE_KINDS; kind++) {
        plot_series(&p, &pole_styles[kind]);
        for (slong i = 0; i < a->count; i++)
            mark_poles(&p, &a->entries[i], kind, reach);
    }
    plot_end(&p);
}

/* NaN if they agree to the digits computed. */
static double log_distance(const acb_t a, const acb_t b, slong digits)
{
    acb_t difference;
    acb_init(difference);
    acb_sub(difference, a, b, PRECISION);
    const double result = log10(modulus_bound(difference));
    acb_clear(difference);
    return result > log10(modulus_bound(a)) - (double)digits ? result : NAN;
}

/* Against the highest power of the series that it uses. The height is NaN if there is none. */
static plot_point estimate_point(const pade_analysis *a, const pade_entry *entry, quantity what)
{
    const pade_pole *const pole = pade_estimate(entry);
    const slong power =
        entry->approximant.l + entry->approximant.m + a->request.dlog + a->leading_zeros;
    const plot_point place = pole != NULL ? point_of(pole->place) : (plot_point){NAN, NAN};
    double y = NAN;
    if (pole != NULL && what == SHOW_DISTANCE)
        y = a->pole.count > 0 ? log_distance(pole->place, a->pole.value, a->request.digits) : NAN;
    else if (pole != NULL && what == SHOW_RESIDUE)
        y = point_of(pole->residue).x;
    else
        y = a->request.region == PADE_WHOLE_PLANE ? hypot(place.x, place.y) : place.x;
    return (plot_point){(double)power, fabs(y) <= LARGEST ? y : NAN};
}

/* False if there is nothing to draw. */
static bool fit_estimates(plot_layout *layout, const pade_analysis *a, quantity what)
{
    layout->low = (plot_point){INFINITY, INFINITY};
    layout->high = (plot_point){-INFINITY, -INFINITY};
    for (slong i = 0; i < a->count; i++) {
        const plot_point at = estimate_point(a, &a->entries[i], what);
        if (!isnan(at.y))
            show(layout, at);
    }
    if (layout->low.x > layout->high.x)
        return false;
    const double margin = layout->low.y == layout->high.y ? fabs(layout->low.y) / 100 : 0;
    layout->low = (plot_point){layout->low.x - 1, layout->low.y - margin};
    layout->high = (plot_point){layout->high.x + 1, layout->high.y + margin};
    return true;
}

static void draw_diagonal(plot *p, const pade_analysis *a, quantity what, int diagonal)
{
    static const char *const labels[DIAGONALS] = {"[N-1/N]", "[N/N]", "[N+1/N]"};
    static const char *const colours[DIAGONALS] = {"#0072b2", "#009e73", "#cc79a7"};
    plot_point points[PADE_MAX_POLES];
    size_t count = 0;
    for (const pade_entry *entry = a->entries; entry < a->entries + a->count; entry++)
        if (entry->approximant.l - entry->approximant.m == diagonal - 1)
            points[count++] = estimate_point(a, entry, what);
    plot_series(p, &(plot_style){NULL, PLOT_LINE, colours[diagonal], NULL, 1, 1});
    plot_line(p, points, count);
    plot_series(p, &(plot_style){labels[diagonal], PLOT_DOT, NULL, colours[diagonal], 0, 1});
    for (size_t i = 0; i < count; i++)
        if (!isnan(points[i].y))
            plot_marker(p, points[i]);
}

static void draw_estimates(FILE *out, const pade_analysis *a, quantity what, plot_layout *layout)
{
    const bool anywhere = a->request.region == PADE_WHOLE_PLANE;
    const char *const residue = a->request.dlog ? "Exponent" : "Residue";
    const char *const titles[SHOW_KINDS] = {"Critical point", residue, "Convergence"};
    const char *const heights[SHOW_KINDS] = {anywhere ? "|pole|" : "pole", "residue, real part",
                                             "log10 |pole - summary estimate|"};
    layout->title = titles[what];
    layout->subtitle = "Estimates from approximants; they do not bound the true value";
    layout->x_label = "highest power of the series used";
    layout->y_label = heights[what];
    plot p;
    plot_begin(&p, out, layout);
    for (int diagonal = 0; diagonal < DIAGONALS; diagonal++)
        draw_diagonal(&p, a, what, diagonal);
    plot_series(&p, &(plot_style){"has a defect nearby", PLOT_DOT, "black", NULL, 1.2, 1});
    for (slong i = 0; i < a->count; i++) {
        const plot_point at = estimate_point(a, &a->entries[i], what);
        if (a->entries[i].defective && !isnan(at.y))
            plot_marker(&p, at);
    }
    plot_end(&p);
}

static bool write_sheet(const char *path, const pade_analysis *a, const pade_analysis *table,
                        ct_error *error)
{
    char *bytes = NULL;
    size_t size = 0;
    FILE *const out = cli_open_memory(&bytes, &size, error);
    if (out == NULL)
        return false;
    plot_layout layouts[SHOW_KINDS] = {{0}};
    int panels = 1;
    for (quantity what = 0; what < SHOW_KINDS; what++)
        if (table != NULL && fit_estimates(&layouts[what], table, what))
            layouts[what].panel = ++panels;
    plot_begin_sheet(out, "Padé analysis", panels);
    draw_plane(out, a);
    for (quantity what = 0; what < SHOW_KINDS; what++)
        if (table != NULL && layouts[what].panel > 0)
            draw_estimates(out, table, what, &layouts[what]);
    plot_end_sheet(out);
    const bool written = cli_close_memory(out, &bytes, error) &&
                         cli_write_files(&(cli_file){path, bytes, size}, 1, error);
    free(bytes);
    return written;
}

bool pade_write_svg(const char *path, const pade_analysis *analysis, const pade_series *f,
                    ct_error *error)
{
    const pade_request *const asked = &analysis->request;
    const slong last = FLINT_MIN((asked->l + asked->m - 1) / 2, MOST_ORDER);
    if (asked->table || last < 1)
        return write_sheet(path, analysis, asked->table ? analysis : NULL, error);
    const pade_request request = {.dlog = asked->dlog,
                                  .table = true,
                                  .first = FLINT_MAX(last - ORDERS + 1, 1),
                                  .last = last,
                                  .digits = PLOT_DIGITS,
                                  .region = asked->region};
    pade_analysis table;
    const bool written =
        pade_analyse(&table, f, &request, error) && write_sheet(path, analysis, &table, error);
    pade_analysis_clear(&table);
    return written;
}
