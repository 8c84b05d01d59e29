/* The operand EQUATION, with the options that say what its names mean. */
#ifndef GEN_CLI_ODE_EQUATION_H
#define GEN_CLI_ODE_EQUATION_H

#include "gen/emit/emitter.h"
#include "gen/ode/band/matrix.h"
#include "runtime/text/command/command.h"

// clang-format off
#define EQUATION_OPTIONS \
    {"var", "NAME=VALUE", "give a constant of the equation an exact value; may be repeated"}, \
    {"unknown", "NAME", "the unknown function (default: the name with primes)"}, \
    {"variable", "NAME", "its variable (default: x, or inferred)"}
#define EIGENVALUE_OPTION {"eigenvalue", "NAME", "the eigenvalue (default: E, or inferred)"}
// clang-format on

/* These return the exit status, and have printed any message. After a failure there is nothing to
 * clear. The second infers the name of an eigenvalue too. */
int equation_read(ode_equation *equation, const cli_call *call);
int equation_read_with_eigenvalue(ode_equation *equation, const cli_call *call);

/* Sets the template's value `equation` to the operand, followed by the values of --var. */
void equation_emit(emitter *e, const cli_call *call);

/* Leaves the result alone if the option, given with its dashes, is absent. False after an error. */
bool band_read_rational(fmpq_t result, const cli_call *call, const char *option);
/* --weight, --scale and --shift. Returns the exit status. */
int band_read_basis(band_basis *basis, const cli_call *call);

#endif
