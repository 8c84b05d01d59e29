/* Choosing the cells that hold the wanted numbers. */
#ifndef CT_TEXT_INPUT_LAYOUT_H
#define CT_TEXT_INPUT_LAYOUT_H

#include "runtime/text/input/grid.h"

typedef struct {
    const input_grid *grid;
    const input_options *options;
    size_t doubtful_comment; /* see comments_remove */
    size_t header_line;      /* if the file marks its header, as Markdown does; or 0 */
    size_t first_row;        /* of the data; the row before it may be a header */
    bool is_table;
    input_cell *chosen; /* room for every cell of the grid */
    size_t count;
    input_numbers *numbers; /* receives the first index and the remark */
} input_selection;

bool layout_select(input_selection *selection, ct_error *error);

/* Fills in the entries of selection->numbers from the chosen cells, as numerals in the one syntax
 * of runtime/formulas/syntax/numeral.h. */
bool value_convert_all(const input_selection *selection, ct_error *error);

#endif
