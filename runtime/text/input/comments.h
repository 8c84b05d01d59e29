/* Blanking what is not content. Line ends stay, so that line numbers do. */
#ifndef CT_TEXT_INPUT_COMMENTS_H
#define CT_TEXT_INPUT_COMMENTS_H

#include "runtime/text/input/numbers.h"

/* Blanks the skipped lines, the comments, and a spreadsheet's line sep=X, which sets the separator.
 * Returns the first line, or 0, that was taken as a comment but could be a row such as #7,2.5. */
size_t comments_remove(char *text, input_options *options);

#endif
