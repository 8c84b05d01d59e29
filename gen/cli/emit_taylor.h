#ifndef GEN_CLI_EMIT_TAYLOR_H
#define GEN_CLI_EMIT_TAYLOR_H

#include "runtime/text/command/command.h"

extern const cli_command emit_taylor_command;

#endif
