/* The q-Bessel and q-Airy functions against Arb. */
#include "runtime/functions/q/bessel.h"

#include "gen/eval/q.h"
#include "runtime/functions/q/short_series.h"
#include "runtime/functions/q/solution.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

typedef enum { J1 = 1, J2, J3, HKW, RAMANUJAN } function;

typedef struct {
    function f;
    ct_scaled nu, x, q;
} call;

CT_DECLARE_VARIANTS(scaled_qbessel1);
CT_DECLARE_VARIANTS(scaled_qbessel2);
CT_DECLARE_VARIANTS(scaled_qbessel3);
CT_DECLARE_VARIANTS(scaled_qairy_hkw);
CT_DECLARE_VARIANTS(scaled_qairy_ramanujan);

#define EITHER_BUILD(name) (random_integer(0, 7) == 0 ? (name) : CT_FASTEST(name))

static ct_scaled evaluate(call c, ct_precision precision)
{
    switch (c.f) {
    case J1:
        return EITHER_BUILD(scaled_qbessel1)(c.nu, c.x, c.q, precision, NEW_BUDGET);
    case J2:
        return EITHER_BUILD(scaled_qbessel2)(c.nu, c.x, c.q, precision, NEW_BUDGET);
    case J3:
        return EITHER_BUILD(scaled_qbessel3)(c.nu, c.x, c.q, precision, NEW_BUDGET);
    case HKW:
        return EITHER_BUILD(scaled_qairy_hkw)(c.x, c.q, precision, NEW_BUDGET);
    default:
        return EITHER_BUILD(scaled_qairy_ramanujan)(c.x, c.q, precision, NEW_BUDGET);
    }
}

static void truth_at_random_member(acb_t truth, call c)
{
    acb_ptr at = _acb_vec_init(3);
    random_in_scaled(at, c.nu);
    random_in_scaled(at + 1, c.x);
    random_in_scaled(at + 2, c.q);
    Q_TO_BITS(truth, 140,
              c.f == HKW         ? box_qairy_hkw(truth, at + 1, at + 2, precision)
              : c.f == RAMANUJAN ? box_qairy_ramanujan(truth, at + 1, at + 2, precision)
                                 : box_qbessel(truth, (int)c.f, at, at + 1, at + 2, precision));
    _acb_vec_clear(at, 3);
}

/* At both precisions: the truth is inside, and the result has `bits` bits at CT_FULL and nearly as
 * many at CT_QUICK. */
static void check(call c, double bits)
{
    acb_t truth;
    acb_init(truth);
    truth_at_random_member(truth, c);
    for (ct_precision precision = CT_QUICK; precision <= CT_FULL; precision++) {
        const ct_scaled y = evaluate(c, precision);
        const double goal = precision == CT_QUICK ? bits - 6 : bits;
        const bool tight = bits == -INFINITY || y.ball.rad == 0 || cball_bits(y.ball) >= goal;
        expect(scaled_holds(y, truth) && tight, "function %d of %s, %s, %s is %s", (int)c.f,
               show_scaled(c.nu), show_scaled(c.x), show_scaled(c.q), show_scaled(y));
    }
    acb_clear(truth);
}

static call real_call(function f, double nu, double x, double q)
{
    return (call){f, scaled_exact(nu), scaled_exact(x), scaled_exact(q)};
}

/* x is on either real half-axis, on the imaginary axis, or anywhere. */
static call random_call(double size, double q)
{
    const long direction = random_integer(0, 5);
    const double angle = random_uniform(-4, 4), order = random_uniform(-6, 10);
    call c = real_call((function)random_integer(J1, RAMANUJAN), order, size, q);
    if (direction == 0)
        c.x = scaled_neg(c.x);
    else if (direction == 1)
        c.x = scaled_mul_i(c.x);
    else if (direction == 2)
        c.x = scaled_from_cball(cball_exact(size * cos(angle), size * sin(angle)));
    if (random_integer(0, 3) == 0)
        c.nu = scaled_from_cball(cball_exact(order, random_uniform(-3, 3)));
    return c;
}

