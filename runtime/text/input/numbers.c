#include "runtime/text/input/numbers.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/grid.h"
#include "runtime/text/input/layout.h"
#include "runtime/text/input/markup.h"
#include "runtime/text/input/remarks.h"
#include "runtime/text/input/text.h"

#include <stdlib.h>
#include <string.h>

static bool split(input_grid *grid, char *text, input_options *options, ct_error *error)
{
    bool bracketed;
    brackets_join_lines(text);
    if (!brackets_remove(&bracketed, text, options, error))
        return false;
    if (bracketed) {
        options->header = HEADER_ABSENT;
        const char *const comma = strchr(text, ','), *const semicolon = strchr(text, ';');
        if (comma != NULL && semicolon != NULL && options->decimal != DECIMAL_COMMA)
            return ct_fail_on_line(error, 1 + text_count_lines(text, semicolon),
                                   "brackets with both ',' and ';' could hold a matrix; give "
                                   "--decimal comma if they hold a list with decimal commas");
        /* Without commas, a list on several lines may be a matrix. */
        if (comma != NULL && semicolon == NULL) {
            options->layout = LAYOUT_LIST;
            if (options->separator == '\0' && options->decimal != DECIMAL_COMMA)
                options->separator = ',';
        }
    }
    return separator_choose(&grid->separator, text, options, error) &&
           grid_split(grid, text, error);
}

static bool select_and_convert(input_selection *selection, const bool *is_blank, ct_error *error)
{
    selection->chosen = calloc(selection->grid->cell_count + 1, sizeof *selection->chosen);
    if (selection->chosen == NULL || is_blank == NULL)
        return ct_fail(error, "out of memory");
    if (!layout_select(selection, error) || !value_convert_all(selection, error))
        return false;
    remarks_note_blank_cells(selection, is_blank);
    remarks_note_total(selection);
    return true;
}

static bool read_text(input_numbers *numbers, char *text, input_options options, ct_error *error)
{
    input_grid grid = {.separator = '|'};
    input_selection selection = {.grid = &grid, .options = &options, .numbers = numbers};
    bool *const is_blank = remarks_find_blank_lines(text);
    selection.doubtful_comment = comments_remove(text, &options);
    if (options.separator == '\0' || options.separator == '|')
        selection.header_line = markdown_remove(text);
    const bool done = (selection.header_line > 0 ? grid_split(&grid, text, error)
                                                 : split(&grid, text, &options, error)) &&
                      select_and_convert(&selection, is_blank, error);
    free(is_blank);
    free(selection.chosen);
    grid_clear(&grid);
    return done;
}

bool input_parse(input_numbers *numbers, const char *bytes, size_t size,
                 const input_options *options, ct_error *error)
{
    *numbers = (input_numbers){0};
    char *const text = text_decode(bytes, size, error);
    const bool done = text != NULL && read_text(numbers, text, *options, error);
    free(text);
    if (!done)
        input_clear(numbers);
    return done;
}

bool input_read(input_numbers *numbers, const char *path, const input_options *options,
                ct_error *error)
{
    size_t size;
    char *const bytes = text_load(&size, path, error);
    const bool done = bytes != NULL && input_parse(numbers, bytes, size, options, error);
    free(bytes);
    return done;
}

void input_clear(input_numbers *numbers)
{
    free(numbers->at);
    free(numbers->storage);
    *numbers = (input_numbers){0};
}
