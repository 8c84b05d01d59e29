/* Blanking what is not content. Line ends stay, so that line numbers do. */
#ifndef CT_TEXT_INPUT_MARKUP_H
#define CT_TEXT_INPUT_MARKUP_H

#include "runtime/text/input/numbers.h"

/* Blanks the skipped lines, the comments, and a spreadsheet's line sep=X, which sets the separator.
 * Returns the first line, or 0, that was taken as a comment but could be a row such as #7,2.5. */
size_t comments_remove(char *text, input_options *options);

/* Tables of Markdown, and their relatives from Org mode and database shells. If a row with bars
 * stands above a rule such as |---|--:|, blanks the rules, the outer bars and any emphasis, and
 * returns the line of that header. Otherwise returns 0. */
size_t markdown_remove(char *text);

/* Lists pasted from a program: [1, 2], Out[3]= {1, 2}, c(1, 2), array([1, 2]).
 * If the text is such a list, sets *found and blanks all but its entries. */
bool brackets_remove(bool *found, char *text, const input_options *options, ct_error *error);

/* Joins the lines that end in a backslash to the next. Later lines keep their numbers. */
void brackets_join_lines(char *text);

#endif
