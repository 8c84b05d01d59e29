/* The oracle itself, where Arb alone is wrong or silent. */
#include "gen/eval/confluent.h"
#include "tests/support/harness.h"

TEST(the_oracle_sums_series_that_end)
{
    static const struct {
        confluent_function *f;
        slong a, b, z, numerator, denominator;
    } rows[] = {
        {box_hyp1f1, -2, -4, -4, 1, 3}, {box_hyp1f1, -2, -2, -4, 5, 1},
        {box_hyp1f1, 0, 0, -4, 1, 1},   {box_hyp1f1_regularized, -2, -4, -4, 0, 1},
        {box_hyperu, -2, -4, -4, 4, 1}, {box_hyperu, -2, 3, 0, 12, 1},
        {box_hyperu, 2, -1, 0, 1, 6},   {box_hyperu_scaled, 3, 4, 7, 1, 1},
    };
    acb_ptr x = _acb_vec_init(3);
    for (size_t i = 0; i < COUNT(rows); i++) {
        acb_set_si(x, rows[i].a);
        acb_set_si(x + 1, rows[i].b);
        acb_set_si(x + 2, rows[i].z);
        confluent_to_bits(x, rows[i].f, x, x + 1, x + 2, 100);
        acb_mul_si(x, x, rows[i].denominator, 200);
        acb_set_si(x + 1, rows[i].numerator);
        expect(acb_contains(x, x + 1) && acb_rel_accuracy_bits(x) >= 90, "row %zu", i);
    }
    _acb_vec_clear(x, 3);
}

/* M(1, b, z) = 1 + (z/b) M(1, b + 1, z), which is within 2^-120 of 1/(1 - z/b) for such b. */
TEST(the_oracle_sums_series_with_a_huge_b)
{
    acb_ptr x = _acb_vec_init(4);
    for (slong shift = 1; shift < 120; shift += 13) {
        acb_one(x);
        acb_mul_2exp_si(x + 1, x, 140);
        acb_set_si(x + 2, shift % 2 ? 1 : -1);
        acb_mul_2exp_si(x + 2, x + 2, 140 - shift);
        box_hyp1f1(x + 3, x, x + 1, x + 2, 100);
        acb_sub(x + 2, x + 1, x + 2, 200);
        acb_div(x, x + 1, x + 2, 200);
        mag_set_ui_2exp_si(arb_radref(acb_realref(x)), 1, -120);
        expect(acb_overlaps(x + 3, x) && acb_rel_accuracy_bits(x + 3) >= 90, "shift %ld", shift);
    }
    _acb_vec_clear(x, 4);
}
