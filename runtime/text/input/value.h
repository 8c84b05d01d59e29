/* From cells to numerals in the one syntax of runtime/formulas/syntax/numeral.h. */
#ifndef CT_TEXT_INPUT_VALUE_H
#define CT_TEXT_INPUT_VALUE_H

#include "runtime/text/input/layout.h"

/* Fills in the entries of selection->numbers from the chosen cells. */
bool value_convert_all(const input_selection *selection, ct_error *error);

#endif
