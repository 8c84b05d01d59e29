/* Standard input, a line at a time and as soon as each has come. Any line end and the encodings of
 * input/text.h are read; only UTF-16 and UTF-32 wait for the end of the input. */
#ifndef CT_TEXT_COMMAND_LINES_H
#define CT_TEXT_COMMAND_LINES_H

#include <certab/base.h>

/* Starts as {0}. */
typedef struct {
    char *text;     /* the line in UTF-8, without its end; null if it was refused */
    ct_error fault; /* why it was */
    size_t number;  /* from 1 */

    char *bytes;
    size_t size, room;
    char *decoded; /* the whole input, if it is in wide characters */
    const char *next;
    bool after_return, failed;
} cli_lines;

/* False at the end. A failure to read gives one refused line, and then the end. */
bool cli_lines_next(cli_lines *lines);
void cli_lines_clear(cli_lines *lines);

#endif
