/* From a file to plain text. Results come from malloc, and are null after a failure. */
#ifndef CT_TEXT_INPUT_TEXT_H
#define CT_TEXT_INPUT_TEXT_H

#include <certab/base.h>

/* Stands for a no-break or thin space between digits, which groups them and never separates. */
#define TEXT_GROUP_MARK '_'

char *text_load(size_t *size, const char *path, ct_error *error);

/* UTF-8 with \n for each line end, and ASCII for the typographic forms of ASCII characters. */
char *text_decode(const char *bytes, size_t size, ct_error *error);

static inline bool text_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool text_is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool text_is_one_of(char c, const char *set)
{
    while (*set != '\0' && *set != c)
        set++;
    return *set != '\0';
}

/* The closing quote for the opening one at `quote`, or null. Two in a row stand for one. */
const char *text_closing_quote(const char *quote);

/* A whole number in decimal digits, clamped to the range of long. */
bool text_parse_integer(long *result, const char *text, size_t length);

/* The start of the next line, or the end of the text. */
const char *text_next_line(const char *at);
size_t text_count_lines(const char *from, const char *to);

#endif
