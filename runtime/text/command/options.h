/* Reading the values of options. A reader that returns false has printed a usage error. */
#ifndef CT_TEXT_COMMAND_OPTIONS_H
#define CT_TEXT_COMMAND_OPTIONS_H

#include "runtime/text/command/command.h"
#include "runtime/text/output/format.h"

/* The last value given for the option, or `fallback`. */
const char *cli_value(const cli_call *call, const char *name, const char *fallback);
bool cli_given(const cli_call *call, const char *name);

/* These leave *result alone if the option is absent. `choices` ends with a null. */
bool cli_choice(size_t *result, const cli_call *call, const char *name,
                const char *const choices[]);
bool cli_integer(long *result, const cli_call *call, const char *name, long min, long max);

/* --format: one of those `offered`, whose first is the default and which FORMAT_COUNT ends. */
bool cli_format_among(output_format *format, const cli_call *call, const output_format offered[]);
/* Likewise for text, tsv and json. */
bool cli_format(output_format *format, const cli_call *call);

// clang-format off
#define CLI_FORMAT_OPTION {"format", "FORMAT", "text (default), tsv or json"}
// clang-format on

#endif
