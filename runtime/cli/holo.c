#include "runtime/cli/commands.h"
#include "runtime/cli/explain.h"
#include "runtime/cli/holo_map.h"
#include "runtime/core/decimal/read.h"
#include "runtime/formulas/syntax/expression.h"
#include "runtime/text/command/ends.h"
#include "runtime/text/command/files.h"

#include <certab.h>

#include <stdlib.h>

enum { USUAL_LIMIT = 100000, GREATEST_LIMIT = 10000000 };

static const struct {
    const char *option, *form;
    size_t count;
} shapes[] = {[CT_REGION_BOX] = {"--box", "X0,X1,Y0,Y1 or X0..X1,Y0..Y1", 4},
              [CT_REGION_DISC] = {"--disc", "RE,IM,R", 3},
              [CT_REGION_HEXAGON] = {"--hexagon", "RE,IM,R", 3}};

typedef struct {
    output_format format;
    long limit;
    double rmin;
    char usual_rmin[16];
    holo_map map;
} request;

static bool read_formula(ct_interval *value, const char *text, size_t length, ct_error *error)
{
    char *const field = strndup(text, length);
    if (!field)
        return ct_fail_at(error, 0, length, "out of memory");
    ct_expr *const formula = ct_expr_compile(field, NULL, 0, error);
    free(field);
    if (!formula)
        return false;
    *value = ct_expr_eval(formula, NULL);
    ct_expr_free(formula);
    return (interval_is_proper(*value) && ct_interval_is_bounded(*value)) ||
           ct_fail_at(error, 0, length, "expected a real number of size at most %g", CT_REGION_MAX);
}

/* Reads numerals or formulas. */
static bool read_numbers(ct_interval numbers[], const cli_span fields[], size_t count,
                         const char *text, ct_error *error)
{
    for (size_t i = 0; i < count; i++) {
        const size_t start = fields[i].offset, length = fields[i].length;
        ct_ratio ratio;
        if (ct_ratio_parse(&ratio, text + start, length, error)) {
            numbers[i] = scaled_to_interval(scaled_from_ratio(&ratio));
        } else if (!read_formula(&numbers[i], text + start, length, error)) {
            error->offset += start;
            return false;
        }
        if (!(interval_magnitude(numbers[i]) <= CT_REGION_MAX))
            return ct_fail_at(error, start, length, "the limit on a number's size is %g",
                              CT_REGION_MAX);
    }
    return true;
}

static bool split_region(cli_span fields[], ct_region_shape shape, const char *text)
{
    if (shape == CT_REGION_BOX)
        return cli_split_ranges(fields, 2, text);
    const size_t length = strlen(text);
    size_t count = 0, at = 0;
    for (; count < shapes[shape].count && at <= length; at += fields[count++].length + 1)
        fields[count] = (cli_span){at, ct_length_before(text + at, length - at, ",")};
    return count == shapes[shape].count && at > length;
}

static bool make_region(ct_region *region, ct_region_shape shape, const cli_span fields[],
                        const char *text, ct_error *error)
{
    ct_interval n[4] = {0};
    if (!read_numbers(n, fields, shapes[shape].count, text, error))
        return false;
    if (shape != CT_REGION_BOX) {
        *region = (ct_region){shape, n[0], n[1], n[2].hi};
        return n[2].lo >= 0 || ct_fail(error, "the radius is negative");
    }
    *region = (ct_region){shape, {n[0].lo, n[1].hi}, {n[2].lo, n[3].hi}, 0};
    return (n[0].lo <= n[1].hi && n[2].lo <= n[3].hi) ||
           ct_fail(error, "X0,X1,Y0,Y1 needs X0 <= X1 and Y0 <= Y1");
}

static int read_region(holo_map *map, const cli_call *call)
{
    size_t given = 0, shape = 0;
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++) {
        if (cli_given(call, shapes[i].option + 2)) {
            given++;
            shape = i;
        }
    }
    if (given != 1)
        return cli_usage_error(call, "give exactly one of --box, --disc and --hexagon");
    const char *option = shapes[shape].option;
    map->shape = option + 2;
    map->numbers = cli_value(call, map->shape, "");
    cli_span fields[4];
    if (!split_region(fields, (ct_region_shape)shape, map->numbers))
        return cli_usage_error(call, "%s takes %zu numbers: %s", option, shapes[shape].count,
                               shapes[shape].form);
    ct_error error;
    if (!make_region(&map->region, (ct_region_shape)shape, fields, map->numbers, &error))
        return cli_error_in_text(call, option, map->numbers, &error);
    return CLI_SUCCESS;
}

static int read_rmin(request *r, const cli_call *call)
{
    const ct_region *region = &r->map.region;
    const double half_side =
        ct_max(region->re.hi - region->re.lo, region->im.hi - region->im.lo) / 2 + region->radius;
    snprintf(r->usual_rmin, sizeof r->usual_rmin, "%.2g", half_side > 0 ? half_side / 500 : 1);
    r->map.rmin = cli_value(call, "rmin", r->usual_rmin);
    ct_interval rmin;
    ct_error error;
    if (!read_numbers(&rmin, &(cli_span){0, strlen(r->map.rmin)}, 1, r->map.rmin, &error))
        return cli_error_in_text(call, "--rmin", r->map.rmin, &error);
    if (rmin.hi <= 0 && cli_given(call, "rmin"))
        return cli_error(call, "--rmin must be positive");
    r->rmin = ct_max(rmin.lo, DBL_MIN);
    return CLI_SUCCESS;
}

