#include "gen/emit/quote.h"

#include <stdint.h>
#include <string.h>
#include <strings.h>

/* An escape is this byte and three octal digits: a byte, or one of the codes below.
 * gen/templates/shared.m4 writes the last two. */
#define ESCAPE '\001'
enum { ESCAPE_LENGTH = 4, CODE_NOTHING = 0400, CODE_HEADER = 0401, CODE_SOURCE = 0402 };

static bool is_printable(char c)
{
    return c >= ' ' && c <= '~';
}

/* Controls, and characters that are invisible, end a line or reorder the text around them. */
static bool is_hidden(uint32_t code)
{
    static const uint32_t ranges[][2] = {{0x80, 0x9F},     {0xAD, 0xAD},     {0x61C, 0x61C},
                                         {0x180E, 0x180E}, {0x200B, 0x200F}, {0x2028, 0x202E},
                                         {0x2060, 0x206F}, {0xD800, 0xF8FF}, {0xFDD0, 0xFDEF},
                                         {0xFEFF, 0xFEFF}, {0xFFF0, 0xFFFF}, {0x1FFFE, UINT32_MAX}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++)
        if (ranges[i][0] <= code && code <= ranges[i][1])
            return true;
    return false;
}

/* Copies a visible character beyond ASCII, if well-formed UTF-8 for one starts at *text, and leaves
 * *text at its last byte. None of its bytes means anything to C or the shell. */
static bool copy_visible(buffer *out, const char **text)
{
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const unsigned char *const bytes = (const unsigned char *)*text;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF7)
        return false;
    const size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return false;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < least[length] || is_hidden(code))
        return false;
    buffer_add_bytes(out, *text, length);
    *text += length - 1;
    return true;
}

static void add_octal(buffer *out, char lead, unsigned code)
{
    const char escape[ESCAPE_LENGTH] = {lead, (char)('0' + (code >> 6)),
                                        (char)('0' + (code >> 3 & 7)), (char)('0' + (code & 7))};
    buffer_add_bytes(out, escape, sizeof escape);
}

void quote_for_m4(buffer *out, const char *text)
{
    buffer_add(out, "<%");
    for (const char *c = text; *c != '\0'; c++) {
        if (!is_printable(*c) || strchr("<%>$,()", *c) != NULL)
            add_octal(out, ESCAPE, (unsigned char)*c);
        else
            buffer_add_char(out, *c);
        if (strncasecmp(c, "m4", 2) == 0 || strncasecmp(c, "emit", 4) == 0)
            add_octal(out, ESCAPE, CODE_NOTHING);
    }
    buffer_add(out, "%>");
}

/* The code of the escape at `text`, or -1. */
static int escape_code(const char *text)
{
    int code = text[0] == ESCAPE ? 0 : -1;
    for (int i = 1; code >= 0 && i < ESCAPE_LENGTH; i++)
        code = text[i] >= '0' && text[i] <= '7' ? 8 * code + text[i] - '0' : -1;
    return code;
}

void unquote_m4_output(buffer *header, buffer *source, const buffer *output)
{
    buffer *file = source;
    for (size_t i = 0; i < output->size;) {
        const int code = escape_code(output->bytes + i);
        const char c = (char)(code < 0 ? output->bytes[i] : code);
        if (code == CODE_HEADER || code == CODE_SOURCE)
            file = code == CODE_HEADER ? header : source;
        else if (code < CODE_NOTHING && (file->size > 0 || c != '\n'))
            buffer_add_char(file, c);
        i += code < 0 ? 1 : ESCAPE_LENGTH;
    }
}

/* Whether the two characters open or close a comment, or start a trigraph. */
static bool is_c_delimiter(char first, char second)
{
    return (first == '/' && second == '*') || (first == '*' && second == '/') ||
           (first == '?' && second == '?');
}

void quote_for_c(buffer *out, const char *text)
{
    for (const char *c = text; *c != '\0'; c++) {
        if (copy_visible(out, &c))
            continue;
        /* At either end, the template supplies the neighbour. */
        const bool at_end = c == text || c[1] == '\0';
        if (*c == '"')
            buffer_add(out, "\\\"");
        else if (!is_printable(*c) || *c == '\\' || (at_end && strchr("/*?", *c) != NULL) ||
                 is_c_delimiter(c[0], c[1]))
            add_octal(out, '\\', (unsigned char)*c);
        else
            buffer_add_char(out, *c);
    }
}

void quote_for_shell(buffer *out, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789_+-=,./:@";
    if (word[0] != '\0' && word[strspn(word, plain)] == '\0') {
        buffer_add(out, word);
        return;
    }
    /* Double quotes keep the primes of an equation readable. */
    const char *const mark = strchr(word, '\'') && !strpbrk(word, "\"$`\\!") ? "\"" : "'";
    buffer_add(out, mark);
    for (const char *c = word; *c != '\0'; c++) {
        if (copy_visible(out, &c))
            continue;
        if (*c == '\n') /* $(...) would drop it */
            buffer_printf(out, "%s$'\\n'%s", mark, mark);
        else if (!is_printable(*c))
            buffer_printf(out, "%s\"$(printf '\\%03o')\"%s", mark, (unsigned char)*c, mark);
        else if (*c == *mark)
            buffer_add(out, "'\\''");
        else if (is_c_delimiter(c[0], c[1]))
            buffer_printf(out, "%c%s%s", *c, mark, mark);
        else
            buffer_add_char(out, *c);
    }
    buffer_add(out, mark);
}
