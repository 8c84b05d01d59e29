/* The table of methods, on methods that offer 1 with a given number of bits. */
#include "runtime/functions/shared/methods.h"
#include "tests/support/harness.h"

struct problem {
    search found;
    int calls;
};

static ct_scaled one_with_bits(int bits)
{
    return scaled_from_ball((ct_ball){{1, 0}, ldexp(1, -bits)});
}

static void give(problem *p, int bits)
{
    p->calls++;
    offer(&p->found, spend(p->found.work, 1, 10) ? one_with_bits(bits) : scaled_unknown(true));
}

TEST(methods_stop_when_enough_and_keep_the_narrowest)
{
    static const struct {
        double enough;
        int64_t given;
        int calls, bits;
    } cases[] = {{30, 100, 1, 30}, {40, 100, 3, 30}, {55, 100, 3, 60},
                 {70, 100, 4, 60}, {55, 25, 4, 30},  {55, -1, 0, -1024}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        problem p = {new_search(cases[i].enough, &(budget){cases[i].given}), 0};
        const method methods[] = {
            {true, give, 30},
            {true, give, 10},
            {cases[i].enough > 50, give, 60},
            {true, give, 10},
        };
        TRY_METHODS(&p, methods);
        const double bits = accurate_bits(p.found.best);
        expect(p.calls == cases[i].calls && bits == cases[i].bits, "case %zu: %d calls, %g bits", i,
               p.calls, bits);
        expect(p.found.done == (bits >= cases[i].enough), "case %zu", i);
    }
}

TEST(accurate_bits_follow_the_relative_width)
{
    for (long round = test_rounds(200); round > 0; round--) {
        const double centre = random_scaled(-400, 400), width = fabs(random_scaled(-200, 200));
        const ct_scaled z = scaled_from_ball((ct_ball){{centre, 0}, fabs(centre) * width});
        expect(fabs(accurate_bits(z) + log2(width)) < 0.01, "%a has %g", width, accurate_bits(z));
        expect(is_within(z, 1.01 * width) && !is_within(z, 0.99 * width), "%a", width);
    }
    expect(accurate_bits(scaled_exact(0)) > 1000 && is_point(scaled_exact(0)), "zero");
    expect(accurate_bits(scaled_from_ball((ct_ball){{0, 0}, 1})) < -1000, "about zero");
}
