#include "runtime/text/input/table.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/remarks.h"
#include "runtime/text/input/text.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define INDEX_NAMES "n|k|i|j|index|order|power|degree"

static input_row data_row(const input_selection *s, size_t index)
{
    return grid_row(s->grid, s->first_row + index);
}

static size_t data_rows(const input_selection *s)
{
    return s->grid->row_count - s->first_row;
}

static input_row header_row(const input_selection *s)
{
    return grid_row(s->grid, s->first_row - 1);
}

/* The position from 1 that --column gives, or 0 if it is a name, as 2024 is in a narrow table. */
static size_t column_position(const input_selection *s)
{
    const char *const column = s->options->column;
    long position;
    if (!text_parse_integer(&position, column, strlen(column)) || position < 1)
        return 0;
    return (size_t)position <= grid_row(s->grid, s->grid->row_count - 1).width || position < 1000
               ? (size_t)position
               : 0;
}

/* How many cells have the name, and the first of them. Case matters only if that finds one. */
static size_t match_name(size_t *column, input_row row, const char *name)
{
    const size_t length = strlen(name);
    size_t count = 0;
    for (int exact = 1; exact >= 0 && count == 0; exact--)
        for (size_t i = row.width; i-- > 0;)
            if (row.cells[i].length == length &&
                (exact ? strncmp : strncasecmp)(row.cells[i].text, name, length) == 0) {
                *column = i;
                count++;
            }
    return count;
}

bool table_find_named_header(input_selection *s)
{
    if (s->options->column == NULL || column_position(s) > 0)
        return false;
    const size_t width = grid_row(s->grid, s->grid->row_count - 1).filled;
    for (size_t r = 0, column, data = 0; r < s->grid->row_count && data < 2; r++) {
        const input_row row = grid_row(s->grid, r);
        if (row.filled >= width && match_name(&column, row, s->options->column) > 0) {
            s->first_row = r + 1;
            return true;
        }
        data += row.filled >= width && cell_is_value(row.cells[width - 1], s->options) &&
                (width != 2 || cell_is_value(row.cells[0], s->options));
    }
    return false;
}

bool table_has_header(const input_selection *s)
{
    if (s->first_row == 0)
        return false;
    const input_row header = header_row(s), first = data_row(s, 0);
    return header.width >= first.filled && header.filled <= first.width;
}

static const char *describe_columns(char text[static 100], const input_selection *s)
{
    if (!table_has_header(s)) {
        snprintf(text, 100, "1 to %zu", data_row(s, 0).width);
        return text;
    }
    const input_row header = header_row(s);
    size_t used = 0;
    for (size_t i = 0; i < header.filled; i++) {
        if (used + (size_t)cell_excerpt_length(header.cells[i]) > 84) {
            snprintf(text + used, 100 - used, ", ...");
            break;
        }
        used += (size_t)snprintf(text + used, 100 - used, "%s'%.*s'", i > 0 ? ", " : "",
                                 CELL_EXCERPT(header.cells[i]));
    }
    return text;
}

static input_cell whole_row(input_row row)
{
    const input_cell *const last = &row.cells[row.filled - 1];
    return cell_trimmed(row.cells[0].text, last->text + last->length, 0);
}

static bool check_widths(const input_selection *s, ct_error *error)
{
    const input_row first = data_row(s, 0);
    for (size_t r = 1; r < data_rows(s); r++) {
        const input_row row = data_row(s, r);
        if (row.width == first.width)
            continue;
        return ct_fail_on_line(
            error, row.line,
            "the row '%.*s' has %zu cell%s, but '%.*s' on line %zu has %zu; if no value "
            "is missing, give --layout list for one long list, --skip N for a "
            "title, or --separator",
            CELL_EXCERPT(whole_row(row)), row.width, row.width == 1 ? "" : "s",
            CELL_EXCERPT(whole_row(first)), first.line, first.width);
    }
    return true;
}

