#include "runtime/functions/elementary/real.h"
#include "runtime/functions/kernels.h"
#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

typedef void array_form(ct_interval *result, const ct_interval *x, size_t count);

enum { EXP, LOG, SIN, COS, FUNCTIONS };

static const struct {
    const char *name;
    ct_interval (*single)(ct_interval), (*portable)(ct_interval);
    array_form *array, *portable_array;
    int (*truth)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
} functions[] = {
    {"exp", ct_interval_exp, interval_exp, ct_interval_exp_array, interval_exp_array, mpfr_exp},
    {"log", ct_interval_log, interval_log, ct_interval_log_array, interval_log_array, mpfr_log},
    {"sin", ct_interval_sin, interval_sin, ct_interval_sin_array, interval_sin_array, mpfr_sin},
    {"cos", ct_interval_cos, interval_cos, ct_interval_cos_array, interval_cos_array, mpfr_cos},
};

static double rounded_value(int f, double x, mpfr_rnd_t direction)
{
    mpfr_t y;
    mpfr_init2(y, DBL_MANT_DIG);
    mpfr_set_d(y, x, direction);
    functions[f].truth(y, y, direction);
    const double result = mpfr_get_d(y, direction);
    mpfr_clear(y);
    return result;
}

/* Whether x holds a point (offset + 2n) pi. */
static bool holds_phase(ct_interval x, double offset)
{
    mpfr_t pi, ends[2];
    mpfr_inits2(1300, pi, ends[0], ends[1], (mpfr_ptr)NULL);
    mpfr_const_pi(pi, MPFR_RNDN);
    for (int i = 0; i < 2; i++) {
        mpfr_d_div(ends[i], i == 0 ? x.lo : x.hi, pi, MPFR_RNDN);
        mpfr_sub_d(ends[i], ends[i], offset, MPFR_RNDN);
        mpfr_div_2ui(ends[i], ends[i], 1, MPFR_RNDN);
        mpfr_rint(ends[i], ends[i], i == 0 ? MPFR_RNDU : MPFR_RNDD);
    }
    const bool holds = mpfr_lessequal_p(ends[0], ends[1]) != 0;
    mpfr_clears(pi, ends[0], ends[1], (mpfr_ptr)NULL);
    return holds;
}

static ct_interval tightest(int f, ct_interval x)
{
    if (f == LOG && x.hi <= 0)
        return interval_empty();
    if (f == LOG)
        x.lo = fmax(x.lo, 0);
    if (f == EXP || f == LOG)
        return (ct_interval){rounded_value(f, x.lo, MPFR_RNDD), rounded_value(f, x.hi, MPFR_RNDU)};
    ct_interval y = {-1, 1};
    const double peak = f == SIN ? 0.5 : 0;
    if (!holds_phase(x, peak + 1))
        y.lo = fmin(rounded_value(f, x.lo, MPFR_RNDD), rounded_value(f, x.hi, MPFR_RNDD));
    if (!holds_phase(x, peak))
        y.hi = fmax(rounded_value(f, x.lo, MPFR_RNDU), rounded_value(f, x.hi, MPFR_RNDU));
    return y;
}

static bool same(ct_interval a, ct_interval b)
{
    return a.lo == b.lo && a.hi == b.hi;
}

/* At most one step too wide at each end, and within the function's range. */
static bool is_near_best(int f, ct_interval y, ct_interval best)
{
    const bool in_range = f == LOG || (f == EXP ? y.lo >= 0 : y.lo >= -1 && y.hi <= 1);
    return in_range && (y.lo == best.lo || y.lo == ct_next_down(best.lo)) &&
           (y.hi == best.hi || y.hi == ct_next_up(best.hi));
}

static double random_point(void)
{
    switch (random_bits() % 8) {
    case 0:
        return random_awkward();
    case 1:
        return 1 + random_scaled(-53, -5);
    case 2:
        return random_uniform(-750, 750);
    case 3:
        return floor(random_scaled(0, 20)) * ball_half_pi().mid.hi + random_scaled(-60, -4);
    case 4:
        return (floor(random_scaled(0, 9)) + 0.5) * ct_elementary_circle_step.parts[0];
    default:
        return random_scaled(-12, 22);
    }
}

static ct_interval random_argument(void)
{
    const double x = random_point();
    switch (random_bits() % 4) {
    case 0:
        return random_interval();
    case 1:
        return (ct_interval){x, x + random_uniform(0, 7)};
    case 2:
        return random_interval_near(x);
    default:
        return interval_point(x);
    }
}

