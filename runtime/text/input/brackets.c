#include "runtime/text/input/markup.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/cell.h"
#include "runtime/text/input/text.h"

#include <string.h>

enum { MAX_DEPTH = 8 };
static const char openers[] = "[{(", closers[] = "]})";

void brackets_join_lines(char *text)
{
    size_t owed = 0;
    char *out = text;
    for (const char *at = text; *at != '\0'; at++) {
        if (at[0] == '\\' && at[1] == '\n' && out > text && !text_is_one_of(out[-1], "\\\n")) {
            at += 1 + strspn(at + 2, " ");
            owed++;
            continue;
        }
        *out++ = *at;
        for (; *at == '\n' && owed > 0; owed--)
            *out++ = '\n';
    }
    *out = '\0';
}

static input_cell word_at(const char *at)
{
    return cell_trimmed(at, at + strcspn(at, ",;\t|]})\n"), 0);
}

/* The opening bracket, if the line reads [NAME =] [FUNCTION] BRACKETS VALUE. */
static const char *opening_on_line(const char *line, const input_options *options)
{
    const char *at = line + strcspn(line, "=<,\n");
    at = *at == '=' ? at + 1 : strncmp(at, "<-", 2) == 0 ? at + 2 : line;
    at += strspn(at, " \t");
    const size_t name = strspn(at, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ._");
    const char *const open = at + name;
    if (!text_is_one_of(*open, openers))
        return NULL;
    /* (1+2j), (5) and x[0] are cells, not lists. */
    const char stop = open[strcspn(open, ",)]\n")];
    if (!text_is_one_of(open[1], openers) && (*open == '(' || name > 0) &&
        text_is_one_of(stop, ")]") && (name > 0 || *text_next_line(open) != '\0'))
        return NULL;
    at = open;
    for (int depth = 0; depth <= MAX_DEPTH && text_is_one_of(*at, openers); depth++)
        at += 1 + strspn(at + 1, " \t\n");
    const input_cell entry = word_at(at);
    const bool quoted = entry.length > 0 && entry.text[0] == '"';
    return quoted || cell_is_value(entry, options) ? open : NULL;
}

/* Only lines that cannot hold data may precede the list. */
static const char *find_opening(const char *text, const input_options *options)
{
    for (const char *line = text; *line != '\0'; line = text_next_line(line)) {
        const char *const open = opening_on_line(line, options);
        if (open != NULL)
            return open;
        for (const char *at = line; *at != '\0' && *at != '\n'; at++)
            if ((at == line || text_is_one_of(at[-1], ",;\t|")) &&
                cell_is_value(word_at(at), options))
                return NULL;
    }
    return NULL;
}

typedef struct {
    char closer;
    bool has_comma, has_inner;
} level;

/* Blanks the brackets from `at` to its match, and returns the place after that, or null.
 * Inner brackets may hold one entry each, or all of them: [[1], [2]] or [[1, 2]]. */
static char *blank_brackets(const char *text, char *at, ct_error *error)
{
    level levels[MAX_DEPTH];
    size_t depth = 0, lists = 0, rows = 0;
    const char *fault = "this bracket is never closed", *place = at;
    for (char last = '\0'; *at != '\0'; at++) {
        const char c = *at;
        if (text_is_one_of(c, openers)) {
            if (depth == MAX_DEPTH || text_is_digit(last)) {
                fault = "a bracket is out of place in this list";
                place = at;
                break;
            }
            rows += depth > 0 && levels[depth - 1].has_inner;
            if (depth > 0)
                levels[depth - 1].has_inner = true;
            levels[depth++] = (level){closers[strchr(openers, c) - openers], false, false};
            *at = ' ';
        } else if (depth > 0 && text_is_one_of(c, closers)) {
            lists += levels[--depth].has_comma && !levels[depth].has_inner;
            if (c != levels[depth].closer || (lists > 0 && rows > 0)) {
                fault = c != levels[depth].closer
                            ? "the brackets do not match"
                            : "this is a list of lists; give a flat list, or a table without "
                              "brackets and --column";
                place = at;
                break;
            }
            *at = ' ';
            if (depth == 0)
                return at + 1;
        } else if (depth > 0 &&
                   (c == ',' || (text_is_blank(c) && text_is_digit(last) &&
                                 (text_is_digit(at[1]) || at[1] == '-') && at[2] != ' '))) {
            levels[depth - 1].has_comma = true;
        }
        if (!text_is_one_of(c, " \t\n"))
            last = c;
    }
    (void)ct_fail_on_line(error, 1 + text_count_lines(text, place), "%s", fault);
    return NULL;
}

bool brackets_remove(bool *found, char *text, const input_options *options, ct_error *error)
{
    const char *const open = find_opening(text, options);
    *found = open != NULL;
    if (open == NULL)
        return true;
    char *const end = blank_brackets(text, text + (open - text), error);
    if (end == NULL)
        return false;
    const char *const rest = end + strspn(end, " \t\n;:~'$");
    if (*rest != '\0')
        return ct_fail_on_line(error, 1 + text_count_lines(text, rest),
                               "'%.*s' follows the bracket that ends the list; remove it, or pass "
                               "over a title with --skip N",
                               CELL_EXCERPT(cell_trimmed(rest, text_next_line(rest), 0)));
    *end = '\0';
    for (char *at = text; at < open; at++)
        *at = *at == '\n' ? '\n' : ' ';
    return true;
}
