#include "gen/cli/commands.h"
#include "gen/support/flint.h"
#include "gen/support/memory.h"

static const cli_command *const listings[] = {
    &list_partitions_command,
    &list_logderiv_command,
    &list_cumulant_command,
    &list_moment_command,
    &list_joint_cumulant_command,
    &list_band_command,
    NULL,
};

static const cli_command list_command = {
    .name = "list",
    .summary = "Print exact coefficients.",
    .subcommands = listings,
};

static const cli_command *const tables[] = {
    &emit_partitions_command,     &emit_logderiv_command,
    &emit_cumulant_command,       &emit_moment_command,
    &emit_joint_cumulant_command, &emit_recurrence_command,
    &emit_band_command,           &emit_taylor_command,
    &emit_pade_command,           &emit_elementary_command,
    &emit_gamma_command,          &emit_q_command,
    &emit_airy_command,           NULL,
};

static const cli_command emit_command = {
    .name = "emit",
    .summary = "Write a table as a C source file and its header.",
    .subcommands = tables,
};

static const cli_command *const solvers[] = {
    &ode_value_command, &ode_compile_command, &ode_eigen_command, &ode_solve_command, NULL,
};

static const cli_command ode_command = {
    .name = "ode",
    .summary = "Solve linear differential equations, or compile them to C.",
    .subcommands = solvers,
};

static const cli_command *const commands[] = {
    &list_command,         &emit_command,         &ode_command,         &pade_command,
    &coefficients_command, &differential_command, &eval_digits_command, NULL,
};

static const cli_command program = {
    .name = "certab-gen",
    .summary = "Compute coefficients and matrices exactly, and print them or emit them as C.",
    .subcommands = commands,
};

int main(int argc, char *argv[])
{
    memory_exit_when_exhausted();
    const int status = cli_main(&program, argc, argv);
    flint_cleanup_master();
    return status;
}
