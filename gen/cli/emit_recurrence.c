#include "gen/cli/emit_recurrence.h"

#include "gen/cli/emit.h"
#include "gen/tables/library/recurrence.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"
#include "runtime/text/input/text.h"

#include <string.h>

typedef struct {
    const char *name;
    long least, most;
    void (*emit_steps)(emitter *e, unsigned n);
} recurrence_kind;

static const recurrence_kind kinds[] = {
    {"logderiv", 0, RECURRENCE_MAX_LOGDERIV, emit_logderiv_steps},
    {"cumulant", 1, RECURRENCE_MAX_ORDER, emit_cumulant_steps},
    {"moment", 1, RECURRENCE_MAX_ORDER, emit_moment_steps},
    {"joint-cumulant", 1, RECURRENCE_MAX_VARIABLES, emit_joint_cumulant_steps},
};

static const recurrence_kind *find_kind(const char *name)
{
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (strcmp(kinds[i].name, name) == 0)
            return &kinds[i];
    return NULL;
}

static int run(const cli_call *call)
{
    const char *const name = call->operands[0], *const order = call->operands[1];
    const recurrence_kind *const kind = find_kind(name);
    if (kind == NULL)
        return cli_usage_error(
            call, "KIND is logderiv, cumulant, moment or joint-cumulant, not '%.80s'", name);
    long n;
    if (!text_parse_integer(&n, order, strlen(order)) || n < kind->least || n > kind->most)
        return cli_error(call, "for %s, N is a whole number from %ld to %ld, not '%.80s'", name,
                         kind->least, kind->most, order);
    emitter *e;
    const int started = emit_start(&e, call, "recurrence", "recurrence");
    if (started != CLI_SUCCESS)
        return started;
    emit_value(e, "kind", "%s", kind->name);
    kind->emit_steps(e, (unsigned)n);
    return emit_finish(call, e);
}

static const cli_option options[] = {EMIT_OPTIONS, {0}};

const cli_command emit_recurrence_command = {
    .name = "recurrence",
    .summary = "A recurrence up to order N, unrolled into a macro for your own arithmetic.",
    .operands = "KIND N",
    .min_operands = 2,
    .max_operands = 2,
    .details = "KIND is logderiv, cumulant, moment or joint-cumulant; for the last, N counts the\n"
               "variables. Only NAME.h is written, and it says how to expand the macro.\n",
    .examples = "certab-gen emit recurrence cumulant 8 --name cumulant_steps\n",
    .options = options,
    .run = run,
    .internal = true,
};