static bool given_column(size_t *column, const input_selection *s, ct_error *error)
{
    const char *const name = s->options->column;
    const size_t position = column_position(s), width = data_row(s, 0).width;
    size_t matches = position > 0;
    *column = position - 1;
    if (position == 0 && s->first_row > 0)
        matches = match_name(column, header_row(s), name);
    const bool narrow_header =
        s->first_row > 0 && s->grid->separator == ',' && header_row(s).filled > 1;
    if ((position == 0 ? matches > 0 : narrow_header) && !table_has_header(s))
        return ct_fail_on_line(error, data_row(s, 0).line,
                               "this row has %zu cells, but the header has %zu; check --separator "
                               "and --decimal, or --skip it and give --column a number",
                               width, header_row(s).filled);
    if (matches > 1)
        return ct_fail_on_line(error, header_row(s).line,
                               "%zu columns are named '%.40s'; give --column a number", matches,
                               name);
    char columns[100];
    return (matches == 1 && *column < width) ||
           ct_fail_on_line(error, (table_has_header(s) ? header_row(s) : data_row(s, 0)).line,
                           "there is no column '%.40s'; --column can be %s", name,
                           describe_columns(columns, s));
}

/* A column with a name and nothing under it counts: its numbers are missing. */
static bool holds_numbers(const input_selection *s, size_t column)
{
    bool empty = true;
    for (size_t r = 0; r < data_rows(s); r++) {
        const input_cell cell = data_row(s, r).cells[column];
        empty = empty && cell.length == 0;
        if (cell_is_value(cell, s->options) && !cell_is_date(cell))
            return true;
    }
    return empty && table_has_header(s) && column < header_row(s).filled;
}

static bool names_an_index(const input_selection *s)
{
    return table_has_header(s) && cell_is_one_of(header_row(s).cells[0], "|#|" INDEX_NAMES);
}

/* Whether the first `rows` entries, at least two, rise by 1. */
static bool counts_up(const input_selection *s, size_t column, size_t rows)
{
    long first, next;
    if (data_rows(s) < 2 || !cell_integer(&first, data_row(s, 0).cells[column]))
        return false;
    for (size_t r = 1; r < rows; r++)
        if (!cell_integer(&next, data_row(s, r).cells[column]) || next != first + (long)r)
            return false;
    return true;
}

/* The indices of a sequence come first, unless the name and the entries of a later column say so.
 */
static size_t index_column(const input_selection *s)
{
    if (!(s->options->content & INPUT_SEQUENCE) || s->options->layout != LAYOUT_DETECT ||
        !table_has_header(s) || names_an_index(s))
        return 0;
    for (size_t i = 1; i < header_row(s).filled; i++)
        if (cell_is_one_of(header_row(s).cells[i], INDEX_NAMES) && counts_up(s, i, 2))
            return i;
    return 0;
}

static bool starts_with_indices(const input_selection *s)
{
    long index;
    if (!cell_integer(&index, data_row(s, 0).cells[0]))
        return names_an_index(s) && (s->options->content & INPUT_SEQUENCE);
    return names_an_index(s) ||
           (data_rows(s) > 1 && (!table_has_header(s) || (s->options->content & INPUT_SEQUENCE)));
}

static void remark_column(const input_selection *s, size_t column)
{
    remarks_add(s->numbers, "reading column %zu%s", column + 1,
                s->numbers->indexed ? ", with column 1 as its index" : ", the only one of numbers");
}

static bool detect_column(size_t *column, const input_selection *s, ct_error *error)
{
    const input_row first = data_row(s, 0);
    const size_t index = index_column(s);
    size_t candidates = 0;
    *column = 0;
    for (size_t i = 0; i < first.width; i++)
        if (holds_numbers(s, i)) {
            *column = i != index ? i : *column;
            candidates++;
        }
    s->numbers->indexed = s->options->layout != LAYOUT_TABLE && candidates == 2 &&
                          (index > 0 ? !counts_up(s, *column, data_rows(s))
                                     : *column == 1 && (s->options->layout == LAYOUT_B_FILE ||
                                                        starts_with_indices(s)));

    char columns[100];
    if (!s->numbers->indexed && candidates > 1)
        return ct_fail_on_line(error, first.line,
                               "there are several columns; choose one with --column (%s), or read "
                               "every number with --layout list",
                               describe_columns(columns, s));
    if (first.filled > 1 && s->options->layout != LAYOUT_B_FILE &&
        !(s->numbers->indexed && (s->options->content & INPUT_SEQUENCE)))
        remark_column(s, *column);
    return true;
}

