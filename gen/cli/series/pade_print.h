/* An analysis in each format of the pade command, and as a picture. */
#ifndef GEN_CLI_SERIES_PADE_PRINT_H
#define GEN_CLI_SERIES_PADE_PRINT_H

#include "gen/series/pade/analysis.h"

#define PADE_CAVEAT "An enclosure certifies the approximant, not the true critical point."

void pade_add_text(buffer *out, const pade_analysis *analysis, slong table_digits);
void pade_print_json(const pade_analysis *analysis);
void pade_add_tsv(buffer *out, const pade_analysis *analysis);

/* The coefficient of x^power, as -1/3, 2*i or 1/2-1/3*i. */
void pade_add_coefficient(buffer *out, const gaussian_poly *p, slong power);
/* The midpoint, rounded, as 0.25 or 0.25-1.5i. */
void pade_add_centre(buffer *out, const acb_t z, slong digits);

/* For a single approximant, the convergence is that of a table made from no more terms of f. */
bool pade_write_svg(const char *path, const pade_analysis *analysis, const pade_series *f,
                    ct_error *error);

#endif
