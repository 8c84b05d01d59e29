#include "gen/tables/piecewise/piecewise.h"

#include <math.h>
#include <stdlib.h>

enum { CELLS_PER_PIECE = 8 };

void table_clear(piecewise_table *table)
{
    buffer_clear(&table->pieces);
    buffer_clear(&table->terms);
    buffer_clear(&table->turns);
    buffer_clear(&table->cells);
    buffer_clear(&table->turn_places);
    buffer_clear(&table->turn_values);
}

size_t table_bytes(const piecewise_table *table)
{
    return table->pieces.size + table->terms.size + table->cells.size +
           table->turns.size / sizeof(table_turn) * 3 * sizeof(ct_interval);
}

/* Pieces and turns both begin with their two ends. */
static int by_ends(const void *first, const void *second)
{
    const double *const a = first, *const b = second;
    const int end = a[0] == b[0];
    return (a[end] > b[end]) - (a[end] < b[end]);
}

static void add_interval(buffer *list, ct_interval x)
{
    buffer_add_bytes(list, (const char *)&x, sizeof x);
}

/* Widening a turn keeps it true, and makes the upper ends rise as the lower ones do. */
static void arrange_turns(piecewise_table *table)
{
    const size_t count = table->turns.size / sizeof(table_turn);
    table_turn *const turns = (void *)table->turns.bytes;
    if (count > 0)
        qsort(turns, count, sizeof *turns, by_ends);
    double reached = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        reached = fmax(reached, turns[i].where.hi);
        add_interval(&table->turn_places, (ct_interval){turns[i].where.lo, reached});
    }
    add_interval(&table->turn_places, (ct_interval){INFINITY, INFINITY});
    add_interval(&table->turn_values, (ct_interval){0, 0});
    for (size_t i = 1; i < 2 * count; i++)
        add_interval(&table->turn_values, turns[i % count].values);
    ct_interval *const tree = (void *)table->turn_values.bytes;
    for (size_t i = count; i-- > 1;) {
        const ct_interval left = tree[2 * i], right = tree[2 * i + 1];
        tree[i] = (ct_interval){fmin(left.lo, right.lo), fmax(left.hi, right.hi)};
    }
    table->view.turn_count = (uint32_t)count;
    table->view.turns = (void *)table->turn_places.bytes;
    table->view.turn_values = tree;
}

/* Cells are as fine as the pieces, unless that takes too many. Each names the piece at its middle.
 */
static void make_cells(piecewise_table *table)
{
    ct_piecewise *const view = &table->view;
    double width = (view->domain.hi - view->domain.lo);
    const double least = fmax(width / (CELLS_PER_PIECE * view->piece_count), 0x1p-1000);
    for (uint32_t i = 0; i < view->piece_count; i++)
        width = fmin(width, view->pieces[i].hi - view->pieces[i].lo);
    width = ldexp(1, ilogb(fmax(width, least)));
    view->cell_scale = 1 / width;
    view->cell_origin = view->domain.lo - fmod(view->domain.lo, width);
    if (view->cell_origin > view->domain.lo)
        view->cell_origin -= width;
    const double last = (view->domain.hi - view->cell_origin) * view->cell_scale;
    uint32_t piece = 0;
    for (uint32_t cell = 0; cell <= (uint32_t)last; cell++) {
        const double middle = view->cell_origin + (cell + 0.5) * width;
        while (piece + 1 < view->piece_count && view->pieces[piece].hi < middle)
            piece++;
        buffer_add_bytes(&table->cells, (const char *)&piece, sizeof piece);
    }
    view->cells = (void *)table->cells.bytes;
}

void table_finish(piecewise_table *table)
{
    const size_t count = table->pieces.size / sizeof(ct_piece);
    ct_piece *const pieces = (void *)table->pieces.bytes;
    qsort(pieces, count, sizeof *pieces, by_ends);
    table->view = (ct_piecewise){.format = CT_PIECEWISE_FORMAT,
                                 .domain = {pieces[0].lo, pieces[count - 1].hi},
                                 .piece_count = (uint32_t)count,
                                 .pieces = pieces,
                                 .terms = (void *)table->terms.bytes};
    arrange_turns(table);
    make_cells(table);
    uint32_t turn = 0;
    for (size_t i = 0; i < count; i++) {
        while (table->view.turns[turn].hi < pieces[i].lo)
            turn++;
        pieces[i].first_turn = turn;
    }
}
