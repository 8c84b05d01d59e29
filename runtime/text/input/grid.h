/* Text split into rows of cells. */
#ifndef CT_TEXT_INPUT_GRID_H
#define CT_TEXT_INPUT_GRID_H

#include "runtime/text/input/cell.h"

/* Starts as all zeros. Rows that are blank, or hold only separators, are left out. */
typedef struct {
    input_cell *cells;
    uint32_t *row_ends;
    size_t cell_count, row_count, room;
    char separator;
} input_grid;

typedef struct {
    const input_cell *cells;
    size_t width;  /* at least 1 */
    size_t filled; /* the width without the empty cells at the end */
    size_t line;
} input_row;

/* Decides what separates the cells. Fails if commas could equally be part of the numbers. */
bool separator_choose(char *separator, const char *text, const input_options *options,
                      ct_error *error);

/* Splits the text at the grid's separator. The cells point into it, and doubled quotes within
 * quoted cells become single there. */
bool grid_split(input_grid *grid, char *text, ct_error *error);
input_row grid_row(const input_grid *grid, size_t index);
void grid_clear(input_grid *grid);

#endif
