#include "gen/eval/evaluate.h"

#include "gen/eval/functions.h"
#include "gen/support/rational.h"
#include "runtime/formulas/syntax/error.h"

enum {
    MOST_EXACT_EXPONENT = EVAL_MAX_EXACT_BITS / 4, /* of a numeral */
    MOST_ARGUMENT_EXPONENT = 1 << 20,
    GUARD_BITS = 32,
    SPARE_BITS = 33220, /* 10,000 digits */
};

static const char too_large[] = "the value is too large even for a 62-bit exponent";

static void give_up(eval_value *x, const char *fault, const ct_node *culprit, bool hopeless)
{
    acb_indeterminate(x->box);
    x->exact = x->holomorphic = false;
    x->fault = fault;
    x->culprit = culprit;
    x->hopeless = hopeless;
}

static void round_exact(eval_value *x, slong precision)
{
    gaussian_get_acb(x->box, &x->number, precision);
    x->exact = gaussian_bits(&x->number) <= EVAL_MAX_EXACT_BITS;
}

static bool is_short(const arf_t x)
{
    return arf_is_zero(x) || (arf_cmpabs_2exp_si(x, EVAL_MAX_EXACT_BITS) < 0 &&
                              arf_cmpabs_2exp_si(x, -EVAL_MAX_EXACT_BITS) > 0);
}

/* A box of radius zero, such as that of cos(0), is a rational again. */
static void recover_exact(eval_value *x)
{
    const arf_srcptr re = arb_midref(acb_realref(x->box)), im = arb_midref(acb_imagref(x->box));
    x->exact = acb_is_exact(x->box) && is_short(re) && is_short(im);
    if (x->exact) {
        arf_get_fmpq(x->number.re, re);
        arf_get_fmpq(x->number.im, im);
    }
}

static void read_numeral(eval_value *result, const ct_node *node, slong precision)
{
    ct_numeral numeral = ct_node_numeral(node);
    const slong exponent = ct_numeral_is_zero(&numeral) ? 0 : (slong)numeral.exponent;
    const bool scaled_apart = FLINT_ABS(exponent) > MOST_EXACT_EXPONENT;
    numeral.exponent = scaled_apart ? 0 : exponent;
    (void)rational_from_numeral(result->number.re, &numeral, NULL);
    round_exact(result, precision);
    if (!scaled_apart)
        return;
    acb_t scale;
    acb_init(scale);
    acb_set_ui(scale, numeral.hexadecimal ? 2 : 10);
    acb_pow_si(scale, scale, exponent, precision + FLINT_BITS);
    acb_mul(result->box, result->box, scale, precision);
    acb_clear(scale);
    recover_exact(result);
}

/* Keeps exponents in one word: a part that is too small becomes a ball about zero. False if the
 * part is too large. */
static bool confine(arb_t x)
{
    const slong most = WORD(1) << EVAL_MAX_EXPONENT_BITS;
    mag_t size;
    mag_init(size);
    arb_get_mag(size, x);
    const bool fits = mag_cmp_2exp_si(size, most) < 0;
    if (!mag_is_zero(size) && mag_cmp_2exp_si(size, -most) < 0) {
        arb_zero(x);
        mag_set_ui_2exp_si(arb_radref(x), 1, -most);
    }
    if (!arb_is_exact(x) && mag_cmp_2exp_si(arb_radref(x), -most) < 0)
        mag_set_ui_2exp_si(arb_radref(x), 1, -most);
    mag_clear(size);
    return fits;
}

static bool is_huge(const acb_t z)
{
    return arf_cmpabs_2exp_si(arb_midref(acb_realref(z)), MOST_ARGUMENT_EXPONENT) > 0 ||
           arf_cmpabs_2exp_si(arb_midref(acb_imagref(z)), MOST_ARGUMENT_EXPONENT) > 0;
}

