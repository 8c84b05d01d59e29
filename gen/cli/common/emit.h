/* What the commands that emit C share:
 *
 *     static const cli_option options[] = {EMIT_OPTIONS, {"order", "N", "..."}, {0}};
 *
 *     emitter *e;
 *     const int started = emit_start(&e, call, "band", "band_matrix");
 *     if (started != CLI_SUCCESS)
 *         return started;
 *     emit_value(e, ...);
 *     return emit_finish(call, e);
 */
#ifndef GEN_CLI_COMMON_EMIT_H
#define GEN_CLI_COMMON_EMIT_H

#include "gen/emit/emitter.h"
#include "runtime/text/command/command.h"

// clang-format off
#define EMIT_OPTIONS_BUT_FORCE \
    {"name", "NAME", "the C identifier of the result; the files are NAME.h and NAME.c"}, \
    {"output", "DIR", "the folder for the files (default: the current one)"}, \
    {"template", "FILE", "your own m4 template, instead of the installed one"}
#define EMIT_OPTIONS \
    EMIT_OPTIONS_BUT_FORCE, \
    {"force", NULL, "replace NAME.h and NAME.c even if certab-gen did not make them"}
// clang-format on

/* Makes an emitter for gen/templates/TEMPLATE_NAME.m4, and returns the exit status; after a refusal
 * *e is null. Call it before any long work. Without a `default_name`, --name is required. */
int emit_start(emitter **e, const cli_call *call, const char *template_name,
               const char *default_name);

/* Writes the files, frees the emitter and returns the exit status. */
int emit_finish(const cli_call *call, emitter *e);

/* Frees the emitter without writing, reports the message and returns the exit status. */
int emit_abandon(const cli_call *call, emitter *e, const char *message);

#endif
