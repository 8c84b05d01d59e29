#include "runtime/text/plot/ticks.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* These only place marks on a picture, so libm's pow and log10 will do. */
void plot_choose_ticks(plot_ticks *ticks, double lo, double hi, int parts)
{
    const double least = (hi - lo) / parts;
    const int place = (int)floor(log10(least));
    const double unit = pow(10, place), ratio = least / unit;
    const double step = unit * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    const int digits = (int)floor(log10(fmax(fabs(lo), fabs(hi)))) - place + 1;
    const double first = ceil(lo / step);
    *ticks = (plot_ticks){0};
    for (size_t i = 0; i < PLOT_MOST_TICKS && (first + (double)i) * step <= hi; i++) {
        ticks->value[i] = (first + (double)i) * step;
        snprintf(ticks->label[i], sizeof ticks->label[i], "%.*g",
                 digits < 6    ? 6
                 : digits > 17 ? 17
                               : digits,
                 ticks->value[i]);
        if (strlen(ticks->label[i]) > ticks->longest_label)
            ticks->longest_label = strlen(ticks->label[i]);
        ticks->count++;
    }
}
