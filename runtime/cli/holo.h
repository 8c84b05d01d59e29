/* certab holo. */
#ifndef CT_CLI_HOLO_H
#define CT_CLI_HOLO_H

#include "runtime/text/command/command.h"

extern const cli_command holo_command;

#endif
