/* CT_LANES points at a time, each from its own piece, with the results of the scalar path. */
#include "runtime/core/lanes.h"
#include "runtime/core/overlap.h"
#include "runtime/tables/piecewise/piecewise.h"
#include "runtime/tables/piecewise/quick.h"

#include <stddef.h>

enum { HALF = CT_LANES / 2 };

/* The doubles that a ct_piece begins with. */
typedef struct {
    ct_lanes lo, hi, centre, scale, error, error_slope, low, quick[13];
} piece_lanes;

/* The pairs of doubles at `offset` in every other piece. */
CT_INLINE ct_lanes load_pairs(const ct_piece *const pieces[], size_t offset)
{
#if CT_LANES == 4
    return _mm256_loadu2_m128d((const void *)((const char *)pieces[2] + offset),
                               (const void *)((const char *)pieces[0] + offset));
#else
    return lanes_load((const char *)pieces[0] + offset);
#endif
}

CT_INLINE void gather(ct_lanes *first, ct_lanes *second, const ct_piece *const pieces[],
                      size_t offset)
{
    const ct_lanes even = load_pairs(pieces, offset), odd = load_pairs(pieces + 1, offset);
    *first = lanes_firsts(even, odd);
    *second = lanes_seconds(even, odd);
}

CT_INLINE void gather_pieces(piece_lanes *p, const ct_piece *const pieces[])
{
    gather(&p->lo, &p->hi, pieces, offsetof(ct_piece, lo));
    gather(&p->centre, &p->scale, pieces, offsetof(ct_piece, centre));
    gather(&p->error, &p->error_slope, pieces, offsetof(ct_piece, error));
    gather(&p->low, p->quick, pieces, offsetof(ct_piece, low));
#pragma GCC unroll 6
    for (size_t k = 1; k < 13; k += 2)
        gather(p->quick + k, p->quick + k + 1, pieces,
               offsetof(ct_piece, quick) + k * sizeof(double));
}

/* Writes nothing unless all are points for which the quick path is enough. */
CT_INLINE bool at_points(ct_interval *result, const ct_piecewise *table, const ct_interval *input)
{
    const ct_lanes front = lanes_load(input), back = lanes_load(input + HALF);
    const ct_lanes x = lanes_firsts(front, back);
    if (!lanes_all((x == lanes_seconds(front, back)) & (x >= table->domain.lo) &
                   (x <= table->domain.hi)))
        return false;
    const ct_piece *pieces[CT_LANES];
#pragma GCC unroll 4
    for (int lane = 0; lane < CT_LANES; lane++)
        pieces[lane] = piecewise_guess(table, input[lane / 2 + lane % 2 * HALF].lo);
    piece_lanes p;
    gather_pieces(&p, pieces);
    const ct_lanes s = (x - p.centre) * p.scale, s2 = s * s, s4 = s2 * s2;
    const ct_lanes y = p.quick[0] + QUICK_SUM(lanes_fma, p.low, p.quick, s, s2, s4);
    const ct_lanes radius = lanes_fma(lanes_abs(y), lanes_of(QUICK_LAST_ROUNDINGS),
                                      lanes_fma(lanes_abs(s), p.error_slope, p.error));
    if (!lanes_all((p.lo <= x) & (x <= p.hi) & (radius <= QUICK_TOLERANCE * lanes_abs(y))))
        return false;
    lanes_store(result, lanes_firsts(y - radius, y + radius));
    lanes_store(result + HALF, lanes_seconds(y - radius, y + radius));
    return true;
}

void piecewise_eval_array(ct_interval *result, const ct_piecewise *table, const ct_interval *x,
                          size_t count)
{
    if (table->format != CT_PIECEWISE_FORMAT || ct_runs_ahead(result, x, count * sizeof *x)) {
        interval_fill_entire(result, count);
        return;
    }
    for (size_t i = 0; i < count;) {
        while (i + CT_LANES <= count && CT_LIKELY(at_points(result + i, table, x + i)))
            i += CT_LANES;
        for (const size_t end = i + CT_LANES; i < end && i < count; i++)
            result[i] = piecewise_eval(table, x[i]);
    }
}
