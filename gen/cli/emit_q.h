#ifndef GEN_CLI_EMIT_Q_H
#define GEN_CLI_EMIT_Q_H

#include "runtime/text/command/command.h"

extern const cli_command emit_q_command;

#endif
