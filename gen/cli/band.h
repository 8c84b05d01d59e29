/* certab-gen list band and certab-gen emit band. */
#ifndef GEN_CLI_BAND_H
#define GEN_CLI_BAND_H

#include "gen/ode/band/matrix.h"
#include "runtime/text/command/command.h"

extern const cli_command list_band_command, emit_band_command;

/* Leaves the result alone if the option, given with its dashes, is absent. False after an error. */
bool band_read_rational(fmpq_t result, const cli_call *call, const char *option);
/* --weight, --scale and --shift. Returns the exit status. */
int band_read_basis(band_basis *basis, const cli_call *call);

#endif
