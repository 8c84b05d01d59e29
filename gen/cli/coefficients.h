/* certab-gen series: exact coefficients from the numbers in a file. */
#ifndef GEN_CLI_COEFFICIENTS_H
#define GEN_CLI_COEFFICIENTS_H

#include "runtime/text/command/command.h"

extern const cli_command coefficients_command;

#endif
