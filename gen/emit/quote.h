/* Keeping text as text, in m4, in C and in the shell. Each function appends to `out`. */
#ifndef GEN_EMIT_QUOTE_H
#define GEN_EMIT_QUOTE_H

#include "gen/support/buffer.h"

/* One quoted m4 argument. However often a template rescans it, it holds no quote, comma,
 * parenthesis, parameter or newline, and no part of the name of an m4_ or emit_ macro: those are
 * replaced by escapes that only unquote_m4_output undoes. */
void quote_for_m4(buffer *out, const char *text);

/* Restores the escapes, and sorts the output by the marks of emit_header and emit_source. */
void unquote_m4_output(buffer *header, buffer *source, const buffer *output);

/* The inside of a C string literal, which is also safe in either kind of comment. Here and in a
 * shell word, the visible characters of UTF-8 stay as they are. */
void quote_for_c(buffer *out, const char *text);

/* One shell word on one line, safe in a C comment. */
void quote_for_shell(buffer *out, const char *word);

#endif
