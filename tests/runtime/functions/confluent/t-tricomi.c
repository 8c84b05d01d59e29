/* U at narrow arguments, and each of its methods alone, against Arb. */
#include "tests/support/harness.h"

#include "gen/eval/confluent.h"
#include "runtime/functions/confluent/asymptotic.h"
#include "runtime/functions/confluent/confluent.h"
#include "runtime/functions/confluent/miller.h"
#include "runtime/functions/confluent/tricomi.h"
#include "tests/support/oracle.h"

CT_DECLARE_VARIANTS(narrow_hyperu);
CT_DECLARE_VARIANTS(narrow_hyperu_scaled);

typedef struct {
    ct_scaled a, b, z;
} triple;

static ct_scaled point(double re, double im)
{
    return scaled_from_cball(cball_exact(re, im));
}

static ct_scaled random_point(double limit, bool real)
{
    const double re = random_uniform(-limit, limit);
    return point(re, real ? 0 : random_uniform(-limit, limit));
}

static triple random_triple(double parameter_limit, double z_limit)
{
    const long kind = random_integer(0, 2);
    const ct_scaled a = random_point(parameter_limit, kind < 2);
    const ct_scaled b = random_point(parameter_limit, kind < 2);
    return (triple){a, b, random_point(z_limit, kind < 1)};
}

static double bits_of(ct_scaled value)
{
    return scaled_is_known(value) ? cball_bits(value.ball) : -INFINITY;
}

/* At a random member of the arguments. */
static void expect_holds(ct_scaled value, confluent_function *f, triple x)
{
    if (!scaled_is_known(value))
        return;
    acb_ptr v = _acb_vec_init(4);
    random_in_scaled(v, x.a);
    random_in_scaled(v + 1, x.b);
    random_in_scaled(v + 2, x.z);
    confluent_to_bits(v + 3, f, v, v + 1, v + 2, 130);
    const bool holds = scaled_holds(value, v + 3);
    _acb_vec_clear(v, 4);
    expect(holds, "at %s, %s, %s: %s", show_scaled(x.a), show_scaled(x.b), show_scaled(x.z),
           show_scaled(value));
}

/* Checks one of the builds, precisions and functions, and returns its accurate bits. */
static double checked_bits(triple x)
{
    const bool scaled = random_integer(0, 3) == 0, portable = random_integer(0, 3) == 0;
    const ct_precision precision = random_integer(0, 3) == 0 ? CT_FULL : CT_QUICK;
    __typeof__(narrow_hyperu) *const plain = scaled ? narrow_hyperu_scaled : narrow_hyperu;
    __typeof__(narrow_hyperu) *const fast =
        scaled ? CT_FASTEST(narrow_hyperu_scaled) : CT_FASTEST(narrow_hyperu);
    const ct_scaled value = (portable ? plain : fast)(x.a, x.b, x.z, precision);
    expect_holds(value, scaled ? box_hyperu_scaled : box_hyperu, x);
    return bits_of(value);
}

static void expect_share(long tight, long rounds, double share)
{
    expect((double)tight + 2 >= share * (double)rounds, "only %ld of %ld are tight", tight, rounds);
}

TEST(u_is_tight_at_moderate_points)
{
    long tight = 0;
    const long rounds = test_rounds(400);
    for (long i = 0; i < rounds; i++)
        tight += checked_bits(random_triple(10, 22)) >= 50;
    expect_share(tight, rounds, 0.99);
}

/* With Im a and Im z of opposite signs, the series and the recurrence both cancel on the left. */
TEST(u_is_mostly_tight_where_the_quick_methods_cancel)
{
    long tight = 0;
    const long rounds = test_rounds(60);
    for (long i = 0; i < rounds; i++) {
        const double side = i % 2 ? 1 : -1;
        const ct_scaled a = point(random_uniform(-10, 10), side * random_uniform(7, 10));
        const ct_scaled z = point(random_uniform(-28, -10), -side * random_uniform(0, 10));
        tight += checked_bits((triple){a, random_point(10, false), z}) >= 48;
    }
    expect_share(tight, rounds, 0.97);
}

TEST(u_is_tight_at_and_near_integers)
{
    long tight = 0;
    const long rounds = test_rounds(200);
    for (long i = 0; i < rounds; i++) {
        triple x = random_triple(10, i % 3 ? 22 : 0.5);
        x.b = point((double)random_integer(-10, 10) + (i % 2 ? random_scaled(-50, -10) : 0), 0);
        if (i % 5 == 0)
            x.a = point((double)random_integer(-12, 12), 0);
        tight += checked_bits(x) >= 50;
    }
    expect_share(tight, rounds, 0.98);
}

TEST(u_is_mostly_tight_for_large_parameters)
{
    long tight = 0;
    const long rounds = test_rounds(30);
    for (long i = 0; i < rounds; i++)
        tight += checked_bits(random_triple(150, ldexp(1, (int)random_integer(0, 16)))) >= 44;
    expect_share(tight, rounds, 0.8);
}

