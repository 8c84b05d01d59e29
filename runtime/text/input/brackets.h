/* Lists pasted from a program: [1, 2], Out[3]= {1, 2}, c(1, 2), array([1, 2]). */
#ifndef CT_TEXT_INPUT_BRACKETS_H
#define CT_TEXT_INPUT_BRACKETS_H

#include "runtime/text/input/numbers.h"

/* If the text is such a list, sets *found and blanks all but its entries. */
bool brackets_remove(bool *found, char *text, const input_options *options, ct_error *error);

/* Joins the lines that end in a backslash to the next. Later lines keep their numbers. */
void brackets_join_lines(char *text);

#endif
