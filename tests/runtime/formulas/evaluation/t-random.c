/* Random formulas, each built together with its value in Arb at a point of its inputs. */
#include "gen/eval/functions.h"
#include "runtime/formulas/evaluation/expr.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <stdio.h>

enum { PRECISION = 400, TEXT_SIZE = 8000 };

static const struct {
    const char *sign;
    void (*oracle)(acb_t, const acb_t, const acb_t, slong);
} binary[] = {{"+", acb_add}, {"-", acb_sub}, {"*", acb_mul}, {"/", acb_div}, {"^", acb_pow}};

typedef struct {
    char text[TEXT_SIZE];
    size_t length;
    acb_t variable;
    bool real, sets;
    bool usable; /* the oracle is sharp at each step, and real if it must be */
} formula;

#define WRITE(f, ...)                                                                              \
    ((f)->length += (size_t)snprintf((f)->text + (f)->length, TEXT_SIZE - (f)->length, __VA_ARGS__))

static void write_leaf(acb_t value, formula *f)
{
    const long kind = random_integer(0, 6), tenths = random_integer(-30, 30);
    if (kind <= 1) {
        WRITE(f, "%ld%s", kind ? tenths : tenths / 8, kind ? "e-1" : "");
        acb_set_si(value, kind ? tenths : tenths / 8);
        acb_div_ui(value, value, kind ? 10 : 1, PRECISION);
    } else if (kind == 2 && f->sets) {
        const long width = random_integer(0, 20);
        WRITE(f, "interval(%ld/10, %ld/10)", tenths, tenths + width);
        acb_set_si(value, 2 * tenths + width * random_integer(0, 2));
        acb_div_ui(value, value, 20, PRECISION);
    } else if (kind == 3 && f->real) {
        WRITE(f, "pi");
        acb_const_pi(value, PRECISION);
    } else if (kind == 3) {
        WRITE(f, "%ldi", tenths / 8);
        acb_set_si_si(value, 0, tenths / 8);
    } else {
        WRITE(f, "x");
        acb_set(value, f->variable);
    }
}

static const ct_entry *random_unary(void)
{
    for (;;) {
        const ct_entry *const entry = &ct_catalogue[random_integer(0, CT_CATALOGUE_SIZE - 1)];
        if (strcmp(entry->kinds, "n") == 0)
            return entry;
    }
}

static void write_formula(acb_t value, formula *f, int depth)
{
    acb_t a, b;
    acb_init(a), acb_init(b);
    const long shape = depth == 0 ? 0 : random_integer(0, 6);
    WRITE(f, "(");
    if (shape == 0) {
        write_leaf(value, f);
    } else if (shape <= 3) {
        const ct_entry *const entry = random_unary();
        const bool negation = random_integer(0, 24) == 0;
        WRITE(f, "%s", negation ? "-" : entry->name);
        write_formula(a, f, depth - 1);
        if (negation)
            acb_neg(value, a);
        else
            (void)eval_oracle(value, entry->operation, a, PRECISION);
    } else {
        const long k = random_integer(0, COUNT(binary) - 1);
        write_formula(a, f, depth - 1);
        WRITE(f, "%s", binary[k].sign);
        write_formula(b, f, depth - 1);
        binary[k].oracle(value, a, b, PRECISION);
    }
    WRITE(f, ")");
    f->usable &= acb_is_finite(value) && acb_rel_accuracy_bits(value) > 200 &&
                 (!f->real || acb_is_real(value));
    if (!f->usable)
        acb_one(value);
    acb_clear(a), acb_clear(b);
}

static ct_expr *random_expression(acb_t truth, formula *f)
{
    do {
        f->length = 0;
        f->usable = true;
        write_formula(truth, f, (int)random_integer(1, 4));
    } while (!f->usable);
    ct_error error;
    ct_expr *const expr = ct_expr_compile(f->text, (const char *[]){"x"}, 1, &error);
    expect(expr != NULL, "%s: %s", f->text, error.message);
    return expr;
}

TEST(complex_formulas_hold_their_values_and_are_mostly_narrow)
{
    formula f = {.real = false};
    acb_t truth;
    acb_init(truth), acb_init(f.variable);
    long points = 0, narrow = 0;
    for (long round = test_rounds(6000); round > 0; round--) {
        const double re = random_scaled(-3, 2), im = round % 3 ? random_scaled(-3, 2) : 0;
        f.sets = round % 2;
        const ct_disc x = f.sets ? random_disc_near(re, im) : ct_disc_make(re, im, 0);
        random_in_disc(f.variable, x);
        ct_expr *const expr = random_expression(truth, &f);
        const ct_disc y = ct_expr_eval_disc(expr, &x);
        ct_expr_free(expr);
        expect(disc_holds(y, truth), "%s at %s gave %s", f.text, show_disc(x), show_disc(y));
        points += !f.sets;
        narrow += !f.sets && (y.rad == 0 || disc_bits(y) >= 51);
    }
    expect(narrow >= points * 97 / 100, "%ld of %ld are narrow", narrow, points);
    acb_clear(truth), acb_clear(f.variable);
}

TEST(mean_value_forms_hold_their_values)
{
    formula f = {.real = false};
    acb_t truth;
    acb_init(truth), acb_init(f.variable);
    for (long round = test_rounds(6000); round > 0; round--) {
        f.sets = round % 4 == 0;
        const ct_disc x = ct_disc_make(random_scaled(-3, 2), round % 3 ? random_scaled(-3, 2) : 0,
                                       fabs(random_scaled(-12, -1)));
        random_in_disc(f.variable, x);
        ct_expr *const expr = random_expression(truth, &f);
        expect(scaled_holds(expr_mean_value(expr, scaled_from_disc(x)), truth), "%s at %s", f.text,
               show_disc(x));
        ct_expr_free(expr);
    }
    acb_clear(truth), acb_clear(f.variable);
}

TEST(real_formulas_hold_their_values_and_are_mostly_narrow)
{
    formula f = {.real = true};
    acb_t truth;
    acb_init(truth), acb_init(f.variable);
    long points = 0, narrow = 0;
    for (long round = test_rounds(6000); round > 0; round--) {
        const double centre = round % 5 ? random_scaled(-3, 2) : (double)random_integer(-3, 3);
        f.sets = round % 2;
        const ct_interval x = f.sets ? random_interval_near(centre) : interval_point(centre);
        acb_set_d(f.variable, random_in_interval(x));
        ct_expr *const expr = random_expression(truth, &f);
        const ct_interval y = ct_expr_eval(expr, &x);
        ct_expr_free(expr);
        expect(interval_holds(y, acb_realref(truth)), "%s at %s gave %s", f.text, show_interval(x),
               show_interval(y));
        points += !f.sets;
        narrow += !f.sets && interval_ulps(y) <= 32;
    }
    expect(narrow >= points * 97 / 100, "%ld of %ld are narrow", narrow, points);
    acb_clear(truth), acb_clear(f.variable);
}
