/* Work is limited by one budget, and results hold wherever it runs out. */
#include "tests/support/harness.h"

#include "gen/eval/confluent.h"
#include "runtime/functions/confluent/wide.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <time.h>

static confluent_function *const oracles[] = {[WIDE_M] = box_hyp1f1,
                                              [WIDE_M_REGULARIZED] = box_hyp1f1_regularized,
                                              [WIDE_U] = box_hyperu,
                                              [WIDE_U_SCALED] = box_hyperu_scaled};

static ct_interval random_side(double least, double greatest)
{
    const double lo = random_uniform(least, greatest);
    return (ct_interval){lo, lo + (random_bits() % 2 ? fabs(random_scaled(-20, 0)) : 0)};
}

TEST(boxes_hold_their_values_on_any_budget)
{
    acb_ptr x = _acb_vec_init(3);
    for (long i = 0; i < test_rounds(400); i++) {
        const wide_kind kind = (wide_kind)(i % 4);
        const double size = i % 3 ? 8 : 150;
        wide_box box;
        box.a = random_side(-size, size);
        box.b = random_side(-size, size);
        box.x = random_side(is_tricomi(kind) ? 0 : -size, size);
        const int64_t given = (i % 5 ? 0 : -BUDGET_RESERVE) + (int64_t)fabs(random_scaled(8, 19));
        budget work = {given};
        const ct_interval range = wide_cover(kind, box, &work);
        expect(work.left < given && work.left > -BUDGET_RESERVE - 100000, "round %ld leaves %ld", i,
               (long)work.left);
        acb_set_d(x, random_in_interval(box.a));
        acb_set_d(x + 1, random_in_interval(box.b));
        acb_set_d(x + 2, random_in_interval(box.x));
        confluent_to_bits(x, oracles[kind], x, x + 1, x + 2, 80);
        expect(interval_holds(range, acb_realref(x)), "%d of %s %s %s is %s", kind,
               show_interval(box.a), show_interval(box.b), show_interval(box.x),
               show_interval(range));
    }
    _acb_vec_clear(x, 3);
}

/* Each node takes milliseconds here. The cap on processor time leaves room for sanitizers. */
TEST(a_box_of_costly_points_ends_soon)
{
    const clock_t start = clock();
    const ct_interval range = ct_interval_hyperu((ct_interval){0.5, 1.5}, (ct_interval){-65, -65},
                                                 (ct_interval){1e-10, 1e-10});
    expect(clock() - start < 15 * CLOCKS_PER_SEC, "too slow");
    expect(range.lo >= 0 && range.lo < 0.00186 && range.hi > 0.1233 && range.hi < 0.2, "%s",
           show_interval(range));
}
