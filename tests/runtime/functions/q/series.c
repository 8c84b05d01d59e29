/* r-phi-s against Arb and exact rationals. */
#include "gen/eval/q.h"
#include "runtime/functions/q/series_terms.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

CT_DECLARE_VARIANTS(scaled_qhyper);

enum { MOST = 4 };

typedef struct {
    size_t r, s;
    ct_scaled a[MOST], b[MOST], q, z;
} operands;

static ct_scaled point(double re, double im)
{
    return scaled_from_cball(cball_exact(re, im));
}

static ct_scaled random_point(double size, bool plane)
{
    if (!plane || random_integer(0, 2) == 0)
        return point(random_integer(0, 1) ? size : -size, 0);
    const double angle = random_uniform(0, 7);
    return point(size * cos(angle), size * sin(angle));
}

static operands random_operands(size_t r, size_t s, double q, double z, bool plane)
{
    operands f = {.r = r, .s = s, .q = point(q, 0), .z = random_point(z, plane)};
    for (size_t k = 0; k < MOST; k++) {
        f.a[k] = random_point(exp(random_uniform(-3, 1)), plane);
        f.b[k] = random_point(exp(random_uniform(-3, 1)), plane);
    }
    return f;
}

/* If r = s + 1, |z| is below 1 instead of as given. */
static operands random_convergent(double q, double z)
{
    const long s = random_integer(0, 3), r = random_integer(0, s + 1);
    return random_operands((size_t)r, (size_t)s, q, r > s ? random_uniform(0.01, 0.9) : z,
                           random_integer(0, 1));
}

static ct_scaled evaluate(const operands *f, ct_precision precision)
{
    return CT_FASTEST(scaled_qhyper)(f->a, f->r, f->b, f->s, f->q, f->z, precision, NEW_BUDGET);
}

static double bits_of(ct_scaled x)
{
    return scaled_is_zero(x) ? INFINITY : cball_bits(x.ball);
}

/* The value at a random member of each operand. */
static void true_value(acb_t truth, const operands *f)
{
    const slong count = 2 * MOST + 2;
    acb_ptr a = _acb_vec_init(count), b = a + MOST, q = b + MOST, z = q + 1;
    for (size_t i = 0; i < f->r; i++)
        random_in_scaled(a + i, f->a[i]);
    for (size_t j = 0; j < f->s; j++)
        random_in_scaled(b + j, f->b[j]);
    random_in_scaled(q, f->q);
    random_in_scaled(z, f->z);
    const q_series series = {a, b, q, z, (slong)f->r, (slong)f->s, 0};
    Q_TO_BITS(truth, 130, box_qhyper(truth, &series, 2 * precision));
    _acb_vec_clear(a, count);
}

/* Checks both builds and precisions, and the bare series; returns the fewest good bits. */
static double check(const operands *f)
{
    const ct_scaled results[] = {
        evaluate(f, CT_QUICK),
        scaled_qhyper(f->a, f->r, f->b, f->s, f->q, f->z, CT_FULL, NEW_BUDGET),
        scaled_qhyper_series(f->a, f->r, f->b, f->s, f->q, f->z, CT_FULL, NEW_BUDGET)};
    acb_t truth;
    acb_init(truth);
    true_value(truth, f);
    for (size_t k = 0; k < COUNT(results); k++) {
        expect(scaled_holds(results[k], truth), "way %zu: %zuphi%zu at q = %s, z = %s is not %s", k,
               f->r, f->s, show_scaled(f->q), show_scaled(f->z), show_scaled(results[k]));
        expect(scaled_is_known(results[k]) || !results[k].holomorphic, "unknown with the flag");
    }
    acb_clear(truth);
    return fmin(bits_of(results[0]), bits_of(results[1]));
}

static void check_narrow(const operands *f)
{
    const double bits = check(f);
    expect(bits >= 49, "%zuphi%zu at q = %s, z = %s has %g bits", f->r, f->s, show_scaled(f->q),
           show_scaled(f->z), bits);
    expect(evaluate(f, CT_QUICK).holomorphic, "no flag");
}

