/* --help, laid out from a command's description. */
#ifndef CT_TEXT_COMMAND_HELP_H
#define CT_TEXT_COMMAND_HELP_H

#include "runtime/text/command/command.h"

void cli_print_help(const cli_command *command, const char *path);

/* The names of the expression language, as `more_details` of a command. */
void cli_print_functions(void);

#endif