TEST(qbessel_and_qairy_are_tight_across_the_seams)
{
    for (long i = test_rounds(250); i > 0; i--)
        check(random_call(exp2(random_uniform(-8, 16)), random_uniform(0.02, 0.93)), 50);
}

TEST(qbessel_and_qairy_are_tight_at_large_x)
{
    for (long i = test_rounds(40); i > 0; i--)
        check(random_call(exp2(random_uniform(16, 996)), random_uniform(0.02, 0.6)), 50);
}

TEST(qbessel_and_qairy_are_tight_for_q_near_one)
{
    for (long i = test_rounds(40); i > 0; i--)
        check(random_call(exp2(random_uniform(-6, 4)), 1 - exp2(random_uniform(-7, -4))), 48);
}

TEST(qbessel_is_tight_at_and_next_to_negative_integer_orders)
{
    for (long i = test_rounds(90); i > 0; i--) {
        call c = random_call(exp2(random_uniform(-6, 8)), random_uniform(0.05, 0.95));
        c.f = (function)random_integer(J1, J3);
        const double offset = i % 3 == 0 ? 0 : random_scaled(-52, -3);
        c.nu = scaled_exact((double)random_integer(-12, -1) + offset);
        check(c, 48);
    }
}

TEST(qbessel_is_tight_at_large_orders)
{
    for (long i = test_rounds(18); i > 0; i--) {
        call c = random_call(exp2(random_uniform(-4, 30)), random_uniform(0.02, 0.2));
        c.f = (function)random_integer(J1, J3);
        c.nu = scaled_exact(random_uniform(-600, 300));
        check(c, 48);
    }
}

TEST(qbessel3_and_qairy_are_tight_where_they_dip)
{
    for (int n = 0; n <= 24; n += 3) {
        check(real_call(HKW, 0, -ldexp(1, n), 0.5), 50);
        check(real_call(HKW, 0, -ldexp(1 + DBL_EPSILON, n), 0.5), 44);
        check(real_call(J3, 3, ldexp(1, n), 0.25), 50);
        check(real_call(J3, -2.5, ldexp(1, n), 0.25), 50);
        check(real_call(J3, -2, ldexp(1, n), 0.25), 50);
    }
}

TEST(qbessel_and_qairy_take_negative_and_complex_q)
{
    for (long i = test_rounds(40); i > 0; i--) {
        call c = random_call(exp2(random_uniform(-4, 4)), -random_uniform(0.1, 0.6));
        if (i % 4 != 0)
            c.q = scaled_from_cball(
                cball_exact(random_uniform(-0.5, 0.5), random_uniform(-0.5, 0.5)));
        check(c, 48);
    }
}

static ct_scaled widened(ct_scaled z, double relative)
{
    z.ball.rad = relative * cball_abs_upper(z.ball);
    return z;
}

TEST(qbessel_and_qairy_hold_on_wide_operands)
{
    for (long i = test_rounds(300); i > 0; i--) {
        const double q = i % 8 == 0 ? random_uniform(0.9, 0.98) : random_uniform(0.05, 0.9);
        call c = random_call(exp2(random_uniform(-5, i % 4 == 1 ? 60 : 6)), q);
        const double width = exp2(random_uniform(i % 2 == 0 ? -60 : -12, 1));
        if (i % 5 == 0)
            c.nu = scaled_exact((double)random_integer(-5, 2));
        if (i % 3 == 0)
            c.nu = widened(c.nu, width);
        else if (i % 3 == 1)
            c.x = widened(c.x, width);
        else
            c.q = widened(c.q, width * (1 - q) / 4);
        if (i % 7 == 0)
            c.x.axis = CT_OFF_AXIS;
        check(c, -INFINITY);
    }
}

