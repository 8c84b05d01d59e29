/* certab-gen ode solve. */
#ifndef GEN_CLI_ODE_SOLVE_H
#define GEN_CLI_ODE_SOLVE_H

#include "runtime/text/command/command.h"

extern const cli_command ode_solve_command;

#endif
