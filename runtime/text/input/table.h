/* Tables: their header, the choice of a column, and a column of indices as b-files have. */
#ifndef CT_TEXT_INPUT_TABLE_H
#define CT_TEXT_INPUT_TABLE_H

#include "runtime/text/input/layout.h"

/* If a row has the name that --column gave, sets first_row to the row after it. */
bool table_find_named_header(input_selection *selection);

/* Whether the row before the first has a cell for each column. */
bool table_has_header(const input_selection *selection);

bool table_select(input_selection *selection, ct_error *error);

#endif
