#include "gen/cli/ode/equation.h"

#include "gen/cli/common/parameters.h"
#include "gen/support/buffer.h"
#include "gen/support/rational.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <flint/fmpq_vec.h>
#include <string.h>

static bool read_name(const char **name, const cli_call *call, const char *option)
{
    *name = cli_value(call, option, NULL);
    if (*name == NULL || ct_check_variable_names(name, 1, NULL))
        return true;
    cli_usage_error(call, "--%s is '%.80s', but must be a name such as u or t_0", option, *name);
    return false;
}

static int parse(ode_equation *equation, const cli_call *call, ode_notation *notation,
                 const parameter_list *parameters)
{
    const slong parts = 2 * (slong)parameters->count + 1;
    fmpq *const values = _fmpq_vec_init(parts);
    for (size_t i = 0; i < parameters->count; i++) {
        fmpq_set(values + 2 * i, parameters->values[i].number.re);
        fmpq_set(values + 2 * i + 1, parameters->values[i].number.im);
    }
    notation->parameters = (const char *const *)parameters->names;
    notation->parameter_count = parameters->count;
    notation->values = values;
    const char *const text = call->operands[0];
    ct_error error;
    const bool parsed = ode_equation_parse_with(equation, text, strlen(text), notation, &error);
    _fmpq_vec_clear(values, parts);
    if (!parsed)
        return cli_error_in_text(call, NULL, text, &error);
    const char *const variable = equation->names.variable;
    if (equation->names.guessed)
        cli_note(call,
                 "%s is taken as the variable; say --variable %s, or --var %s=VALUE for a constant",
                 variable, variable, variable);
    return CLI_SUCCESS;
}

static int read_equation(ode_equation *equation, const cli_call *call, bool seeks_eigenvalue)
{
    ode_notation notation = {.seeks_eigenvalue = seeks_eigenvalue};
    if (!read_name(&notation.unknown, call, "unknown") ||
        !read_name(&notation.variable, call, "variable") ||
        !read_name(&notation.eigenvalue, call, "eigenvalue"))
        return CLI_BAD_USAGE;
    parameter_list parameters;
    int status = parameters_read(&parameters, call);
    if (status == CLI_SUCCESS)
        status = parse(equation, call, &notation, &parameters);
    parameters_clear(&parameters);
    return status;
}

int equation_read(ode_equation *equation, const cli_call *call)
{
    return read_equation(equation, call, false);
}

int equation_read_with_eigenvalue(ode_equation *equation, const cli_call *call)
{
    return read_equation(equation, call, true);
}

void equation_emit(emitter *e, const cli_call *call)
{
    buffer text = {0};
    buffer_add(&text, call->operands[0]);
    for (size_t i = 0; i < call->setting_count; i++)
        if (strcmp(call->settings[i].name, "var") == 0)
            buffer_printf(&text, ", %s", call->settings[i].value);
    emit_text(e, "equation", buffer_text(&text));
    buffer_clear(&text);
}

bool band_read_rational(fmpq_t result, const cli_call *call, const char *option)
{
    const char *const text = cli_value(call, option + 2, NULL);
    ct_error error;
    if (text == NULL || rational_parse(result, text, strlen(text), &error))
        return true;
    cli_error_in_text(call, option, text, &error);
    return false;
}

int band_read_basis(band_basis *basis, const cli_call *call)
{
    long weight = 0;
    if (!cli_integer(&weight, call, "weight", -BAND_MAX_WEIGHT, BAND_MAX_WEIGHT))
        return CLI_BAD_USAGE;
    basis->weight = weight;
    if (!band_read_rational(basis->scale, call, "--scale") ||
        !band_read_rational(basis->shift, call, "--shift"))
        return CLI_BAD_INPUT;
    return fmpq_sgn(basis->scale) > 0 ? CLI_SUCCESS : cli_error(call, "--scale must be positive");
}
