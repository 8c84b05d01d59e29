/* The files of values, of the plot and of C. */
#include "gen/cli/ode/functions.h"

#include "gen/cli/ode/equation.h"
#include "gen/ode/spectral/survey.h"
#include "gen/support/doubles.h"
#include "gen/support/rational.h"
#include "gen/tables/expansion/expansion.h"
#include "runtime/text/command/files.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"
#include "runtime/text/plot/plot.h"

#include <math.h>
#include <string.h>

enum { LEAST_CURVE_POINTS = 601, MOST_CURVE_POINTS = 4001, CURVE_BITS = 30, LEAST_X_DIGITS = 20 };
static const double MOST_DIGITS_IN_ALL = 1e9;

typedef struct {
    const functions_request *request;
    const found_function *found;
    size_t count;
    spectral_survey *surveys;
    fmpq_t from, to;
} gallery;

static void gallery_init(gallery *g, const functions_request *request, const found_function found[],
                         size_t count)
{
    *g = (gallery){.request = request, .found = found, .count = count};
    g->surveys = flint_malloc(count * sizeof *g->surveys);
    fmpq_init(g->from);
    fmpq_init(g->to);
    for (size_t i = 0; i < count; i++) {
        spectral_survey *const survey = &g->surveys[i];
        spectral_survey_init(survey, found[i].expansion);
        if (i == 0 || fmpq_cmp(survey->from, g->from) < 0)
            fmpq_set(g->from, survey->from);
        if (i == 0 || fmpq_cmp(survey->to, g->to) > 0)
            fmpq_set(g->to, survey->to);
    }
    rational_round_range(g->from, g->to);
    if (!fmpq_equal(request->from, request->to)) {
        fmpq_set(g->from, request->from);
        fmpq_set(g->to, request->to);
    }
}

static void gallery_clear(gallery *g)
{
    for (size_t i = 0; i < g->count; i++)
        spectral_survey_clear(&g->surveys[i]);
    flint_free(g->surveys);
    fmpq_clear(g->from);
    fmpq_clear(g->to);
}

static void grid_point(fmpq *x, const gallery *g, long i, long points)
{
    fmpq_set_si(x, i, (ulong)points - 1);
    rational_between(x, g->from, g->to, x);
}

/* The values are those at x as it is printed. */
static void write_row(FILE *out, const gallery *g, const spectral_accuracy accuracies[], fmpq *x)
{
    const slong digits = g->request->digits;
    buffer text = {0};
    functions_add_decimal(&text, x, FLINT_MAX(digits, LEAST_X_DIGITS));
    ct_error error;
    const bool readable = rational_parse(x, buffer_text(&text), text.size, &error);
    fputs(buffer_text(&text), out);
    buffer_clear(&text);
    acb_t value;
    acb_init(value);
    for (size_t i = 0; i < g->count; i++) {
        spectral_expansion_value(acb_realref(value), g->found[i].expansion, x,
                                 accuracies[i].precision);
        arb_add_error_mag(acb_realref(value), accuracies[i].error);
        decimal_disc disc;
        decimal_disc_init(&disc, value, digits, 0);
        if (readable && acb_is_finite(value))
            fprintf(out, ",%s,%s", buffer_text(&disc.re), buffer_text(&disc.rad));
        else
            fputs(",,", out);
        decimal_disc_clear(&disc);
    }
    fputc('\n', out);
    acb_clear(value);
}

static bool write_csv(FILE *out, const gallery *g, ct_error *error)
{
    const functions_request *const r = g->request;
    if ((double)r->points * (double)g->count * (double)r->digits > MOST_DIGITS_IN_ALL)
        return ct_fail(error, "--csv would have more than %.0f digits in all", MOST_DIGITS_IN_ALL);
    spectral_accuracy *const accuracies = flint_malloc(g->count * sizeof *accuracies);
    fputs("x", out);
    for (size_t i = 0; i < g->count; i++) {
        const found_function *const f = &g->found[i];
        spectral_accuracy_init(&accuracies[i], f->expansion, r->digits, f->digits);
        fprintf(out, ",f_%ld,f_%ld_%s", (long)f->number, (long)f->number,
                spectral_is_proved(f->expansion) ? "radius" : "estimated_error");
    }
    fputc('\n', out);
    fmpq_t x;
    fmpq_init(x);
    for (long i = 0; i < r->points; i++) {
        grid_point(x, g, i, r->points);
        write_row(out, g, accuracies, x);
    }
    fmpq_clear(x);
    for (size_t i = 0; i < g->count; i++)
        mag_clear(accuracies[i].error);
    flint_free(accuracies);
    return true;
}

static void trace(plot_point curve[], long points, const gallery *g, const spectral_expansion *f)
{
    fmpq_t x;
    arb_t y;
    fmpq_init(x);
    arb_init(y);
    for (long i = 0; i < points; i++) {
        grid_point(x, g, i, points);
        spectral_expansion_value(y, f, x, CURVE_BITS);
        curve[i].x = rational_nearest_double(x);
        curve[i].y = arb_is_finite(y) ? arf_get_d(arb_midref(y), ARF_RND_NEAR) : NAN;
    }
    fmpq_clear(x);
    arb_clear(y);
}

