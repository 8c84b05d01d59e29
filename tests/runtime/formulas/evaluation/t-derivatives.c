/* Every function of the list, by each of its operands, against the list's oracle. */
#include "gen/eval/functions.h"
#include "gen/support/buffer.h"
#include "runtime/formulas/evaluation/expr.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

enum { PRECISION = 320, STEP_BITS = 90, MOST = CT_MOST_NAMED_OPERANDS };

#define INDEX(name, index) index_of_##name = (index)

static bool is_stated(ct_operation operation, size_t index)
{
    switch (operation) {
#define FUNCTION(ID, name, operands, forms, ...)                                                   \
    case CT_OP_##ID: {                                                                             \
        enum { CT_EACH(INDEX, operands) };                                                         \
        return __VA_ARGS__ false;                                                                  \
    }
#define BY(name, derivative) index == index_of_##name ||
#include "runtime/functions/list.def"
    default:
        return false;
    }
}

typedef struct {
    const ct_entry *entry;
    size_t count, index; /* of the operands, and of the one that varies */
    ct_disc point[MOST];
    acb_ptr boxes;
} sample;

/* A base q must stay in the unit disc. */
static void draw(sample *s)
{
    const bool has_base = strchr(s->entry->parameters, 'q') != NULL;
    for (size_t i = 0; i < s->count; i++) {
        const double size = has_base && i == s->count - 1 ? 0.4 : 2;
        const double re = random_uniform(-size, size), im = random_uniform(-size, size);
        s->point[i] = ct_disc_make(re, im, 0);
        acb_set_d_d(s->boxes + i, re, im);
    }
}

/* The name, with x for the operand that varies. The linear term cancels part of the derivative, so
 * that a wrong sign shows too. */
static ct_expr *compile(const sample *s, bool with_linear_term)
{
    buffer text = {0};
    buffer_add(&text, s->entry->name);
    for (size_t i = 0; i < s->count; i++) {
        buffer_add_char(&text, i == 0 ? '(' : ',');
        if (i == s->index)
            buffer_add_char(&text, 'x');
        else
            buffer_printf(&text, "complex(%a, %a)", s->point[i].re, s->point[i].im);
    }
    buffer_add(&text, with_linear_term ? ") - 3x/4" : ")");
    ct_expr *const expr = ct_expr_compile(buffer_text(&text), (const char *[]){"x"}, 1, NULL);
    expect(expr != NULL, "%s", buffer_text(&text));
    buffer_clear(&text);
    return expr;
}

/* A central difference. Its error, of the order of the step's square, is far below any radius. */
static void differentiate(acb_t slope, const sample *s)
{
    acb_ptr x = s->boxes + s->index;
    acb_t step, below;
    acb_init(step), acb_init(below);
    acb_set_d(step, ldexp(1, -STEP_BITS));
    acb_add(x, x, step, PRECISION);
    (void)eval_oracle(slope, s->entry->operation, s->boxes, PRECISION);
    acb_submul_ui(x, step, 2, PRECISION);
    (void)eval_oracle(below, s->entry->operation, s->boxes, PRECISION);
    acb_sub(slope, slope, below, PRECISION);
    acb_mul_2exp_si(slope, slope, STEP_BITS - 1);
    acb_clear(step), acb_clear(below);
}

static void check_derivative(sample *s)
{
    ct_scaled operands[MOST];
    for (size_t i = 0; i < s->count; i++)
        operands[i] = scaled_from_disc(s->point[i]);
    ct_expr *const expr = compile(s, false);
    const ct_scaled f = scaled_from_disc(ct_expr_eval_disc(expr, &s->point[s->index]));
    ct_expr_free(expr);
    const ct_disc slope =
        scaled_to_disc(expr_derivative(s->entry->operation, operands, s->index, f));
    if (!is_stated(s->entry->operation, s->index)) {
        expect(!ct_disc_is_bounded(slope), "%s by operand %zu", s->entry->name, s->index);
        return;
    }
    acb_t truth;
    acb_init(truth);
    differentiate(truth, s);
    expect(acb_rel_accuracy_bits(truth) > 100 && disc_bits(slope) > 36 && disc_holds(slope, truth),
           "%s by operand %zu at %s", s->entry->name, s->index, show_disc(s->point[s->index]));
    acb_clear(truth);
}

/* A term that is left out, as for an operand with no derivative, would lose the value. */
static void check_mean_value(sample *s)
{
    ct_disc x = s->point[s->index];
    x.rad = fabs(random_scaled(-30, is_stated(s->entry->operation, s->index) ? -1 : -12));
    ct_expr *const expr = compile(s, true);
    const ct_scaled y = expr_mean_value(expr, scaled_from_disc(x));
    ct_expr_free(expr);
    acb_ptr member = s->boxes + s->index;
    acb_t truth;
    acb_init(truth);
    random_in_disc(member, x);
    (void)eval_oracle(truth, s->entry->operation, s->boxes, PRECISION);
    acb_mul_2exp_si(member, member, -2);
    acb_submul_ui(truth, member, 3, PRECISION);
    expect(acb_is_finite(truth) && scaled_holds(y, truth), "%s in operand %zu at %s",
           s->entry->name, s->index, show_disc(x));
    acb_clear(truth);
}

static void walk_the_list(void (*check)(sample *s))
{
    sample s = {.boxes = _acb_vec_init(MOST)};
    for (s.entry = ct_catalogue; s.entry < ct_catalogue + CT_CATALOGUE_SIZE; s.entry++) {
        s.count = eval_functions[s.entry->operation].has_oracle ? strlen(s.entry->kinds) : 0;
        for (s.index = 0; s.index < s.count; s.index++) {
            const bool stated = is_stated(s.entry->operation, s.index);
            for (long round = test_rounds(stated ? 130 : 10); round > 0; round--) {
                draw(&s);
                check(&s);
            }
        }
    }
    _acb_vec_clear(s.boxes, MOST);
}

TEST(stated_derivatives_are_right_and_narrow_and_the_others_unknown)
{
    walk_the_list(check_derivative);
}

TEST(mean_value_forms_follow_every_operand)
{
    walk_the_list(check_mean_value);
}

TEST(mean_value_forms_see_through_cancellation)
{
    static const char *const texts[] = {"x - sin(x)", "pow(2, x) - pow(x, 2)*log(2)", "x^x + -x",
                                        "gamma(x - x + 2)*x - x"};
    static const double centres[] = {0, 1, 1, 1}, radius = 0x1p-12;
    for (size_t i = 0; i < COUNT(texts); i++) {
        ct_expr *const expr = ct_expr_compile(texts[i], (const char *[]){"x"}, 1, NULL);
        const ct_scaled x = scaled_from_disc(ct_disc_make(centres[i], 0, radius));
        expect(scaled_to_disc(expr_mean_value(expr, x)).rad < radius / 64, "%s", texts[i]);
        ct_expr_free(expr);
    }
}
