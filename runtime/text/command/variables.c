#include "runtime/text/command/variables.h"

#include "runtime/formulas/syntax/program.h"
#include "runtime/formulas/syntax/token.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_POINTS = 11 };

bool cli_is_assignment(const char *operand)
{
    const size_t length = strlen(operand);
    const ct_token name = ct_token_scan(operand, length, 0);
    return name.kind == CT_TOKEN_NAME &&
           ct_token_scan(operand, length, name.offset + name.length).kind == CT_TOKEN_EQUALS;
}

static void *compile_in(const cli_variables *v, size_t count, const char *text, ct_error *error)
{
    return v->evaluator->compile(v->evaluator->context, text, (const char *const *)v->names, count,
                                 error);
}

void *cli_variables_compile(const cli_variables *v, const char *text, ct_error *error)
{
    return compile_in(v, v->count, text, error);
}

/* Compiles a text that belongs to a variable, or reports why it cannot. */
static void *compile_definition(const cli_variables *v, size_t index, const char *text)
{
    ct_error error;
    void *const compiled = compile_in(v, index, text, &error);
    if (compiled == NULL)
        cli_error_in_text(v->call, v->names[index], text, &error);
    return compiled;
}

int cli_take_name(char *names[], size_t count, const char **value, const cli_call *call,
                  const char *assignment, const char *form)
{
    *value = assignment;
    if (!cli_is_assignment(assignment))
        return cli_usage_error(call, "expected %s, not '%.80s'", form, assignment);
    if (count == CLI_MAX_VARIABLES)
        return cli_usage_error(call, "there may be at most %d variables", CLI_MAX_VARIABLES);
    const ct_token token = ct_token_scan(assignment, strlen(assignment), 0);
    char *const name = calloc(token.length + 1, 1);
    if (name == NULL)
        return cli_error(call, "out of memory");
    names[count] = memcpy(name, assignment + token.offset, token.length);
    *value = strchr(assignment, '=') + 1;
    ct_error error;
    if (ct_check_variable_names((const char *const *)names, count + 1, &error))
        return CLI_SUCCESS;
    free(name);
    return cli_usage_error(call, "%s", error.message);
}

static int add_name(cli_variables *v, const char **value, const char *assignment, const char *form)
{
    const int status = cli_take_name(v->names, v->count, value, v->call, assignment, form);
    v->count += status == CLI_SUCCESS;
    return status;
}

static int add_variable(cli_variables *v, const char *assignment)
{
    const char *value;
    const int status = add_name(v, &value, assignment, "NAME=VALUE");
    if (status != CLI_SUCCESS)
        return status;
    if (strstr(value, "..") != NULL)
        return cli_usage_error(v->call, "for a range of points write --range %.80s", assignment);
    v->definitions[v->count - 1] = compile_definition(v, v->count - 1, value);
    return v->definitions[v->count - 1] != NULL ? CLI_SUCCESS : CLI_BAD_INPUT;
}

static bool is_valid_end(const cli_variables *v, const char *text)
{
    void *const compiled = compile_definition(v, 0, text);
    v->evaluator->release(compiled);
    return compiled != NULL;
}

static int add_range(cli_variables *v, const char *assignment)
{
    const char *ends, *const step = cli_value(v->call, "step", NULL);
    long points = USUAL_POINTS;
    if (v->count > 0)
        return cli_usage_error(v->call, "there may be only one --range");
    if (step != NULL && cli_given(v->call, "points"))
        return cli_usage_error(v->call, "give either --step or --points");
    if (!cli_integer(&points, v->call, "points", 1, CLI_RANGE_MAX_POINTS))
        return CLI_BAD_USAGE;
    const int status = add_name(v, &ends, assignment, "--range NAME=A..B");
    if (status != CLI_SUCCESS)
        return status;
    ct_error error;
    if (!cli_range_parse(&v->range, ends, step, points, &error))
        return cli_usage_error(v->call, "--range: %s", error.message);
    return is_valid_end(v, v->range.from) && is_valid_end(v, v->range.to) ? CLI_SUCCESS
                                                                          : CLI_BAD_INPUT;
}

static int add_each(cli_variables *v, const char *option, int (*add)(cli_variables *, const char *))
{
    int status = CLI_SUCCESS;
    for (size_t i = 0; i < v->call->setting_count && status == CLI_SUCCESS; i++)
        if (strcmp(v->call->settings[i].name, option) == 0)
            status = add(v, v->call->settings[i].value);
    return status;
}

int cli_variables_read(cli_variables *v, const cli_call *call, const cli_evaluator *evaluator)
{
    *v = (cli_variables){.call = call, .evaluator = evaluator};
    if (!cli_given(call, "range") && (cli_given(call, "step") || cli_given(call, "points")))
        return cli_usage_error(call, "--step and --points need a --range");
    int status = add_each(v, "range", add_range);
    if (status == CLI_SUCCESS)
        status = add_each(v, "var", add_variable);
    for (size_t i = 0; i < call->operand_count && status == CLI_SUCCESS; i++)
        if (cli_is_assignment(call->operands[i]))
            status = add_variable(v, call->operands[i]);
    return status;
}

int cli_variables_assign(cli_variables *v, long k)
{
    const cli_evaluator *const evaluator = v->evaluator;
    bool decimal = true;
    if (v->range.count > 0) {
        decimal = cli_range_point(v->point, &v->range, k);
        memcpy(v->label, v->point, sizeof v->label);
        evaluator->release(v->definitions[0]);
        v->definitions[0] = compile_definition(v, 0, v->point);
        if (v->definitions[0] == NULL)
            return CLI_BAD_INPUT;
    }
    for (size_t i = 0; i < v->count; i++)
        evaluator->assign(evaluator->context, i, v->definitions[i]);
    if (!decimal)
        evaluator->label(evaluator->context, v->label, sizeof v->label, 0);
    return CLI_SUCCESS;
}

void cli_variables_clear(cli_variables *v)
{
    for (size_t i = 0; i < v->count; i++) {
        free(v->names[i]);
        v->evaluator->release(v->definitions[i]);
    }
    v->count = 0;
}
