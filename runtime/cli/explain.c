/* The program runs again without its folded constants, and each value remembers the step that did
 * it most harm. Nothing here bears on an enclosure. */
#include "runtime/cli/explain.h"

#include "runtime/formulas/syntax/error.h"

#include <stdlib.h>
#include <string.h>

/* A relative width above WIDE leaves fewer than 13 digits; below FINEST it counts as none. */
static const double WIDE = 0x1p-44, FINEST = 0x1p-106;

/* Rising in gravity. */
typedef enum { WIDENED, SINGULAR, UNKNOWN, EMPTY } harm;

CT_DECLARE_VARIANTS(expr_step);

typedef struct {
    harm kind;
    double growth; /* of the relative width */
    const ct_step *step;
    const char *reason;
} blame;

static double width_of(const expr_value *x)
{
    const double width = ct_min(relative_width(x->z), INFINITY);
    return x->ranged ? ct_min(width, interval_relative_width(x->range)) : width;
}

static bool is_unknown(const expr_value *x)
{
    return !scaled_is_known(x->z) && !(x->ranged && interval_is_bounded(x->range));
}

static bool is_empty(const expr_value *x)
{
    return x->ranged && interval_is_empty(x->range);
}

static const char *either(const char *reason, const char *otherwise)
{
    return reason != NULL ? reason : otherwise;
}

static blame judge(const ct_step *step, const expr_value *x, double before, bool real)
{
    const expr_function *const f = &expr_functions[step->operation];
    const char *const too_large = "the value is too large even for a 64-bit exponent, or the "
                                  "argument too large for its bits";
    if (step->operation == CT_OP_VARIABLE && (is_empty(x) || is_unknown(x)))
        return (blame){is_empty(x) ? EMPTY : UNKNOWN, 0, step, "this variable has no finite value"};
    if (is_empty(x))
        return (blame){EMPTY, 0, step, either(f->domain, "no point is in the real domain")};
    const bool set = step->operation == CT_OP_INTERVAL || step->operation == CT_OP_DISC;
    if (is_unknown(x) && set)
        return (blame){UNKNOWN, 0, step, "this set is unbounded"};
    if (is_unknown(x))
        return (blame){UNKNOWN, 0, step,
                       either(x->z.holomorphic ? f->gives_up : f->singular, too_large)};
    if (!real && !x->z.holomorphic && f->singular != NULL && before > WIDE)
        return (blame){SINGULAR, 0, step, f->singular};
    const char *const sensitive = "this is near a zero, or very sensitive to its arguments";
    const double growth = ct_min(width_of(x), 1) / ct_min(before, 1);
    const bool cut = !x->z.holomorphic && f->singular != NULL && !real;
    return (blame){WIDENED, growth, step, either(cut ? f->singular : f->loss, sensitive)};
}

/* The earliest of equals, since later steps only pass the harm on. */
static blame graver(blame early, blame late)
{
    if (early.kind != late.kind)
        return early.kind > late.kind ? early : late;
    return early.growth >= late.growth ? early : late;
}

static bool is_wide_input(const ct_step *step, const expr_value *x)
{
    const ct_operation operation = step->operation;
    return (operation == CT_OP_VARIABLE || operation == CT_OP_INTERVAL ||
            operation == CT_OP_DISC) &&
           width_of(x) > WIDE / 16;
}

static const char *obstacle_to(const ct_step *step, const expr_value *operands)
{
    const expr_function *const f = &expr_functions[step->operation];
    return f->obstacle != NULL ? f->obstacle(&(expr_call){step, operands, CT_FULL}) : NULL;
}

/* Leaves the verdict in blames[0], and returns whether an input was wide. */
static bool trace(blame *blames, expr_value *stack, const ct_program *program,
                  const expr_request *request)
{
    bool wide_input = false;
    size_t top = 0;
    for (const ct_step *step = program->steps; step < program->steps + program->count;
         step++, top++) {
        top -= step->operands;
        double before = FINEST;
        blame inherited = {WIDENED, 0, step, NULL};
        for (size_t i = top; i < top + step->operands; i++) {
            before = ct_max(before, width_of(&stack[i]));
            inherited = graver(inherited, blames[i]);
        }
        const char *fault = NULL, *const obstacle = obstacle_to(step, &stack[top]);
        CT_FASTEST(expr_step)(&stack[top], step, request, &fault);
        wide_input |= is_wide_input(step, &stack[top]);
        blame own = judge(step, &stack[top], before, request->real);
        own.reason = either(own.kind >= UNKNOWN ? either(fault, obstacle) : fault, own.reason);
        if (step->operation == CT_OP_INF)
            own = inherited;
        blames[top] =
            inherited.kind >= UNKNOWN && own.kind < UNKNOWN ? own : graver(inherited, own);
    }
    return wide_input;
}

