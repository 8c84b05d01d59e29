/* The public functions on expressions. */
#include "runtime/core/entry.h"
#include "runtime/formulas/evaluation/expr.h"
#include "runtime/formulas/syntax/error.h"

#include <stdlib.h>

bool ct_expr_fold(ct_expr *expr, ct_error *error);

CT_ENTRY(bool, expr_fold, (ct_expr * expr, ct_error *error), (expr, error),
         ct_fail(error, "compiling an expression needs the rounding mode to nearest"))
CT_ENTRY(ct_disc, expr_eval_disc, (const ct_expr *expr, const ct_disc values[]), (expr, values),
         disc_unknown())
CT_ENTRY(ct_interval, expr_eval, (const ct_expr *expr, const ct_interval values[]), (expr, values),
         interval_entire())

ct_expr *ct_expr_compile(const char *text, const char *const names[], size_t count, ct_error *error)
{
    ct_expr *const expr = calloc(1, sizeof *expr);
    if (expr == NULL) {
        (void)ct_fail(error, "out of memory");
        return NULL;
    }
    if (ct_check_variable_names(names, count, error) &&
        ct_program_parse(&expr->program, text, strlen(text), names, count, error)) {
        expr->variable_count = count;
        expr->real = ct_program_check_real(&expr->program, NULL);
        if (ct_expr_fold(expr, error))
            return expr;
    }
    ct_expr_free(expr);
    return NULL;
}

void ct_expr_free(ct_expr *expr)
{
    if (expr == NULL)
        return;
    ct_program_clear(&expr->program);
    free(expr->constants);
    free(expr);
}
