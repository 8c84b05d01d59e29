/* certab-gen emit pade. */
#ifndef GEN_CLI_EMIT_PADE_H
#define GEN_CLI_EMIT_PADE_H

#include "runtime/text/command/command.h"

extern const cli_command emit_pade_command;

#endif