static void draw(FILE *out, const gallery *g, const plot_layout *layout, const plot_point curves[],
                 long points)
{
    /* Okabe and Ito's colours, with a grey for their yellow. */
    static const char *const colours[PLOT_MOST_ENTRIES] = {
        "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888"};
    char labels[PLOT_MOST_ENTRIES][64];
    plot p;
    plot_begin(&p, out, layout);
    for (size_t i = 0; i < g->count; i++) {
        char *const label = i < PLOT_MOST_ENTRIES ? labels[i] : NULL;
        if (label != NULL)
            snprintf(label, sizeof *labels, "%s_%ld", ode_result_name(&g->request->names),
                     (long)g->found[i].number);
        plot_series(&p, &(plot_style){label, PLOT_LINE, colours[i % PLOT_MOST_ENTRIES], NULL,
                                      g->count > 4 ? 1.2 : 1.8, 0});
        plot_line(&p, curves + i * (size_t)points, (size_t)points);
    }
    plot_end(&p);
}

static bool write_svg(FILE *out, const gallery *g, ct_error *error)
{
    const bool proved = spectral_is_proved(g->found->expansion);
    const ode_names *const names = &g->request->names;
    char y_label[2 * ODE_MAX_NAME + 3];
    snprintf(y_label, sizeof y_label, "%s(%s)", ode_result_name(names), names->variable);
    plot_layout layout = {.title = g->request->call->operands[0],
                          .subtitle = proved ? "normalised eigenfunctions" : "computed expansions",
                          .x_label = names->variable,
                          .y_label = y_label,
                          .low.x = rational_nearest_double(g->from),
                          .high.x = rational_nearest_double(g->to)};
    if (!isfinite(layout.high.x - layout.low.x) || layout.low.x == layout.high.x)
        return ct_fail(error, "doubles cannot show the range of the plot; give another --range");
    long points = LEAST_CURVE_POINTS;
    for (size_t i = 0; i < g->count; i++)
        points = FLINT_MAX(points, 6 * g->surveys[i].sketch.length + 1);
    points = FLINT_MIN(points, MOST_CURVE_POINTS);
    plot_point *const curves = flint_malloc(g->count * (size_t)points * sizeof *curves);
    for (size_t i = 0; i < g->count; i++)
        trace(curves + i * (size_t)points, points, g, &g->surveys[i].sketch);
    for (size_t i = 0; i < g->count * (size_t)points; i++)
        if (isfinite(curves[i].y)) {
            layout.low.y = fmin(layout.low.y, curves[i].y);
            layout.high.y = fmax(layout.high.y, curves[i].y);
        }
    draw(out, g, &layout, curves, points);
    flint_free(curves);
    return true;
}

static bool collect(cli_file *file, const gallery *g,
                    bool (*write)(FILE *, const gallery *, ct_error *), ct_error *error)
{
    char *bytes = NULL;
    FILE *const out = cli_open_memory(&bytes, &file->size, error);
    if (out == NULL)
        return false;
    const bool written = write(out, g, error),
               whole = cli_close_memory(out, &bytes, written ? error : NULL);
    file->bytes = bytes;
    return written && whole;
}

static bool write_pictures(const functions_request *request, const found_function found[],
                           size_t count, ct_error *error)
{
    const char *const csv = cli_value(request->call, "csv", NULL);
    const char *const svg = cli_value(request->call, "svg", NULL);
    if (csv == NULL && svg == NULL)
        return true;
    gallery g;
    gallery_init(&g, request, found, count);
    cli_file files[] = {{.path = csv}, {.path = svg}};
    fflush(stdout);
    const bool written =
        (csv == NULL || collect(&files[0], &g, write_csv, error)) &&
        (svg == NULL || collect(&files[1], &g, write_svg, error)) &&
        cli_write_files(files + (csv == NULL), csv != NULL && svg != NULL ? 2 : 1, error);
    free((void *)files[0].bytes);
    free((void *)files[1].bytes);
    gallery_clear(&g);
    return written;
}

bool functions_wants_c(const cli_call *call)
{
    return cli_given(call, "name") || cli_given(call, "output") || cli_given(call, "template");
}

int functions_start_c(emitter **e, const cli_call *call)
{
    const bool eigen = strcmp(call->command->name, "eigen") == 0;
    return emit_start(e, call, "expansion", eigen ? "eigenfunction" : "solution");
}

static int write_c(const cli_call *call, const found_function found[], size_t count)
{
    emitter *e;
    if (functions_start_c(&e, call) != CLI_SUCCESS)
        return CLI_BAD_INPUT;
    equation_emit(e, call);
    ct_error error;
    for (const found_function *f = found; f < found + count; f++)
        if (!emit_expansion(e, f->expansion, f->number, f->digits, count == 1, &error))
            return emit_abandon(call, e, error.message);
    return emit_finish(call, e);
}

int functions_write_files(const functions_request *request, const found_function found[],
                          size_t count)
{
    const cli_call *const call = request->call;
    if (count == 0) {
        fflush(stdout);
        if (cli_given(call, "csv") || cli_given(call, "svg") || functions_wants_c(call))
            cli_note(call, "there is no function, so no file is written");
        return CLI_SUCCESS;
    }
    const int status = functions_wants_c(call) ? write_c(call, found, count) : CLI_SUCCESS;
    if (status != CLI_SUCCESS)
        return status;
    ct_error error;
    return write_pictures(request, found, count, &error) ? CLI_SUCCESS
                                                         : cli_error(call, "%s", error.message);
}
