#include "runtime/text/command/lines.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/expression.h"
#include "runtime/text/input/numbers.h"
#include "runtime/text/input/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A line that is too long is passed over, but an endless one must not be waited for. */
enum { MOST_PASSED_OVER = 8 * CT_SYNTAX_MAX_LENGTH };

static bool fail_for_length(cli_lines *lines)
{
    return ct_fail(&lines->fault, "a line may have at most %d bytes", CT_SYNTAX_MAX_LENGTH);
}

static int next_byte(cli_lines *lines)
{
    if (lines->decoded == NULL)
        return getchar();
    return *lines->next == '\0' ? EOF : (unsigned char)*lines->next++;
}

/* Stores one byte past `limit` at most, so that the excess shows. */
static void append(cli_lines *lines, int byte, size_t limit)
{
    if (lines->size > limit || lines->failed)
        return;
    if (lines->size == lines->room) {
        char *const grown = realloc(lines->bytes, 2 * lines->room + 256);
        if (grown == NULL) {
            lines->failed = !ct_fail(&lines->fault, "out of memory");
            return;
        }
        lines->bytes = grown;
        lines->room = 2 * lines->room + 256;
    }
    lines->bytes[lines->size++] = (char)byte;
}

static bool starts_wide_text(const cli_lines *lines)
{
    const char *const b = lines->bytes;
    return lines->number == 0 && lines->decoded == NULL && lines->size == 2 &&
           (b[0] == 0 || b[1] == 0 || memcmp(b, "\xFF\xFE", 2) == 0 ||
            memcmp(b, "\xFE\xFF", 2) == 0);
}

static void decode_rest(cli_lines *lines)
{
    const size_t limit = (size_t)INPUT_MAX_MEBIBYTES << 20;
    for (int byte; lines->size <= limit && !lines->failed && (byte = getchar()) != EOF;) {
        append(lines, byte, limit);
        if (lines->size == 4 && memcmp(lines->bytes, "\0\0\0\0", 4) == 0)
            break; /* no encoding of text starts so, and text_decode will say that */
    }
    if (lines->size > limit)
        (void)ct_fail(&lines->fault, "input past %d MiB must be UTF-8 text", INPUT_MAX_MEBIBYTES);
    else if (!lines->failed)
        lines->next = lines->decoded = text_decode(lines->bytes, lines->size, &lines->fault);
    lines->failed = lines->decoded == NULL;
    lines->size = 0;
}

/* Returns whether there was a line. */
static bool read_bytes(cli_lines *lines)
{
    lines->size = 0;
    int byte = next_byte(lines);
    if (byte == '\n' && lines->after_return)
        byte = next_byte(lines);
    for (size_t count = 0; byte != EOF && byte != '\n' && byte != '\r'; byte = next_byte(lines)) {
        append(lines, byte, CT_SYNTAX_MAX_LENGTH);
        if (++count > MOST_PASSED_OVER)
            lines->failed = !fail_for_length(lines);
        if (starts_wide_text(lines))
            decode_rest(lines);
        if (lines->failed)
            return true;
    }
    lines->after_return = byte == '\r';
    if (ferror(stdin))
        lines->failed = !ct_fail(&lines->fault, "cannot read standard input: %s", strerror(errno));
    return byte != EOF || lines->size > 0 || lines->failed;
}

bool cli_lines_next(cli_lines *lines)
{
    free(lines->text);
    lines->text = NULL;
    if (lines->failed || !read_bytes(lines))
        return false;
    lines->number++;
    if (lines->failed)
        return true;
    if (lines->size > CT_SYNTAX_MAX_LENGTH)
        (void)fail_for_length(lines);
    else
        lines->text = text_decode(lines->size > 0 ? lines->bytes : "", lines->size, &lines->fault);
    return true;
}

void cli_lines_clear(cli_lines *lines)
{
    free(lines->text);
    free(lines->bytes);
    free(lines->decoded);
    *lines = (cli_lines){0};
}
