#include "runtime/formulas/syntax/error.h"

#include <stdarg.h>
#include <stdio.h>

void ct_error_set(ct_error *error, size_t line, size_t offset, size_t length, const char *format,
                  ...)
{
    if (error == NULL)
        return;
    error->line = line;
    error->offset = offset;
    error->length = length;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}
