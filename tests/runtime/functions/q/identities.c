/* Kanaizumi and Maruno's Theorems 3 to 5, and the q-difference equations, as overlaps. */
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/q/bessel.h"
#include "runtime/functions/q/products.h"
#include "runtime/functions/q/series.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

/* Both sides are narrow, or overlapping would say nothing. */
static void expect_overlap(ct_scaled left, ct_scaled right, ct_scaled x, ct_scaled q)
{
    const bool narrow = cball_bits(left.ball) > 30 && cball_bits(right.ball) > 30;
    const ct_scaled difference = scaled_normalise(scaled_sub(left, right));
    expect(narrow && cball_abs_lower(difference.ball) == 0, "%s and %s at x = %s, q = %s",
           show_scaled(left), show_scaled(right), show_scaled(x), show_scaled(q));
}

static ct_scaled random_point(int most_exponent)
{
    const double re = random_scaled(-3, most_exponent);
    return scaled_from_cball(
        cball_exact(re, random_integer(0, 1) ? re * random_uniform(-2, 2) : 0));
}

static ct_scaled infinite_product(ct_scaled z, ct_scaled q)
{
    return scaled_qpoch(z, q, CT_FULL, NEW_BUDGET);
}

static ct_scaled one_phi_one(ct_scaled a, ct_scaled b, ct_scaled q, ct_scaled z)
{
    return scaled_qhyper_series(&a, 1, &b, 1, q, z, CT_FULL, NEW_BUDGET);
}

/* (z;q)_inf phi(0; z; q, w). */
static ct_scaled regularised(ct_scaled z, ct_scaled q, ct_scaled w)
{
    return scaled_mul(infinite_product(z, q), one_phi_one(scaled_exact(0), z, q, w));
}

TEST(theorems_3_and_4_give_the_q_bessel_functions)
{
    for (long i = test_rounds(100); i > 0; i--) {
        const ct_scaled q = scaled_exact(random_uniform(0.05, 0.8)), x = random_point(30);
        const ct_scaled nu = scaled_exact(random_uniform(-2, 6)), half = scaled_ldexp(x, -1);
        const ct_scaled w = scaled_mul(q, scaled_pow(q, nu, CT_FULL));
        const ct_scaled euler = infinite_product(q, q);
        const ct_scaled third = one_phi_one(scaled_neg(scaled_sqr(half)), scaled_exact(0), q, w);
        expect_overlap(scaled_mul(euler, scaled_qbessel2(nu, x, q, CT_FULL, NEW_BUDGET)),
                       scaled_mul(scaled_pow(half, nu, CT_FULL), third), x, q);
        const ct_scaled z = scaled_mul(q, scaled_sqr(x)), power = scaled_pow(x, nu, CT_FULL);
        const ct_scaled left = scaled_mul(euler, scaled_qbessel3(nu, x, q, CT_FULL, NEW_BUDGET));
        expect_overlap(left, scaled_mul(power, regularised(z, q, w)), x, q);
        expect_overlap(left, scaled_mul(power, regularised(w, q, z)), x, q);
    }
}

/* (u x, v/x; Q)_inf phi(0; b; Q, w/x). */
static ct_scaled theorem_5_term(ct_scaled u, ct_scaled v, ct_scaled b, ct_scaled w, ct_scaled x,
                                ct_scaled base)
{
    const ct_scaled products = scaled_mul(infinite_product(scaled_mul(u, x), base),
                                          infinite_product(scaled_div(v, x), base));
    return scaled_mul(products, one_phi_one(scaled_exact(0), b, base, scaled_div(w, x)));
}

