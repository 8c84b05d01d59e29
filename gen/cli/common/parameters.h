/* The constants of an equation, from --var NAME=VALUE. Each is exact, and may use those before. */
#ifndef GEN_CLI_COMMON_PARAMETERS_H
#define GEN_CLI_COMMON_PARAMETERS_H

#include "gen/eval/evaluate.h"
#include "runtime/text/command/command.h"

typedef struct {
    char **names;
    eval_value *values;
    size_t count;
} parameter_list;

/* Returns the exit status, and has printed any message. Clear the list in any case. */
int parameters_read(parameter_list *list, const cli_call *call);
void parameters_clear(parameter_list *list);

/* Parses a formula in the parameters, as ct_program_parse does. */
bool parameters_parse(ct_program *program, const parameter_list *list, const char *text,
                      size_t length, ct_error *error);

#endif
