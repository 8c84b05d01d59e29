#include "runtime/cli/commands.h"

static const cli_command *const commands[] = {
    &eval_command,
    &cumulants_command,
    &holo_command,
    NULL,
};

static const cli_command program = {
    .name = "certab",
    .summary = "Compute enclosures that are proved to contain the true value.",
    .subcommands = commands,
};

int main(int argc, char *argv[])
{
    return cli_main(&program, argc, argv);
}
