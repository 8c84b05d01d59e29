#include "gen/eval/exact.h"

static bool integer_root(fmpz_t x, slong degree)
{
    fmpz_t root, power;
    fmpz_init(root);
    fmpz_init(power);
    fmpz_root(root, x, degree);
    fmpz_pow_ui(power, root, (ulong)degree);
    const bool found = fmpz_equal(power, x);
    fmpz_swap(x, root);
    fmpz_clear(root);
    fmpz_clear(power);
    return found;
}

/* Replaces x >= 0 by its root, if that is rational. */
static bool rational_root(fmpq_t x, slong degree)
{
    return integer_root(fmpq_numref(x), degree) && integer_root(fmpq_denref(x), degree);
}

bool exact_negate(eval_value *result, const eval_value *x)
{
    fmpq_neg(result->number.re, x->number.re);
    fmpq_neg(result->number.im, x->number.im);
    return true;
}

bool exact_add(eval_value *result, const eval_value *x)
{
    fmpq_add(result->number.re, x[0].number.re, x[1].number.re);
    fmpq_add(result->number.im, x[0].number.im, x[1].number.im);
    return true;
}

bool exact_sub(eval_value *result, const eval_value *x)
{
    fmpq_sub(result->number.re, x[0].number.re, x[1].number.re);
    fmpq_sub(result->number.im, x[0].number.im, x[1].number.im);
    return true;
}

bool exact_complex(eval_value *result, const eval_value *x)
{
    fmpq_sub(result->number.re, x[0].number.re, x[1].number.im);
    fmpq_add(result->number.im, x[0].number.im, x[1].number.re);
    return true;
}

bool exact_mul(eval_value *result, const eval_value *x)
{
    gaussian_mul(&result->number, &x[0].number, &x[1].number);
    return true;
}

bool exact_sqr(eval_value *result, const eval_value *x)
{
    gaussian_mul(&result->number, &x->number, &x->number);
    return true;
}

bool exact_div(eval_value *result, const eval_value *x)
{
    if (!gaussian_invert(&result->number, &x[1].number))
        return false;
    gaussian_mul(&result->number, &result->number, &x[0].number);
    return true;
}

bool exact_sqrt(eval_value *result, const eval_value *x)
{
    fmpq *const part = fmpq_sgn(x->number.re) < 0 ? result->number.im : result->number.re;
    fmpq_abs(part, x->number.re);
    return fmpq_is_zero(x->number.im) && rational_root(part, 2);
}

bool exact_abs(eval_value *result, const eval_value *x)
{
    gaussian_norm(result->number.re, &x->number);
    return rational_root(result->number.re, 2);
}

static bool integer_power(eval_value *result, const eval_value *base, const fmpz_t exponent)
{
    fmpz_t size;
    fmpz_init(size);
    fmpz_abs(size, exponent);
    bool short_enough = fmpz_bits(size) < FLINT_BITS;
    fmpq_one(result->number.re);
    for (ulong bit = fmpz_bits(size); short_enough && bit-- > 0;) {
        gaussian_mul(&result->number, &result->number, &result->number);
        if (fmpz_tstbit(size, bit))
            gaussian_mul(&result->number, &result->number, &base->number);
        short_enough = gaussian_bits(&result->number) <= EVAL_MAX_EXACT_BITS / (bit > 0 ? 2 : 1);
    }
    fmpz_clear(size);
    return short_enough &&
           (fmpz_sgn(exponent) >= 0 || gaussian_invert(&result->number, &result->number));
}

bool exact_pow(eval_value *result, const eval_value *x)
{
    const fmpz *const numerator = fmpq_numref(x[1].number.re), *const degree =
                                                                   fmpq_denref(x[1].number.re);
    if (eval_value_is_integer(&x[1]))
        return integer_power(result, x, numerator);
    if (!fmpq_is_zero(x[0].number.im) || !fmpq_is_zero(x[1].number.im) ||
        fmpq_sgn(x[0].number.re) < 0 || fmpz_cmp_si(degree, EVAL_MAX_EXACT_BITS) > 0)
        return false;
    eval_value root;
    eval_value_init(&root);
    fmpq_set(root.number.re, x[0].number.re);
    const bool found = rational_root(root.number.re, fmpz_get_si(degree)) &&
                       integer_power(result, &root, numerator);
    eval_value_clear(&root);
    return found;
}

bool exact_update(eval_value *x, exact_operation *operation, const eval_value *y)
{
    eval_value *const work = eval_value_vec_init(3);
    eval_value_set(work, x);
    eval_value_set(work + 1, y);
    const bool done = operation(work + 2, work);
    fmpq_swap(x->number.re, work[2].number.re);
    fmpq_swap(x->number.im, work[2].number.im);
    eval_value_vec_clear(work, 3);
    return done;
}
