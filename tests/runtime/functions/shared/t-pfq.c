/* The series pFq against Arb. */
#include "tests/support/harness.h"

#include "runtime/functions/shared/pfq_parts.h"
#include "tests/support/oracle.h"

#include ARB_HEADER(acb_hypgeom.h)

CT_DECLARE_VARIANTS(pfq_sum);
CT_DECLARE_VARIANTS(pfq_sum_regularized);
CT_DECLARE_VARIANTS(pfq_partial_sum);

#define EITHER_BUILD(name) (random_integer(0, 3) == 0 ? (name) : CT_FASTEST(name))

enum { MOST = PFQ_MAX_PARAMETERS + 1, PRECISION = 400 };

typedef struct {
    size_t p, q;
    ct_scaled a[MOST], b[MOST], z;
} operands;

static const size_t orders[][2] = {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {2, 1}, {1, 2},
                                   {2, 2}, {0, 3}, {3, 2}, {2, 3}, {5, 6}};

static ct_scaled real(double x)
{
    return scaled_exact(x);
}

static ct_scaled blurred(ct_scaled x, double rad)
{
    x.ball.rad = rad;
    return x;
}

/* Real or complex, and exact or with the radius `rad`. */
static ct_scaled random_operand(double limit, bool plane, double rad)
{
    const double re = random_uniform(-limit, limit);
    const double im = plane && random_integer(0, 2) > 0 ? random_uniform(-limit, limit) : 0;
    ct_cball ball = random_cball_near(re, im);
    ball.rad = random_integer(0, 1) ? rad : 0;
    return scaled_make(ball, 0, plane ? CT_OFF_AXIS : CT_REAL_AXIS, true);
}

static operands random_operands(size_t p, size_t q, double limit, double z_limit, double rad)
{
    const long kind = random_integer(0, 3);
    operands x = {.p = p, .q = q};
    x.z = random_operand(p == q + 1 ? 0.6 : z_limit, kind > 0, rad);
    for (size_t i = 0; i < p; i++)
        x.a[i] = random_operand(limit, kind > 1, rad);
    for (size_t j = 0; j < q; j++)
        x.b[j] = random_operand(limit, kind > 2, rad);
    return x;
}

static operands any_operands(long round, double limit, double z_limit, double rad)
{
    const size_t *const order = orders[(size_t)round % COUNT(orders)];
    return random_operands(order[0], order[1], limit, z_limit, rad);
}

static pfq series_of(const operands *x)
{
    return (pfq){x->a, x->b, x->p, x->q, x->z};
}

/* The a_i, the b_j, z, and room for three more. */
static acb_ptr random_member(const operands *x)
{
    acb_ptr v = _acb_vec_init((slong)(x->p + x->q + 4));
    for (size_t i = 0; i <= x->p + x->q; i++)
        random_in_scaled(v + i, i < x->p ? x->a[i] : i < x->p + x->q ? x->b[i - x->p] : x->z);
    return v;
}

static double bits_of(ct_scaled value)
{
    return scaled_is_known(value) ? cball_bits(value.ball) : -INFINITY;
}

static ct_scaled sum_of(const operands *x, bool regularized, ct_precision precision, budget *work)
{
    const pfq f = series_of(x);
    return (regularized ? EITHER_BUILD(pfq_sum_regularized) : EITHER_BUILD(pfq_sum))(&f, precision,
                                                                                     work);
}

static void expect_holds(ct_scaled value, const operands *x, bool regularized)
{
    if (!scaled_is_known(value))
        return;
    acb_ptr v = random_member(x), z = v + x->p + x->q, truth = z + 1;
    for (slong bits = PRECISION; bits == PRECISION || acb_rel_accuracy_bits(truth) < 150;
         bits *= 2) {
        expect(bits < 20000, "Arb has no value of %zuF%zu at %s", x->p, x->q, show_scaled(x->z));
        acb_hypgeom_pfq(truth, v, (slong)x->p, v + x->p, (slong)x->q, z, regularized, bits);
    }
    const bool holds = scaled_holds(value, truth);
    _acb_vec_clear(v, (slong)(x->p + x->q + 4));
    expect(holds, "%zuF%zu(%s ...; %s ...; %s) gave %s", x->p, x->q, show_scaled(x->a[0]),
           show_scaled(x->b[0]), show_scaled(x->z), show_scaled(value));
}

