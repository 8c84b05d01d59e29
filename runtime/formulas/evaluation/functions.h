/* What each operation of the catalogue does to discs and to real intervals. */
#ifndef CT_FORMULAS_EVALUATION_FUNCTIONS_H
#define CT_FORMULAS_EVALUATION_FUNCTIONS_H

#include "runtime/formulas/evaluation/value.h"
#include "runtime/formulas/syntax/program.h"
#include "runtime/functions/elementary/real.h"

typedef struct {
    const ct_step *step; /* the number of operands, and the lengths of lists */
    const expr_value *operands;
    ct_precision precision;
} expr_call;

/* Wherever the real form is defined, it must be the real part of the complex one. Without a real
 * form, the complex one serves alone. */
typedef struct {
    ct_scaled (*complex_form)(const expr_call *call);
    ct_interval (*real_form)(const expr_call *call);

    /* Whether the complex function is real throughout these real operands, but for poles where the
     * real one is unbounded. Null if it always is. */
    bool (*stays_real)(const expr_call *call);

    /* Whether the real function is defined throughout these operands, given the complex result,
     * which may be unknown, and the real one. If null, it is where `stays_real` holds or the
     * complex result is real. */
    bool (*defined)(const expr_call *call, ct_scaled z, ct_interval range);

    /* Replaces the library's flag if an operand varies, as flag.h says. A row needs it if a cut or
     * a pole in one operand depends on another being exact. */
    bool (*flag)(const expr_call *call, ct_scaled value);

    /* Reasons, for users. Each may be null. */
    const char *singular; /* why it may be undefined or not holomorphic; null only if it never is */
    const char *domain;   /* why a real result is empty, or leaves points out */
    const char *loss;     /* why narrow operands give a wide result */
    const char *gives_up; /* why it may be unknown where it is holomorphic */
    /* What keeps these very operands from a value, or null if the reasons above must do. */
    const char *(*obstacle)(const expr_call *call);
} expr_function;

extern const expr_function expr_functions[CT_OP_COUNT] CT_KERNEL(expr_functions);

#endif
