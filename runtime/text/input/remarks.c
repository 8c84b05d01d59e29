#include "runtime/text/input/remarks.h"

#include "runtime/text/input/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void remarks_add(input_numbers *numbers, const char *format, ...)
{
    char remark[sizeof numbers->remark];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(remark, sizeof remark, format, arguments);
    va_end(arguments);
    const size_t used = strlen(numbers->remark);
    if (snprintf(numbers->remark + used, sizeof remark - used, "%s%s", used > 0 ? "; " : "",
                 remark) < 0)
        numbers->remark[used] = '\0';
}

bool *remarks_find_blank_lines(const char *text)
{
    bool *const is_blank = calloc(text_count_lines(text, text + strlen(text)) + 2, sizeof(bool));
    for (size_t line = 1; is_blank != NULL && *text != '\0'; text = text_next_line(text))
        is_blank[line++] = text[strspn(text, " \t,;|")] == '\n';
    return is_blank;
}

void remarks_note_blank_cells(const input_selection *s, const bool *is_blank)
{
    const size_t rows = s->grid->row_count;
    for (size_t r = s->first_row; r < rows; r++)
        if (grid_row(s->grid, r).filled > 1)
            return;
    const size_t top = grid_row(s->grid, s->first_row - (s->first_row > 0)).line;
    size_t count = 0, first = 0;
    for (size_t line = grid_row(s->grid, rows - 1).line; line > top; line--)
        if (is_blank[line]) {
            first = line;
            count++;
        }
    if (count == 1)
        remarks_add(s->numbers, "line %zu is blank and left out: a value may be missing", first);
    else if (count > 1)
        remarks_add(s->numbers,
                    "%zu lines are blank and left out, from line %zu on: values may be missing",
                    count, first);
}

/* No result depends on this. */
static double rough_value(const input_number *number)
{
    const char *const slash = strchr(number->real, '/');
    const double numerator = strtod(number->real, NULL);
    return slash == NULL ? numerator : numerator / strtod(slash + 1, NULL);
}

static bool nearly_equal(double sum, double total)
{
    return total != 0 && isfinite(total) && fabs(sum - total) <= 1e-9 * fabs(total);
}

/* Chance is likelier where the rows are numbered, in 1, 2, 3, and in 1, 1, 2, 4. */
void remarks_note_total(const input_selection *s)
{
    const input_number *const at = s->numbers->at;
    const size_t count = s->numbers->count;
    const input_row row = grid_row(s->grid, s->grid->row_count - 1);
    const bool labelled = s->is_table && !cell_is_value(row.cells[0], s->options);
    if (s->numbers->indexed || count < (labelled ? 3 : 4) ||
        at[count - 1].line == at[count - 2].line)
        return;
    double sum = 0;
    for (size_t i = 0; i + 2 < count; i++)
        sum += rough_value(&at[i]);
    const double previous = rough_value(&at[count - 2]);
    if (sum != 0 && nearly_equal(sum + previous, rough_value(&at[count - 1])) &&
        (labelled || !(s->options->content & INPUT_SEQUENCE) || !nearly_equal(sum, previous)))
        remarks_add(s->numbers,
                    "the last value, '%.*s' on line %zu, is the sum of the others; if it is a "
                    "total, start its line with '# ' to leave it out",
                    CELL_EXCERPT(s->chosen[count - 1]), at[count - 1].line);
}
