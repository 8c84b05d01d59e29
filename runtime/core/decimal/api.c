/* The public functions that read and print. */
#include "runtime/core/decimal/read.h"
#include "runtime/core/decimal/write.h"
#include "runtime/core/entry.h"

#include <certab/text.h>
#include <stdio.h>

enum { DIGITS_OF_A_DOUBLE = 17 };

size_t ct_interval_format_ends(char *buffer, size_t size, ct_interval x, int digits)
{
    if (ct_interval_is_empty(x))
        return (size_t)snprintf(buffer, size, "[empty]");
    const int count = digits < 1 ? 1 : digits > CT_PRINTED_DIGITS ? CT_PRINTED_DIGITS : digits;
    const ct_interval ends = ct_interval_hull(x, x);
    char lo[CT_NUMBER_SIZE], hi[CT_NUMBER_SIZE];
    ct_write_directed(lo, ends.lo, (size_t)count, false);
    ct_write_directed(hi, ends.hi, (size_t)count, true);
    return (size_t)snprintf(buffer, size, "[%s, %s]", lo, hi);
}

static bool check_syntax_only(ct_interval *result, const char *text, ct_error *error)
{
    const bool valid = interval_parse(result, text, error);
    *result = interval_entire();
    return valid;
}

CT_ENTRY(bool, interval_parse, (ct_interval * result, const char *text, ct_error *error),
         (result, text, error), check_syntax_only(result, text, error))
CT_ENTRY(size_t, interval_format, (char *buffer, size_t size, ct_interval x), (buffer, size, x),
         ct_interval_format_ends(buffer, size, x, DIGITS_OF_A_DOUBLE))
CT_ENTRY(size_t, disc_format, (char *buffer, size_t size, ct_disc z), (buffer, size, z),
         (size_t)snprintf(buffer, size, "unknown"))
