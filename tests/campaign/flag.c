/* A set flag is judged by values alone. Move the variables from one member in a random complex
 * direction, so that the formula becomes g(t), and take g at 8 points t_j of a circle of radius
 * e = 2^-48. If g is holomorphic, then all have values; their mean is g(0) + O(e^8); and the means
 * of g(t_j) (t_j/e)^k are O(e^(8 - k)). A cut, a pole, or a branch point of order below 4 leaves
 * more than e^4 in one of them. Members are simple fractions, so no other singularity is near. */
#include "tests/campaign/flag.h"

#include "gen/eval/evaluate.h"
#include "runtime/formulas/evaluation/expr.h"

#include <stdlib.h>
#include <string.h>

enum { NODES = 8, MOMENTS = 3, RADIUS_BITS = 48, TOLERANCE_BITS = 4 * RADIUS_BITS };
enum { JUDGE_PRECISION = 384, SUBJECT_PRECISION = 128, MOST_DRAWS = 8 };

/* Sets a box around the value, and returns the flag. */
typedef bool evaluator(acb_t value, const flag_case *c);

static void in_arb(eval_value *result, const char *text, const eval_value *variables,
                   slong precision)
{
    ct_program program;
    if (!ct_program_parse(&program, text, strlen(text), flag_names, MOST_VARIABLES, NULL))
        abort();
    eval_program(result, &program, variables, precision);
    ct_program_clear(&program);
}

static bool in_generator(acb_t value, const flag_case *c)
{
    eval_value *const x = eval_value_vec_init(MOST_VARIABLES + 1), *const y = x + MOST_VARIABLES;
    for (size_t i = 0; i < c->count; i++) {
        in_arb(x + i, buffer_text(&c->values[i]), NULL, SUBJECT_PRECISION);
        x[i].holomorphic = true;
    }
    in_arb(y, buffer_text(&c->formula), x, SUBJECT_PRECISION);
    acb_set(value, y->box);
    const bool flag = y->holomorphic;
    eval_value_vec_clear(x, MOST_VARIABLES + 1);
    return flag;
}

/* As certab eval does it, or through the public function. */
static bool in_runtime(acb_t value, const flag_case *c)
{
    ct_expr *const expr = ct_expr_compile(buffer_text(&c->formula), flag_names, c->count, NULL);
    if (expr == NULL)
        return false;
    expr_value values[MOST_VARIABLES];
    ct_disc discs[MOST_VARIABLES];
    const expr_request request = {.values = values, .precision = CT_FULL};
    for (size_t i = 0; i < c->count; i++) {
        ct_expr *const given = ct_expr_compile(buffer_text(&c->values[i]), flag_names, 1, NULL);
        values[i] = expr_evaluate(given, &request);
        discs[i] = scaled_to_disc(values[i].z);
        ct_expr_free(given);
    }
    const ct_disc y = one_in(2) ? scaled_to_disc(expr_evaluate(expr, &request).z)
                                : ct_expr_eval_disc(expr, discs);
    ct_expr_free(expr);
    acb_set_d_d(value, y.re, y.im);
    mag_set_d(arb_radref(acb_realref(value)), y.rad);
    mag_set_d(arb_radref(acb_imagref(value)), y.rad);
    acb_mul_2exp_si(value, value, y.exponent);
    return y.holomorphic;
}

/* g(e turn). False if it has no value. */
static bool on_circle(acb_t value, const flag_case *c, acb_srcptr direction, const acb_t turn)
{
    eval_value *const x = eval_value_vec_init(MOST_VARIABLES + 1), *const y = x + MOST_VARIABLES;
    for (size_t i = 0; i < c->operands; i++) {
        in_arb(x + i, c->members[i], NULL, JUDGE_PRECISION);
        if (c->mover[i] >= 0) {
            acb_addmul(x[i].box, direction + c->mover[i], turn, JUDGE_PRECISION);
            x[i].exact = false;
        }
    }
    in_arb(y, buffer_text(&c->plain), x, JUDGE_PRECISION);
    acb_set(value, y->box);
    eval_value_vec_clear(x, MOST_VARIABLES + 1);
    return acb_is_finite(value);
}

