#ifndef GEN_CLI_EVAL_H
#define GEN_CLI_EVAL_H

#include "runtime/text/command/command.h"

extern const cli_command eval_digits_command;

#endif