TEST(theorem_5_gives_ramanujans_function)
{
    for (long i = test_rounds(100); i > 0; i--) {
        const ct_scaled q = scaled_exact(random_uniform(0.05, 0.8)), x = random_point(30);
        const ct_scaled one = scaled_exact(1), base = scaled_sqr(q), cube = scaled_mul(base, q);
        const ct_scaled second = scaled_mul(scaled_div(q, scaled_sub(one, q)),
                                            theorem_5_term(base, one, cube, cube, x, base));
        expect_overlap(scaled_mul(infinite_product(q, base),
                                  scaled_qairy_ramanujan(x, q, CT_FULL, NEW_BUDGET)),
                       scaled_sub(theorem_5_term(q, q, q, base, x, base), second), x, q);
    }
}

static ct_scaled random_base(long round)
{
    return scaled_exact(round % 4 == 0 ? random_uniform(0.9, 0.995) : random_uniform(0.05, 0.9));
}

/* A(x) = A(qx) - qx A(q^2 x), and Ai(x) = x Ai(qx) + Ai(q^2 x). */
TEST(q_airy_functions_satisfy_their_difference_equations)
{
    for (long i = test_rounds(120); i > 0; i--) {
        const ct_scaled q = random_base(i), x = random_point(i % 3 == 0 ? 990 : 6);
        const ct_scaled qx = scaled_mul(q, x), qqx = scaled_mul(q, qx);
        expect_overlap(
            scaled_qairy_ramanujan(x, q, CT_FULL, NEW_BUDGET),
            scaled_sub(scaled_qairy_ramanujan(qx, q, CT_FULL, NEW_BUDGET),
                       scaled_mul(qx, scaled_qairy_ramanujan(qqx, q, CT_FULL, NEW_BUDGET))),
            x, q);
        expect_overlap(scaled_qairy_hkw(x, q, CT_FULL, NEW_BUDGET),
                       scaled_add(scaled_mul(x, scaled_qairy_hkw(qx, q, CT_FULL, NEW_BUDGET)),
                                  scaled_qairy_hkw(qqx, q, CT_FULL, NEW_BUDGET)),
                       x, q);
    }
}

typedef ct_scaled bessel_function(ct_scaled nu, ct_scaled x, ct_scaled q, ct_precision precision,
                                  budget *work);

/* u J(x) + w J(qx) = v J(rx), where r^2 = q. */
static void expect_equation(bessel_function *bessel, const ct_scaled uvw[3], ct_scaled nu,
                            ct_scaled x, ct_scaled r)
{
    const ct_scaled q = scaled_sqr(r);
    const ct_scaled outer = scaled_mul(uvw[0], bessel(nu, x, q, CT_FULL, NEW_BUDGET));
    const ct_scaled middle =
        scaled_mul(uvw[1], bessel(nu, scaled_mul(r, x), q, CT_FULL, NEW_BUDGET));
    const ct_scaled inner =
        scaled_mul(uvw[2], bessel(nu, scaled_mul(q, x), q, CT_FULL, NEW_BUDGET));
    expect_overlap(outer, scaled_sub(middle, inner), x, q);
}

TEST(q_bessel_functions_satisfy_their_difference_equations)
{
    for (long i = test_rounds(120); i > 0; i--) {
        const ct_scaled r = random_base(i), x = random_point(i % 3 == 0 ? 990 : 6);
        const ct_scaled nu = scaled_exact(random_uniform(-5, 8)), one = scaled_exact(1);
        const ct_scaled power = scaled_pow(r, nu, CT_FULL);
        const ct_scaled both = scaled_add(power, scaled_inv(power));
        const ct_scaled quarter = scaled_sqr(scaled_ldexp(x, -1));
        const ct_scaled y = scaled_sqr(scaled_mul(r, x));
        const ct_scaled first[] = {scaled_add(one, quarter), both, one};
        const ct_scaled second[] = {one, both, scaled_add(one, scaled_ldexp(y, -2))};
        const ct_scaled third[] = {one, scaled_sub(both, scaled_div(y, power)), one};
        expect_equation(scaled_qbessel1, first, nu, x, r);
        expect_equation(scaled_qbessel2, second, nu, x, r);
        expect_equation(scaled_qbessel3, third, nu, x, r);
    }
}
