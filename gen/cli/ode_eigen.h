#ifndef GEN_CLI_ODE_EIGEN_H
#define GEN_CLI_ODE_EIGEN_H

#include "runtime/text/command/command.h"

extern const cli_command ode_eigen_command;

#endif
