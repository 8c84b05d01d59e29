#include "gen/eval/value.h"

void eval_value_init(eval_value *x)
{
    *x = (eval_value){.exact = true, .holomorphic = true};
    acb_init(x->box);
    gaussian_init(&x->number);
}

void eval_value_clear(eval_value *x)
{
    acb_clear(x->box);
    gaussian_clear(&x->number);
}

eval_value *eval_value_vec_init(size_t count)
{
    eval_value *const vector = flint_malloc((count + 1) * sizeof *vector);
    for (size_t i = 0; i < count; i++)
        eval_value_init(&vector[i]);
    return vector;
}

void eval_value_vec_clear(eval_value *vector, size_t count)
{
    for (size_t i = 0; i < count; i++)
        eval_value_clear(&vector[i]);
    flint_free(vector);
}

void eval_value_set(eval_value *result, const eval_value *x)
{
    acb_set(result->box, x->box);
    gaussian_set(&result->number, &x->number);
    result->exact = x->exact;
    result->holomorphic = x->holomorphic;
    result->is_set = x->is_set;
    result->fault = x->fault;
    result->culprit = x->culprit;
    result->hopeless = x->hopeless;
}

bool eval_value_is_integer(const eval_value *x)
{
    return x->exact && fmpq_is_zero(x->number.im) && fmpz_is_one(fmpq_denref(x->number.re));
}
