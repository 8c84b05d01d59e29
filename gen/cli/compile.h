/* certab-gen ode compile */
#ifndef GEN_CLI_COMPILE_H
#define GEN_CLI_COMPILE_H

#include "gen/cli/problem.h"
#include "gen/emit/emitter.h"

extern const cli_command ode_compile_command;

/* emit_start, with the values that state the problem. */
int compile_start(emitter **e, const cli_call *call, const char *template_name,
                  const ode_problem *problem);

#endif