TEST(qhyper_is_narrow_at_moderate_bases)
{
    for (long n = test_rounds(400); n > 0; n--) {
        operands f = random_convergent(random_uniform(0.01, 0.8), exp(random_uniform(-3, 3)));
        if (n % 3 == 0)
            f.q = random_point(f.q.ball.re.hi, true);
        check_narrow(&f);
    }
}

TEST(qhyper_is_narrow_at_operands_of_any_size)
{
    for (long n = test_rounds(100); n > 0; n--) {
        operands f = random_convergent(random_uniform(0.01, 0.6), fabs(random_scaled(-1070, 1020)));
        if (n % 4 == 0)
            f.q = point(random_scaled(-1070, -5), 0);
        if (n % 5 == 0)
            f.b[0] = point(random_scaled(-1070, 800), 0);
        if (n % 7 == 0 && f.r <= f.s && f.s > 0)
            f.z = scaled_ldexp(f.z, 1500);
        check_narrow(&f);
    }
}

TEST(qhyper_survives_cancellation_near_base_one)
{
    const long rounds = test_rounds(30);
    long narrow = 0;
    for (long n = 0; n < rounds; n++) {
        const operands f = random_convergent(random_uniform(0.96, 0.99), random_uniform(0.01, 1));
        narrow += check(&f) >= 48;
    }
    expect(10 * (narrow + 1) >= 8 * rounds, "%ld of %ld are narrow", narrow, rounds);
    check_narrow(
        &(operands){0, 1, {point(0, 0)}, {point(-0.48, 0)}, point(0.999, 0), point(-0.2, 0)});
    check_narrow(
        &(operands){1, 1, {point(0.3, 0)}, {point(0.6, 0)}, point(0.9, 0), point(1e200, 0)});
}

/* Real series with one lower parameter step by the linear equation, across many zeros. */
TEST(qhyper_steps_hold_real_operands_and_their_radii)
{
    const long rounds = test_rounds(40);
    long too_wide = 0;
    for (long n = rounds; n > 0; n--) {
        const size_t r = n % 4 != 0;
        const double size = exp2(random_uniform(-2, 7));
        operands f = {r,
                      1,
                      {point(random_uniform(-0.9, 0.9), 0)},
                      {point(random_uniform(-0.9, 0.9), 0)},
                      point(random_uniform(0.9, 0.985), 0),
                      point(r == 1 ? size : -size, 0)};
        if (n % 2 == 0) {
            too_wide += check(&f) < 48;
            continue;
        }
        ct_scaled *const wide[] = {f.a, f.b, &f.q, &f.z};
        wide[random_integer(0, 3)]->ball.rad = exp2(random_uniform(-70, -40));
        check(&f);
    }
    expect(20 * (too_wide - 1) <= rounds, "%ld of %ld are wide", too_wide, rounds);
}

/* These are the directions that cancel most. With two or more lower parameters, many results
 * are wide, so narrowness is asked only with one. */
TEST(qhyper_survives_cancellation_at_large_arguments)
{
    const long rounds = test_rounds(12);
    long wide = 0;
    for (long n = rounds; n > 0; n--) {
        const long s = random_integer(1, 3);
        operands f = random_operands((size_t)random_integer(s - 1, s), (size_t)s, 0.92, 0, false);
        f.z = point(fabs(random_scaled(10, n % 4 == 0 ? 1000 : 250)) * (f.r == f.s ? 1 : -1), 0);
        for (size_t j = 0; j < MOST; j++)
            f.b[j] = random_point(random_uniform(0, 0.8), n % 3 == 0);
        wide += check(&f) < 48 && s == 1;
    }
    expect(20 * (wide - 1) <= rounds, "%ld of %ld are wide", wide, rounds);
    const ct_scaled a = point(0.2, 0), b = point(0.7, 0), c = point(0.1, 0);
    check_narrow(&(operands){2, 2, {a, a}, {b, c}, point(0.9, 0), point(1e300, 0)});
    for (long n = test_rounds(20); n > 0; n--) {
        operands f = random_operands(1, 1, 0.5, 0, n % 2);
        f.z = point(ct_power_of_two(random_integer(0, 60)), 0);
        check_narrow(&f);
    }
}

