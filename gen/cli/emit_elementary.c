#include "gen/cli/emit_elementary.h"

#include "gen/cli/emit.h"
#include "gen/tables/library/elementary.h"
#include "runtime/text/command/report.h"

static int run(const cli_call *call)
{
    emitter *e;
    const int started = emit_start(&e, call, "elementary", "elementary");
    if (started != CLI_SUCCESS)
        return started;
    if (emit_elementary_tables(e))
        return emit_finish(call, e);
    emitter_free(e);
    return cli_error(call, "a table failed its check; please report this with FLINT's version");
}

static const cli_option options[] = {EMIT_OPTIONS, {0}};

const cli_command emit_elementary_command = {
    .name = "elementary",
    .summary = "The constants, tables and polynomials behind exp, log, sin, cos and atan.",
    .details = "The header describes each table and its proved error.\n",
    .examples = "certab-gen emit elementary --name tables\n",
    .options = options,
    .run = run,
    .internal = true,
};
