#include "gen/cli/emit_q.h"

#include "gen/cli/emit.h"
#include "gen/tables/library/q.h"
#include "runtime/text/command/report.h"

static int run(const cli_call *call)
{
    emitter *e;
    const int started = emit_start(&e, call, "q", "q_tables");
    if (started != CLI_SUCCESS)
        return started;
    emit_q_tables(e);
    return emit_finish(call, e);
}

static const cli_option options[] = {EMIT_OPTIONS, {0}};

const cli_command emit_q_command = {
    .name = "q",
    .summary = "Bernoulli and Eulerian coefficients for q-products with q near 1.",
    .details = "The header describes each table.\n",
    .examples = "certab-gen emit q --name tables\n",
    .options = options,
    .run = run,
    .internal = true,
};
