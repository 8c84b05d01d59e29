#include "runtime/text/input/markup.h"

#include "runtime/text/input/text.h"

#include <string.h>

static size_t line_length(const char *line)
{
    return strcspn(line, "\n");
}

static bool line_has(const char *line, char c)
{
    return memchr(line, c, line_length(line)) != NULL;
}

/* A single dash may be a missing value, unless no number has come before it. */
static bool is_rule(const char *line, bool after_numbers)
{
    const size_t length = line_length(line);
    if (strspn(line, " \t|+:-") != length || !(line_has(line, '|') || line_has(line, '+')))
        return false;
    for (size_t i = 0; i < length; i++)
        if (line[i] == '-' && (!after_numbers || strncmp(line + i, "---", 3) == 0))
            return true;
    return false;
}

static bool has_cell_of_digits(const char *line)
{
    for (; *line != '\0' && *line != '\n'; line++)
        if (text_is_digit(*line) && text_is_one_of(line[1 + strspn(line + 1, " \t")], "|\n"))
            return true;
    return false;
}

static size_t find_header(const char *text)
{
    size_t line = 1;
    for (; *text != '\0' && !line_has(text, '|'); text = text_next_line(text))
        line++;
    const char *const next = text_next_line(text);
    return is_rule(next, false) && (is_rule(next, true) || !has_cell_of_digits(text)) ? line : 0;
}

/* Blanks pairs of the marks at the two ends of the text, as in **12** and `12`. */
static void blank_pairs(char *start, char *end, const char *marks)
{
    for (;; *start = end[-1] = ' ') {
        while (start < end && text_is_blank(*start))
            start++;
        while (start < end && text_is_blank(end[-1]))
            end--;
        if (end - start < 3 || *start != end[-1] || !text_is_one_of(*start, marks))
            return;
    }
}

static void blank_frame(char *line)
{
    char *const first = line + strspn(line, " \t"), *end = line + line_length(line);
    while (end > first && text_is_blank(end[-1]))
        end--;
    if (end > first && *first == '|') {
        *first = ' ';
        if (end[-1] == '|')
            end[-1] = ' ';
    }
    for (char *cell = first; cell < end; cell++) {
        const size_t length = strcspn(cell, "|\n");
        blank_pairs(cell, cell + length, "*_`");
        cell += length;
    }
}

size_t markdown_remove(char *text)
{
    const size_t header = find_header(text);
    for (size_t line = 1; header > 0 && *text != '\0'; line++) {
        if (is_rule(text, line > header + 1))
            memset(text, ' ', line_length(text));
        else if (line >= header)
            blank_frame(text);
        text += text_next_line(text) - text;
    }
    return header;
}
