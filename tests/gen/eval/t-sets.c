/* Sets and inexact values where Arb's own formulas give nothing: powers at 0, and integer orders.
 * The oracle is the value at an exact member, which takes Arb's usual way. */
#include "gen/eval/evaluate.h"
#include "tests/support/harness.h"

#include <math.h>
#include <string.h>

enum { BITS = 128, MEMBER_BITS = 512 };

static void evaluate_at(eval_value *result, const char *text, const eval_value *x, slong precision)
{
    ct_program program;
    expect(ct_program_parse(&program, text, strlen(text), (const char *[]){"x"}, 1, NULL), "%s",
           text);
    eval_program(result, &program, x, precision);
    ct_program_clear(&program);
}

static void choose_part(fmpq_t exact, arb_t member, const arb_t set)
{
    const double place =
        random_integer(0, 1) ? random_uniform(-1, 1) : (double)random_integer(-1, 1);
    arb_set_d(member, place * mag_get_d(arb_radref(set)));
    arb_add_arf(member, member, arb_midref(set), ARF_PREC_EXACT);
    arf_get_fmpq(exact, arb_midref(member));
}

/* The formula on the set holds its values at members. Returns the larger radius of its box. */
static double radius_on_set(const char *formula, const char *set)
{
    eval_value *const x = eval_value_vec_init(4), *const member = x + 1;
    eval_value *const whole = x + 2, *const part = x + 3;
    evaluate_at(x, set, NULL, BITS);
    evaluate_at(whole, formula, x, BITS);
    expect(whole->fault == NULL, "%s on %s is unknown", formula, set);
    for (long round = test_rounds(8); round > 0; round--) {
        choose_part(member->number.re, acb_realref(member->box), acb_realref(x->box));
        choose_part(member->number.im, acb_imagref(member->box), acb_imagref(x->box));
        evaluate_at(part, formula, member, MEMBER_BITS);
        expect(part->fault == NULL && acb_overlaps(whole->box, part->box), "%s on %s", formula,
               set);
    }
    const double radius = fmax(mag_get_d(arb_radref(acb_realref(whole->box))),
                               mag_get_d(arb_radref(acb_imagref(whole->box))));
    eval_value_vec_clear(x, 4);
    return radius;
}

TEST(powers_of_sets_that_hold_zero_are_enclosed)
{
    static const char *const formulas[] = {"x^0.3",      "sqrt(x)",   "x^2.5",
                                           "x^3",        "sqr(x)",    "x^(1+2i)",
                                           "pow(x, pi)", "x^(0.5-i)", "x^(1/3)"};
    static const char *const sets[] = {"interval(0, 2)", "interval(-3, 0)", "interval(-0.1, 0.7)",
                                       "disc(0, 1)",     "disc(1+i, 2)",    "i*interval(0, 5)",
                                       "sin(pi)"};
    for (size_t i = 0; i < COUNT(formulas); i++)
        for (size_t j = 0; j < COUNT(sets); j++)
            radius_on_set(formulas[i], sets[j]);
}

TEST(those_and_integer_parameters_are_narrow)
{
    static const struct {
        const char *formula, *set;
        double radius;
    } cases[] = {
        {"x^0.3", "interval(0, 2)", 0.62},
        {"x^2", "interval(0, 2)", 2.01},
        {"sqrt(x)", "interval(-4, 0)", 1.01},
        {"x^(2^70+1)", "interval(-0.5, 0.5)", 1e-300},
        {"interval(0, 2)^x", "interval(0, 1)", 1.2},
        {"asin(x)", "interval(0, 1)", 0.79},
        {"acos(x)", "interval(-2, 3)", 1.58},
        {"asinh(x)", "i*interval(-1, 2)", 1.58},
        {"x^0.5", "sin(pi)", 1e-18},
        {"airy_ai(x)", "disc(100, 50)", 1e-66},
        {"airy_ai(x)", "interval(50, 150)", 1e-103},
        {"airy_ai_prime(x)", "interval(-30, 10)", 2},
        {"airy_bi(x)", "disc(-20+5i, 4)", 1e19},
        {"airy_bi_prime(x)", "3+i*interval(-9, 20)", 1e14},
        {"hyperu(0.3, x, 1)", "sqrt(2)^2", 1e-30},
        {"hyperu(1+i, x, -2)", "-sqrt(3)^2", 1e-27},
        {"hyperu(-sqrt(2)^2, x, 3i)", "sin(pi)", 1e-27},
        {"hyperu_scaled(0.3, x, 5)", "exp(log(7))", 1e-25},
        {"hyperu(0.3, x, 1)", "interval(1.9, 2.1)", 0.04},
        {"hyperu(0.3, x, 1)", "disc(0.25, 1)", 0.4},
        {"hyp1f1_regularized(0.3, x, 1)", "-sqrt(2)^2", 1e-30},
        {"qbessel1(x, 1, 0.5)", "-sqrt(2)^2", 1e-27},
        {"qbessel2(x, -3, 0.25)", "-sqrt(3)^2", 1e-27},
        {"qbessel3(x, 0.75, 0.5)", "interval(-1.1, -0.9)", 0.3},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const double radius = radius_on_set(cases[i].formula, cases[i].set);
        expect(radius <= cases[i].radius, "%s on %s has the radius %g", cases[i].formula,
               cases[i].set, radius);
    }
}
