/* The commands of certab. */
#ifndef CT_CLI_COMMANDS_H
#define CT_CLI_COMMANDS_H

#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

extern const cli_command eval_command, cumulants_command, holo_command;

#endif
