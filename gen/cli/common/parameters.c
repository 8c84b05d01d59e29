#include "gen/cli/common/parameters.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/command/report.h"
#include "runtime/text/command/variables.h"

#include <stdlib.h>
#include <string.h>

enum { ROUGH_BITS = 64 };

bool parameters_parse(ct_program *program, const parameter_list *list, const char *text,
                      size_t length, ct_error *error)
{
    return ct_program_parse(program, text, length, (const char *const *)list->names, list->count,
                            error);
}

static bool evaluate(eval_value *value, const parameter_list *list, const char *text,
                     ct_error *error)
{
    ct_program program;
    if (!parameters_parse(&program, list, text, strlen(text), error))
        return false;
    const bool known = eval_constant(value, &program, list->values, ROUGH_BITS, error);
    ct_program_clear(&program);
    return known &&
           (value->exact ||
            ct_fail_at(error, 0, strlen(text),
                       "a constant of an equation must be exact, as 0.1, 1/3 or 1+2i are"));
}

static int add(parameter_list *list, const cli_call *call, const char *assignment)
{
    char **const name = &list->names[list->count];
    const char *text;
    int status = cli_take_name(list->names, list->count, &text, call, assignment, "NAME=VALUE");
    if (status != CLI_SUCCESS)
        return status;
    eval_value_init(&list->values[list->count]);
    ct_error error;
    if (!evaluate(&list->values[list->count], list, text, &error))
        status = cli_error_in_text(call, *name, text, &error);
    list->count++;
    return status;
}

int parameters_read(parameter_list *list, const cli_call *call)
{
    *list = (parameter_list){flint_calloc(call->setting_count + 1, sizeof *list->names),
                             flint_calloc(call->setting_count + 1, sizeof *list->values), 0};
    int status = CLI_SUCCESS;
    for (size_t i = 0; i < call->setting_count && status == CLI_SUCCESS; i++)
        if (strcmp(call->settings[i].name, "var") == 0)
            status = add(list, call, call->settings[i].value);
    return status;
}

void parameters_clear(parameter_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->names[i]);
        eval_value_clear(&list->values[i]);
    }
    flint_free(list->names);
    flint_free(list->values);
    *list = (parameter_list){0};
}