TEST(qbessel_and_qairy_widen_in_proportion)
{
    for (function f = J1; f <= RAMANUJAN; f++) {
        for (int n = 0; n <= 40; n += 20) {
            call c = real_call(f, -3, ldexp(1.3, n), 0.5);
            c.nu = widened(c.nu, 0x1p-30);
            c.x = widened(c.x, 0x1p-30);
            check(c, 14);
            expect(scaled_is_real(evaluate(c, CT_QUICK)), "function %d leaves the axis", (int)f);
        }
    }
}

TEST(qbessel_and_qairy_do_not_widen_by_the_cancellation)
{
    for (function f = J1; f <= RAMANUJAN; f++) {
        for (int bits = 12; bits <= 44; bits += 16) {
            const call point = real_call(f, 1.5, f == HKW ? -1.7 : 1.7, 0.9);
            call wide_x = point, wide_order = point;
            wide_x.x = widened(point.x, ldexp(1, -bits));
            wide_order.nu = widened(point.nu, ldexp(1, -bits));
            check(wide_x, bits - 9);
            check(wide_order, bits - 9);
        }
    }
}

static bool flag_on_disc(function f, double nu, ct_cball x)
{
    const call c = {f, scaled_exact(nu), scaled_from_cball(x), scaled_exact(0.5)};
    return evaluate(c, CT_QUICK).holomorphic;
}

TEST(qbessel_flags_see_cuts_and_poles)
{
    const ct_cball origin = {{0, 0}, {0, 0}, 0.25}, cut = {{-1, 0}, {0, 0}, 0.25};
    const ct_cball right = {{3, 0}, {0, 0}, 0.25}, pole = {{0, 0}, {2, 0}, 0.01};
    for (function f = J1; f <= RAMANUJAN; f++) {
        expect(flag_on_disc(f, -2, origin) && flag_on_disc(f, 3, cut), "function %d", (int)f);
        expect(flag_on_disc(f, 0.5, right), "function %d", (int)f);
        expect(flag_on_disc(f, 0.5, origin) == (f > J3), "function %d at 0", (int)f);
        expect(flag_on_disc(f, 0.5, cut) == (f > J3), "function %d on the cut", (int)f);
        expect(flag_on_disc(f, 1, pole) == (f != J1), "function %d at 2i", (int)f);
    }
}

TEST(qbessel_and_qairy_at_special_operands)
{
    for (function f = J1; f <= RAMANUJAN; f++) {
        check(real_call(f, 0, 0, 0.3), 50);
        const ct_scaled unknown = scaled_unknown(false), half = scaled_exact(0.5);
        const call refused[] = {real_call(f, 1, 1, 1),
                                real_call(f, 1, 1, -2),
                                {f, half, unknown, half},
                                {f, half, half, unknown}};
        for (size_t i = 0; i < COUNT(refused); i++) {
            const ct_scaled y = evaluate(refused[i], CT_QUICK);
            expect(!scaled_is_known(y) && !y.holomorphic, "function %d, case %zu", (int)f, i);
        }
        const double sizes[] = {DBL_TRUE_MIN, 1e-200, 0.3};
        for (size_t i = 0; i < COUNT(sizes) * COUNT(sizes); i++)
            check(real_call(f, 1.5, sizes[i % COUNT(sizes)], sizes[i / COUNT(sizes)]), 50);
    }
    for (function f = J1; f <= J3; f++) {
        expect(scaled_is_zero(evaluate(real_call(f, 2.5, 0, 0.5), CT_QUICK)), "%d", (int)f);
        expect(scaled_is_zero(evaluate(real_call(f, -9, 0, 0.5), CT_QUICK)), "%d", (int)f);
        expect(!scaled_is_known(evaluate(real_call(f, -0.5, 0, 0.5), CT_QUICK)), "%d", (int)f);
    }
}

