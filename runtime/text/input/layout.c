#include "runtime/text/input/layout.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/remarks.h"
#include "runtime/text/input/table.h"
#include "runtime/text/input/text.h"

static size_t count_values(input_row row, const input_options *options)
{
    size_t count = 0;
    for (size_t i = 0; i < row.filled; i++)
        count += cell_is_value(row.cells[i], options);
    return count;
}

/* Between blanks, a title such as "Run 3 of 2024" falls into cells, some of them numbers. It
 * differs from a row of a table in its width, and from a labelled list in having few numbers. */
static bool is_title(const input_selection *s, size_t index)
{
    const input_row row = grid_row(s->grid, index);
    const size_t values = count_values(row, s->options);
    if (index + 1 == s->grid->row_count)
        return values == 0;
    /* Right above the numbers, "" may be a missing one and "about 1.5" a spoilt one. */
    const bool above_numbers = cell_is_value(grid_row(s->grid, index + 1).cells[0], s->options);
    const input_cell end = row.cells[row.filled - 1];
    if (values == 0)
        return end.length > 0 || !above_numbers;
    if (row.filled <= 3 && cell_is_hedge(row.cells[0]))
        return false;
    if (cell_is_value(row.cells[0], s->options) || 2 * values > row.filled ||
        (above_numbers && row.filled <= 3 && cell_is_value(end, s->options) && !cell_is_date(end)))
        return false;
    const input_row last = grid_row(s->grid, s->grid->row_count - 1);
    return s->grid->separator == ' ' && (row.width != last.width || last.width > 2 * values + 1) &&
           cell_is_value(last.cells[0], s->options) && !cell_is_date(last.cells[0]);
}

static bool has_digit(input_cell cell)
{
    for (size_t i = 0; i < cell.length; i++)
        if (text_is_digit(cell.text[i]))
            return true;
    return false;
}

/* As "x = 1.5" has, which could be a value with a remark. */
static bool has_decimal_number(input_row row)
{
    for (const input_cell *cell = row.cells; cell < row.cells + row.filled; cell++)
        for (size_t i = 1; i + 1 < cell->length; i++)
            if (text_is_one_of(cell->text[i], ".,") && text_is_digit(cell->text[i - 1]) &&
                text_is_digit(cell->text[i + 1]))
                return true;
    return false;
}

static void remark_titles(const input_selection *s)
{
    const input_row last = grid_row(s->grid, s->first_row - 1);
    remarks_add(s->numbers, "the text up to line %zu ('%.*s') is taken as a title or header",
                last.line, CELL_EXCERPT(last.cells[0]));
}

static void find_first_row(input_selection *s)
{
    s->first_row = 0;
    if (s->header_line > 0 && s->options->header != HEADER_ABSENT) {
        while (s->first_row < s->grid->row_count &&
               grid_row(s->grid, s->first_row).line <= s->header_line)
            s->first_row++;
        if (s->first_row > 1)
            remark_titles(s);
        return;
    }
    if (s->options->header == HEADER_ABSENT || table_find_named_header(s))
        return;
    if (s->options->header == HEADER_PRESENT) {
        s->first_row = 1;
        return;
    }
    while (s->first_row < s->grid->row_count && is_title(s, s->first_row))
        s->first_row++;
    if (s->first_row == 0)
        return;
    const input_row last = grid_row(s->grid, s->first_row - 1);
    /* A mistyped first term, such as l or O, would move all the others. */
    const bool could_be_term = (s->options->content & INPUT_SEQUENCE) && last.cells[0].length == 1;
    if (s->first_row > 1 || count_values(last, s->options) > 0 || has_decimal_number(last) ||
        (last.filled == 1 && (could_be_term || has_digit(last.cells[0]))))
        remark_titles(s);
}

/* A list that runs over lines has a separator at the end of each but the last, or else long lines
 * of which most differ in width. Any other block of numbers could be a table with gaps. */
static bool is_list(const input_selection *s)
{
    const size_t rows = s->grid->row_count - s->first_row;
    const input_row first = grid_row(s->grid, s->first_row);
    size_t widest = 0, continued = 0, changes = 0, previous = first.width;
    bool all_values = true;
    input_row row = first;
    for (size_t i = s->first_row; i < s->grid->row_count; i++) {
        row = grid_row(s->grid, i);
        widest = row.filled > widest ? row.filled : widest;
        continued += row.width == row.filled + 1;
        changes += row.width != previous;
        previous = row.width;
        all_values = all_values && (widest == 1 || count_values(row, s->options) == row.filled);
    }
    if (table_has_header(s) && grid_row(s->grid, s->first_row - 1).filled > 1)
        return false;
    if (widest == 1 || rows == 1)
        return true;
    return all_values &&
           ((continued == rows - 1 && row.width == row.filled && (changes > 0 || rows == 2)) ||
            (widest >= 5 && (rows == 2 ? changes > 0 : changes > 2)));
}

/* 1,000 and 1 000 split into 1 and 000. */
static bool is_split_group(input_row row, size_t i)
{
    const input_cell cell = row.cells[i];
    if (i == 0 || cell.length < 3 || cell.text[0] != '0' || !text_is_digit(cell.text[1]) ||
        !text_is_digit(cell.text[2]))
        return false;
    const input_cell before = row.cells[i - 1];
    return before.text + before.length + 1 == cell.text && before.length != cell.length;
}

/* 1 +2i could be one entry or two. */
static bool is_split_complex(input_row row, size_t i)
{
    const input_cell cell = row.cells[i];
    if (i == 0 || cell.length < 2 || !text_is_one_of(cell.text[0], "+-"))
        return false;
    const input_cell before = row.cells[i - 1];
    return text_is_one_of(cell.text[cell.length - 1], "iIj") && before.length > 0 &&
           !text_is_one_of(before.text[before.length - 1], "iIj");
}

static bool select_list(input_selection *s, ct_error *error)
{
    for (size_t r = s->first_row; r < s->grid->row_count; r++) {
        const input_row row = grid_row(s->grid, r);
        /* One separator may end a line; a second one leaves a gap. Spreadsheets pad columns. */
        const size_t width =
            row.filled == 1 || row.width == row.filled + 1 ? row.filled : row.width;
        for (size_t i = 0; i < width; i++) {
            if (s->options->separator == '\0' &&
                (is_split_group(row, i) || (s->grid->separator == ' ' && is_split_complex(row, i))))
                return ct_fail_on_line(error, row.line,
                                       "'%.*s' could be part of the number before it; join them, "
                                       "or give --separator if they are two",
                                       CELL_EXCERPT(row.cells[i]));
            s->chosen[s->count++] = row.cells[i];
        }
    }
    if (s->count > 1 && cell_is_one_of(s->chosen[s->count - 1], "...|…"))
        s->count--;
    return true;
}

bool layout_select(input_selection *s, ct_error *error)
{
    if (s->grid->row_count == 0)
        return ct_fail(error, "there are no numbers");
    find_first_row(s);
    if (s->first_row == s->grid->row_count) {
        const input_row last = grid_row(s->grid, s->first_row - 1);
        return ct_fail_on_line(error, last.line, "there are no numbers, only text such as '%.*s'",
                               CELL_EXCERPT(last.cells[0]));
    }
    const input_options *const options = s->options;
    if (options->layout == LAYOUT_LIST && options->column != NULL)
        return ct_fail(error, "a list has no columns; leave out --column");
    s->is_table = options->layout != LAYOUT_LIST &&
                  (options->layout != LAYOUT_DETECT || options->column != NULL || !is_list(s));
    return s->is_table ? table_select(s, error) : select_list(s, error);
}