static ct_scaled blurred(ct_scaled x, int exponent)
{
    x.ball.rad = random_integer(0, 1) ? ldexp(random_uniform(0, 1), exponent) : 0;
    return scaled_make(x.ball, 0, random_integer(0, 1) ? x.axis : CT_OFF_AXIS, true);
}

static triple blurred_triple(triple x, int exponent)
{
    x.a = blurred(x.a, exponent);
    x.b = blurred(x.b, exponent);
    x.z = blurred(x.z, exponent);
    return x;
}

TEST(u_holds_for_any_radii)
{
    for (long i = 0; i < test_rounds(200); i++) {
        triple x = random_triple(6, i % 2 ? 30 : 3);
        if (i % 8 == 0)
            x.b = point((double)random_integer(-4, 4), 0);
        checked_bits(blurred_triple(x, (int)random_integer(i % 3 ? -30 : -110, 2)));
    }
}

TEST(u_at_hard_points)
{
    static const double cases[][3] = {
        {500, 511, 10},      {-60, 1, 10},        {60, 1, -10},      {1000, 1, 0.001},
        {500, 1, -5},        {1000, 1, -1000},    {-4, 500, 300},    {1, 2, 600},
        {0.1, 1, 0.01},      {1e-8, 1e-8, 1e-10}, {2, 0, 0.3},       {0.5, 1, 1e-99},
        {2.5, 7.25, 1e-300}, {0.5, 3, 1e300},     {7.5, -3, -1e200}, {-2, 1.5, 1e200},
        {3, 0.5, 0x1p-1074}, {0.5, 1, 1e-280},    {0.5, 1, 1e-310},  {-900.5, 3, 7}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const triple x = {point(cases[i][0], 0), point(cases[i][1], 0), point(cases[i][2], 0)};
        const double bits = checked_bits(x);
        expect(bits >= 48, "%g bits in case %zu", bits, i);
    }
}

TEST(u_at_zero_and_at_unknown_arguments)
{
    const ct_scaled zero = point(0, 0), half = point(0.5, 0), unknown = scaled_unknown(false);
    const triple regular[] = {{half, point(-2, 0), zero}, {point(-3, 0), point(4, 1), zero}};
    for (size_t i = 0; i < COUNT(regular); i++) {
        const ct_scaled value = narrow_hyperu(regular[i].a, regular[i].b, zero, CT_QUICK);
        expect_holds(value, box_hyperu, regular[i]);
        expect(bits_of(value) > 52 && value.holomorphic == (i == 1), "%s", show_scaled(value));
    }
    const triple hopeless[] = {{half, point(1, 0), zero},
                               {unknown, half, half},
                               {half, unknown, half},
                               {half, half, unknown},
                               {point(1e300, 0), point(-1e300, 1), half}};
    for (size_t i = 0; i < COUNT(hopeless); i++)
        expect(
            !scaled_is_known(narrow_hyperu(hopeless[i].a, hopeless[i].b, hopeless[i].z, CT_QUICK)),
            "case %zu", i);
}

TEST(u_encloses_both_sides_of_its_cut)
{
    for (long i = 0; i < test_rounds(24); i++) {
        triple x = random_triple(4, 1);
        if (i % 2)
            x.b = point((double)random_integer(-3, 3), 0);
        if (i % 6 == 0)
            x.a = point(-3, 0);
        const double re = -random_uniform(0.1, 50);
        const ct_scaled across = scaled_from_cball((ct_cball){{re, 0}, {0, 0}, 0x1p-60});
        const ct_scaled value = narrow_hyperu(x.a, x.b, across, CT_QUICK);
        expect(scaled_is_known(value) && value.holomorphic == (i % 6 == 0), "%s",
               show_scaled(value));
        for (int side = -1; side <= 1; side++)
            expect_holds(value, box_hyperu, (triple){x.a, x.b, point(re, side * 0x1p-61)});
    }
}

/* For large positive z the remainder is nearly the first term left out, and the bound twice that.
 */
TEST(the_expansion_keeps_olvers_bound)
{
    const ct_cball one = cball_exact(1, 0);
    const double rad = asymptotic_sum(one, one, cball_exact(1024, 0), 2, NEW_BUDGET).rad / 0x1p-19;
    expect(rad >= 2 && rad < 2.01, "%g times the next term", rad);
    const double left =
        asymptotic_sum(one, one, cball_exact(-1024, 0), 2, NEW_BUDGET).rad / 0x1p-19;
    expect(left >= 4 && left < 4.2, "%g times the next term, where chi(2) = 2", left);
    for (long i = 0; i < test_rounds(300); i++) {
        const triple x = blurred_triple(random_triple(i % 2 ? 1 : 6, 60), -40);
        const ct_cball sum =
            asymptotic_sum(x.a.ball, x.b.ball, x.z.ball, (int)random_integer(1, 40), NEW_BUDGET);
        expect_holds(scaled_from_cball(sum), box_hyperu_scaled, x);
    }
}

