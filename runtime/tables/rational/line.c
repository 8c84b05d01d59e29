/* A rational function on an interval. */
#include "runtime/tables/rational/rational.h"

#include "runtime/core/range.h"

typedef struct {
    const ct_rational *table;
    ct_interval denominators; /* their hull, over the points tried */
} quotient;

static ct_interval over_ball(const ct_rational *table, ct_interval x, bool reversed)
{
    const ct_scaled z = scaled_from_ball(ball_from_interval(x));
    return scaled_is_known(z) ? scaled_to_interval(rational_quotient(table, z, reversed).value)
                              : interval_entire();
}

/* Far out, P/Q is x^(L - M) times the quotient of the reversed polynomials at 1/x. */
static piece_range over_piece(void *context, const ct_interval box[], int depth, budget *work)
{
    (void)depth, (void)work;
    const ct_rational *const table = ((const quotient *)context)->table;
    const ct_interval x = box[0];
    const double least = interval_mignitude(x);
    if (least < 1 || interval_magnitude(x) / 4 < least)
        return (piece_range){over_ball(table, x, false), false};
    const ct_interval inverse = interval_div(interval_point(1), x);
    ct_interval values = over_ball(table, inverse, true);
    for (size_t k = table->denominator_degree; k < table->numerator_degree; k++)
        values = interval_mul(values, x);
    for (size_t k = table->numerator_degree; k < table->denominator_degree; k++)
        values = interval_mul(values, inverse);
    return (piece_range){values, false};
}

/* The whole line once the points show a pole between them. */
static ct_interval at_point(void *context, const ct_interval x[], budget *work)
{
    (void)work;
    quotient *const f = context;
    const ct_quotient at = rational_quotient(f->table, scaled_exact(x->lo), false);
    f->denominators = interval_join(f->denominators, interval_point(at.denominator.ball.re.hi));
    return interval_mignitude(f->denominators) > 0 ? scaled_to_interval(at.value)
                                                   : interval_entire();
}

ct_interval rational_eval(const ct_rational *table, ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (table->format != CT_RATIONAL_FORMAT || !table->real)
        return interval_entire();
    if (x.lo == x.hi)
        return over_ball(table, x, false);
    const real_function f = {.context = &(quotient){table, interval_empty()},
                             .sides = 1,
                             .enclose = over_piece,
                             .sample = at_point,
                             .tolerance = 1.0 / 64,
                             .most_pieces = 160,
                             .singular_at_zero = 1};
    return range_by_bisection(&f, &x, NEW_BUDGET);
}
