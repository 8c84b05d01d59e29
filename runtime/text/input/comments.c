#include "runtime/text/input/markup.h"

#include "runtime/text/input/text.h"

#include <string.h>

static char *blank_line(char *at)
{
    const size_t length = strcspn(at, "\n");
    memset(at, ' ', length);
    return at + length + (at[length] == '\n');
}

/* #N/A, #DIV/0!, #NAME? and their translations are missing values, not comments. */
static bool is_spreadsheet_error(const char *hash)
{
    const size_t length = strspn(hash + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    if (strncmp(hash, "#N/", 3) == 0 || strncmp(hash, "#NV", 3) == 0)
        return length <= 3;
    return length >= 3 && text_is_one_of(hash[1 + length], "!?");
}

static bool is_comment_line(const char *at)
{
    if (at[0] == '#')
        return !is_spreadsheet_error(at) && !text_is_one_of(at[1], ",;");
    if (at[0] == '%') /* but %1 = [...] is a result of PARI/GP */
        return !text_is_digit(at[1]) && !text_is_one_of(at[1], ",;");
    return strncmp(at, "//", 2) == 0 || strncmp(at, "\\\\", 2) == 0 || strncmp(at, "```", 3) == 0;
}

/* Blanks a comment that follows content, and returns the start of the next line. */
static char *pass_content(char *line)
{
    const bool framed = *line == '|'; /* a row of Markdown, where # is text */
    char last = ',';
    char *at = line;
    for (; *at != '\0' && *at != '\n'; at++) {
        const bool spaced = at > line && text_is_blank(at[-1]);
        const bool marked =
            (*at == '#' && !is_spreadsheet_error(at)) || (spaced && at[0] == '/' && at[1] == '/');
        if (marked && !framed && (text_is_digit(last) || (spaced && at[1 + (*at == '/')] == ' ')))
            return blank_line(at);
        if (*at == '"' && (spaced || text_is_one_of(last, ",;|"))) {
            const char *const close = text_closing_quote(at);
            at += close != NULL ? close - at : 0;
        }
        if (!text_is_blank(*at))
            last = *at;
    }
    return at + (*at == '\n');
}

static bool line_has_name(const char *line, const char *name)
{
    const size_t length = strlen(name);
    for (const char *at = line; *at != '\0' && *at != '\n'; at++)
        if ((at == line || text_is_one_of(at[-1], " \t,;|#\"")) && strncmp(at, name, length) == 0 &&
            text_is_one_of(at[length], " \t,;|\"\n"))
            return true;
    return false;
}

/* NumPy and gnuplot write the header as the last comment before the numbers. */
static bool is_commented_header(const char *line, const char *column)
{
    if (line[0] != '#' || column == NULL || text_is_digit(column[0]))
        return false;
    const char *next = text_next_line(line);
    next += strspn(next, " \t");
    return (text_is_digit(*next) || text_is_one_of(*next, "+-.")) && line_has_name(line, column);
}

static bool could_be_row(const char *comment)
{
    return comment[0] == '#' && !text_is_one_of(comment[1], " \t#") &&
           text_is_one_of(comment[strcspn(comment, ",;\t\n")], ",;\t");
}

size_t comments_remove(char *text, input_options *options)
{
    size_t doubtful = 0;
    bool started = false;
    char *at = text;
    for (size_t i = 0; i < options->skip && *at != '\0'; i++)
        at = blank_line(at);
    while (*at != '\0') {
        at += strspn(at, " \t\n");
        if (!started && strncmp(at, "sep=", 4) == 0 && text_is_one_of(at[4], ",;|\t")) {
            if (options->separator == '\0')
                options->separator = at[4];
            at = blank_line(at);
        } else if (!started && is_commented_header(at, options->column)) {
            *at = ' ';
        } else if (is_comment_line(at)) {
            if (started && doubtful == 0 && could_be_row(at))
                doubtful = 1 + text_count_lines(text, at);
            at = blank_line(at);
        } else {
            started = true;
            at = pass_content(at);
        }
    }
    return doubtful;
}