static void apply_to_boxes(eval_value *result, const eval_function *f, const eval_call *call)
{
    const ct_node *const node = call->step->node;
    bool all_points = true, huge = false;
    for (size_t i = 0; i < call->step->operands; i++) {
        all_points &= acb_is_exact(call->operands[i].box) != 0;
        huge |= !f->any_size && is_huge(call->operands[i].box);
    }
    if (huge) {
        give_up(result, "an argument is larger than 2^(2^20)", node, false);
        return;
    }
    if (f->unary != NULL) {
        f->unary(result->box, call->operands->box, call->precision);
    } else if (f->general != NULL) {
        f->general(result->box, call);
    } else if (!(f->limited != NULL ? f->limited : eval_by_oracle)(result->box, call)) {
        give_up(result, "it takes more than the limit of 2^27 operations", node, true);
        return;
    }
    if (!acb_is_finite(result->box))
        give_up(result, f->singular != NULL ? f->singular : too_large, node,
                all_points && f->any_size);
    else if (!confine(acb_realref(result->box)) || !confine(acb_imagref(result->box)))
        give_up(result, too_large, node, acb_rel_accuracy_bits(result->box) > 0);
    else
        recover_exact(result);
}

static void apply(eval_value *result, const eval_call *call)
{
    const eval_function *const f = &eval_functions[call->step->operation];
    bool exact = f->exact != NULL || f->exact_general != NULL;
    result->is_set = f->makes_set;
    for (size_t i = 0; i < call->step->operands; i++) {
        const eval_value *const x = &call->operands[i];
        if (x->fault != NULL) {
            eval_value_set(result, x);
            return;
        }
        exact &= x->exact;
        result->holomorphic &= x->holomorphic;
        result->is_set |= x->is_set;
    }
    const char *const refusal = f->refusal != NULL ? f->refusal(call) : NULL;
    if (refusal != NULL) {
        give_up(result, refusal, call->step->node, true);
        return;
    }
    if (f->avoids_cuts != NULL && !f->avoids_cuts(call))
        result->holomorphic = false;
    if (exact &&
        (f->exact != NULL ? f->exact(result, call->operands) : f->exact_general(result, call)))
        round_exact(result, call->precision);
    else
        apply_to_boxes(result, f, call);
}

static void take_step(eval_value *result, const eval_call *call, const eval_value *variables)
{
    const ct_step *const step = call->step;
    if (step->operation == CT_OP_NUMERAL) {
        read_numeral(result, step->node, call->precision);
    } else if (step->operation == CT_OP_VARIABLE) {
        eval_value_set(result, &variables[step->variable]);
        if (result->exact)
            round_exact(result, call->precision);
        if (result->fault != NULL)
            give_up(result, "this variable has no finite value", step->node, result->hopeless);
    } else {
        apply(result, call);
    }
}

void eval_program(eval_value *result, const ct_program *program, const eval_value *variables,
                  slong precision)
{
    const ct_step *const last = &program->steps[program->count - 1];
    eval_value *const stack = eval_value_vec_init(program->stack_size);
    size_t top = 0;
    for (const ct_step *step = program->steps; step <= last; step++, top++) {
        top -= step->operands;
        eval_value value;
        eval_value_init(&value);
        take_step(&value, &(eval_call){step, &stack[top], precision}, variables);
        /* The flag is about the variables, if there are any. */
        value.holomorphic |= step->constant && !last->constant && value.fault == NULL;
        eval_value_clear(&stack[top]);
        stack[top] = value;
    }
    eval_value_set(result, stack);
    eval_value_vec_clear(stack, program->stack_size);
}

/* 3.322 > log2(10) */
slong eval_first_precision(slong digits)
{
    return digits * 3322 / 1000 + GUARD_BITS;
}

slong eval_last_precision(slong digits)
{
    return 2 * eval_first_precision(digits) + SPARE_BITS;
}

static bool is_settled(const eval_value *x, slong bits)
{
    return x->exact || x->hopeless || acb_rel_accuracy_bits(x->box) >= bits ||
           (mag_cmp_2exp_si(arb_radref(acb_realref(x->box)), -2 * bits) < 0 &&
            mag_cmp_2exp_si(arb_radref(acb_imagref(x->box)), -2 * bits) < 0 &&
            acb_contains_zero(x->box));
}

bool eval_constant(eval_value *result, const ct_program *program, const eval_value *variables,
                   slong precision, ct_error *error)
{
    const slong last = 2 * precision + SPARE_BITS;
    for (slong bits = precision + GUARD_BITS;; bits = FLINT_MIN(2 * bits, last)) {
        eval_program(result, program, variables, bits);
        if (bits == last || is_settled(result, precision))
            break;
    }
    return result->fault == NULL ||
           ct_fail_at(error, result->culprit->offset, result->culprit->length, "%s", result->fault);
}