TEST(qhyper_is_narrow_next_to_the_unit_circle)
{
    /* 2phi1(a, b; b; z) = 1phi0(a; z), which is 1/(1 - z) for a = q. */
    const ct_scaled q = point(0.5, 0), b = point(0.3, 0);
    const operands f = {2, 1, {q, b}, {b}, q, point(1 - 0x1p-30, 0)};
    const ct_scaled y = evaluate(&f, CT_QUICK);
    expect(cball_abs_lower(scaled_sub(y, point(0x1p30, 0)).ball) == 0 && bits_of(y) > 50, "%s",
           show_scaled(y));
}

TEST(qhyper_terminates_at_any_base)
{
    const ct_scaled bases[] = {point(0.5, 0),  point(0.125, 0), point(-0.25, 0), point(0.5, -0.5),
                               point(0, -0.5), point(2, 0),     point(-1, 1)};
    for (long n = test_rounds(400); n > 0; n--) {
        operands f = random_operands((size_t)random_integer(1, MOST), (size_t)random_integer(0, 3),
                                     0, exp(random_uniform(-3, 3)), n % 2);
        const long last = random_integer(0, 24);
        f.q = bases[random_integer(0, COUNT(bases) - 1)];
        f.a[random_integer(0, (long)f.r - 1)] = scaled_pow_integer(f.q, -last);
        if (n % 3 == 0 && (f.r == 2 || f.r == 3) && cball_abs_upper(f.q.ball) < 1) {
            f.s = f.r - 1;
            f.z = scaled_pow_integer(f.q, f.r == 2 ? random_integer(1, 4) : 1);
        }
        if (f.r > 1 || f.s > 0)
            expect(qhyper_last_term(&(qhyper_series){f.a, f.b, f.r, f.s, f.q, f.z, CT_QUICK,
                                                     NEW_BUDGET}) == last,
                   "%ld at q = %s", last, show_scaled(f.q));
        check_narrow(&f);
    }
}

static void widen(ct_scaled *x)
{
    if (random_integer(0, 2) > 0)
        return;
    const double rad = cball_abs_upper(x->ball) * fabs(random_scaled(-40, -1));
    *x = scaled_make(cball_widen(x->ball, rad), 0, random_integer(0, 1) ? x->axis : CT_OFF_AXIS,
                     true);
}

TEST(qhyper_holds_every_member_of_wide_operands)
{
    const long rounds = test_rounds(400);
    long known = 0;
    for (long n = 0; n < rounds; n++) {
        operands f = random_convergent(random_uniform(0.05, 0.9), exp(random_uniform(-3, 3)));
        widen(&f.a[0]);
        widen(&f.b[0]);
        widen(&f.z);
        if (f.q.ball.re.hi < 0.45)
            widen(&f.q);
        check(&f);
        known += evaluate(&f, CT_QUICK).holomorphic;
    }
    expect(10 * (known + 1) >= 9 * rounds, "%ld of %ld are known", known, rounds);
}

static void check_rational(const operands *f, slong numerator, ulong denominator)
{
    acb_t truth;
    acb_init(truth);
    acb_set_si(truth, numerator);
    acb_div_ui(truth, truth, denominator, 300);
    const ct_scaled y = evaluate(f, CT_QUICK);
    expect(scaled_holds(y, truth) && bits_of(y) > 50 && scaled_is_real(y) && y.holomorphic, "%s",
           show_scaled(y));
    acb_clear(truth);
}

