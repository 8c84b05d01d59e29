#include "runtime/text/plot/plot.h"

#include "runtime/text/plot/ticks.h"
#include "runtime/text/plot/xml.h"

#include <math.h>
#include <stdint.h>

/* In pixels. */
enum {
    FRAME_WIDTH = 560,
    USUAL_HEIGHT = 380,
    LEAST_HEIGHT = 200,
    TOP = 64,
    RIGHT = 44,
    BELOW = 52, /* tick labels and the axis label */
    LEGEND_ROW = 18,
    LEGEND_ROWS = 3,
    CHARACTER = 8,
    TICK = 5,
    MARKER = 4,
    PANEL_WIDTH = 700,
    PANEL_HEIGHT = 555,
    FAR_OUTSIDE = 1000000
};

enum { TITLE_CHARACTERS = 58, SUBTITLE_CHARACTERS = 84, LABEL_CHARACTERS = 60 };

static void widen(double *lo, double *hi, double span)
{
    const double middle = *lo / 2 + *hi / 2;
    *lo = middle - span / 2;
    *hi = middle + span / 2;
}

/* With a margin, and wide enough for doubles to tell the ticks apart. */
static double shown_span(double lo, double hi)
{
    return fmax(1.1 * (hi - lo), 1e-13 * fmax(fabs(lo), fabs(hi)) + 1e-290);
}

static void fit_window(plot *p)
{
    plot_point *low = &p->layout.low, *high = &p->layout.high;
    double across = shown_span(low->x, high->x), up = shown_span(low->y, high->y);
    p->width = FRAME_WIDTH;
    p->height = USUAL_HEIGHT;
    if (p->layout.equal_scales) {
        across = fmax(across, up);
        p->height = fmax(ceil(p->width * (up / across)), LEAST_HEIGHT);
        up = across * (p->height / p->width);
    }
    widen(&low->x, &high->x, across);
    widen(&low->y, &high->y, up);
}

static double fraction(double value, double lo, double hi)
{
    return fmax(-FAR_OUTSIDE, fmin((value - lo) / (hi - lo), FAR_OUTSIDE));
}

static plot_point pixel(const plot *p, plot_point at)
{
    const plot_point low = p->layout.low, high = p->layout.high;
    return (plot_point){p->left + p->width * fraction(at.x, low.x, high.x),
                        TOP + p->height * (1 - fraction(at.y, low.y, high.y))};
}

static void write_text(const plot *p, plot_point at, int angle, const char *attributes,
                       const char *text, size_t most)
{
    if (!text)
        return;
    fprintf(p->out, "<text transform=\"translate(%.1f %.1f) rotate(%d)\"%s>", at.x, at.y, angle,
            attributes);
    xml_write_text(p->out, text, most);
    fputs("</text>\n", p->out);
}

static void open_group(const plot *p, const plot_style *style)
{
    fputs("<g stroke=\"", p->out);
    xml_write_text(p->out, style->stroke ? style->stroke : "none", SIZE_MAX);
    fputs("\" fill=\"", p->out);
    xml_write_text(p->out, style->fill ? style->fill : "none", SIZE_MAX);
    fprintf(p->out, "\" stroke-width=\"%g\" fill-opacity=\"%g\">\n", style->stroke_width,
            style->fill_opacity);
}

static void write_symbol(const plot *p, plot_symbol symbol, plot_point at, int size)
{
    if (symbol == PLOT_DOT)
        fprintf(p->out, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%d\"/>\n", at.x, at.y, size);
    else if (symbol == PLOT_CROSS)
        fprintf(p->out, "<path d=\"M%.2f %.2fl%d %dm0 %dl%d %d\"/>\n", at.x - size, at.y - size,
                2 * size, 2 * size, -2 * size, -2 * size, 2 * size);
    else
        fprintf(p->out, "<path d=\"M%.2f %.2fh%d\"/>\n", at.x - size, at.y, 2 * size);
}

static void y_ticks(plot_ticks *ticks, const plot *p)
{
    plot_choose_ticks(ticks, p->layout.low.y, p->layout.high.y, (int)(p->height / 50));
}

static void x_ticks(plot_ticks *ticks, const plot *p)
{
    int parts = PLOT_MOST_TICKS - 1;
    do
        plot_choose_ticks(ticks, p->layout.low.x, p->layout.high.x, parts);
    while ((double)((ticks->longest_label + 1) * ticks->count * CHARACTER) > p->width &&
           --parts >= 3);
}

static void write_frame(const plot *p, const char *attributes)
{
    fprintf(p->out, "<rect x=\"%g\" y=\"%d\" width=\"%g\" height=\"%g\"%s/>\n", p->left, TOP,
            p->width, p->height, attributes);
}

static void open_document(FILE *out, const char *title, double width, double height)
{
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" "
            "viewBox=\"0 0 %g %g\" font-family=\"sans-serif\" font-size=\"12\">\n<title>",
            width, height, width, height);
    xml_write_text(out, title ? title : "", SIZE_MAX);
    fputs("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n", out);
}

void plot_begin_sheet(FILE *out, const char *title, int panels)
{
    const int rows = (panels + 1) / 2;
    open_document(out, title, panels > 1 ? 2 * PANEL_WIDTH : PANEL_WIDTH, rows * PANEL_HEIGHT);
}

void plot_end_sheet(FILE *out)
{
    fputs("</svg>\n", out);
}

