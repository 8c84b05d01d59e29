/* The variables of a calculator: --range, --var and operands such as x=1/3. */
#ifndef CT_TEXT_COMMAND_VARIABLES_H
#define CT_TEXT_COMMAND_VARIABLES_H

#include "runtime/text/command/calculator.h"
#include "runtime/text/command/range.h"

/* That of the range comes first. Each may use those before it. */
typedef struct {
    const cli_call *call;
    const cli_evaluator *evaluator;
    char *names[CLI_MAX_VARIABLES];
    void *definitions[CLI_MAX_VARIABLES];
    size_t count;
    cli_range range;            /* with no points if there is none */
    char point[CLI_POINT_SIZE]; /* the current point, exactly */
    char label[CLI_POINT_SIZE]; /* and as a number, rounded if need be */
} cli_variables;

bool cli_is_assignment(const char *operand);

/* Sets names[count] to the name of NAME=VALUE, to be freed after a success, and points to the
 * value. Reports any error, with `form` as what was expected, and returns an exit status. */
int cli_take_name(char *names[], size_t count, const char **value, const cli_call *call,
                  const char *assignment, const char *form);

/* These report their errors and return an exit status. Clear the variables in any case. */
int cli_variables_read(cli_variables *variables, const cli_call *call,
                       const cli_evaluator *evaluator);

/* Gives each variable its value, at point k if there is a range. */
int cli_variables_assign(cli_variables *variables, long k);

/* Compiles an expression in the variables. */
void *cli_variables_compile(const cli_variables *variables, const char *text, ct_error *error);

void cli_variables_clear(cli_variables *variables);

#endif
