/* Functions of intervals, against MPFR's directed rounding. */
#include "runtime/functions/elementary/interval.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <mpfr.h>

typedef int mpfr_function(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

typedef struct {
    const char *name;
    ct_interval (*builds[2])(ct_interval);
    mpfr_function *oracle;
    ct_interval domain;
    bool open;
} function;

#define BOTH(name) #name, {ct_interval_##name, interval_##name }, mpfr_##name
#define LINE                                                                                       \
    {                                                                                              \
        -INFINITY, INFINITY                                                                        \
    }

static const function functions[] = {
    {BOTH(expm1), LINE, true},
    {BOTH(log1p), {-1, INFINITY}, true},
    {BOTH(tan), LINE, true},
    {BOTH(asin), {-1, 1}, false},
    {BOTH(acos), {-1, 1}, false},
    {BOTH(atan), LINE, true},
    {BOTH(sinh), LINE, true},
    {BOTH(cosh), LINE, true},
    {BOTH(tanh), LINE, true},
    {BOTH(asinh), LINE, true},
    {BOTH(acosh), {1, INFINITY}, false},
    {BOTH(atanh), {-1, 1}, true},
};

/* Both roundings go the same way, so they act as one. */
static ct_interval best_value(mpfr_function *f, double x)
{
    MPFR_DECL_INIT(argument, 53);
    MPFR_DECL_INIT(value, 53);
    mpfr_set_d(argument, x, MPFR_RNDN);
    f(value, argument, MPFR_RNDD);
    const double lo = mpfr_get_d(value, MPFR_RNDD);
    f(value, argument, MPFR_RNDU);
    return (ct_interval){lo, mpfr_get_d(value, MPFR_RNDU)};
}

static ct_interval best_power(double x, mpfr_srcptr y)
{
    MPFR_DECL_INIT(base, 53);
    MPFR_DECL_INIT(value, 53);
    mpfr_set_d(base, x, MPFR_RNDN);
    mpfr_pow(value, base, y, MPFR_RNDD);
    const double lo = mpfr_get_d(value, MPFR_RNDD);
    mpfr_pow(value, base, y, MPFR_RNDU);
    return (ct_interval){lo, mpfr_get_d(value, MPFR_RNDU)};
}

static ct_interval span(ct_interval a, ct_interval b)
{
    return (ct_interval){fmin(a.lo, b.lo), fmax(a.hi, b.hi)};
}

static bool holds_pole_of_tan(ct_interval x)
{
    if (!(x.hi - x.lo < 4))
        return true;
    MPFR_DECL_INIT(pi, 1200);
    MPFR_DECL_INIT(first, 1200);
    MPFR_DECL_INIT(last, 1200);
    mpfr_const_pi(pi, MPFR_RNDN);
    mpfr_d_div(first, x.lo, pi, MPFR_RNDN);
    mpfr_d_div(last, x.hi, pi, MPFR_RNDN);
    mpfr_round(first, first);
    mpfr_round(last, last);
    return !mpfr_equal_p(first, last);
}

static ct_interval best_range(const function *f, ct_interval x)
{
    x = ct_interval_intersect(x, f->domain);
    if (x.lo > x.hi || (f->open && (x.hi == f->domain.lo || x.lo == f->domain.hi)))
        return interval_empty();
    if (f->oracle == mpfr_tan && holds_pole_of_tan(x))
        return interval_entire();
    const ct_interval ends = span(best_value(f->oracle, x.lo), best_value(f->oracle, x.hi));
    return x.lo < 0 && x.hi > 0 ? span(ends, best_value(f->oracle, 0)) : ends;
}

/* Within one step of the best interval, and equal to it if that is a point or empty. */
static bool is_nearly(ct_interval got, ct_interval best)
{
    if (best.lo >= best.hi)
        return got.lo == best.lo && got.hi == best.hi;
    return got.lo <= best.lo && got.lo >= ct_next_down(best.lo) && got.hi >= best.hi &&
           got.hi <= ct_next_up(best.hi);
}

static double interesting_point(void)
{
    static const double seams[] = {
        0x1p-80, 0x1p-54,          0x1p-27,           0.5, 1,      20,     40,
        200,     709.782712893384, 710.4758600739439, 711, 0x1p64, 0x1p80, 1.5707963267948966};
    const double sign = random_integer(0, 1) ? 1 : -1;
    switch (random_integer(0, 4)) {
    case 0:
        return random_awkward();
    case 1:
        return random_scaled(-1074, 1023);
    case 2:
        return sign * seams[random_integer(0, COUNT(seams) - 1)] * (1 + random_scaled(-56, -1));
    case 3:
        return random_scaled(-60, 70);
    default:
        return random_scaled(-4, 4);
    }
}

static ct_interval interesting_interval(void)
{
    const double x = interesting_point(), y = interesting_point();
    switch (random_integer(0, 5)) {
    case 0:
        return random_interval();
    case 1:
        return random_interval_near(x);
    case 2:
        return (ct_interval){fmin(x, y), fmax(x, y)};
    default:
        return interval_point(x);
    }
}

TEST(interval_functions_are_within_one_step_of_the_best)
{
    for (const function *f = functions; f < functions + COUNT(functions); f++)
        for (long round = test_rounds(2000); round > 0; round--) {
            const ct_interval x = interesting_interval(), best = best_range(f, x);
            const ct_interval range = best_range(f, interval_entire());
            for (int build = 0; build < 2; build++) {
                const ct_interval got = f->builds[build](x);
                expect(is_nearly(got, best) && ct_interval_subset(got, range), "%s %s = %s, not %s",
                       f->name, show_interval(x), show_interval(got), show_interval(best));
            }
        }
}

TEST(tan_tells_intervals_just_shorter_than_pi_from_those_with_a_pole)
{
    const ct_interval pi = ct_interval_pi();
    expect(pi.lo == 0x1.921fb54442d18p1 && pi.hi == ct_next_up(pi.lo), "%s", show_interval(pi));
    expect(interval_is_bounded(ct_interval_tan((ct_interval){-pi.lo / 2, pi.lo / 2})), "inside");
    expect(ct_interval_tan((ct_interval){-pi.lo / 2, pi.hi / 2}).hi == INFINITY, "one pole");
    expect(ct_interval_tan((ct_interval){-pi.hi / 2, pi.hi / 2}).hi == INFINITY, "two poles");
}

static ct_interval best_real_power(ct_interval x, ct_interval y)
{
    if (x.hi <= 0)
        return x.hi == 0 && y.hi > 0 ? interval_point(0) : interval_empty();
    MPFR_DECL_INIT(exponent, 53);
    ct_interval range = interval_empty();
    for (int i = 0; i < 4; i++) {
        mpfr_set_d(exponent, i & 1 ? y.hi : y.lo, MPFR_RNDN);
        range = span(range, best_power(i & 2 ? x.hi : ct_max(x.lo, 0), exponent));
    }
    return range;
}

static void check_power(ct_interval x, ct_interval y)
{
    const ct_interval best = best_real_power(x, y), got = ct_interval_pow(x, y);
    expect(is_nearly(got, best) && is_nearly(interval_pow(x, y), best) && got.lo >= 0,
           "%s ^ %s = %s, not %s", show_interval(x), show_interval(y), show_interval(got),
           show_interval(best));
}

TEST(real_powers_are_within_one_step_of_the_best)
{
    for (long round = test_rounds(4000); round > 0; round--) {
        check_power(interesting_interval(), interesting_interval());
        const double x = fabs(interesting_point()), y = random_uniform(-760, 720) / log(x);
        if (ct_is_finite(y))
            check_power(interval_point(x), interval_point(y));
    }
}

TEST(powers_that_are_doubles_are_exact)
{
    for (long round = test_rounds(3000); round > 0; round--) {
        const int roots = (int)random_integer(0, 3);
        double x = ldexp((double)random_integer(1, 9), (int)random_integer(-20, 20));
        for (int i = 0; i < roots; i++)
            x *= x;
        check_power(interval_point(x),
                    interval_point(ldexp((double)random_integer(-40, 40), -roots)));
    }
    for (int n = -1080; n <= 1030; n++) {
        check_power(interval_point(2), interval_point(n));
        check_power(interval_point(0x1p-1024), interval_point(n / 1024.0));
    }
}

/* Signed zeros stand for the limits from each side. */
static ct_interval best_integer_power(ct_interval x, int64_t n)
{
    if (x.lo == 0 && x.hi == 0 && n < 0)
        return interval_empty();
    MPFR_DECL_INIT(exponent, 64);
    mpfr_set_sj(exponent, n, MPFR_RNDN);
    const ct_interval ends = span(best_power(x.lo == 0 ? 0.0 : x.lo, exponent),
                                  best_power(x.hi == 0 ? -0.0 : x.hi, exponent));
    if (x.lo >= 0 || x.hi <= 0)
        return ends;
    return span(ends, span(best_power(0.0, exponent), best_power(-0.0, exponent)));
}

TEST(integer_powers_are_within_one_step_of_the_best)
{
    for (long round = test_rounds(8000); round > 0; round--) {
        ct_interval x = interesting_interval();
        int64_t n = round % 2 ? random_integer(-9, 9) : random_integer(-200, 200);
        if (round % 5 == 0) {
            x = interval_point(-1 + random_scaled(-54, -40));
            n = round % 100 ? (int64_t)random_bits() >> random_integer(0, 20) : INT64_MIN;
        }
        const ct_interval best = best_integer_power(x, n), got = ct_interval_pow_integer(x, n);
        expect(is_nearly(got, best) && is_nearly(interval_pow_integer(x, n), best),
               "%s ^ %lld = %s, not %s", show_interval(x), (long long)n, show_interval(got),
               show_interval(best));
    }
}

TEST(interval_functions_pass_on_emptiness_and_ignorance)
{
    const ct_interval empty = interval_empty(), unknown = {NAN, 1}, two = interval_point(2);
    for (const function *f = functions; f < functions + COUNT(functions); f++)
        expect(ct_interval_is_empty(f->builds[0](empty)) &&
                   ct_interval_equal(f->builds[0](unknown), interval_entire()),
               "%s", f->name);
    expect(ct_interval_is_empty(ct_interval_pow(two, empty)), "pow");
    expect(ct_interval_is_empty(ct_interval_pow_integer(empty, 0)), "integer power");
    expect(ct_interval_pow(two, unknown).hi == INFINITY, "pow");
}

TEST(interval_functions_are_sound_in_every_environment)
{
    for (int environment = 0; environment < ENVIRONMENTS; environment++)
        for (const function *f = functions; f < functions + COUNT(functions); f++) {
            const ct_interval x = interesting_interval(), best = best_range(f, x);
            environment_enter(environment);
            const ct_interval got = f->builds[0](x);
            expect(environment_leave(environment) && ct_interval_subset(best, got), "%s %s in %d",
                   f->name, show_interval(x), environment);
        }
}

TEST(powers_and_pi_are_sound_in_every_environment)
{
    const ct_interval x = {DBL_TRUE_MIN, 0.7}, y = {0.1, 0.3};
    const ct_interval usual[] = {ct_interval_pi(), ct_interval_pow(x, y),
                                 ct_interval_pow_integer(x, 3)};
    for (int environment = 0; environment < ENVIRONMENTS; environment++) {
        environment_enter(environment);
        const ct_interval got[] = {ct_interval_pi(), ct_interval_pow(x, y),
                                   ct_interval_pow_integer(x, 3)};
        expect(environment_leave(environment), "environment %d changed", environment);
        const bool nearest = environment_rounds_to_nearest(environment);
        for (size_t i = 0; i < COUNT(got); i++)
            expect(ct_interval_equal(got[i], nearest ? usual[i] : interval_entire()),
                   "case %zu in %d", i, environment);
    }
}