static bool read_indices(const input_selection *s, ct_error *error)
{
    const size_t column = index_column(s);
    for (size_t r = 0; r < data_rows(s); r++) {
        const input_cell cell = data_row(s, r).cells[column];
        long index = 0;
        const bool whole = cell_integer(&index, cell);
        if (r == 0 && !whole)
            return ct_fail_on_line(error, cell.line,
                                   "the index '%.*s' is not a whole number; give --skip N if the "
                                   "row is no data, or --layout table with --column",
                                   CELL_EXCERPT(cell));
        if (r == 0)
            s->numbers->first_index = index;
        const long expected = s->numbers->first_index + (long)r;
        if (!whole || index != expected)
            return ct_fail_on_line(
                error, cell.line,
                "the index is '%.*s' where %ld should follow: a b-file may have "
                "no gap or repeat; if column %zu is no index, give --layout table "
                "with --column, or --layout list",
                CELL_EXCERPT(cell), expected, column + 1);
    }
    return true;
}

static bool is_year(input_cell cell)
{
    long year;
    return cell_integer(&year, cell) && year >= 1800 && year <= 2200;
}

/* A header can hold numbers: t,1,2 or country,2023,2024. */
static bool could_be_header(const input_selection *s, size_t column)
{
    if (s->options->header != HEADER_DETECT || s->header_line > 0 || table_has_header(s) ||
        data_rows(s) < 2)
        return false;
    const input_row first = data_row(s, 0), second = data_row(s, 1);
    for (size_t i = 0; i < first.width; i++)
        if (i != column && !cell_is_value(first.cells[i], s->options) &&
            (cell_is_value(second.cells[i], s->options) ||
             (is_year(first.cells[column]) && !is_year(second.cells[column]))))
            return true;
    return false;
}

/* Rows at the edges of the data that could be something else. */
static bool check_edges(const input_selection *s, size_t column, ct_error *error)
{
    const input_row first = data_row(s, 0), last = data_row(s, data_rows(s) - 1);
    if (could_be_header(s, column))
        return ct_fail_on_line(error, first.line,
                               "'%.*s' could be a value or a column's name; give --header yes or "
                               "--header no, or --skip N for a title",
                               CELL_EXCERPT(first.cells[column]));
    if (s->first_row >= 2 && s->options->header == HEADER_DETECT) {
        const input_row above = grid_row(s->grid, s->first_row - 2), row = header_row(s);
        if (above.filled > column && column >= row.filled && column < row.width)
            return ct_fail_on_line(error, row.line, "a value is missing");
    }
    if (column > 0 &&
        cell_is_one_of(last.cells[0], "total|total:|totals|grand total|sum|mean|average"))
        return ct_fail_on_line(error, last.line,
                               "the row '%.*s' looks like a summary of the others; start it with "
                               "'# ' to leave it out, or rename it to keep it",
                               CELL_EXCERPT(last.cells[0]));
    if (s->doubtful_comment > 0 && !cell_is_value(first.cells[0], s->options))
        return ct_fail_on_line(error, s->doubtful_comment,
                               "this could be a comment or a row whose first cell starts with #; "
                               "put a space after the #, or quote the cell");
    return true;
}

bool table_select(input_selection *s, ct_error *error)
{
    const input_options *const options = s->options;
    size_t column;
    if (!check_widths(s, error) ||
        !(options->column != NULL ? given_column : detect_column)(&column, s, error) ||
        !check_edges(s, column, error))
        return false;
    if (options->layout == LAYOUT_B_FILE && column == 0)
        return ct_fail_on_line(error, data_row(s, 0).line,
                               "a b-file has an index and then a value on each line");
    const size_t index = index_column(s);
    if (options->layout == LAYOUT_B_FILE ||
        (options->layout == LAYOUT_DETECT && column != index &&
         (options->content & INPUT_SEQUENCE) && (index > 0 || names_an_index(s))))
        s->numbers->indexed = true;
    for (size_t r = 0; r < data_rows(s); r++)
        s->chosen[s->count++] = data_row(s, r).cells[column];
    return !s->numbers->indexed || read_indices(s, error);
}