TEST(every_form_is_within_a_step_of_the_tightest)
{
    enum { SIZE = 7 };
    long cases = 0, best_cases = 0;
    for (long round = test_rounds(6000); round > 0; round--) {
        const int f = (int)(round % FUNCTIONS);
        ct_interval x[SIZE], fast[SIZE], portable[SIZE];
        for (int i = 0; i < SIZE; i++)
            fast[i] = x[i] = random_argument();
        functions[f].array(fast, fast, SIZE);
        functions[f].portable_array(portable, x, SIZE);
        for (int i = 0; i < SIZE; i++) {
            const ct_interval best = tightest(f, x[i]);
            const ct_interval y[] = {fast[i], portable[i], functions[f].single(x[i]),
                                     functions[f].portable(x[i])};
            for (size_t form = 0; form < COUNT(y); form++)
                expect(is_near_best(f, y[form], best), "%s %s, form %zu: %s for %s",
                       functions[f].name, show_interval(x[i]), form, show_interval(y[form]),
                       show_interval(best));
            cases++;
            best_cases += same(y[0], best);
        }
    }
    expect(best_cases >= cases - cases / 50 - 1, "%ld of %ld are tightest", best_cases, cases);
}

/* A short error bound shows only when the value is very near a double, so this takes many points.
 */
TEST(ordinary_points_agree_with_the_full_balls)
{
    for (long round = test_rounds(300000); round > 0; round--) {
        const double x = round % 2 == 0 ? random_uniform(0.99, 1.01) : random_uniform(0, 7);
        int64_t exponent;
        ct_ball y[FUNCTIONS];
        y[EXP] = ball_exp(ball_exact(x), &exponent, CT_FULL);
        y[EXP] = ball_ldexp(y[EXP], exponent);
        y[LOG] = ball_log(ball_exact(x), CT_FULL);
        ball_sin_cos(&y[SIN], &y[COS], ball_exact(x), CT_FULL);
        for (int f = 0; f < FUNCTIONS; f++)
            expect(is_near_best(f, functions[f].single(interval_point(x)), ball_to_interval(y[f])),
                   "%s %a", functions[f].name, x);
    }
}

TEST(special_arguments_give_the_tightest)
{
    const double points[] = {-INFINITY,
                             -DBL_MAX,
                             -746,
                             -745,
                             -1,
                             -DBL_TRUE_MIN,
                             0,
                             DBL_TRUE_MIN,
                             1e-30,
                             1,
                             ball_half_pi().mid.hi,
                             ball_pi().mid.hi,
                             709.78,
                             710,
                             6381956970095103.0 * 0x1p797,
                             DBL_MAX,
                             INFINITY};
    for (int f = 0; f < FUNCTIONS; f++) {
        for (size_t i = 0; i < COUNT(points); i++) {
            for (size_t j = i; j < COUNT(points); j++) {
                const ct_interval x = {points[i], points[j]}, y = functions[f].single(x);
                expect(same(y, interval_is_proper(x) ? tightest(f, x) : interval_empty()),
                       "%s %s: %s", functions[f].name, show_interval(x), show_interval(y));
            }
        }
        expect(same(functions[f].single((ct_interval){2, 1}), interval_empty()), "reversed");
        expect(same(functions[f].single((ct_interval){1, NAN}), interval_entire()), "NaN");
    }
}

TEST(long_arrays_agree_with_single_calls)
{
    enum { SIZE = 101 };
    for (int round = 0; round < 4 * SIZE; round++) {
        const int f = round % FUNCTIONS;
        ct_interval x[SIZE], y[SIZE];
        for (int i = 0; i < SIZE; i++)
            y[i] = x[i] =
                i == round / FUNCTIONS ? interval_empty() : interval_point(random_uniform(0, 9));
        functions[f].array(y, y, SIZE);
        for (int i = 0; i < SIZE; i++)
            expect(same(y[i], functions[f].portable(x[i])), "%s %s", functions[f].name,
                   show_interval(x[i]));
    }
}

TEST(overlap_ahead_gives_the_whole_line)
{
    for (int f = 0; f < FUNCTIONS; f++) {
        ct_interval x[] = {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}, {6, 6}};
        functions[f].array(x + 1, x, COUNT(x) - 1);
        for (size_t i = 1; i < COUNT(x); i++)
            expect(same(x[i], interval_entire()), "%s, element %zu", functions[f].name, i);
        functions[f].array(NULL, NULL, 0);
    }
}

TEST(any_environment_is_sound)
{
    const ct_interval x = {DBL_TRUE_MIN, 0.7};
    for (int f = 0; f < FUNCTIONS; f++) {
        const ct_interval usual = functions[f].single(x);
        for (int number = 0; number < ENVIRONMENTS; number++) {
            ct_interval from_array;
            environment_enter(number);
            const ct_interval y = functions[f].single(x);
            functions[f].array(&from_array, &x, 1);
            expect(environment_leave(number), "environment %d changed", number);
            const ct_interval wanted =
                environment_rounds_to_nearest(number) ? usual : interval_entire();
            expect(same(y, wanted) && same(from_array, wanted), "%s in %d", functions[f].name,
                   number);
        }
    }
}
