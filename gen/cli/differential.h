/* certab-gen differential */
#ifndef GEN_CLI_DIFFERENTIAL_H
#define GEN_CLI_DIFFERENTIAL_H

#include "runtime/text/command/command.h"

extern const cli_command differential_command;

#endif
