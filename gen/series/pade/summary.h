/* One value and its scatter from many estimates. Neither is a bound. */
#ifndef GEN_SERIES_PADE_SUMMARY_H
#define GEN_SERIES_PADE_SUMMARY_H

#include "gen/support/buffer.h"
#include "gen/support/flint.h"

typedef struct {
    acb_t value;   /* the median of each part */
    mag_t scatter; /* the root mean square distance from it, outliers apart */
    slong count;   /* of the estimates that are not outliers; 0 if there were none */
} pade_summary;

void pade_summary_init(pade_summary *summary);
void pade_summary_clear(pade_summary *summary);

/* Reads only the midpoints. */
void pade_summarise(pade_summary *summary, acb_srcptr estimates, slong count, slong precision);

/* The digits of the value that are worth printing, from 1 to `most`. */
slong pade_summary_digits(const pade_summary *summary, slong most);
/* The scatter to two digits; 0 if it is beyond `digits` digits of the value. */
void pade_summary_add_scatter(buffer *out, const pade_summary *summary, slong digits);

#endif