static void write_note(ct_error *note, blame verdict, bool wide_input, const expr_value *result,
                       bool real)
{
    const ct_node *const node = verdict.step->node;
    const bool wide = !wide_input && width_of(result) > WIDE;
    const char *const state = verdict.kind == EMPTY     ? "empty"
                              : verdict.kind == UNKNOWN ? (real ? "unbounded" : "unknown")
                              : wide                    ? "wide"
                              : verdict.kind == SINGULAR && !result->z.holomorphic
                                  ? "not proved holomorphic"
                                  : NULL;
    const char *const advice =
        wide && verdict.kind < UNKNOWN ? "; certab-gen eval has more digits" : "";
    if (state != NULL && verdict.reason != NULL)
        (void)ct_fail_at(note, node->offset, node->length, "the result is %s: %s%s", state,
                         verdict.reason, advice);
}

static void write_undefined(ct_error *note, const ct_step *step, const char *obstacle)
{
    const expr_function *const f = &expr_functions[step->operation];
    const ct_node *const node = step->node;
    const bool division = step->operation == CT_OP_DIVIDE;
    const char *const sign = division ? "division" : step->operation == CT_OP_POWER ? "^" : NULL;
    const char *const reason =
        division ? f->singular : either(obstacle, either(f->domain, "its formula leaves a domain"));
    (void)ct_fail_at(note, node->offset, node->length,
                     "%.*s is not proved defined on the whole input, so points may be left out: %s",
                     (int)(sign != NULL ? strlen(sign) : node->word_length),
                     either(sign, node->word), reason);
}

/* Blames the first step that may have left points out. */
static void explain_undefined(ct_error *note, expr_value *stack, const ct_program *program,
                              const expr_request *request)
{
    expr_value *top = stack;
    for (const ct_step *step = program->steps; step < program->steps + program->count;
         step++, top++) {
        top -= step->operands;
        const char *fault = NULL, *const obstacle = obstacle_to(step, top);
        CT_FASTEST(expr_step)(top, step, request, &fault);
        if (!top->defined) {
            write_undefined(note, step, either(fault, obstacle));
            return;
        }
    }
}

void explain_result(ct_error *note, const expr_value *result, const ct_expr *expr,
                    const expr_request *request)
{
    const bool left_out = request->real && !result->defined && !is_empty(result);
    if (!left_out && relative_width(result->z) <= WIDE) {
        if (request->real && interval_relative_width(result->range) > 16 * WIDE)
            (void)ct_fail(note, "the result is wide: it is beyond the range of doubles; leave out "
                                "--real for a wider exponent");
        return;
    }
    expr_value *const stack = calloc(expr->program.stack_size, sizeof *stack);
    blame *const blames = calloc(expr->program.stack_size, sizeof *blames);
    if (stack != NULL && left_out) {
        explain_undefined(note, stack, &expr->program, request);
    } else if (stack != NULL && blames != NULL) {
        const bool wide_input = trace(blames, stack, &expr->program, request);
        /* The range over a wide interval is no surprise, even if it is unbounded. */
        if (blames->step != NULL && !(result->ranged && wide_input && !is_empty(result)))
            write_note(note, *blames, wide_input, result, request->real);
    }
    free(stack);
    free(blames);
}

bool explain_constants(const ct_expr *expr, ct_error *error)
{
    for (const expr_constant *c = expr->constants; c->first != SIZE_MAX; c++) {
        if (scaled_is_known(c->as_complex.z))
            continue;
        const ct_node *const node = expr->program.steps[c->last].node;
        (void)ct_fail_at(error, node->offset, node->length, "this constant has no finite value");
        ct_expr part = *expr;
        part.program.steps += c->first;
        part.program.count = c->last - c->first + 1;
        explain_result(error, &c->as_complex, &part, &(expr_request){.precision = CT_FULL});
        return false;
    }
    return true;
}
