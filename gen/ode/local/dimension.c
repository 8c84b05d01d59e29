#include "gen/ode/local/dimension.h"

#include "gen/ode/local/end.h"
#include "gen/support/roots.h"

#include <math.h>

#include ARB_HEADER(arb_fmpz_poly.h)

enum { BASE_PREC = 1024, PREC_PER_BIT = 16, ATTEMPTS = 2 };
static const double WORK = 2e9;

/* Bounds for the solutions that live on the intervals passed so far, from left to right. */
typedef struct {
    slong lower_with, lower_without; /* the last interval is used, or is not */
    slong upper_rightwards, upper_leftwards;
} tally;

/* The solutions admissible at both ends are the meet of two subspaces. Below: each interval used
 * brings at least its excess, and each point beside one takes away at most its conditions. Above:
 * a solution that vanishes on one side of a point meets the conditions there by itself. */
static void add_interval(tally *t, const local_end *left, const local_end *right, slong order)
{
    const slong excess = left->admissible + right->admissible - order;
    const slong before = FLINT_MAX(t->lower_with, t->lower_without - left->conditions);
    t->lower_without = FLINT_MAX(t->lower_with, t->lower_without);
    t->lower_with = before + excess - right->conditions;
    t->upper_rightwards += FLINT_MIN(left->admissible - left->conditions, right->admissible);
    t->upper_leftwards += FLINT_MIN(left->admissible, right->admissible - right->conditions);
}

/* A squarefree polynomial with the real zeros of p. */
static void real_zeros(fmpz_poly_t result, const gaussian_poly *p)
{
    fmpz_poly_t other;
    fmpz_poly_init(other);
    fmpq_poly_get_numerator(result, p->re);
    fmpq_poly_get_numerator(other, p->im);
    fmpz_poly_gcd(result, result, other);
    squarefree_part(result, result);
    fmpz_poly_clear(other);
}

/* Improves the result unless the context fails. `points` are the singular ones, ascending. */
static void survey(local_dimension *result, local_context *context, const ode_equation *equation,
                   slong weight, acb_srcptr points)
{
    const slong count = result->singular_points;
    local_dimension found = {
        .singular_points = count, .gap = true, .nearly_gap = true, .margin = INFINITY};
    tally t = {0};
    for (slong i = 0; i <= count && !context->failed; i++) {
        const local_end left = i == 0 ? local_end_of(context, equation, weight, NULL, -1)
                                      : local_end_of(context, equation, weight, points + i - 1, 1);
        const local_end right = i == count
                                    ? local_end_of(context, equation, weight, NULL, 1)
                                    : local_end_of(context, equation, weight, points + i, -1);
        add_interval(&t, &left, &right, equation->order);
        found.nearly_gap = found.nearly_gap && left.gap && right.gap;
        found.gap = found.gap && found.nearly_gap && !left.borderline && !right.borderline;
        found.margin = fmin(found.margin, fmin(left.margin, right.margin));
    }
    found.lower = FLINT_MAX(t.lower_with, t.lower_without);
    found.upper = FLINT_MIN(t.upper_rightwards, t.upper_leftwards);
    if (!context->failed)
        *result = found;
}

local_dimension local_dimension_of(const ode_equation *equation, slong weight)
{
    fmpz_poly_t zeros;
    fmpz_poly_init(zeros);
    real_zeros(zeros, equation->coefficients + equation->order);
    const slong degree = fmpz_poly_degree(zeros);
    const slong count = degree > 0 ? fmpz_poly_num_real_roots(zeros) : 0;
    local_dimension result = {0, equation->order * (count + 1), count, false, 0, false};
    slong bits = 0;
    for (slong m = 0; m <= equation->order; m++)
        bits = FLINT_MAX(bits, gaussian_poly_bits(equation->coefficients + m));
    acb_struct *const points = _acb_vec_init(degree + 1);
    local_context context = {BASE_PREC + PREC_PER_BIT * bits, WORK, true};
    for (int i = 0; i < ATTEMPTS && context.failed; i++, context.prec *= 4) {
        context.failed = false;
        if (count > 0 && local_spend(&context, 20.0 * (double)(degree * degree)))
            arb_fmpz_poly_complex_roots(points, zeros, 0, context.prec); /* the real ones first */
        survey(&result, &context, equation, weight, points);
    }
    _acb_vec_clear(points, degree + 1);
    fmpz_poly_clear(zeros);
    return result;
}
