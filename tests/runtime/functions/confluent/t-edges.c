/* The majorants alone, and arguments at or next to the points where methods change. */
#include "tests/support/harness.h"

#include "gen/eval/confluent.h"
#include "runtime/functions/confluent/wide.h"
#include "tests/support/oracle.h"

static const struct {
    ct_scaled (*ours)(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision);
    confluent_function *oracle;
} functions[] = {
    [WIDE_M] = {scaled_hyp1f1, box_hyp1f1},
    [WIDE_M_REGULARIZED] = {scaled_hyp1f1_regularized, box_hyp1f1_regularized},
    [WIDE_U] = {scaled_hyperu, box_hyperu},
    [WIDE_U_SCALED] = {scaled_hyperu_scaled, box_hyperu_scaled},
};

static ct_scaled disc_at(double re, double im, double rad)
{
    return scaled_from_cball((ct_cball){{re, 0}, {im, 0}, rad});
}

/* Checks a random member, and says whether both sides knew the value. */
static bool check(const wide_call *call, ct_scaled value)
{
    if (!scaled_is_known(value))
        return false;
    acb_ptr x = _acb_vec_init(3);
    random_in_scaled(x, call->a);
    random_in_scaled(x + 1, call->b);
    random_in_scaled(x + 2, call->z);
    confluent_to_bits(x, functions[call->kind].oracle, x, x + 1, x + 2, 80);
    const bool known = acb_is_finite(x), holds = !known || scaled_holds(value, x);
    _acb_vec_clear(x, 3);
    expect(holds, "%d of %s, %s, %s is %s", call->kind, show_scaled(call->a), show_scaled(call->b),
           show_scaled(call->z), show_scaled(value));
    return known;
}

/* Far out, U's majorant is nearly |z^-a|, and so is sharp next to the cut and the imaginary axis.
 */
TEST(majorants_hold_where_they_are_sharp)
{
    for (long i = 0; i < test_rounds(200); i++) {
        const wide_kind kind = (wide_kind)(i % 4);
        const double size = is_tricomi(kind) ? 1e5 : 0.25, angle = random_uniform(-3.14, 3.14);
        const wide_call call = {kind, disc_at(random_uniform(-2, 2), random_uniform(-2, 2), 0.01),
                                disc_at(random_uniform(-2, 2), random_uniform(0.1, 2), 0.01),
                                disc_at(size * cos(angle), size * sin(angle), 0.01)};
        expect(check(&call, wide_majorant(&call, NEW_BUDGET)), "round %ld", i);
    }
}

/* For real a > 0 and b < 1, the bound is nearly U(a, b, 0). */
TEST(the_majorant_of_u_is_sharp_next_to_zero)
{
    for (long i = 0; i < test_rounds(60); i++) {
        const double a = random_uniform(0.2, 5), b = random_uniform(-70, 0.5),
                     height = i % 2 ? 0 : random_uniform(-2, 2);
        const wide_call call = {WIDE_U, disc_at(a, height, 1e-3), disc_at(b, -height, 1e-3),
                                disc_at(2e-9, 0, 1e-9)};
        const ct_scaled bound = wide_majorant(&call, NEW_BUDGET);
        expect(check(&call, bound), "round %ld", i);
        expect(height != 0 ||
                   scaled_to_interval(bound).hi < 1.1 * tgamma(1 - b) / tgamma(a - b + 1),
               "%s", show_scaled(bound));
    }
}

/* Here M(a, b, z) is exp(a z/b) to hundreds of bits. */
TEST(the_majorant_keeps_its_terms_next_to_overflow)
{
    for (int i = 0; i < 4; i++) {
        const double b = ldexp(1.5, 1020 + i);
        const wide_call call = {WIDE_M, scaled_exact(b / 16), scaled_exact(b), disc_at(0, 0, 16)};
        const double bound = scaled_to_interval(wide_majorant(&call, NEW_BUDGET)).hi;
        expect(bound > 2.7182818 && bound < 3, "%g for b = %a", bound, b);
    }
}

/* An integer or a half, perhaps moved a little, perhaps with a radius, on the axis or off it. */
static ct_scaled near_special(long limit)
{
    const double re = (double)random_integer(-2 * limit, 2 * limit) / (random_bits() % 4 ? 1 : 2);
    ct_scaled x = scaled_exact(re);
    if (random_bits() % 4 == 0)
        x = shifted(x, random_scaled(-120, -4));
    if (random_bits() % 6 == 0)
        x = scaled_add(x, disc_at(0, random_scaled(-120, 1), 0));
    if (random_bits() % 3 == 0) {
        x.ball.rad = fabs(random_scaled(-120, -4));
        if (!scaled_is_real(x) || random_bits() % 2)
            x.axis = CT_OFF_AXIS;
    }
    return x;
}

TEST(special_arguments_hold_in_any_combination)
{
    long known = 0;
    const long rounds = test_rounds(240);
    for (long i = 0; i < rounds; i++) {
        const ct_scaled a = near_special(2), b = near_special(2);
        const wide_call call = {(wide_kind)(i % 4), a, b, near_special(i % 3 * (i % 5))};
        known += check(&call, functions[call.kind].ours(a, b, call.z, CT_QUICK));
    }
    expect(2 * known >= rounds, "%ld of %ld are known", known, rounds);
}
