/* The diagonals of a band matrix, for people and for other programs. */
#ifndef GEN_CLI_ODE_BAND_PRINT_H
#define GEN_CLI_ODE_BAND_PRINT_H

#include "gen/ode/band/matrix.h"
#include "runtime/text/output/format.h"

void band_print(output_format format, const band_matrix *matrix, const ode_equation *equation,
                const band_basis *basis);

#endif
