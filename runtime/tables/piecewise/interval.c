#include "runtime/tables/piecewise/piecewise.h"
#include "runtime/tables/piecewise/quick.h"

CT_INLINE ct_interval at_point(const ct_piecewise *table, const ct_piece *piece, double x)
{
    const double s = (x - piece->centre) * piece->scale, s2 = s * s, s4 = s2 * s2;
    const double y = piece->quick[0] + QUICK_SUM(fma, piece->low, piece->quick, s, s2, s4);
    const double radius =
        fma(fabs(y), QUICK_LAST_ROUNDINGS, fma(fabs(s), piece->error_slope, piece->error));
    if (CT_LIKELY(radius <= QUICK_TOLERANCE * fabs(y)))
        return (ct_interval){y - radius, y + radius};
    return piece_precise(table, piece, x);
}

/* Adds the values of the turns from `first` up to, but not including, `end`. */
static ct_interval add_turns(ct_interval range, const ct_piecewise *table, uint32_t first,
                             uint32_t end)
{
    first += table->turn_count;
    end += table->turn_count;
    for (; first < end; first /= 2, end /= 2) {
        if (first % 2 == 1)
            range = interval_join(range, table->turn_values[first++]);
        if (end % 2 == 1)
            range = interval_join(range, table->turn_values[--end]);
    }
    return range;
}

/* Extremes are at the ends or at zeros of the derivative. The extra turn stops both scans. */
static __attribute__((noinline)) ct_interval over_interval(const ct_piecewise *table, ct_interval x)
{
    if (!piecewise_covers(table, x))
        return interval_improper_result(x);
    const ct_piece *const left = piecewise_find(table, x.lo);
    const ct_piece *const right = piecewise_find(table, x.hi);
    uint32_t first = left->first_turn, end = right->first_turn;
    while (table->turns[first].hi < x.lo)
        first++;
    while (table->turns[end].lo <= x.hi)
        end++;
    const ct_interval ends =
        interval_join(at_point(table, left, x.lo), at_point(table, right, x.hi));
    return add_turns(ends, table, first, end);
}

ct_interval piecewise_eval(const ct_piecewise *table, ct_interval x)
{
    if (CT_LIKELY(piecewise_covers(table, x) && x.lo >= x.hi))
        return at_point(table, piecewise_find(table, x.lo), x.lo);
    return over_interval(table, x);
}
