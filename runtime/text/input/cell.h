/* A piece of a file between separators, and what it appears to be. */
#ifndef CT_TEXT_INPUT_CELL_H
#define CT_TEXT_INPUT_CELL_H

#include "runtime/text/input/numbers.h"

typedef struct {
    const char *text; /* without quotes or outer blanks; not terminated */
    uint32_t length, line;
} input_cell;

/* The arguments of %.*s for a message: the start of a cell, in whole characters. */
#define CELL_EXCERPT(cell) cell_excerpt_length(cell), (cell).text
int cell_excerpt_length(input_cell cell);

input_cell cell_trimmed(const char *start, const char *end, size_t line);

/* Whether it is one of the lower-case words, which are parted by |. Case is ignored. */
bool cell_is_one_of(input_cell cell, const char *words);

/* NA, NaN, #N/A and the like. */
bool cell_marks_missing(input_cell cell);

/* about, ca., < and the like, which spoil the number after them. */
bool cell_is_hedge(input_cell cell);

/* Whether it was meant as a value, even a bad or missing one. Only other cells can be names. */
bool cell_is_value(input_cell cell, const input_options *options);
bool cell_is_date(input_cell cell);
bool cell_integer(long *value, input_cell cell);

/* Whether the cell is one number if `mark` is the decimal mark and the other of , and . groups. */
bool cell_fits_mark(input_cell cell, char mark);

#endif
