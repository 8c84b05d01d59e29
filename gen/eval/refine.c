#include "gen/eval/refine.h"

#include "gen/support/decimal.h"

/* The flag is about the variables, so the way to a constant value does not matter. */
void eval_update_variables(eval_variables *v, slong precision)
{
    for (size_t i = 0; i < v->count && v->precision != precision; i++) {
        const ct_program *const program = v->definitions[i];
        eval_value *const x = &v->values[i];
        eval_program(x, program, v->values, precision);
        x->holomorphic |= program->steps[program->count - 1].constant && x->fault == NULL;
    }
    v->precision = precision;
}

/* A set has a width of its own, which shows when more bits no longer halve the radius. */
static bool stopped_shrinking(const eval_value *x, arf_t radius_before)
{
    arf_t radius;
    arf_init(radius);
    acb_get_rad_ubound_arf(radius, x->box, MAG_BITS);
    arf_mul_2exp_si(radius_before, radius_before, -1);
    const bool stopped = x->is_set && x->fault == NULL && arf_cmp(radius, radius_before) > 0;
    arf_swap(radius_before, radius);
    arf_clear(radius);
    return stopped;
}

static bool has_digits(const eval_value *x, slong digits)
{
    return x->exact || decimal_has_digits(x->box, digits);
}

bool eval_refine(eval_value *x, const ct_program *program, eval_variables *v, slong digits)
{
    const slong last = eval_last_precision(digits);
    arf_t radius;
    arf_init(radius);
    arf_pos_inf(radius);
    bool settled = false;
    for (slong bits = eval_first_precision(digits);; bits = FLINT_MIN(2 * bits, last)) {
        eval_update_variables(v, bits);
        eval_program(x, program, v->values, bits);
        settled = x->hopeless || has_digits(x, digits) || stopped_shrinking(x, radius);
        if (settled || bits == last)
            break;
    }
    arf_clear(radius);
    return !settled;
}
