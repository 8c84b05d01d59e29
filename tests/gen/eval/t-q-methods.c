/* The methods for q or z near 1, against the definitions at a precision that outlasts them. */
#include "gen/eval/q_parts.h"
#include "tests/support/harness.h"

#include <math.h>

enum { BITS = 160 };

static void set_random(acb_t z, double size, bool real)
{
    acb_set_d_d(z, random_uniform(-size, size), real ? 0 : random_uniform(-size, size));
}

/* The truth is far narrower, so a radius that is too small shows. */
static void expect_agreement(const acb_t value, const acb_t truth, slong bits, long round)
{
    expect(acb_overlaps(value, truth), "round %ld misses", round);
    expect(acb_rel_accuracy_bits(value) >= bits && acb_rel_accuracy_bits(truth) > BITS,
           "round %ld has %ld bits, and its truth %ld", round, (long)acb_rel_accuracy_bits(value),
           (long)acb_rel_accuracy_bits(truth));
}

TEST(q_euler_maclaurin_agrees_with_the_product)
{
    acb_ptr z = _acb_vec_init(4), q = z + 1, value = z + 2, truth = z + 3;
    for (long round = test_rounds(60); round > 0; round--) {
        const double t = exp2(random_uniform(-12, -8)), size = exp(-t * random_uniform(60, 400));
        const double angle = round % 2 ? random_uniform(-4, 4) : 0;
        acb_set_d_d(z, size * cos(angle) * (round % 4 ? 1 : -1), size * sin(angle));
        acb_set_d(q, round % 3 ? exp(-t) : -exp(-t));
        expect(q_log_near_one(value, z, acb_realref(q), BITS), "round %ld", round);
        acb_exp(value, value, BITS);
        box_qpoch(truth, z, q, BITS + BITS);
        expect_agreement(value, truth, BITS - 30, round);
    }
    _acb_vec_clear(z, 4);
}

/* [n]! from its factors, on both sides of q = 1. */
TEST(q_gamma_is_a_factorial_at_any_distance_from_one)
{
    acb_ptr z = _acb_vec_init(5), q = z + 1, value = z + 2, truth = z + 3, bracket = z + 4;
    for (long round = test_rounds(30); round > 0; round--) {
        const slong n = random_integer(1, 12), depth = round % 10 ? random_integer(1, 120) : 1200;
        const slong precision = BITS + 2 * depth;
        acb_set_si(q, round % 2 ? 1 : -1);
        acb_mul_2exp_si(q, q, -depth);
        acb_add_ui(q, q, 1, precision);
        acb_set_si(z, n);
        acb_one(truth);
        acb_zero(bracket);
        for (slong k = 1; k < n; k++) {
            acb_mul(bracket, bracket, q, 2 * precision);
            acb_add_ui(bracket, bracket, 1, 2 * precision);
            acb_mul(truth, truth, bracket, 2 * precision);
        }
        expect(box_qgamma(value, z, q, precision), "round %ld gave up", round);
        expect_agreement(value, truth, BITS - 30, round);
    }
    _acb_vec_clear(z, 5);
}

TEST(q_steps_agree_with_the_series)
{
    acb_ptr x = _acb_vec_init(11), q = x + 7, z = x + 8, value = x + 9, truth = x + 10;
    long narrow = 0;
    for (long round = test_rounds(60); round > 0; round--) {
        const slong s = random_integer(1, 3), r = random_integer(0, s + 1);
        const q_series f = {x, x + 4, q, z, r, s, 0};
        for (int i = 0; i < 7; i++)
            set_random(x + i, 0.3, round % 2 == 0);
        acb_set_d_d(q, random_uniform(0.98, 0.99), round % 10 == 1 ? 0.01 : 0);
        acb_set_d_d(z, (round % 4 < 2 ? 1 : -1) * random_uniform(0.7, r > s ? 0.9 : 4),
                    round % 2 ? 0.2 : 0);
        q_series_by_steps(value, &f, BITS);
        q_defining_series(truth, &f, 1500);
        expect_agreement(value, truth, -ARF_PREC_EXACT, round);
        narrow += acb_rel_accuracy_bits(value) > BITS / 2;
    }
    /* The steps are unstable for some series. */
    expect(narrow >= test_rounds(60) / 3 - 5, "only %ld are narrow", narrow);
    _acb_vec_clear(x, 11);
}

/* Heine: 2phi1(a, b; c; q, z) = (b)(az)/((c)(z)) 2phi1(c/b, z; az; q, b). */
TEST(q_series_next_to_the_unit_circle_obey_heine)
{
    enum { A, B, C, Q, Z, UPPER, OTHER_Z, LOWER, VALUE, TRUTH, PART, SIZE, FINE = 4 * BITS };
    acb_ptr x = _acb_vec_init(SIZE);
    for (long round = test_rounds(40); round > 0; round--) {
        for (int i = A; i <= Q; i++)
            set_random(x + i, 0.6, round % 2 == 0);
        acb_set_d(x + Z, (round % 3 ? 1 : -1) * (1 - exp2(random_uniform(-52, -1))));
        expect(box_qhyper(x + VALUE, &(q_series){x + A, x + C, x + Q, x + Z, 2, 1, 0}, BITS),
               "round %ld gave up", round);
        acb_div(x + UPPER, x + C, x + B, FINE);
        acb_set(x + OTHER_Z, x + Z);
        acb_mul(x + LOWER, x + A, x + Z, FINE);
        box_qhyper(x + TRUTH, &(q_series){x + UPPER, x + LOWER, x + Q, x + B, 2, 1, 0}, FINE);
        static const int factors[] = {B, LOWER, C, Z};
        for (size_t i = 0; i < COUNT(factors); i++) {
            box_qpoch(x + PART, x + factors[i], x + Q, FINE);
            (i < 2 ? acb_mul : acb_div)(x + TRUTH, x + TRUTH, x + PART, FINE);
        }
        expect_agreement(x + VALUE, x + TRUTH, BITS - 30, round);
    }
    _acb_vec_clear(x, SIZE);
}

TEST(q_airy_agrees_with_its_series_near_one)
{
    static const double points[][2] = {{-0.9, 0}, {-3.5, 0}, {-1, 2}, {5, 0}, {0.1, 12}};
    acb_ptr x = _acb_vec_init(7), q = x + 1, b = x + 2, z = x + 3, zero = x + 4, value = x + 5,
            truth = x + 6;
    acb_set_d(q, 0.9965);
    acb_neg(b, q);
    for (long k = 0; k < (long)COUNT(points); k++) {
        acb_set_d_d(x, points[k][0], points[k][1]);
        acb_neg(z, x);
        box_qairy_hkw(value, x, q, BITS);
        q_defining_series(truth, &(q_series){zero, b, q, z, 1, 1, 0}, 2600);
        expect_agreement(value, truth, BITS / 3, k);
    }
    _acb_vec_clear(x, 7);
}