TEST(qbessel_has_a_value_at_base_zero_beside_order_minus_one)
{
    for (function f = J1; f <= J3; f++)
        check(real_call(f, -0.96875, 0.25, 0), 50);
}

/* Where Ai decays, the steps amplify their errors, which then fill the radius. */
TEST(qbessel_steps_hold_where_they_are_unstable)
{
    acb_t truth;
    acb_init(truth);
    long lossy = 0;
    for (int n = 1; n <= 30; n++) {
        const call c = real_call(HKW, 0, -n / 16.0, 0.97);
        const qsolution f = {.kind = QSOLUTION_G,
                             .work = NEW_BUDGET,
                             .b = scaled_neg(c.q),
                             .z = scaled_neg(c.x),
                             .q = c.q,
                             .airy = true};
        const ct_scaled y = qsolution_steps(&f, 120);
        truth_at_random_member(truth, c);
        expect(scaled_holds(y, truth), "%s at %s", show_scaled(y), show_scaled(c.x));
        lossy += scaled_is_known(y) && cball_bits(y.ball) < 70;
    }
    expect(lossy > 0, "no result shows the amplification");
    acb_clear(truth);
}

TEST(qbessel_and_qairy_at_the_posters_points)
{
    call c = real_call(RAMANUJAN, 0, 5000, 0);
    c.q = scaled_inv(scaled_exact(10));
    check(c, 56);
    const ct_scaled huge = evaluate(real_call(J3, 1.5, 1e300, 0.9), CT_QUICK);
    const ct_interval leading =
        scaled_to_interval(scaled_div(huge, scaled_pow_integer(scaled_exact(10), 3933924)));
    expect(leading.lo > 5.85 && leading.hi < 5.95, "%s", show_interval(leading));
}

static ct_scaled slightly_wide(double x)
{
    return widened(scaled_exact(x), random_integer(0, 1) ? exp2(random_uniform(-84, -79)) : 0);
}

/* The operands straddle each limit of the short series. */
TEST(qbessel_and_qairy_are_tight_where_series_are_short)
{
    for (long i = test_rounds(400); i > 0; i--) {
        const double q = i % 4 == 0 ? exp2(random_uniform(-110, -1)) : random_uniform(0.05, 0.83);
        const double x = exp2(random_uniform(i % 5 == 0 ? -110 : -3, i % 2 == 0 ? 15 : 7));
        const function f = (function)random_integer(J1, RAMANUJAN);
        const double nu = i % 7 == 0 ? (double)random_integer(0, 3) : random_uniform(-0.99, 4);
        check((call){f, slightly_wide(nu), slightly_wide(f >= HKW && i % 3 == 0 ? -x : x),
                     slightly_wide(q)},
              50);
    }
}

CT_DECLARE_VARIANTS(short_series_sum);

/* The base is about as wide as a sum of 57 bits allows. */
TEST(short_series_cover_the_radii_of_their_operands)
{
    acb_ptr at = _acb_vec_init(3);
    long served = 0;
    const long rounds = test_rounds(200);
    for (long i = 0; i < rounds; i++) {
        const ct_scaled q =
            widened(scaled_exact(random_uniform(0.01, 0.5)), exp2(random_uniform(-76, -70)));
        const ct_scaled z = scaled_exact(random_uniform(-40, 0.5));
        const ct_ball base = cball_real(q.ball);
        const short_series series = short_product_series(cball_real(z.ball), base);
        ct_ball sum;
        if (!EITHER_BUILD(short_series_sum)(&sum, &series, 1, &base))
            continue;
        served++;
        random_in_scaled(at, z);
        random_in_scaled(at + 1, q);
        box_qpoch(at + 2, at, at + 1, 200);
        expect(scaled_holds(scaled_from_ball(sum), at + 2), "(%s; %s)", show_scaled(z),
               show_scaled(q));
    }
    expect(served > rounds / 2, "only %ld sums were short", served);
    _acb_vec_clear(at, 3);
}
