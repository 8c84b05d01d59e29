/* What `certab-gen differential` prints. */
#ifndef GEN_CLI_SERIES_DIFFERENTIAL_PRINT_H
#define GEN_CLI_SERIES_DIFFERENTIAL_PRINT_H

#include "gen/series/differential/family.h"
#include "runtime/text/output/format.h"

typedef struct {
    const da_problem *problem;
    slong digits;
    output_format format;
} differential_style;

/* `asked` is the shape that was fitted. */
void differential_print_one(const differential_style *style, const da_shape *asked,
                            const da_equation *equation);
void differential_print_family(const differential_style *style, const da_family *family);

#endif
