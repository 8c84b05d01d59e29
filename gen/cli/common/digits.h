/* --digits, for the commands that print many. */
#ifndef GEN_CLI_COMMON_DIGITS_H
#define GEN_CLI_COMMON_DIGITS_H

#include "runtime/text/command/options.h"

enum { DIGITS_DEFAULT = 30, DIGITS_MOST = 1000000 };

// clang-format off
#define DIGITS_OPTION {"digits", "D", "significant digits, up to 1000000 (default 30)"}
// clang-format on

/* False after a usage error. */
static inline bool digits_read(long *digits, const cli_call *call)
{
    *digits = DIGITS_DEFAULT;
    return cli_integer(digits, call, "digits", 1, DIGITS_MOST);
}

#endif
