/* Reading the values of options. A reader that returns false has printed a usage error. */
#ifndef CT_TEXT_COMMAND_OPTIONS_H
#define CT_TEXT_COMMAND_OPTIONS_H

#include "runtime/text/command/command.h"

/* The last value given for the option, or `fallback`. */
const char *cli_value(const cli_call *call, const char *name, const char *fallback);
bool cli_given(const cli_call *call, const char *name);

/* These leave *result alone if the option is absent. `choices` ends with a null. */
bool cli_choice(size_t *result, const cli_call *call, const char *name,
                const char *const choices[]);
bool cli_integer(long *result, const cli_call *call, const char *name, long min, long max);

/* A whole number in decimal digits, clamped to the range of long. Prints nothing. */
bool cli_parse_integer(long *result, const char *text, size_t length);

#endif
