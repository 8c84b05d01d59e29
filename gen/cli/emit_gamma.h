#ifndef GEN_CLI_EMIT_GAMMA_H
#define GEN_CLI_EMIT_GAMMA_H

#include "runtime/text/command/command.h"

extern const cli_command emit_gamma_command;

#endif