static int read_request(request *r, const cli_call *call)
{
    *r = (request){.limit = USUAL_LIMIT, .map.formula = call->operands[0]};
    if (!cli_format(&r->format, call) || !cli_integer(&r->limit, call, "limit", 1, GREATEST_LIMIT))
        return CLI_BAD_USAGE;
    const int status = read_region(&r->map, call);
    return status == CLI_SUCCESS ? read_rmin(r, call) : status;
}

static ct_disc evaluate(ct_disc z, void *expression)
{
    return ct_expr_eval_disc(expression, &z);
}

static int compare_cells(const void *first, const void *second)
{
    const ct_holo_cell *a = first, *b = second;
    if (a->proved != b->proved)
        return a->proved ? -1 : 1;
    const double here = holo_position(a), there = holo_position(b);
    if (here != there)
        return here < there ? -1 : 1;
    return (a->re > b->re) - (a->re < b->re);
}

static void search(request *r, ct_holo_cell *cells, ct_expr *expression)
{
    holo_map *map = &r->map;
    map->status = ct_holo_cover(cells, &map->count, (size_t)r->limit, evaluate, expression,
                                map->region, r->rmin);
    qsort(cells, map->count, sizeof *cells, compare_cells);
    map->cells = cells;
    while (map->proved < map->count && cells[map->proved].proved)
        map->proved++;
}

static bool write_picture(const holo_map *map, const char *path, ct_error *error)
{
    char *bytes = NULL;
    size_t size = 0;
    FILE *out = cli_open_memory(&bytes, &size, error);
    if (!out)
        return false;
    holo_draw(out, map);
    const bool written = cli_close_memory(out, &bytes, error) &&
                         cli_write_files(&(cli_file){path, bytes, size}, 1, error);
    free(bytes);
    return written;
}

static void note_limits(const request *r, const cli_call *call)
{
    if (r->map.status == CT_HOLO_WORK_LIMIT)
        cli_note(call,
                 "stopped at the work limit of %ld discs, so unresolved discs are larger than "
                 "rmin; %s",
                 r->limit,
                 r->map.proved > 0 ? "raise --limit or --rmin"
                                   : "the formula may be holomorphic nowhere");
    if (r->map.status == CT_HOLO_PRECISION_LIMIT)
        cli_note(call, "stopped at the precision limit of doubles, so some unresolved discs are "
                       "larger than rmin");
}

static int show(const request *r, const cli_call *call)
{
    if (r->map.status == CT_HOLO_INVALID)
        return cli_error(call, "the region cannot be searched");
    note_limits(r, call);
    const char *path = cli_value(call, "svg", NULL);
    if (path && strcmp(path, "-") == 0) {
        holo_draw(stdout, &r->map);
        return CLI_SUCCESS;
    }
    ct_error error;
    if (path && !write_picture(&r->map, path, &error))
        return cli_error(call, "%s", error.message);
    if (r->format == FORMAT_TEXT)
        return holo_print_text(&r->map) ? CLI_SUCCESS : cli_error(call, "out of memory");
    (r->format == FORMAT_JSON ? holo_print_json : holo_print_tsv)(&r->map);
    return CLI_SUCCESS;
}

static int run(const cli_call *call)
{
    request r;
    int status = read_request(&r, call);
    if (status != CLI_SUCCESS)
        return status;
    ct_error error;
    ct_expr *expression = ct_expr_compile(r.map.formula, (const char *const[]){"z"}, 1, &error);
    if (!expression || !explain_constants(expression, &error)) {
        ct_expr_free(expression);
        return cli_error_in_text(call, NULL, r.map.formula, &error);
    }
    ct_holo_cell *cells = calloc((size_t)r.limit, sizeof *cells);
    if (cells)
        search(&r, cells, expression);
    status = cells ? show(&r, call) : cli_error(call, "out of memory; lower --limit");
    free(cells);
    ct_expr_free(expression);
    return status;
}

static const cli_option options[] = {
    {"box", "X0,X1,Y0,Y1", "the region X0 <= Re z <= X1, Y0 <= Im z <= Y1"},
    {"disc", "RE,IM,R", "the disc of radius R about RE + IM i"},
    {"hexagon", "RE,IM,R", "the regular hexagon in that disc with a vertex at\nits centre + R"},
    {"rmin", "R",
     "split discs until they are no larger than this\n(default: 1/1000 of the region's width)"},
    {"limit", "N",
     "the work limit: at most N discs and 10N evaluations\n(default 100000, at most 10000000)"},
    {"svg", "FILE", "also draw the map; - draws it instead of printing"},
    {"format", "FORMAT", "text (default), tsv (re, im, rad, 1 if proved) or json"},
    {NULL, NULL, NULL},
};

const cli_command holo_command = {
    .name = "holo",
    .summary = "Map where a formula in z is proved to be holomorphic.",
    .operands = "EXPRESSION",
    .min_operands = 1,
    .max_operands = 1,
    .details = "Covers a region with discs. On each, the formula is proved holomorphic or is left\n"
               "unresolved. Every pole and cut is in the unresolved discs, but so are removable\n"
               "singularities. The formulas are those of `certab eval`.\n",
    .examples = "certab holo '1/sin(z)' --hexagon 0.01,0,4 --rmin 0.01\n"
                "certab holo 'log(z-1)*tan(z)' --disc 0,0,2 --svg map.svg\n"
                "certab holo 'gamma(z)' --box -3.5,2,-1,1 --format json\n",
    .options = options,
    .run = run,
};
