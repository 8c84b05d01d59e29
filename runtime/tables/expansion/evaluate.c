/* doc/proofs/expansions.md proves the bounds. */
#include "runtime/tables/kernels.h"

static ct_ball ball_of(ct_piece_term x)
{
    return (ct_ball){{x.hi, x.lo}, x.rad};
}

static ct_interval widen(ct_interval x, double error)
{
    return interval_add(x, (ct_interval){-error, error});
}

/* The last two numbers of Clenshaw's rule. They are exact for terms that differ from the given ones
 * by `error` in all. */
typedef struct {
    ct_dd last, previous;
    double error;
} clenshaw;

CT_INLINE clenshaw run_clenshaw(const ct_expansion_term *terms, uint32_t count, ct_ball cosine)
{
    const ct_ball twice = ball_add(cosine, cosine);
    clenshaw b = {{0, 0}, {0, 0}, 0};
    for (uint32_t j = count; j-- > 0;) {
        const ct_ball term = {{terms[j].hi, terms[j].lo}, 0};
        const ct_ball next = ball_add(ball_mul(twice, (ct_ball){b.last, 0}),
                                      ball_sub(term, (ct_ball){b.previous, 0}));
        b = (clenshaw){next.mid, b.last, ct_up_relative(b.error + next.rad)};
    }
    return b;
}

/* With w = tan(t/2), cos t = (1 - w^2)/(1 + w^2) and sin t = 2w/(1 + w^2). Inverting a large w
 * changes only the sign of the cosine. */
static ct_interval value_at(const ct_expansion *table, double v)
{
    const ct_ball offset = ball_sub(ball_exact(v), ball_of(table->shift));
    const ct_ball scale = ball_of(table->scale);
    const bool far = fabs(offset.mid.hi) > scale.mid.hi;
    const ct_ball w = far ? ball_div(scale, offset) : ball_div(offset, scale);
    const ct_ball ratio = ball_div(ball_exact(2), ball_add_double(ball_sqr(w), 1));
    const ct_ball near_cosine = ball_add_double(ratio, -1), sine = ball_mul(w, ratio);
    const ct_ball cosine = far ? ball_neg(near_cosine) : near_cosine;

    const clenshaw even = run_clenshaw(table->cosines, table->cosine_count, cosine);
    const clenshaw odd = run_clenshaw(table->sines, table->sine_count, cosine);
    const ct_ball cosines =
        ball_sub((ct_ball){even.last, even.error}, ball_mul((ct_ball){even.previous, 0}, cosine));
    const ct_ball sines = ball_widen(ball_mul((ct_ball){odd.last, 0}, sine), odd.error);
    return ball_to_interval(ball_add(cosines, sines));
}

/* How far p can leave its chord: curvature h^2/8, where t moves by h, and
 * h/2 <= (width of v)/(scale (1 + the least w^2)). */
static double bulge(const ct_expansion *table, const ct_expansion_cell *cell, ct_interval v)
{
    const ct_interval scale = ball_to_interval(ball_of(table->scale));
    const ct_interval offset = interval_sub(v, ball_to_interval(ball_of(table->shift)));
    const double w = ct_div_down(interval_mignitude(offset), scale.hi);
    const double step = ct_div_up(ct_add_up(v.hi, -v.lo), scale.lo);
    const double half = ct_div_up(step, ct_add_down(1, ct_mul_down(w, w)));
    return ct_mul_up(ct_mul_up(half, half), ct_mul_up(cell->curvature, 0.5));
}

static ct_interval range_in_cell(const ct_expansion *table, const ct_expansion_cell *cell,
                                 ct_interval v)
{
    if (!interval_is_bounded(v))
        return cell->range;
    ct_interval p = value_at(table, v.lo);
    if (v.lo < v.hi)
        p = widen(interval_join(p, value_at(table, v.hi)), bulge(table, cell, v));
    return (ct_interval){ct_max(p.lo, cell->range.lo), ct_min(p.hi, cell->range.hi)};
}

/* The last one that starts at or before v. */
static const ct_expansion_cell *find_cell(const ct_expansion *table, double v)
{
    uint32_t low = 0, high = table->cell_count;
    while (high - low > 1) {
        const uint32_t middle = low + (high - low) / 2;
        *(table->cells[middle].start <= v ? &low : &high) = middle;
    }
    return &table->cells[low];
}

static ct_interval range_over(const ct_expansion *table, ct_interval v)
{
    const ct_expansion_cell *const first = find_cell(table, v.lo);
    const ct_expansion_cell *const last = find_cell(table, v.hi);
    if (first == last)
        return range_in_cell(table, first, v);
    ct_interval p = interval_join(range_in_cell(table, first, (ct_interval){v.lo, first[1].start}),
                                  range_in_cell(table, last, (ct_interval){last->start, v.hi}));
    for (const ct_expansion_cell *cell = first + 1; cell < last; cell++)
        p = interval_join(p, cell->range);
    return p;
}

ct_interval expansion_eval(const ct_expansion *table, ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    const bool squared = table->square.hi > 0;
    if (table->format != CT_EXPANSION_FORMAT || table->cell_count == 0 || (squared && x.lo < 0))
        return interval_entire();
    const ct_interval p =
        range_over(table, squared ? interval_sqrt(interval_div(x, table->square)) : x);
    return widen(interval_ldexp_outwards(p, table->exponent), table->error);
}
