#include "runtime/text/input/grid.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/text.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char *text;
    const char *at;
    size_t line;
    char separator;
} cursor;

static bool append(input_grid *grid, input_cell cell, ct_error *error)
{
    if (grid->cell_count == INPUT_MAX_CELLS)
        return ct_fail_on_line(error, cell.line, "a file may have at most %d cells",
                               INPUT_MAX_CELLS);
    if (grid->cell_count == grid->room) {
        grid->room = 2 * grid->room + 256;
        input_cell *const cells = realloc(grid->cells, grid->room * sizeof *cells);
        grid->cells = cells != NULL ? cells : grid->cells;
        uint32_t *const ends = realloc(grid->row_ends, grid->room * sizeof *ends);
        grid->row_ends = ends != NULL ? ends : grid->row_ends;
        if (cells == NULL || ends == NULL)
            return ct_fail(error, "out of memory");
    }
    grid->cells[grid->cell_count++] = cell;
    return true;
}

static const char *skip_padding(const char *at, char separator)
{
    while (*at == ' ' || (*at == '\t' && separator != '\t'))
        at++;
    return at;
}

static bool ends_line(char c)
{
    return c == '\n' || c == '\0';
}

/* Blanks around a lone operator, as in 1 / 3 or 1 + 2*I, do not separate. */
static const char *end_of_word(const char *at)
{
    for (;;) {
        const char *const end = at + strcspn(at, " \t\n");
        const char *const next = skip_padding(end, ' ');
        const bool joined = end - at == 1 && text_is_one_of(*at, "+-*/");
        if (ends_line(*next) ||
            !(joined || (text_is_one_of(*next, "+-*/") && text_is_blank(next[1]))))
            return end;
        at = next;
    }
}

/* Returns the new end. */
static const char *undouble_quotes(char *start, const char *end)
{
    char *out = start;
    for (const char *at = start; at < end; at += *at == '"' ? 2 : 1)
        *out++ = *at;
    return out;
}

static bool read_cell(input_cell *cell, cursor *c, ct_error *error)
{
    const char *const start = skip_padding(c->at, c->separator);
    if (*start == '"') {
        const char *const close = text_closing_quote(start);
        if (close == NULL)
            return ct_fail_on_line(error, c->line, "a quotation mark is never closed");
        const char *const after = skip_padding(close + 1, c->separator);
        if (ends_line(*after) || *after == c->separator ||
            (c->separator == ' ' && after > close + 1)) {
            char *const inside = c->text + (start + 1 - c->text);
            const size_t lines = text_count_lines(start, close);
            *cell = cell_trimmed(inside, undouble_quotes(inside, close), c->line);
            c->line += lines;
            c->at = after;
            return true;
        }
    }
    const char stops[] = {c->separator, '\n', '\0'};
    const char *const end =
        c->separator == ' ' ? end_of_word(start) : start + strcspn(start, stops);
    *cell = cell_trimmed(start, end, c->line);
    c->at = skip_padding(end, c->separator);
    /* Where commas are decimal marks, a list may still be written 1,5, 2,5. Any line may end in a
     * semicolon. */
    const char last = (char)(cell->length > 1 ? cell->text[cell->length - 1] : '\0');
    if ((c->separator == ' ' && last == ',') || (last == ';' && ends_line(*c->at)))
        cell->length--;
    return true;
}

static bool read_row(input_grid *grid, cursor *c, ct_error *error)
{
    const size_t first = grid->cell_count;
    const char *const start = skip_padding(c->at, c->separator);
    bool blank = true;
    for (bool more = true; more; c->at += more && c->separator != ' ') {
        input_cell cell;
        if (!read_cell(&cell, c, error) || !append(grid, cell, error))
            return false;
        blank = blank && cell.length == 0;
        more = !ends_line(*c->at);
    }
    /* A lone "" is how a file of one column writes a missing value. */
    if (blank && !(*start == '"' && grid->cell_count == first + 1))
        grid->cell_count = first;
    else
        grid->row_ends[grid->row_count++] = (uint32_t)grid->cell_count;
    return true;
}

bool grid_split(input_grid *grid, char *text, ct_error *error)
{
    cursor c = {.at = text, .line = 1, .separator = grid->separator};
    for (c.text = text; *c.at != '\0'; c.line++) {
        if (!read_row(grid, &c, error))
            return false;
        c.at += *c.at == '\n';
    }
    return true;
}

input_row grid_row(const input_grid *grid, size_t index)
{
    const size_t first = index > 0 ? grid->row_ends[index - 1] : 0;
    const size_t width = grid->row_ends[index] - first;
    input_row row = {grid->cells + first, width, width, grid->cells[first].line};
    while (row.filled > 1 && row.cells[row.filled - 1].length == 0)
        row.filled--;
    return row;
}

void grid_clear(input_grid *grid)
{
    free(grid->cells);
    free(grid->row_ends);
}