/* Short plans leave the start's bounds in the result, and those without a head the rounding's. */
TEST(the_recurrence_holds_for_any_plan)
{
    for (long i = 0; i < test_rounds(300); i++) {
        const triple x = blurred_triple(random_triple(i % 2 ? 2 : 10, 25), i % 4 ? -120 : -30);
        const int length = (int)random_integer(1, i % 3 ? 30 : 600);
        const miller_plan plan = {length, i % 5 < 2 ? 0 : (int)random_integer(0, length), 4000, 0};
        expect_holds(miller_run(x.a.ball, x.b.ball, x.z.ball, plan, NEW_BUDGET), box_hyperu_scaled,
                     x);
    }
}

TEST(the_start_of_the_recurrence_holds_the_true_ratio)
{
    acb_ptr v = _acb_vec_init(5);
    long started = 0;
    for (long i = 0; i < test_rounds(150); i++) {
        const triple x = random_triple(3, 12);
        const int n = (int)random_integer(4, 40);
        const ct_cball c = cball_add_double(cball_sub(x.a.ball, x.b.ball), 1);
        rough ratio, sum;
        if (!miller_start(&ratio, &sum, rough_of(x.a.ball), rough_of(c), rough_of(x.z.ball), n))
            continue;
        started++;
        random_in_scaled(v + 1, x.b);
        random_in_scaled(v + 2, x.z);
        for (int j = 0; j < 2; j++) {
            random_in_scaled(v, x.a);
            acb_add_si(v, v, n - 1 + j, ORACLE_EXACT);
            confluent_to_bits(v + 3 + j, box_hyperu, v, v + 1, v + 2, 64);
        }
        acb_div(v, v + 3, v + 4, 64);
        expect(cball_holds(rough_to_cball(ratio), v), "round %ld", i);
    }
    _acb_vec_clear(v, 5);
    expect_share(started, test_rounds(150), 0.3);
}

TEST(every_route_of_steps_leads_to_u)
{
    for (long i = 0; i < test_rounds(70); i++) {
        triple x = blurred_triple(random_triple(5, 10), i % 3 ? -110 : -45);
        if (x.z.ball.im.hi == 0)
            x.z.axis = CT_REAL_AXIS;
        const ct_scaled value =
            tricomi_by_steps(x.a.ball, x.b.ball, x.z.ball, x.z.ball.im.hi >= 0,
                             (int)(i % (TRICOMI_ROUTES + TRICOMI_NEAR_ROUTES)), NEW_BUDGET);
        expect(scaled_is_known(value), "round %ld", i);
        expect_holds(value, box_hyperu, x);
    }
}

TEST(the_ratio_alone_holds_for_any_plan)
{
    acb_ptr v = _acb_vec_init(4);
    long known = 0;
    for (long i = 0; i < test_rounds(150); i++) {
        const triple x = blurred_triple(random_triple(i % 2 ? 2 : 20, 25), i % 4 ? -120 : -30);
        const int length = (int)random_integer(1, i % 3 ? 30 : 600);
        const miller_plan plan = {length, i % 5 < 2 ? 0 : (int)random_integer(0, length), 4000, 0};
        const ct_cball ratio = miller_ratio(x.a.ball, x.b.ball, x.z.ball, plan, NEW_BUDGET);
        if (!cball_is_known(ratio))
            continue;
        known++;
        random_in_scaled(v, x.a);
        random_in_scaled(v + 1, x.b);
        random_in_scaled(v + 2, x.z);
        confluent_to_bits(v + 3, box_hyperu, v, v + 1, v + 2, 130);
        acb_sub_ui(v, v, 1, ORACLE_EXACT);
        confluent_to_bits(v, box_hyperu, v, v + 1, v + 2, 130);
        acb_div(v, v, v + 3, 130);
        expect(cball_holds(ratio, v), "round %ld", i);
    }
    _acb_vec_clear(v, 4);
    expect_share(known, test_rounds(150), 0.5);
}

TEST(the_wronskian_and_the_reflection_lead_to_u)
{
    long known[2] = {0, 0};
    for (long i = 0; i < test_rounds(100); i++) {
        const triple x = blurred_triple(random_triple(6, 12), i % 3 ? -110 : -40);
        ct_scaled solution[2];
        if (tricomi_by_wronskian(solution, x.a.ball, x.b.ball, x.z.ball, NEW_BUDGET)) {
            known[0]++;
            expect_holds(solution[0], box_hyperu, x);
        }
        const ct_scaled opposite =
            narrow_hyperu_scaled(scaled_sub(x.b, x.a), x.b, scaled_neg(x.z), CT_FULL);
        const ct_scaled value = tricomi_by_reflection(x.a, x.b, x.z, opposite, NEW_BUDGET);
        known[1] += scaled_is_known(value);
        expect_holds(value, box_hyperu_scaled, x);
    }
    expect_share(known[0], test_rounds(100), 0.6);
    expect_share(known[1], test_rounds(100), 0.9);
}
