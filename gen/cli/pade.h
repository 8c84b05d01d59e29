#ifndef GEN_CLI_PADE_H
#define GEN_CLI_PADE_H

#include "runtime/text/command/command.h"

extern const cli_command pade_command;

#endif
