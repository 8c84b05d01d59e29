/* The kernels behind certab/piecewise.h. doc/proofs/piecewise.md proves their bounds. */
#ifndef CT_TABLES_PIECEWISE_PIECEWISE_H
#define CT_TABLES_PIECEWISE_PIECEWISE_H

#include "runtime/core/ball.h"

#include <certab/piecewise.h>

ct_interval piecewise_eval(const ct_piecewise *table, ct_interval x) CT_KERNEL(piecewise_eval);
void piecewise_eval_array(ct_interval *result, const ct_piecewise *table, const ct_interval *x,
                          size_t count) CT_KERNEL(piecewise_eval_array);

/* About 100 bits at a narrow ball; unknown if the ball may leave the domain. */
ct_ball piecewise_ball(const ct_piecewise *table, ct_ball x) CT_KERNEL(piecewise_ball);

/* The double-double path, for a point of the piece. */
ct_interval piece_precise(const ct_piecewise *table, const ct_piece *piece, double x)
    CT_KERNEL(piece_precise);

CT_INLINE bool piecewise_covers(const ct_piecewise *table, ct_interval x)
{
    return table->format == CT_PIECEWISE_FORMAT && table->domain.lo <= x.lo && x.lo <= x.hi &&
           x.hi <= table->domain.hi;
}

CT_INLINE bool piece_holds(const ct_piece *piece, double x)
{
    return piece->lo <= x && x <= piece->hi;
}

/* Only a guess, for x in the domain. Rounding is monotone, so the end of the domain has the last
 * cell. */
CT_INLINE const ct_piece *piecewise_guess(const ct_piecewise *table, double x)
{
    return table->pieces + table->cells[(int32_t)((x - table->cell_origin) * table->cell_scale)];
}

/* A piece that holds x, which is in the domain. */
CT_INLINE const ct_piece *piecewise_find(const ct_piecewise *table, double x)
{
    const ct_piece *piece = piecewise_guess(table, x);
    if (CT_LIKELY(piece_holds(piece, x)))
        return piece;
    piece = table->pieces;
    for (uint32_t count = table->piece_count; count > 1; count -= count / 2)
        piece = piece[count / 2].lo <= x ? piece + count / 2 : piece;
    return piece;
}

#endif