static double checked_bits(const operands *x, bool regularized, ct_precision precision)
{
    const ct_scaled value = sum_of(x, regularized, precision, NEW_BUDGET);
    expect_holds(value, x, regularized);
    return bits_of(value);
}

static void expect_bits(const operands *x, bool regularized, double least)
{
    const double bits = checked_bits(x, regularized, CT_FULL);
    expect(bits >= least, "%zuF%zu at %s has %g bits", x->p, x->q, show_scaled(x->z), bits);
}

TEST(pfq_is_narrow_at_points)
{
    long narrow = 0;
    for (long i = 0; i < test_rounds(440); i++) {
        const operands x = any_operands(i, 3, 2, 0);
        const bool quick = i % 3 == 0;
        narrow += checked_bits(&x, i % 2, quick ? CT_QUICK : CT_FULL) >= (quick ? 55 : 85);
    }
    expect(narrow >= test_rounds(440) * 95 / 100, "only %ld are narrow", narrow);
}

TEST(pfq_follows_the_radii_of_its_operands)
{
    long narrow = 0;
    for (long i = 0; i < test_rounds(440); i++) {
        const int given = (int)random_integer(2, 90);
        const operands x = any_operands(i, 3, 2, ldexp(1, -given));
        narrow += checked_bits(&x, i % 2, CT_FULL) >= given - 16 || given < 16;
    }
    expect(narrow >= test_rounds(440) * 90 / 100, "only %ld are narrow", narrow);
}

static double modulus_at(ct_cball x, int k)
{
    return hypot(x.re.hi + k + x.re.lo, x.im.hi);
}

/* The sum in doubles is a lower bound but for its rounding. */
TEST(pfq_tail_factor_exceeds_the_sum_of_moduli)
{
    long sharp = 0;
    for (long i = 0; i < test_rounds(4400); i++) {
        const operands x = any_operands(i, i % 3 ? 6 : 90, i % 2 ? 2 : 30, 0);
        pfq_balls f = {.p = x.p, .q = x.q, .z = x.z.ball};
        for (size_t j = 0; j < PFQ_MAX_PARAMETERS; j++) {
            f.a[j] = x.a[j].ball;
            f.b[j] = x.b[j].ball;
        }
        const int n = (int)random_integer(0, 60);
        if (i % 5 == 0)
            f.b[0].re = ct_two_sum((double)-random_integer(n, n + 20), random_scaled(-200, -2));
        double sum = 0, term = 1;
        for (int k = n; k < n + 200; k++) {
            sum += term;
            term *= modulus_at(f.z, 0) / (k + 1);
            for (size_t j = 0; j <= f.q; j++)
                term *=
                    (j < f.p ? modulus_at(f.a[j], k) : 1) / (j < f.q ? modulus_at(f.b[j], k) : 1);
        }
        const double factor = pfq_tail_factor(&f, n);
        expect(factor >= sum * (1 - 1e-12), "round %ld: %g is below %g", i, factor, sum);
        sharp += factor < 2 * sum;
    }
    expect(sharp >= test_rounds(4400) / 2, "only %ld are sharp", sharp);
}

/* A small budget stops the sum early, so the radius is the bound of the tail. */
TEST(pfq_bounds_its_tail_wherever_it_stops)
{
    long known = 0;
    for (long i = 0; i < test_rounds(660); i++) {
        operands x = any_operands(i, i % 3 ? 4 : 60, i % 2 ? 0.5 : 30, 0);
        for (size_t j = 0; j < x.p && i % 5 < 3; j++)
            x.a[j] = real(fabs(x.a[j].ball.re.hi));
        const ct_scaled value = sum_of(&x, false, CT_FULL, &(budget){random_integer(300, 1500)});
        expect_holds(value, &x, false);
        known += scaled_is_known(value);
    }
    expect(known >= test_rounds(660) / 5, "only %ld have a bound", known);
}

