/* A picture of an analysis: its poles, and how the estimates converge. */
#ifndef GEN_CLI_PADE_SVG_H
#define GEN_CLI_PADE_SVG_H

#include "gen/series/pade/analysis.h"

/* For a single approximant, the convergence is that of a table made from no more terms of f. */
bool pade_write_svg(const char *path, const pade_analysis *analysis, const pade_series *f,
                    ct_error *error);

#endif