void plot_begin(plot *p, FILE *out, const plot_layout *layout)
{
    *p = (plot){.out = out, .layout = *layout};
    fit_window(p);
    plot_ticks ticks;
    y_ticks(&ticks, p);
    p->left = (double)(40 + CHARACTER * ticks.longest_label);
    const double width = p->left + p->width + RIGHT;
    const double height = TOP + p->height + BELOW + LEGEND_ROWS * LEGEND_ROW + TICK;
    if (layout->panel == 0)
        open_document(out, layout->title, width, height);
    else
        fprintf(out, "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %g %g\">\n",
                (layout->panel - 1) % 2 * PANEL_WIDTH, (layout->panel - 1) / 2 * PANEL_HEIGHT,
                PANEL_WIDTH, PANEL_HEIGHT, width, height);
    write_text(p, (plot_point){p->left, 28}, 0, " font-family=\"monospace\" font-size=\"16\"",
               layout->title, TITLE_CHARACTERS);
    write_text(p, (plot_point){p->left, 50}, 0, " fill=\"#444\"", layout->subtitle,
               SUBTITLE_CHARACTERS);
    /* With precision 0, panel 0 prints no digit. */
    fprintf(out, "<clipPath id=\"frame%.0d\">", layout->panel);
    write_frame(p, "");
    fprintf(out, "</clipPath>\n<g clip-path=\"url(#frame%.0d)\">\n", layout->panel);
    const plot_point origin = pixel(p, (plot_point){0, 0});
    fprintf(out, "<path d=\"M%g %.2fh%gM%.2f %dv%g\" stroke=\"#bbb\"/>\n<g>\n", p->left, origin.y,
            p->width, origin.x, TOP, p->height);
}

void plot_series(plot *p, const plot_style *style)
{
    fputs("</g>\n", p->out);
    open_group(p, style);
    p->symbol = style->symbol;
    if (style->label && p->entry_count < PLOT_MOST_ENTRIES)
        p->entries[p->entry_count++] = *style;
}

void plot_line(const plot *p, const plot_point points[], size_t count)
{
    bool drawing = false;
    fputs("<path stroke-linejoin=\"round\" d=\"", p->out);
    for (size_t i = 0; i < count; i++) {
        const bool finite = isfinite(points[i].x) && isfinite(points[i].y);
        const plot_point at = pixel(p, points[i]);
        if (finite)
            fprintf(p->out, "%c%.2f %.2f", drawing ? 'L' : 'M', at.x, at.y);
        drawing = finite;
    }
    fputs("\"/>\n", p->out);
}

void plot_marker(const plot *p, plot_point at)
{
    write_symbol(p, p->symbol, pixel(p, at), MARKER);
}

void plot_circle(const plot *p, plot_point centre, double radius, double least_pixels)
{
    const plot_point at = pixel(p, centre);
    const double pixels = p->width * fraction(radius, 0, p->layout.high.x - p->layout.low.x);
    fprintf(p->out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>\n", at.x, at.y,
            fmax(pixels, least_pixels));
}

static void write_axes(const plot *p)
{
    static const char centred[] = " text-anchor=\"middle\"";
    const double bottom = TOP + p->height;
    plot_ticks ticks;
    write_frame(p, " fill=\"none\" stroke=\"black\"");
    x_ticks(&ticks, p);
    for (size_t i = 0; i < ticks.count; i++) {
        const double x = pixel(p, (plot_point){ticks.value[i], 0}).x;
        fprintf(p->out, "<path d=\"M%.1f %gv%d\" stroke=\"black\"/>", x, bottom, TICK);
        write_text(p, (plot_point){x, bottom + 19}, 0, centred, ticks.label[i], SIZE_MAX);
    }
    y_ticks(&ticks, p);
    for (size_t i = 0; i < ticks.count; i++) {
        const double y = pixel(p, (plot_point){0, ticks.value[i]}).y;
        fprintf(p->out, "<path d=\"M%g %.1fh-%d\" stroke=\"black\"/>", p->left, y, TICK);
        write_text(p, (plot_point){p->left - CHARACTER, y + 4}, 0, " text-anchor=\"end\"",
                   ticks.label[i], SIZE_MAX);
    }
    write_text(p, (plot_point){p->left + p->width / 2, bottom + 38}, 0, centred, p->layout.x_label,
               LABEL_CHARACTERS);
    write_text(p, (plot_point){20, TOP + p->height / 2}, -90, centred, p->layout.y_label,
               LABEL_CHARACTERS);
}

/* In columns under the frame. */
static void write_legend(const plot *p)
{
    const size_t columns = (p->entry_count + LEGEND_ROWS - 1) / LEGEND_ROWS;
    for (size_t i = 0; i < p->entry_count; i++) {
        const size_t column = i / LEGEND_ROWS, row = i % LEGEND_ROWS, width = FRAME_WIDTH / columns;
        const plot_point at = {p->left + (double)(CHARACTER + column * width),
                               TOP + p->height + BELOW + (double)(TICK + row * LEGEND_ROW)};
        open_group(p, &p->entries[i]);
        write_symbol(p, p->entries[i].symbol, at, 6);
        fputs("</g>\n", p->out);
        write_text(p, (plot_point){at.x + 14, at.y + 4}, 0, "", p->entries[i].label,
                   width / (CHARACTER - 1) - 2);
    }
}

void plot_end(plot *p)
{
    fputs("</g>\n</g>\n", p->out);
    write_axes(p);
    write_legend(p);
    fputs("</svg>\n", p->out);
}
