/* Bisection, on the sum of x (1 - x) over the sides, which interval arithmetic overestimates. */
#include "runtime/core/range.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

enum { COST = 100 };

typedef struct {
    size_t sides;
    long calls;
} tally;

static piece_range parabolas(void *context, const ct_interval x[], int depth, budget *work)
{
    (void)depth;
    tally *const t = context;
    t->calls++;
    ct_interval sum = spend(work, 1, COST) ? interval_point(0) : interval_entire();
    for (size_t i = 0; i < t->sides; i++)
        sum = interval_add(sum, interval_mul(x[i], interval_sub(interval_point(1), x[i])));
    return (piece_range){sum, false};
}

static real_function function_of(tally *t)
{
    return (real_function){.context = t,
                           .sides = t->sides,
                           .enclose = parabolas,
                           .tolerance = 1.0 / 16,
                           .most_pieces = RANGE_MOST_PIECES,
                           .thin = 0x1p-30};
}

/* The ends are small multiples of 1/16, so this is exact. */
static ct_interval true_range(const ct_interval x[], size_t sides)
{
    ct_interval sum = {0, 0};
    for (size_t i = 0; i < sides; i++) {
        const double top = fmin(fmax(0.5, x[i].lo), x[i].hi);
        sum.lo += fmin(x[i].lo * (1 - x[i].lo), x[i].hi * (1 - x[i].hi));
        sum.hi += top * (1 - top);
    }
    return sum;
}

TEST(bisection_holds_the_range_on_any_budget_and_is_tight_on_a_full_one)
{
    for (long round = test_rounds(300); round > 0; round--) {
        tally t = {round % 10 == 0 ? RANGE_MOST_SIDES : (size_t)random_integer(1, 3), 0};
        ct_interval box[RANGE_MOST_SIDES];
        for (size_t i = 0; i < t.sides; i++) {
            box[i].lo = (double)random_integer(-300, 300) / 16;
            box[i].hi = box[i].lo + (double)(random_integer(0, 1) * random_integer(1, 600)) / 16;
        }
        const real_function f = function_of(&t);
        budget work = {round % 3 ? FULL_BUDGET : random_integer(0, 60L * COST)};
        const ct_interval range = range_by_bisection(&f, box, &work);
        const ct_interval truth = true_range(box, t.sides);
        const bool tight = range.hi - range.lo <= 1.13 * (truth.hi - truth.lo);
        expect(ct_interval_subset(truth, range) && (tight || round % 3 == 0 || t.sides > 3),
               "%s for %s", show_interval(range), show_interval(truth));
        expect(work.left >= 0, "%ld is left", (long)work.left);
    }
}

TEST(bisection_takes_endless_sides_and_leaves_thin_ones)
{
    tally t = {1, 0};
    const real_function f = function_of(&t);
    const ct_interval range =
        range_by_bisection(&f, &(ct_interval){-INFINITY, INFINITY}, NEW_BUDGET);
    expect(range.lo == -INFINITY && range.hi >= 0.25 && range.hi < 0.27, "%s",
           show_interval(range));
    t.calls = 0;
    range_by_bisection(&f, &(ct_interval){0.5, 0.5 + 0x1p-40}, NEW_BUDGET);
    expect(t.calls == 1, "%ld calls", t.calls);
}

static piece_range with_pole(void *context, const ct_interval x[], int depth, budget *work)
{
    const piece_range divisor = parabolas(context, x, depth, work);
    return (piece_range){interval_div(interval_point(1), divisor.range), false};
}

TEST(bisection_gives_up_soon_at_a_pole)
{
    tally t = {2, 0};
    real_function f = function_of(&t);
    f.enclose = with_pole;
    const ct_interval range =
        range_by_bisection(&f, (ct_interval[]){{0.3, 2}, {0.1, 0.2}}, NEW_BUDGET);
    expect(range.lo == -INFINITY && range.hi == INFINITY && t.calls < 600, "%s from %ld calls",
           show_interval(range), t.calls);
}
