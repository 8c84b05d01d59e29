/* certab-gen ode, and its subcommands. */
#ifndef GEN_CLI_ODE_H
#define GEN_CLI_ODE_H

#include "runtime/text/command/command.h"

extern const cli_command ode_command;

#endif
