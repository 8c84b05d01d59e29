/* certab-gen eval: the calculator, in Arb. */
#include "gen/cli/commands.h"
#include "gen/cli/common/digits.h"
#include "gen/cli/common/print.h"
#include "gen/cli/common/progress.h"
#include "gen/eval/refine.h"
#include "runtime/text/command/calculator.h"
#include "runtime/text/command/help.h"

#include <string.h>

enum { DIGITS_OF_LABEL = 18, SPARE_DIGITS_OF_SET = 2 };

typedef struct {
    eval_variables variables; /* the calculator keeps their programs */
    long digits;
} workspace;

static void *compile(void *context, const char *text, const char *const names[], size_t count,
                     ct_error *error)
{
    (void)context;
    ct_program *const program = flint_malloc(sizeof *program);
    if (ct_program_parse(program, text, strlen(text), names, count, error))
        return program;
    flint_free(program);
    return NULL;
}

static void release(void *compiled)
{
    if (compiled == NULL)
        return;
    ct_program_clear(compiled);
    flint_free(compiled);
}

static void assign(void *context, size_t variable, const void *compiled)
{
    eval_variables *const v = &((workspace *)context)->variables;
    v->definitions[variable] = compiled;
    v->count = FLINT_MAX(v->count, variable + 1);
    v->precision = 0;
}

static void write_disc(decimal_disc *disc, const eval_value *x, slong digits)
{
    if (x->exact)
        decimal_disc_init_exact(disc, x->number.re, x->number.im, digits);
    else
        decimal_disc_init(disc, x->box, digits, x->is_set ? SPARE_DIGITS_OF_SET : 0);
}

static void label(void *context, char *text, size_t size, size_t variable)
{
    workspace *const w = context;
    eval_update_variables(&w->variables,
                          eval_first_precision(FLINT_MAX(w->digits, DIGITS_OF_LABEL)));
    decimal_disc disc;
    write_disc(&disc, &w->variables.values[variable], DIGITS_OF_LABEL);
    if (w->variables.values[variable].fault != NULL)
        snprintf(text, size, "nan");
    else
        cli_write_label(text, size, buffer_text(&disc.re), buffer_text(&disc.im));
    decimal_disc_clear(&disc);
}

static void explain(ct_error *note, const eval_value *x, bool at_limit, long digits)
{
    const long bits = (long)eval_last_precision(digits);
    if (x->fault != NULL)
        (void)ct_fail_at(note, x->culprit->offset, x->culprit->length, "the result is unknown: %s",
                         x->fault);
    else if (at_limit && decimal_proved_digits(x->box) == 0)
        (void)ct_fail(note, "no digit is proved at the limit of %ld bits%s", bits,
                      acb_contains_zero(x->box) ? ": the value may be zero" : "");
    else if (at_limit)
        (void)ct_fail(note, "only %ld of %ld digits are proved at the limit of %ld bits",
                      (long)decimal_proved_digits(x->box), digits, bits);
}

static int print(const eval_value *x, cli_output *out, slong digits)
{
    decimal_disc disc;
    write_disc(&disc, x, digits);
    buffer text = {0};
    if (out->format == FORMAT_TEXT)
        decimal_add_disc(&text, &disc);
    else
        cli_print_disc(out, buffer_text(&disc.re), buffer_text(&disc.im), buffer_text(&disc.rad),
                       x->holomorphic);
    const int width = (int)text.size;
    print_buffer(&text);
    decimal_disc_clear(&disc);
    return width;
}

static int answer(void *context, const void *compiled, cli_output *out, ct_error *note)
{
    workspace *const w = context;
    eval_value x;
    eval_value_init(&x);
    progress_start();
    const bool at_limit = eval_refine(&x, compiled, &w->variables, w->digits);
    progress_stop();
    explain(note, &x, at_limit, w->digits);
    const int printed = print(&x, out, w->digits);
    eval_value_clear(&x);
    return printed;
}

static int run(const cli_call *call)
{
    const ct_program *definitions[CLI_MAX_VARIABLES] = {0};
    workspace w = {.variables.definitions = definitions};
    if (!digits_read(&w.digits, call))
        return CLI_BAD_USAGE;
    w.variables.values = eval_value_vec_init(CLI_MAX_VARIABLES);
    const int status =
        cli_calculate(call, &(cli_evaluator){&w, compile, release, assign, label, answer});
    eval_value_vec_clear(w.variables.values, CLI_MAX_VARIABLES);
    return status;
}

static const cli_option options[] = {DIGITS_OPTION, CLI_CALCULATOR_OPTIONS, {0}};

const cli_command eval_digits_command = {
    .name = "eval",
    .summary = "Evaluate formulas to any number of proved digits.",
    .operands = "EXPRESSION... [NAME=VALUE...]",
    .min_operands = 1,
    .max_operands = CLI_ANY_NUMBER,
    .details = "The expressions, the operand - and the formats are those of 'certab eval'.\n"
               "Rationals stay exact. For other values the precision rises until D digits are\n"
               "proved, or to about 2D + 10000 digits; a note then says how many are.\n",
    .more_details = cli_print_functions,
    .examples = "certab-gen eval pi 'gamma(1/3)' --digits 100\n"
                "certab-gen eval 'exp(pi*sqrt(163)) - 640320^3 - 744'\n"
                "certab-gen eval 'sin(x)' --range x=0..1 --step 0.1 --digits 50\n",
    .options = options,
    .run = run,
};