/* The means, and e^4 times the larger of 1 and the values. False if a point has no value. */
static bool take_means(acb_ptr means, mag_t tolerance, const flag_case *c)
{
    acb_ptr direction = _acb_vec_init(MOST_VARIABLES + 2);
    acb_ptr turn = direction + MOST_VARIABLES, value = turn + 1;
    mag_t size;
    mag_init(size);
    for (size_t i = 0; i < c->count; i++)
        acb_set_d_d(direction + i, ldexp(random_scaled(-1, 0), -RADIUS_BITS),
                    ldexp(random_scaled(-1, 0), -RADIUS_BITS));
    mag_one(tolerance);
    bool finite = true;
    for (int j = 0; finite && j < NODES; j++) {
        acb_set_d(turn, 2.0 * j / NODES);
        acb_exp_pi_i(turn, turn, JUDGE_PRECISION);
        finite = on_circle(value, c, direction, turn);
        acb_get_mag(size, value);
        mag_max(tolerance, tolerance, size);
        acb_div_ui(value, value, NODES, JUDGE_PRECISION);
        for (int k = 0; k < MOMENTS; k++) {
            acb_add(means + k, means + k, value, JUDGE_PRECISION);
            acb_mul(value, value, turn, JUDGE_PRECISION);
        }
    }
    mag_mul_2exp_si(tolerance, tolerance, -TOLERANCE_BITS);
    mag_clear(size);
    _acb_vec_clear(direction, MOST_VARIABLES + 2);
    return finite;
}

static verdict judge(const flag_case *c, const acb_t value, const char **why)
{
    acb_ptr means = _acb_vec_init(MOMENTS);
    mag_t tolerance, least, most;
    mag_init(tolerance);
    mag_init(least);
    mag_init(most);
    verdict v = take_means(means, tolerance, c) ? HELD : MISSED;
    *why = "a point beside it has no value";
    for (int k = 1; v != MISSED && k < MOMENTS; k++) {
        *why = "the values around it are not those of a holomorphic function";
        acb_get_mag_lower(least, means + k);
        acb_get_mag(most, means + k);
        v = mag_cmp(least, tolerance) > 0 ? MISSED : mag_cmp(most, tolerance) > 0 ? UNDECIDED : v;
    }
    acb_add_error_mag(means, tolerance);
    if (v != MISSED && acb_is_finite(value) && !acb_overlaps(means, value)) {
        *why = "its value is not the mean of those around it";
        v = MISSED;
    }
    mag_clear(tolerance);
    mag_clear(least);
    mag_clear(most);
    _acb_vec_clear(means, MOMENTS);
    return v;
}

static verdict flag_trial(evaluator *evaluate, const char *program, double *bits)
{
    const ct_operation operation = flag_draw_operation();
    acb_t value;
    acb_init(value);
    verdict v = UNBOUNDED;
    for (int draws = 0; v == UNBOUNDED && draws < MOST_DRAWS; draws++) {
        flag_case c;
        flag_case_draw(&c, operation);
        const char *why = NULL;
        if (evaluate(value, &c))
            v = judge(&c, value, &why);
        if (v == MISSED) {
            printf("miss: %s eval '%s'", program, buffer_text(&c.formula));
            for (size_t i = 0; i < c.count; i++)
                printf(" '%s=%s'", flag_names[i], buffer_text(&c.values[i]));
            printf(" sets the flag, but %s\n", why);
        }
        flag_case_clear(&c);
    }
    *bits = (double)acb_rel_accuracy_bits(value);
    acb_clear(value);
    return v;
}

verdict flag_trial_runtime(double *bits)
{
    return flag_trial(in_runtime, "certab", bits);
}

verdict flag_trial_generator(double *bits)
{
    return flag_trial(in_generator, "certab-gen", bits);
}
