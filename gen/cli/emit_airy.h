#ifndef GEN_CLI_EMIT_AIRY_H
#define GEN_CLI_EMIT_AIRY_H

#include "runtime/text/command/command.h"

extern const cli_command emit_airy_command;

#endif
