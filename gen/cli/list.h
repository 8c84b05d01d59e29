/* certab-gen list, and its subcommands. */
#ifndef GEN_CLI_LIST_H
#define GEN_CLI_LIST_H

#include "runtime/text/command/command.h"

extern const cli_command list_command;
extern const cli_command list_partitions_command;
extern const cli_command list_logderiv_command;
extern const cli_command list_cumulant_command;
extern const cli_command list_moment_command;
extern const cli_command list_joint_cumulant_command;

#endif
