#ifndef GEN_CLI_EMIT_RECURRENCE_H
#define GEN_CLI_EMIT_RECURRENCE_H

#include "runtime/text/command/command.h"

extern const cli_command emit_recurrence_command;

#endif
