/* The commands of certab-gen, which main.c arranges in groups. */
#ifndef GEN_CLI_COMMANDS_H
#define GEN_CLI_COMMANDS_H

#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

extern const cli_command list_partitions_command, list_logderiv_command, list_cumulant_command,
    list_moment_command, list_joint_cumulant_command, list_band_command;
extern const cli_command emit_partitions_command, emit_logderiv_command, emit_cumulant_command,
    emit_moment_command, emit_joint_cumulant_command, emit_band_command, emit_taylor_command,
    emit_pade_command;
extern const cli_command emit_recurrence_command, emit_elementary_command, emit_gamma_command,
    emit_q_command, emit_airy_command;
extern const cli_command ode_value_command, ode_compile_command, ode_eigen_command,
    ode_solve_command;
extern const cli_command pade_command, coefficients_command, differential_command,
    eval_digits_command;

#endif
