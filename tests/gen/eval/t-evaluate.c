/* The oracle is libcertab, which shares no arithmetic with Arb. */
#include "gen/eval/evaluate.h"
#include "gen/eval/functions.h"
#include "gen/support/buffer.h"
#include "gen/support/rational.h"
#include "tests/support/harness.h"

#include <certab.h>
#include <math.h>
#include <string.h>

enum { BITS = 200 };

static void evaluate(eval_value *result, const char *text)
{
    ct_program program;
    expect(ct_program_parse(&program, text, strlen(text), NULL, 0, NULL), "%s", text);
    eval_value_init(result);
    eval_program(result, &program, NULL, BITS);
    ct_program_clear(&program);
}

TEST(every_operation_has_a_row)
{
    for (int id = CT_OP_NEGATE; id < CT_OP_COUNT; id++)
        expect(eval_functions[id].unary != NULL || eval_functions[id].general != NULL ||
                   eval_functions[id].limited != NULL || eval_functions[id].has_oracle ||
                   id == CT_OP_INF,
               "%d", id);
}

/* Zeros and halves put many points on cuts, branch points and poles. */
static double random_part(void)
{
    const long kind = random_integer(0, 2);
    return kind == 0 ? 0 : kind == 1 ? (double)random_integer(-6, 6) / 2 : random_scaled(-8, 3);
}

static void compare_with_runtime(const char *text)
{
    ct_expr *const expr = ct_expr_compile(text, NULL, 0, NULL);
    const ct_disc theirs = ct_expr_eval_disc(expr, NULL);
    ct_expr_free(expr);
    eval_value ours;
    evaluate(&ours, text);
    expect((ours.fault == NULL) == (isfinite(theirs.rad) != 0), "%s is known to one only", text);
    expect(ours.holomorphic == theirs.holomorphic, "the flag of %s", text);
    if (ours.fault == NULL) {
        acb_t box;
        acb_init(box);
        acb_set_d_d(box, theirs.re, theirs.im);
        mag_set_d(arb_radref(acb_realref(box)), theirs.rad);
        mag_set_d(arb_radref(acb_imagref(box)), theirs.rad);
        acb_mul_2exp_si(box, box, theirs.exponent);
        expect(acb_overlaps(box, ours.box), "%s", text);
        expect(acb_rel_accuracy_bits(ours.box) > BITS - 40 || acb_contains_zero(box), "%s is wide",
               text);
        acb_clear(box);
    }
    eval_value_clear(&ours);
}

TEST(values_cuts_and_flags_agree_with_the_runtime)
{
    for (const ct_entry *entry = ct_catalogue; entry < ct_catalogue + CT_CATALOGUE_SIZE; entry++) {
        const size_t count = strlen(entry->kinds);
        /* Few of these points have |q| < 1; tests/runtime/functions/q compares those functions. */
        if (count == 0 || entry->name[0] == 'q' || strspn(entry->kinds, "n") < count)
            continue;
        for (long round = test_rounds(200); round > 0; round--) {
            buffer text = {0};
            buffer_add(&text, entry->name);
            for (size_t i = 0; i < count; i++) {
                const double re = random_part(), im = random_part();
                buffer_printf(&text, "%ccomplex(%a, %a)", i == 0 ? '(' : ',', re, im);
            }
            buffer_add_char(&text, ')');
            compare_with_runtime(buffer_text(&text));
            buffer_clear(&text);
        }
    }
}

static bool equals(const fmpq_t x, const char *text)
{
    fmpq_t y;
    fmpq_init(y);
    const bool equal = rational_parse(y, text, strlen(text), NULL) && fmpq_equal(x, y);
    fmpq_clear(y);
    return equal;
}

TEST(gaussian_rationals_stay_exact)
{
    static const char *const cases[][3] = {
        {"0.1*10", "1", "0"},
        {"1/3 - i/7", "1/3", "-1/7"},
        {"(1+2i)/(3-4i)", "-1/5", "2/5"},
        {"(2i/3)^-3", "0", "27/8"},
        {"sqrt(-4/9)", "0", "2/3"},
        {"(8/27)^(-2/3)", "9/4", "0"},
        {"abs(0.3+0.4i)", "1/2", "0"},
        {"cos(0)/3", "1/3", "0"},
        {"complex(i/3, 1+i)", "-1", "4/3"},
        {"0^0 + 0^pi + sqr(0.1)", "1.01", "0"},
        {"(-1)^(10^30+1)", "-1", "0"},
        {"1e400 + 0.1 - 10^400", "0.1", "0"},
        {"0e999999999999", "0", "0"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        eval_value x;
        evaluate(&x, cases[i][0]);
        expect(x.exact && equals(x.number.re, cases[i][1]) && equals(x.number.im, cases[i][2]),
               "%s", cases[i][0]);
        eval_value_clear(&x);
    }
}

TEST(irrational_and_long_values_are_not_exact)
{
    static const char *const cases[] = {"sqrt(2)",  "sqrt(4+i)",    "(-8)^(1/3)",     "4^(1/2+i)",
                                        "10^10^10", "1e-999999999", "interval(1, 2)", "(1/3)^1e9"};
    for (size_t i = 0; i < COUNT(cases); i++) {
        eval_value x;
        evaluate(&x, cases[i]);
        expect(!x.exact && x.fault == NULL, "%s", cases[i]);
        eval_value_clear(&x);
    }
}
