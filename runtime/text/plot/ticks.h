/* Round numbers to mark on an axis. */
#ifndef CT_TEXT_PLOT_TICKS_H
#define CT_TEXT_PLOT_TICKS_H

#include <stddef.h>

enum { PLOT_MOST_TICKS = 12 };

typedef struct {
    size_t count, longest_label;
    double value[PLOT_MOST_TICKS];
    char label[PLOT_MOST_TICKS][32];
} plot_ticks;

/* The multiples of 1, 2 or 5 times a power of ten that cut [lo, hi] into at most `parts` parts,
 * for 3 <= parts < PLOT_MOST_TICKS. hi - lo must be finite, above 1e-300, and at least 1e-14 of
 * the ends. */
void plot_choose_ticks(plot_ticks *ticks, double lo, double hi, int parts);

#endif
