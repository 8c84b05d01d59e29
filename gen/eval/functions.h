/* What each operation of runtime/formulas/syntax/catalogue.h means in Arb. */
#ifndef GEN_EVAL_FUNCTIONS_H
#define GEN_EVAL_FUNCTIONS_H

#include "gen/eval/exact.h"
#include "runtime/formulas/syntax/program.h"

typedef struct {
    const ct_step *step;
    const eval_value *operands; /* all known */
    slong precision;
} eval_call;

/* `unary`, `general` or `limited` takes the place of the row's oracle. Where there is no value,
 * these leave a box that is not finite. */
typedef struct {
    void (*unary)(acb_t result, const acb_t z, slong precision);
    void (*general)(acb_t result, const eval_call *call);
    bool (*limited)(acb_t result, const eval_call *call); /* false at the limit of work */
    exact_operation *exact; /* tried first, if the operands are exact */
    bool (*exact_general)(eval_value *result, const eval_call *call); /* likewise */
    const char *(*refusal)(const eval_call *call); /* why there is certainly no value, or null */
    /* Whether the operands avoid all cuts. Poles leave no finite box, so they need a test only
     * where an exact operand hides them; flag.h has the rules for several operands. */
    bool (*avoids_cuts)(const eval_call *call);
    const char *singular; /* why the result may be unknown */
    bool any_size;        /* the cost does not grow with the size of the operands */
    bool makes_set, has_oracle;
} eval_function;

extern const eval_function eval_functions[CT_OP_COUNT];

/* The oracle of a row of runtime/functions/list.def, at a vector of boxes. The result is no
 * operand, and is not finite if the row has no oracle. False at the limit of work. */
bool eval_oracle(acb_t result, ct_operation operation, acb_srcptr boxes, slong precision);

/* The same at the operands of a call. */
bool eval_by_oracle(acb_t result, const eval_call *call);

#endif