TEST(qhyper_has_its_rational_values)
{
    const ct_scaled half = point(0.5, 0), two = point(2, 0), tenth = scaled_inv(point(10, 0));
    check_rational(&(operands){1, 0, {two}, .q = half, scaled_mul(point(3, 0), tenth)}, 2, 5);
    check_rational(&(operands){1, 0, {point(4096, 0)}, .q = half, point(0x1p-7, 0)}, 0, 1);
    /* The sum ends before its pole. */
    check_rational(&(operands){1, 1, {two}, {two}, half, point(3, 0)}, -5, 1);
    check_rational(&(operands){3, 0, {two, half, half}, .q = half, point(7, 0)}, -5, 2);
    check_rational(&(operands){3, 0, {half, half, half}, .q = half, point(0, 0)}, 1, 1);
    /* 1/0.1 is only near q^-1. */
    check_rational(&(operands){2, 1, {scaled_inv(tenth), two}, {two}, tenth, half}, -4, 1);
}

static void check_obstacle(const operands *f, const char *words)
{
    const ct_scaled y = evaluate(f, CT_QUICK);
    const char *text = qhyper_obstacle(f->a, f->r, f->b, f->s, f->q, f->z);
    expect(!scaled_is_known(y) && !y.holomorphic, "%s: %s", words, show_scaled(y));
    expect(words ? text && strstr(text, words) : !text, "%s", text ? text : "no cause");
}

TEST(qhyper_says_why_it_has_no_value)
{
    const ct_scaled half = point(0.5, 0), x = point(0.3, 0), tenth = scaled_inv(point(10, 0));
    check_obstacle(&(operands){2, 0, {x, x}, .q = half, x}, "r > s + 1");
    check_obstacle(&(operands){1, 0, {x}, .q = half, point(0, 1)}, "|z| < 1");
    check_obstacle(&(operands){1, 1, {x}, {x}, point(1, 0), x}, "|q| < 1");
    check_obstacle(&(operands){1, 1, {x}, {point(0x1p70, 0)}, half, x}, "has a pole");
    check_obstacle(&(operands){1, 1, {point(8, 0)}, {point(4, 0)}, half, x}, "has a pole");
    check_obstacle(&(operands){1, 1, {x}, {point(1000, 0)}, tenth, x}, "may have a pole");
    check_obstacle(&(operands){2, 0, {point(1000, 0), x}, .q = tenth, x}, "rounding hides");
    check_obstacle(&(operands){1, 1, {x}, {x}, half, scaled_unknown(false)}, NULL);
}

/* The poster's Theorem 2 bounds T_1 + T_2 + ... by 2.1818 for 0phi1(; 0; 1/2, 1). It is 2.7151. */
TEST(qhyper_tail_covers_the_counterexample_to_the_printed_bound)
{
    const ct_scaled zero = point(0, 0);
    const qhyper_series f = {NULL, &zero, 0, 1, point(0.5, 0), point(1, 0), CT_FULL, NEW_BUDGET};
    const double bound = 2 + 2 * qhyper_tail(&f, 0.5, 0.25);
    const double tail = qhyper_sum(&f).ball.re.hi - 1;
    expect(fabs(tail - 2.7151) < 1e-4 && tail <= bound && bound < 3.001, "%g, %g", tail, bound);
}

/* With N = 0 and a small q or z, the first neglected term is nearly the whole bound. */
TEST(qhyper_tail_is_sharp)
{
    for (long n = test_rounds(100); n > 0; n--) {
        operands f = random_convergent(random_uniform(0.001, 0.01), 0);
        const double z = random_uniform(1e-4, 1e-3);
        f.z = point(z, 0);
        for (size_t k = 0; k < MOST; k++) {
            f.a[k] = point(random_uniform(-2, 0), 0);
            f.b[k] = point(random_uniform(0, 0.6), 0);
        }
        const qhyper_series series = {f.a, f.b, f.r, f.s, f.q, f.z, CT_FULL, NEW_BUDGET};
        acb_t truth;
        acb_init(truth);
        true_value(truth, &f);
        const double value = arf_get_d(arb_midref(acb_realref(truth)), ARF_RND_NEAR);
        acb_clear(truth);
        const double tail = fabs(value - (f.r > f.s ? 1 / (1 - z) : 1));
        const double bound = qhyper_tail(&series, 1, z);
        expect(tail <= bound && (bound < 1.5 * tail), "%g against %g", bound, tail);
    }
}
