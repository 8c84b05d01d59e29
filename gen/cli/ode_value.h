#ifndef GEN_CLI_ODE_VALUE_H
#define GEN_CLI_ODE_VALUE_H

#include "runtime/text/command/command.h"

extern const cli_command ode_value_command;

#endif
