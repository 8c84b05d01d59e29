/* Interpolation, on functions whose range is known. */
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/shared/interpolation.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

/* exp(s) for the sum s of the operands, as exp(5s) exp(-4s) so that balls overestimate it. */
static ct_scaled wasteful_exp(const void *count, const ct_scaled x[], budget *work)
{
    ct_scaled s = spend(work, 1, 1000) ? scaled_exact(0) : scaled_unknown(true);
    for (size_t i = 0; i < *(const size_t *)count; i++)
        s = scaled_add(s, x[i]);
    return scaled_mul(scaled_exp(scaled_mul(s, scaled_exact(5)), CT_FULL),
                      scaled_exp(scaled_mul(s, scaled_exact(-4)), CT_FULL));
}

static ct_scaled random_operand(void)
{
    const ct_axis axis = (ct_axis)random_integer(CT_OFF_AXIS, CT_IMAGINARY_AXIS);
    const double re = random_uniform(-3, 3), im = random_uniform(-3, 3);
    const double rad = random_integer(0, 3) ? fabs(random_scaled(-40, -6)) : 0;
    const ct_scaled z =
        scaled_project(scaled_from_cball((ct_cball){{re, 0}, {im, 0}, rad}), axis, true);
    return scaled_make(cball_ldexp(z.ball, 7), -7, axis, true);
}

TEST(interpolation_holds_the_values_and_is_tight)
{
    acb_t sum, term;
    acb_init(sum);
    acb_init(term);
    for (long round = test_rounds(120); round > 0; round--) {
        const size_t count = (size_t)random_integer(1, MOST_WIDE_OPERANDS);
        holomorphic_function f = {&count, count, wasteful_exp, round % 3 ? wasteful_exp : NULL,
                                  NULL,   {0}};
        ct_scaled x[MOST_WIDE_OPERANDS];
        double radius = 0, real_part = 0;
        for (size_t i = 0; i < count; i++) {
            x[i] = random_operand();
            f.reach[i] = ct_ldexp(1, -x[i].exponent);
            radius += scaled_to_cball(x[i]).rad;
            real_part += scaled_to_cball(x[i]).re.hi;
        }
        budget work = {round % 4 ? FULL_BUDGET : random_integer(0, 50000)};
        const ct_scaled range = disc_by_interpolation(&f, x, &work);
        for (int k = 0; k < 8; k++) {
            acb_zero(sum);
            for (size_t i = 0; i < count; i++) {
                random_in_scaled(term, x[i]);
                acb_add(sum, sum, term, ORACLE_EXACT);
            }
            acb_exp(sum, sum, 200);
            expect(scaled_holds(range, sum), "round %ld: %s", round, show_scaled(range));
        }
        const double least = exp(real_part) * (expm1(radius) + 0x1p-90);
        expect(round % 4 == 0 || scaled_to_cball(range).rad < 1.3 * least, "%s for a radius of %g",
               show_scaled(range), least);
    }
    acb_clear(sum);
    acb_clear(term);
}

/* 1 + x/1024 + (x/2)^n. At n nodes on the unit circle the last term looks constant. */
static ct_scaled trinomial(const void *n, const ct_scaled x[], budget *work)
{
    (void)work;
    const ct_scaled power = scaled_pow_integer(scaled_ldexp(x[0], -1), *(const int *)n);
    return shifted(scaled_add(scaled_ldexp(x[0], -10), power), 1);
}

TEST(interpolation_covers_what_the_nodes_miss)
{
    const ct_scaled disc = scaled_from_cball((ct_cball){{0, 0}, {0, 0}, 1});
    acb_t x, truth;
    acb_init(x);
    acb_init(truth);
    for (int n = 1; n <= 24; n++) {
        const holomorphic_function f = {&n, 1, trinomial, trinomial, NULL, {2}};
        const ct_scaled range = disc_by_interpolation(&f, &disc, NEW_BUDGET);
        for (int k = 0; k < 2 * n; k++) {
            acb_set_si(x, k);
            acb_div_si(x, x, n, 200);
            acb_exp_pi_i(x, x, 200);
            acb_set_d(truth, 1 + ldexp(k % 2 ? -1 : 1, -n));
            acb_mul_2exp_si(x, x, -10);
            acb_add(truth, truth, x, 200);
            expect(scaled_is_known(range) && scaled_holds(range, truth), "degree %d", n);
        }
    }
    acb_clear(x);
    acb_clear(truth);
}

/* 3 + x t + x^2, with the tail 1/4. */
static bool expand(taylor_model *model, const void *context, const ct_scaled x[], budget *work)
{
    (void)context, (void)work;
    *model = (taylor_model){{cball_add_double(cball_sqr(x->ball), 3), x->ball}, 2, 0.25, 0};
    return true;
}

static ct_scaled at_zero(const void *context, const ct_scaled x[], budget *work)
{
    (void)context, (void)work;
    return shifted(scaled_sqr(x[0]), 3);
}

static ct_scaled majorant(const void *context, const ct_scaled x[], budget *work)
{
    return scaled_widen_by(at_zero(context, x, work), shifted(scaled_abs_upper(x[0]), 0.25));
}

TEST(interpolation_of_models_counts_every_term_and_the_tail)
{
    const holomorphic_function f = {NULL, 1, at_zero, majorant, expand, {100}};
    const ct_scaled segment = scaled_from_ball((ct_ball){{0, 0}, 1});
    /* x^2 is (1 + T_2(x))/2, so the disc is about 3.5 with the radius 1/2 + 1 + sqrt(2n - 1)/4. */
    const ct_interval range = scaled_to_interval(disc_by_interpolation(&f, &segment, NEW_BUDGET));
    expect(range.lo <= 1.75 && range.lo > 1 && range.hi >= 5.25 && range.hi < 6, "%s",
           show_interval(range));
}
