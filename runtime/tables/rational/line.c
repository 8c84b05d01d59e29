/* A rational function on an interval. The result is the hull of enclosures over pieces that cover
 * it, so the choice of pieces affects only the width. The piece that reaches furthest past the
 * values seen at points is split, until none reaches far. */
#include "runtime/tables/rational/rational.h"

#include "runtime/core/hull.h"

enum { MOST_PIECES = 160 };

#define TOLERANCE (1.0 / 64)

typedef struct {
    ct_interval x, values;
} piece;

typedef struct {
    const ct_rational *table;
    ct_interval seen, denominators; /* hulls, over the points tried */
    size_t count;
    piece pieces[MOST_PIECES];
} search;

static ct_interval over_ball(const ct_rational *table, ct_interval x, bool reversed)
{
    const ct_scaled z = scaled_from_ball(ball_from_interval(x));
    return scaled_is_known(z) ? scaled_to_interval(rational_quotient(table, z, reversed).value)
                              : interval_entire();
}

/* Far out, P/Q is x^(L - M) times the quotient of the reversed polynomials at 1/x. */
static ct_interval over_piece(const ct_rational *table, ct_interval x)
{
    const double least = interval_mignitude(x);
    if (least < 1 || interval_magnitude(x) / 4 < least)
        return over_ball(table, x, false);
    const ct_interval inverse = interval_div(interval_point(1), x);
    ct_interval values = over_ball(table, inverse, true);
    for (size_t k = table->denominator_degree; k < table->numerator_degree; k++)
        values = interval_mul(values, x);
    for (size_t k = table->numerator_degree; k < table->denominator_degree; k++)
        values = interval_mul(values, inverse);
    return values;
}

/* False if the points so far show a pole, or fail to exclude one. */
static bool try_point(search *s, double x)
{
    const ct_quotient at = rational_quotient(s->table, scaled_exact(x), false);
    s->seen = interval_join(s->seen, scaled_to_interval(at.value));
    s->denominators = interval_join(s->denominators, interval_point(at.denominator.ball.re.hi));
    return scaled_is_known(at.value) && (s->denominators.lo > 0 || s->denominators.hi < 0);
}

/* Halves the range of exponents where that is large. */
static double split_point(ct_interval x)
{
    if (x.lo < 0)
        return x.hi > 0 ? 0 : -split_point(interval_neg(x));
    if (x.lo < 1 && x.hi > 4)
        return 1;
    if (x.lo >= 1 && x.hi / 4 > x.lo)
        return ct_min(2 * x.lo * x.lo, sqrt(x.lo) * sqrt(x.hi));
    return x.lo / 2 + x.hi / 2;
}

/* Null if all are good enough. */
static piece *worst_piece(search *s)
{
    /* Once the values overflow on one side, the other side sets the scale. */
    const bool bounded = interval_is_bounded(s->seen);
    const double size =
        bounded ? interval_magnitude(s->seen) : ct_min(fabs(s->seen.lo), fabs(s->seen.hi));
    const double slack =
        bounded ? TOLERANCE * s->seen.hi - TOLERANCE * s->seen.lo : TOLERANCE * size;
    double most = slack + 4 * CT_U * size + DBL_TRUE_MIN;
    piece *worst = NULL;
    for (piece *p = s->pieces; p < s->pieces + s->count; p++) {
        const double excess = ct_max(p->values.lo < s->seen.lo ? s->seen.lo - p->values.lo : 0,
                                     p->values.hi > s->seen.hi ? p->values.hi - s->seen.hi : 0);
        const double middle = split_point(p->x);
        if (excess > most && p->x.lo < middle && middle < p->x.hi) {
            most = excess;
            worst = p;
        }
    }
    return worst;
}

ct_interval rational_eval(const ct_rational *table, ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (table->format != CT_RATIONAL_FORMAT || !table->real)
        return interval_entire();
    if (x.lo == x.hi)
        return over_ball(table, x, false);
    search s = {.table = table, .seen = interval_empty(), .denominators = interval_empty()};
    if (!try_point(&s, ct_max(x.lo, -DBL_MAX)) || !try_point(&s, ct_min(x.hi, DBL_MAX)))
        return interval_entire();
    s.pieces[s.count++] = (piece){x, over_piece(table, x)};
    for (piece *p = worst_piece(&s); p != NULL && s.count < MOST_PIECES; p = worst_piece(&s)) {
        const double middle = split_point(p->x);
        if (!try_point(&s, middle))
            return interval_entire();
        const ct_interval left = {p->x.lo, middle}, right = {middle, p->x.hi};
        *p = (piece){left, over_piece(table, left)};
        s.pieces[s.count++] = (piece){right, over_piece(table, right)};
    }
    ct_interval result = s.pieces[0].values;
    for (size_t i = 1; i < s.count; i++)
        result = interval_join(result, s.pieces[i].values);
    return result;
}