TEST(pfq_sees_terms_that_rise_again_at_a_pole)
{
    long narrow = 0;
    for (long i = 0; i < test_rounds(110); i++) {
        operands x = any_operands(i, 3, 20, 0);
        for (size_t j = 0; j < x.q; j++)
            x.b[j] = scaled_add(real((double)-random_integer(0, 90)),
                                real(ldexp(1, (int)-random_integer(1, i % 2 ? 20 : 400))));
        narrow += checked_bits(&x, false, CT_FULL) >= 53;
    }
    expect(narrow >= test_rounds(110) * 85 / 100, "only %ld are narrow", narrow);
}

TEST(pfq_regularized_is_known_at_and_near_poles)
{
    long narrow = 0;
    for (long i = 0; i < test_rounds(110); i++) {
        operands x = any_operands(i, 3, 2, 0);
        for (size_t j = 0; j < x.q; j++)
            x.b[j] = blurred(real((double)-random_integer(0, 9)), i % 2 ? 0x1p-70 : 0);
        narrow += checked_bits(&x, true, CT_FULL) >= (i % 2 ? 30 : 80);
        expect(sum_of(&x, true, CT_QUICK, NEW_BUDGET).holomorphic, "round %ld", i);
        const ct_scaled plain = sum_of(&x, false, CT_QUICK, NEW_BUDGET);
        expect(x.q == 0 || !(scaled_is_known(plain) || plain.holomorphic), "round %ld", i);
    }
    expect(narrow >= test_rounds(110) * 85 / 100, "only %ld are narrow", narrow);
}

TEST(pfq_ends_at_a_negative_integer)
{
    for (long i = 0; i < test_rounds(100); i++) {
        operands x = random_operands((size_t)(1 + i % 4), (size_t)(i % 3), 5, 9, 0);
        x.a[(size_t)i / 4 % x.p] = real((double)-random_integer(0, 20));
        x.z = random_operand(9, true, 0);
        expect_bits(&x, i % 5 == 0, 50);
    }
    /* 1 + (-2) 3 z/(-2) + (-2)(-1) 3 4 z^2/((-2)(-1) 2), just short of the pole. */
    operands x = {2, 1, {real(-2), real(3)}, {real(-2)}, real(2)};
    const ct_scaled value = sum_of(&x, false, CT_FULL, NEW_BUDGET);
    const bool is_31 = value.ball.re.hi == 31 && fabs(value.ball.re.lo) <= value.ball.rad;
    expect(is_31 && value.ball.rad <= 31 * 0x1p-96 && value.holomorphic, "%s", show_scaled(value));
    expect(scaled_is_zero(sum_of(&x, true, CT_FULL, NEW_BUDGET)), "1/gamma(-2) is 0");
    x.b[0] = real(-1);
    expect(!scaled_is_known(sum_of(&x, false, CT_FULL, NEW_BUDGET)), "the pole comes first");
}

TEST(pfq_refuses_what_may_diverge)
{
    const ct_scaled third = real(0.3);
    const operands refused[] = {
        {2, 1, {third, third}, {third}, real(1)},
        {2, 1, {third, third}, {third}, blurred(real(-0.9), 0.11)},
        {2, 0, {third, third}, {third}, real(1e-30)},
        {2, 0, {blurred(real(-3), 1e-30), third}, {third}, real(0.1)},
        {MOST, MOST, {third}, {third}, third},
        {1, 1, {scaled_unknown(false)}, {third}, third},
        {1, 1, {third}, {third}, scaled_unknown(false)},
    };
    for (size_t i = 0; i < 2 * COUNT(refused); i++) {
        const ct_scaled value = sum_of(&refused[i / 2], i % 2, CT_FULL, NEW_BUDGET);
        expect(!scaled_is_known(value) && !value.holomorphic, "case %zu", i);
    }
    const ct_scaled at_zero =
        sum_of(&(operands){2, 0, {third, third}, {third}, real(0)}, false, CT_FULL, NEW_BUDGET);
    expect(at_zero.ball.re.hi == 1 && at_zero.ball.rad == 0 && !at_zero.holomorphic, "at 0");
}

