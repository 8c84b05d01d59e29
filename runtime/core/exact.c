#include "runtime/core/exact.h"

enum { MOST_TERMS = 10 };

/* The exact sum of its terms, unless `lost`. */
typedef struct {
    double terms[MOST_TERMS];
    int count;
    bool lost;
} long_sum;

static void add_product(long_sum *sum, double a, double b)
{
    const ct_ball product = ball_product(a, b);
    sum->lost |= product.rad != 0;
    if (product.mid.lo != 0)
        sum->terms[sum->count++] = product.mid.lo;
    if (product.mid.hi != 0)
        sum->terms[sum->count++] = product.mid.hi;
}

/* Each pass keeps the sum, since ct_two_sum is exact, moves its weight to the last terms, and drops
 * zeros. Returns the last two terms; an overflow makes one of them, or an earlier one, not finite.
 */
static ct_dd condense(long_sum *sum)
{
    ct_dd top = {0, 0};
    for (int pass = 0; pass < MOST_TERMS && sum->count > 0; pass++) {
        const int count = sum->count;
        bool moved = false;
        top = (ct_dd){sum->terms[0], 0};
        sum->count = 0;
        for (int i = 1; i < count; i++) {
            top = ct_two_sum(top.hi, sum->terms[i]);
            moved |= top.hi != sum->terms[i];
            if (top.lo != 0)
                sum->terms[sum->count++] = top.lo;
        }
        if (top.hi != 0)
            sum->terms[sum->count++] = top.hi;
        if (!moved)
            break;
    }
    return top;
}

/* `top` is among the terms, so it is the sum if there are no others. */
static bool condense_exactly(ct_dd *result, long_sum *sum)
{
    const ct_dd top = condense(sum);
    if (sum->lost || sum->count != (top.hi != 0) + (top.lo != 0) || !ct_is_finite(top.hi + top.lo))
        return false;
    *result = top;
    return true;
}

bool dd_add_exactly(ct_dd *result, ct_dd a, ct_dd b)
{
    return condense_exactly(result, &(long_sum){{b.lo, a.lo, b.hi, a.hi}, 4, false});
}

static void add_long_product(long_sum *sum, ct_dd a, ct_dd b)
{
    add_product(sum, a.lo, b.lo);
    add_product(sum, a.lo, b.hi);
    add_product(sum, a.hi, b.lo);
    add_product(sum, a.hi, b.hi);
}

bool dd_mul_exactly(ct_dd *result, ct_dd a, ct_dd b)
{
    const ct_ball high = ball_product(a.hi, b.hi);
    if (a.lo == 0 && b.lo == 0 && high.rad == 0 && ball_is_known(high)) {
        *result = high.mid;
        return true;
    }
    long_sum product = {.count = 0};
    add_long_product(&product, a, b);
    return condense_exactly(result, &product);
}

/* a - q b. */
static long_sum remainder_of(ct_dd a, ct_dd b, ct_dd q)
{
    long_sum rest = {{a.lo, a.hi}, 2, false};
    add_long_product(&rest, ct_dd_neg(q), b);
    return rest;
}

static double nearest_quotient(ct_dd a, ct_dd b)
{
    return ball_div((ct_ball){a, 0}, (ct_ball){b, 0}).mid.hi;
}

/* Guesses the two parts in turn, and multiplies back. */
bool dd_div_exactly(ct_dd *result, ct_dd a, ct_dd b)
{
    const double high = nearest_quotient(a, b);
    long_sum rest = remainder_of(a, b, (ct_dd){high, 0});
    const ct_dd guess = ct_two_sum(high, nearest_quotient(condense(&rest), b));
    ct_dd error;
    rest = remainder_of(a, b, guess);
    if (!condense_exactly(&error, &rest) || error.hi != 0)
        return false;
    *result = guess;
    return true;
}
