/* The diagonals of a band matrix, for people and for other programs. */
#ifndef GEN_ODE_BAND_PRINT_H
#define GEN_ODE_BAND_PRINT_H

#include "gen/ode/band/matrix.h"

typedef enum {
    BAND_TEXT,
    BAND_LATEX,
    BAND_PARI,
    BAND_SYMPY,
    BAND_MATHEMATICA,
    BAND_TSV,
    BAND_JSON,
} band_format;

/* In the order of band_format, ending with a null. */
extern const char *const band_format_names[];

void band_print(FILE *out, band_format format, const band_matrix *matrix,
                const ode_equation *equation, const band_basis *basis);

#endif
