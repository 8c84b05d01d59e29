/* certab-gen emit pade */
#include "gen/cli/commands.h"
#include "gen/cli/common/emit.h"
#include "gen/cli/series/file.h"
#include "gen/series/pade/approximant.h"
#include "gen/tables/rational/rational.h"
#include "runtime/text/input/text.h"

#include <string.h>

static bool read_degree(long *degree, const cli_call *call, const char *name, const char *text)
{
    if (text_parse_integer(degree, text, strlen(text)) && *degree >= 0 &&
        *degree <= PADE_MAX_DEGREE)
        return true;
    cli_error(call, "%s is a whole number from 0 to %d, not '%.80s'", name, PADE_MAX_DEGREE, text);
    return false;
}

static bool approximate(pade_approximant *a, emitter *e, const pade_series *f, bool dlog, long l,
                        long m, ct_error *error)
{
    if (!dlog) {
        emit_value(e, "subject", "the series");
        return pade_approximate(a, f, l, m, error);
    }
    const slong zeros = pade_series_valuation(f), needed = zeros + l + m + 2;
    if (zeros == f->length)
        return ct_fail(error, "every term is zero, so there is no logarithmic derivative");
    if (f->length < needed)
        return ct_fail(error, "Dlog [%ld/%ld] needs %ld terms, but the series has %ld", l, m,
                       needed, f->length);
    emit_value(e, "subject", zeros == 0 ? "f'/f" : "f'/f - %ld/x", zeros);
    pade_series g;
    pade_series_init(&g);
    pade_series_log_derivative(&g, f, l + m + 1);
    const bool done = pade_approximate(a, &g, l, m, error);
    pade_series_clear(&g);
    return done;
}

static int fill(emitter *e, const cli_call *call, long l, long m)
{
    const bool dlog = cli_given(call, "dlog");
    pade_series f;
    pade_approximant a;
    pade_series_init(&f);
    pade_approximant_init(&a);
    ct_error error;
    int status = series_file_load(&f, call, call->operands[0], l + m + 1 + dlog);
    if (status == CLI_SUCCESS && !approximate(&a, e, &f, dlog, l, m, &error))
        status = cli_error(call, "%s", error.message);
    if (status == CLI_SUCCESS && !a.exists)
        status =
            cli_error(call, "the [%ld/%ld] approximant does not exist; try another L or M", l, m);
    if (status == CLI_SUCCESS) {
        emit_value(e, "L", "%ld", l);
        emit_value(e, "M", "%ld", m);
        emit_rational(e, &a.numerator, &a.denominator);
    }
    pade_approximant_clear(&a);
    pade_series_clear(&f);
    return status;
}

static int run(const cli_call *call)
{
    long l, m;
    if (!read_degree(&l, call, "L", call->operands[1]) ||
        !read_degree(&m, call, "M", call->operands[2]))
        return CLI_BAD_INPUT;
    emitter *e;
    const int started = emit_start(&e, call, "rational", "pade");
    if (started != CLI_SUCCESS)
        return started;
    const int status = fill(e, call, l, m);
    if (status == CLI_SUCCESS)
        return emit_finish(call, e);
    emitter_free(e);
    return status;
}

static const cli_option options[] = {
    {"dlog", NULL, "approximate the logarithmic derivative"},
    EMIT_OPTIONS,
    INPUT_OPTIONS,
    {0},
};

const cli_command emit_pade_command = {
    .name = "pade",
    .summary = "Write the [L/M] Padé approximant of a series, for intervals and discs.",
    .operands = "FILE L M",
    .min_operands = 3,
    .max_operands = 3,
    .details = "The header declares NAME_disc and, for real coefficients, NAME on intervals. They\n"
               "enclose the approximant, not the function behind the series.\n",
    .examples = "echo 1 1 1/2 1/6 1/24 | certab-gen emit pade - 2 2 --name near_exp\n",
    .options = options,
    .run = run,
};
