/* Plots in SVG, for both programs: a title, a frame with axes and ticks, series, and a legend.
 * Coordinates are the data's; shapes are clipped to the frame. Every text is escaped. */
#ifndef CT_TEXT_PLOT_PLOT_H
#define CT_TEXT_PLOT_PLOT_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    double x, y;
} plot_point;

typedef enum { PLOT_LINE, PLOT_DOT, PLOT_CROSS } plot_symbol;

typedef struct {
    const char *label; /* in the legend; null for no entry */
    plot_symbol symbol;
    const char *stroke, *fill; /* colours; null for none */
    double stroke_width, fill_opacity;
} plot_style;

typedef struct {
    const char *title, *subtitle, *x_label, *y_label;
    plot_point low, high; /* finite corners of what must show; a margin is added */
    bool equal_scales;    /* so that circles are round */
    int panel;            /* on a sheet, its place from 1, row by row; otherwise 0 */
} plot_layout;

enum { PLOT_MOST_ENTRIES = 8 };

typedef struct {
    FILE *out;
    plot_layout layout;
    double left, width, height; /* of the frame, in pixels */
    plot_symbol symbol;
    size_t entry_count;
    plot_style entries[PLOT_MOST_ENTRIES];
} plot;

/* The texts of the layout and of the styles must last until plot_end. */
void plot_begin(plot *p, FILE *out, const plot_layout *layout);
void plot_end(plot *p);

/* Several plots in one file, two to a row. Each is drawn between these calls. */
void plot_begin_sheet(FILE *out, const char *title, int panels);
void plot_end_sheet(FILE *out);

/* The shapes that follow have this style. */
void plot_series(plot *p, const plot_style *style);

/* A point that is not finite breaks the line. */
void plot_line(const plot *p, const plot_point points[], size_t count);

/* The series' dot or cross. */
void plot_marker(const plot *p, plot_point at);

/* The radius is on the scale of x; a smaller circle is drawn with `least_pixels`. */
void plot_circle(const plot *p, plot_point centre, double radius, double least_pixels);

#endif
