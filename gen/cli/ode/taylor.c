/* certab-gen emit taylor */
#include "gen/tables/taylor/taylor.h"
#include "gen/cli/commands.h"
#include "gen/cli/common/emit.h"
#include "gen/cli/ode/equation.h"

static int emit_table(const cli_call *call, const ct_ode *table)
{
    emitter *e;
    const int started = emit_start(&e, call, "taylor", "taylor");
    if (started != CLI_SUCCESS)
        return started;
    equation_emit(e, call);
    emit_taylor(e, table);
    return emit_finish(call, e);
}

static int run(const cli_call *call)
{
    const char *const text = call->operands[0];
    ode_equation equation;
    ct_error error;
    int status = equation_read(&equation, call);
    if (status != CLI_SUCCESS)
        return status;
    ode_equation_cancel(&equation);
    ct_ode table;
    const bool made = taylor_table_init(&table, &equation, &error);
    ode_equation_clear(&equation);
    if (!made)
        return error.length > 0 ? cli_error_in_text(call, NULL, text, &error)
                                : cli_error(call, "%s", error.message);
    status = emit_table(call, &table);
    taylor_table_clear(&table);
    return status;
}

static const cli_option options[] = {EQUATION_OPTIONS, EMIT_OPTIONS, {0}};

const cli_command emit_taylor_command = {
    .name = "taylor",
    .summary = "Write the Taylor recurrence of a linear differential equation.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details = "EQUATION is linear in f, of order 1 to 12. Its coefficients and right side are\n"
               "real rational functions of x, of degree at most 40 once denominators are cleared.\n"
               "The function NAME steps from your own interval initial values to any target.\n",
    .examples = "certab-gen emit taylor \"f'' + f = 0\" --name wave\n"
                "certab-gen emit taylor \"x*y'' + y' + x*y = 1/3\" --name forced --output tables\n",
    .options = options,
    .run = run,
};
