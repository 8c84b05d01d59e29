/* Tables of Markdown, and their relatives from Org mode and database shells. */
#ifndef CT_TEXT_INPUT_MARKDOWN_H
#define CT_TEXT_INPUT_MARKDOWN_H

#include <stddef.h>

/* If a row with bars stands above a rule such as |---|--:|, blanks the rules, the outer bars and
 * any emphasis, and returns the line of that header. Otherwise returns 0. */
size_t markdown_remove(char *text);

#endif
