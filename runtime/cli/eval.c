/* certab eval: the calculator, in libcertab's arithmetic. */
#include "runtime/cli/commands.h"
#include "runtime/cli/explain.h"
#include "runtime/core/decimal/write.h"
#include "runtime/text/command/calculator.h"
#include "runtime/text/command/help.h"

#include <certab/text.h>
#include <stdio.h>

enum { DIGITS_OF_ENDS = 16 };

CT_DECLARE_VARIANTS(expr_evaluate);

typedef struct {
    expr_value variables[CLI_MAX_VARIABLES];
    expr_request request;
} session;

static void *compile(void *context, const char *text, const char *const names[], size_t count,
                     ct_error *error)
{
    const session *const s = context;
    ct_expr *const expr = ct_expr_compile(text, names, count, error);
    if (expr == NULL || !s->request.real || ct_program_check_real(&expr->program, error))
        return expr;
    ct_expr_free(expr);
    return NULL;
}

static void release(void *compiled)
{
    ct_expr_free(compiled);
}

/* The flag is about the variables, so the way to a constant value does not matter. */
static void assign(void *context, size_t variable, const void *compiled)
{
    session *const s = context;
    const ct_expr *const expr = compiled;
    expr_value value = CT_FASTEST(expr_evaluate)(expr, &s->request);
    if (expr->program.steps[expr->program.count - 1].constant && scaled_is_known(value.z))
        value.z.holomorphic = true;
    s->variables[variable] = value;
}

static void label(void *context, char *text, size_t size, size_t variable)
{
    const session *const s = context;
    const ct_scaled z = s->variables[variable].z;
    ct_decimal_disc fields;
    scaled_write_fields(&fields, z);
    if (!scaled_is_known(z))
        snprintf(text, size, "nan");
    else
        cli_write_label(text, size, fields.re, fields.im);
}

/* A wide real value is clearest by its ends, and so is one that only just misses a double. */
static int print_text(const expr_value *x, bool real)
{
    char text[4 * CT_NUMBER_SIZE];
    const double width = interval_relative_width(x->range);
    const bool narrow = relative_width(x->z) < 0x1p-44 && (!real || width < 0x1p-44);
    const bool by_disc = !real && scaled_is_known(x->z) &&
                         (!interval_is_bounded(x->range) || interval_magnitude(x->range) < DBL_MIN);
    if (!x->ranged || narrow || by_disc)
        scaled_format(text, sizeof text, x->z);
    else if (width > 0x1p-10)
        ct_interval_format_ends(text, sizeof text, x->range, DIGITS_OF_ENDS);
    else
        interval_format(text, sizeof text, x->range);
    return printf("%s", text);
}

/* Adding zero keeps -0 out. */
static void print_ends(ct_interval x, cli_output *out)
{
    if (out->format == FORMAT_TSV) {
        printf(interval_is_empty(x) ? "empty" : "%a\t%a", x.lo + 0, x.hi + 0);
        return;
    }
    json_bool(&out->json, "empty", interval_is_empty(x));
    for (int upper = 0; upper < 2 && !interval_is_empty(x); upper++) {
        char end[CT_NUMBER_SIZE];
        ct_write_directed(end, upper ? x.hi : x.lo, DBL_DECIMAL_DIG, upper);
        json_string(&out->json, upper ? "hi" : "lo", end);
    }
}

static void print_disc(ct_scaled z, cli_output *out)
{
    ct_decimal_disc fields;
    scaled_write_fields(&fields, z);
    const bool flag = z.holomorphic && strcmp(fields.rad, "inf") != 0;
    cli_print_disc(out, fields.re, fields.im, fields.rad, flag);
}

static int answer(void *context, const void *compiled, cli_output *out, ct_error *note)
{
    const session *const s = context;
    const expr_value value = CT_FASTEST(expr_evaluate)(compiled, &s->request);
    if (note != NULL)
        explain_result(note, &value, compiled, &s->request);
    if (out->format == FORMAT_TEXT)
        return print_text(&value, s->request.real);
    if (s->request.real)
        print_ends(value.range, out);
    else
        print_disc(value.z, out);
    return 0;
}

static int run(const cli_call *call)
{
    session s = {.request = {.precision = CT_FULL, .real = cli_given(call, "real")}};
    s.request.values = s.variables;
    return cli_calculate(call, &(cli_evaluator){&s, compile, release, assign, label, answer});
}

static const cli_option options[] = {
    {"real", NULL, "real intervals, as in IEEE 1788, in place of discs"},
    CLI_CALCULATOR_OPTIONS,
    {NULL, NULL, NULL},
};

const cli_command eval_command = {
    .name = "eval",
    .summary = "Evaluate formulas, with proved bounds.",
    .operands = "EXPRESSION... [NAME=VALUE...]",
    .min_operands = 1,
    .max_operands = CLI_ANY_NUMBER,
    .details = "The operand - reads one expression from each line of standard input. A numeral\n"
               "means its exact value: 0.1 is one tenth. An end of an interval may be inf.\n"
               "In tsv, each gives re, im, radius and 1 if it is proved holomorphic; with --real,\n"
               "lo and hi as hexadecimal floats, or empty.\n",
    .more_details = cli_print_functions,
    .examples = "certab eval 'exp(1)' 'gamma(1/2 + 10i)' 'sin(1e22)'\n"
                "certab eval 'x^2 - 2x' x=1/3\n"
                "certab eval --real 'cos(interval(0, 2))'\n"
                "certab eval 'sin(x)' 'cos(x)' --range x=0..1 --step 0.1\n"
                "echo '[2.718 +/- 3e-4]^2' | certab eval --format tsv -\n",
    .options = options,
    .run = run,
};
