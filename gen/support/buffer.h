/* Growing strings. A zeroed buffer is empty. Like FLINT, these abort when memory runs out. */
#ifndef GEN_SUPPORT_BUFFER_H
#define GEN_SUPPORT_BUFFER_H

#include "runtime/formulas/syntax/error.h"

#include <stdarg.h>

typedef struct {
    char *bytes;
    size_t size, capacity;
} buffer;

void buffer_clear(buffer *b);
/* The contents, with a null after them. */
const char *buffer_text(const buffer *b);

void buffer_add_bytes(buffer *b, const char *bytes, size_t size);
void buffer_add_char(buffer *b, char c);
void buffer_add(buffer *b, const char *text);
void buffer_printf(buffer *b, const char *format, ...) CT_PRINTF(2);
__attribute__((format(printf, 2, 0))) void buffer_vprintf(buffer *b, const char *format,
                                                          va_list arguments);

#endif
