/* The output of `ode value`. */
#ifndef GEN_CLI_ODE_PRINT_H
#define GEN_CLI_ODE_PRINT_H

#include "gen/cli/constants.h"
#include "runtime/text/output/format.h"

typedef struct {
    const constant_list *points;
    acb_srcptr values; /* f, f', ... at the first point, then at the next */
    slong derivatives, digits;
    const char *name; /* of f */
} ode_results;

/* Also notes on standard error which values may be zero. */
void ode_print_results(const ode_results *results, output_format format);

#endif
