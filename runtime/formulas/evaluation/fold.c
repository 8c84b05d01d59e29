/* Evaluating the constant parts of a program, once. */
#include "runtime/formulas/evaluation/expr.h"
#include "runtime/formulas/syntax/error.h"

#include <stdlib.h>

/* Leaves the value on the stack. Returns whether each interval and disc on the way exists. */
static bool fold(expr_value *stack, ct_expr *expr, const expr_constant *constant, bool real,
                 ct_error *error)
{
    const expr_request request = {.precision = CT_FULL, .real = real};
    expr_value *end = stack;
    bool exists = true;
    for (size_t i = constant->first; i <= constant->last; i++, end++) {
        const ct_step *const step = &expr->program.steps[i];
        const char *fault = NULL;
        end -= step->operands;
        expr_step(end, step, &request, &fault);
        if (fault != NULL && exists)
            exists = ct_fail_at(error, step->node->offset, step->node->length, "%s", fault);
        if (step->operation == CT_OP_INTERVAL || step->operation == CT_OP_DISC)
            expr->constant_width = ct_max(expr->constant_width, relative_width(end->z));
    }
    return exists;
}

/* An end such as lgamma(-1/2) is real in one arithmetic only, which is enough. */
static bool fold_all(expr_value *stack, ct_expr *expr, ct_error *error)
{
    for (expr_constant *constant = expr->constants; constant->first != SIZE_MAX; constant++) {
        const bool exists_as_real = expr->real && fold(stack, expr, constant, true, NULL);
        constant->as_real = *stack;
        if (!fold(stack, expr, constant, false, exists_as_real ? NULL : error) && !exists_as_real)
            return false;
        constant->as_complex = *stack;
        constant->as_complex.z.holomorphic |= expr->variable_count > 0 && scaled_is_known(stack->z);
    }
    return true;
}

/* Counts the constants, and lists them backwards from `end` unless that is null. */
static size_t find_constants(expr_constant *end, const ct_program *program)
{
    size_t count = 0;
    for (size_t i = program->count; i-- > 0;) {
        if (!program->steps[i].constant)
            continue;
        if (end != NULL)
            *--end = (expr_constant){.first = program->steps[i].first, .last = i};
        i = program->steps[i].first;
        count++;
    }
    return count;
}

bool expr_fold(ct_expr *expr, ct_error *error)
{
    const size_t count = find_constants(NULL, &expr->program);
    expr->constants = calloc(count + 1, sizeof *expr->constants);
    expr_value *const stack = calloc(expr->program.stack_size, sizeof *stack);
    bool folded;
    if (expr->constants == NULL || stack == NULL) {
        folded = ct_fail(error, "out of memory");
    } else {
        expr->constants[count].first = SIZE_MAX;
        find_constants(expr->constants + count, &expr->program);
        folded = fold_all(stack, expr, error);
    }
    free(stack);
    return folded;
}
