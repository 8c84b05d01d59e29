#include "gen/cli/emit_airy.h"

#include "gen/cli/emit.h"
#include "gen/tables/library/airy.h"
#include "runtime/text/command/report.h"

static int run(const cli_call *call)
{
    emitter *e;
    const int started = emit_start(&e, call, "airy", "airy_tables");
    if (started != CLI_SUCCESS)
        return started;
    if (emit_airy_tables(e))
        return emit_finish(call, e);
    emitter_free(e);
    return cli_error(call, "a table failed its check; please report this with FLINT's version");
}

static const cli_option options[] = {EMIT_OPTIONS, {0}};

const cli_command emit_airy_command = {
    .name = "airy",
    .summary = "The Airy functions' asymptotic series, and their values on a complex grid.",
    .details = "The header describes each table and its proved error.\n",
    .examples = "certab-gen emit airy --name tables\n",
    .options = options,
    .run = run,
    .internal = true,
};