TEST(pfq_reaches_extreme_operands)
{
    const ct_scaled tiny = scaled_ldexp(real(3), -2000), half = real(0.5);
    const operands cases[] = {
        {2, 1, {half, real(1.25)}, {real(2.5)}, real(0.999)},
        {3, 2, {half, real(40), real(3)}, {real(2.25), real(45)}, real(0.99)},
        {0, 1, {half}, {half}, real(1e7)},
        {1, 1, {real(1e100)}, {half}, real(1e-99)},
        {2, 2, {real(1e-200), real(1e-200)}, {real(1e-250), real(1e-160)}, half},
        {1, 2, {tiny}, {tiny, half}, real(7)},
        {1, 2, {half}, {real(-300.5), real(-200.5)}, real(100)},
        {2, 2, {half, half}, {real(3), real(3)}, real(DBL_TRUE_MIN)},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        expect_bits(&cases[i], false, 80);
    const operands longest = random_operands(MOST - 1, MOST - 1, 2, 1, 0);
    expect_bits(&longest, false, 70);
}

TEST(pfq_partial_sums_have_any_length)
{
    long narrow = 0;
    for (long i = 0; i < test_rounds(300); i++) {
        const int n = (int)random_integer(0, i % 10 ? 14 : 300);
        operands x = random_operands((size_t)(i % 4), (size_t)(i % 3), 6, 2, i % 7 ? 0 : 0x1p-30);
        if (i % 5 == 0)
            x.a[0] = real((double)-random_integer(0, 12));
        for (size_t j = 0; j < 3 && i % 11 == 0; j++) {
            x.a[j] = scaled_ldexp(x.a[j], random_integer(-700, j < 2 ? 0 : 900));
            x.b[j] = scaled_ldexp(x.b[j], random_integer(-150, 150));
        }
        const pfq f = series_of(&x);
        ct_scaled next;
        const ct_scaled sum = EITHER_BUILD(pfq_partial_sum)(&next, &f, n, NEW_BUDGET);
        acb_ptr v = random_member(&x), z = v + x.p + x.q;
        acb_swap(z + 1, z);
        acb_one(z); /* Arb's plain sum wants the divisor k! in its list */
        acb_hypgeom_pfq_sum_forward(z + 2, z + 3, v, (slong)x.p, v + x.p, (slong)x.q + 1, z + 1, n,
                                    (slong)4 * PRECISION);
        const bool holds = scaled_holds(sum, z + 2) && scaled_holds(next, z + 3);
        _acb_vec_clear(v, (slong)(x.p + x.q + 4));
        expect(holds && sum.holomorphic, "round %ld: %s, then %s", i, show_scaled(sum),
               show_scaled(next));
        narrow += i % 7 == 0 || scaled_is_zero(next) || bits_of(next) >= 90;
    }
    expect(narrow >= test_rounds(300) * 98 / 100, "only %ld are narrow", narrow);

    const ct_scaled pole = real(-3);
    const pfq f = {.b = &pole, .q = 1, .z = real(1)};
    ct_scaled next;
    expect(scaled_is_known(pfq_partial_sum(&next, &f, 3, NEW_BUDGET)), "t_3 has no pole");
    expect(!pfq_partial_sum(&next, &f, 4, NEW_BUDGET).holomorphic && !scaled_is_known(next), "t_4");
    expect(!scaled_is_known(pfq_partial_sum(&next, &f, -1, NEW_BUDGET)), "a negative count");
}
