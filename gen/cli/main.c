#include "gen/cli/coefficients.h"
#include "gen/cli/differential.h"
#include "gen/cli/emit.h"
#include "gen/cli/eval.h"
#include "gen/cli/list.h"
#include "gen/cli/ode.h"
#include "gen/cli/pade.h"
#include "gen/support/flint.h"
#include "gen/support/memory.h"
#include "runtime/text/command/command.h"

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
