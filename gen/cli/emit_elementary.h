#ifndef GEN_CLI_EMIT_ELEMENTARY_H
#define GEN_CLI_EMIT_ELEMENTARY_H

#include "runtime/text/command/command.h"

extern const cli_command emit_elementary_command;

#endif
