/* What the user should hear of, although the file can be read. */
#ifndef CT_TEXT_INPUT_REMARKS_H
#define CT_TEXT_INPUT_REMARKS_H

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/layout.h"

void remarks_add(input_numbers *numbers, const char *format, ...) CT_PRINTF(2);

/* Element n says whether line n holds at most separators. From malloc, or null. */
bool *remarks_find_blank_lines(const char *text);

/* In a single column, an empty cell looks like a blank line. */
void remarks_note_blank_cells(const input_selection *selection, const bool *is_blank);

/* A last row that is the sum of the others. The numbers must have been converted. */
void remarks_note_total(const input_selection *selection);

#endif
