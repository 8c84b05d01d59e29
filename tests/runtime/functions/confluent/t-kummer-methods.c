#include "tests/runtime/functions/confluent/cases.h"

static ct_scaled uniform(double limit, bool real)
{
    return point(random_uniform(-limit, limit), real ? 0 : random_uniform(-limit, limit));
}

/* With a modulus whose logarithm is uniform. */
static ct_scaled sized(double least, double greatest, bool real)
{
    const double size = exp(random_uniform(log(least), log(greatest)));
    const double angle = random_uniform(-3.14159, 3.14159);
    return real ? point(copysign(size, angle), 0) : point(size * cos(angle), size * sin(angle));
}

static kummer_call call_at(ct_scaled a, ct_scaled b, ct_scaled z)
{
    return (kummer_call){a, b, z, random_bits() % 2, random_bits() % 2 ? CT_FULL : CT_QUICK};
}

/* A third are real, and a third complex only in z. */
static kummer_call moderate_call(void)
{
    const long kind = random_integer(0, 2);
    const ct_scaled a = uniform(10, kind < 2), b = uniform(10, kind < 2);
    return call_at(a, b, uniform(kind == 0 ? 30 : 21, kind == 0));
}

TEST(moderate_arguments_fill_a_double)
{
    for (long i = test_rounds(1500); i > 0; i--) {
        const kummer_call call = moderate_call();
        const double bits = checked_bits(&call);
        expect(bits >= 50, "%.1f bits at %s, %s, %s", bits, show_scaled(call.a),
               show_scaled(call.b), show_scaled(call.z));
    }
}

TEST(large_arguments_are_mostly_narrow)
{
    static const struct {
        double least, greatest, least_z, greatest_z, share;
        bool real;
    } regions[] = {
        {0.1, 10, 30, 1e6, 1, true},     {0.1, 10, 30, 1e6, 1, false},
        {10, 1000, 1, 100, 0.95, true},  {10, 1000, 1, 100, 0.9, false},
        {10, 1000, 100, 2e5, 0.9, true}, {10, 1000, 100, 2e5, 0.75, false},
    };
    for (size_t r = 0; r < COUNT(regions); r++) {
        const long rounds = 20 + test_rounds(20);
        long narrow = 0;
        for (long i = 0; i < rounds; i++) {
            const ct_scaled a = sized(regions[r].least, regions[r].greatest, regions[r].real);
            const ct_scaled b = sized(regions[r].least, regions[r].greatest, regions[r].real);
            const kummer_call call =
                call_at(a, b, sized(regions[r].least_z, regions[r].greatest_z, regions[r].real));
            narrow += checked_bits(&call) >= 46;
        }
        expect((double)narrow >= regions[r].share * (double)rounds, "region %zu: %ld of %ld", r,
               narrow, rounds);
    }
}

static void widen(ct_scaled *x)
{
    if (random_bits() % 2)
        x->ball.rad = fabs(random_scaled(-100, 0));
    if (x->ball.rad > 0 && random_bits() % 2)
        x->axis = CT_OFF_AXIS;
}

static kummer_call wide_call(void)
{
    kummer_call call = moderate_call();
    if (random_bits() % 4 == 0)
        call.a = point((double)random_integer(-12, 3), 0);
    if (random_bits() % 4 == 0)
        call.b = point((double)random_integer(-12, 3), 0);
    call.z = scaled_ldexp(call.z, random_integer(-4, 4));
    widen(&call.a);
    widen(&call.b);
    widen(&call.z);
    return call;
}

TEST(any_radii_are_enclosed)
{
    for (long i = test_rounds(1000); i > 0; i--) {
        const kummer_call call = wide_call();
        checked_bits(&call);
    }
}

TEST(each_method_is_sound_where_it_is_not_chosen)
{
    for (long i = test_rounds(100); i > 0; i--) {
        kummer_call call = wide_call();
        call.regularized = true;
        expect_holds(&call, kummer_by_expansion(&call, NEW_BUDGET));
        expect_holds(&call, kummer_by_tricomi(&call, NEW_BUDGET));
        expect_holds(&call, kummer_by_recurrence(&call, i % 2, 4, LONGEST_DESCENT, NEW_BUDGET));
        expect_holds(&call, kummer_by_mirror(&call, i % 2, NEW_BUDGET));
        expect_holds(&call, kummer_by_steps(&call, 4, NEW_BUDGET));
    }
}

/* Asking for more bits than there are makes both sides run, and the narrower is returned. */
TEST(polynomials_with_a_singular_b_are_transformed_rightly)
{
    for (long i = test_rounds(200); i > 0; i--) {
        const long n = random_integer(0, 40), m = n + random_integer(0, 40);
        const kummer_call call = {point((double)-n, 0), point((double)-m, 0), uniform(40, i % 2),
                                  false, CT_FULL};
        expect_holds(&call, kummer_by_series(&call, 200, NEW_BUDGET));
    }
}

/* With b < a < 0, both powers in the connection formula vanish at z = 0. */
TEST(no_method_loses_the_value_at_zero)
{
    for (long i = test_rounds(40); i > 0; i--) {
        kummer_call call = {point(-random_uniform(0, 3), 0),
                            point((double)-random_integer(3, 9), 0), point(0, 0), true, CT_QUICK};
        call.b.ball.rad = fabs(random_scaled(-100, -40));
        checked_bits(&call);
        call.b = point(call.b.ball.re.hi - 0.5, 0);
        expect_holds(&call, kummer_by_expansion(&call, NEW_BUDGET));
        expect_holds(&call, kummer_by_tricomi(&call, NEW_BUDGET));
        expect_holds(&call, kummer_by_recurrence(&call, i % 2, 4, LONGEST_DESCENT, NEW_BUDGET));
        expect_holds(&call, kummer_by_mirror(&call, i % 2, NEW_BUDGET));
        expect_holds(&call, kummer_by_steps(&call, 4, NEW_BUDGET));
    }
}
