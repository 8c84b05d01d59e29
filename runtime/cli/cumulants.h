#ifndef CT_CLI_CUMULANTS_H
#define CT_CLI_CUMULANTS_H

#include "runtime/text/command/command.h"

extern const cli_command cumulants_command;

#endif
