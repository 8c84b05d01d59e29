#ifndef CT_CLI_EVAL_H
#define CT_CLI_EVAL_H

#include "runtime/text/command/command.h"

extern const cli_command eval_command;

#endif
