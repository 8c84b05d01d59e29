/* The commands that emit the polynomials of gen/combinatorics/partitions. */
#ifndef GEN_CLI_EMIT_POLYNOMIALS_H
#define GEN_CLI_EMIT_POLYNOMIALS_H

#include "runtime/text/command/command.h"

extern const cli_command emit_partitions_command, emit_logderiv_command, emit_cumulant_command,
    emit_moment_command, emit_joint_cumulant_command;

#endif
