/* Filling in a ct_error. Each function accepts a null error and returns false, so that a failing
 * function can end with `return ct_fail(...)`. */
#ifndef CT_FORMULAS_SYNTAX_ERROR_H
#define CT_FORMULAS_SYNTAX_ERROR_H

#include <certab/base.h>

#define CT_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

void ct_error_set(ct_error *error, size_t line, size_t offset, size_t length, const char *format,
                  ...) CT_PRINTF(5);

/* Macros, so that the compiler and the analyser see the false. */
static inline bool ct_failure(void)
{
    return false;
}
#define ct_fail(error, ...) (ct_error_set(error, 0, 0, 0, __VA_ARGS__), ct_failure())
#define ct_fail_at(error, offset, length, ...)                                                     \
    (ct_error_set(error, 0, offset, length, __VA_ARGS__), ct_failure())
#define ct_fail_on_line(error, line, ...)                                                          \
    (ct_error_set(error, line, 0, 0, __VA_ARGS__), ct_failure())

#endif
