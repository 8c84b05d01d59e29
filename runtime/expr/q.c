#include "runtime/expr/q.h"

#include "runtime/core/interval.h"
#include "runtime/elementary/complex.h"
#include "runtime/q/call.h"
#include "runtime/q/parts.h"

enum { MOST_LENGTHS = 32 };

static qcall_kind kind_of(const ct_step *step)
{
    static const qcall_kind kinds[CT_OP_COUNT] = {
        [CT_OP_QGAMMA] = QCALL_GAMMA,
        [CT_OP_QHYPER] = QCALL_HYPER,
        [CT_OP_QBESSEL1] = QCALL_BESSEL1,
        [CT_OP_QBESSEL2] = QCALL_BESSEL2,
        [CT_OP_QBESSEL3] = QCALL_BESSEL3,
        [CT_OP_QAIRY_HKW] = QCALL_AIRY_HKW,
        [CT_OP_QAIRY_RAMANUJAN] = QCALL_AIRY_RAMANUJAN,
    };
    if (step->operation == CT_OP_QPOCH)
        return step->operands == 3 ? QCALL_POCH_FINITE : QCALL_POCH;
    return kinds[step->operation];
}

/* Sets the function, and returns null or why there is none. */
static const char *identify(qcall *f, const expr_call *call)
{
    const ct_step *const step = call->step;
    *f = (qcall){kind_of(step), step->list_length[0], step->list_length[1], 0};
    if (f->kind == QCALL_POCH_FINITE && !scaled_to_integer(&f->n, call->operands[2].z))
        return "n must be exactly an integer, below 2^63 in size";
    return qcall_lists_fit(f->r, f->s)
               ? NULL
               : "a list may have at most 32 parameters; certab-gen eval takes more";
}

static void gather_discs(ct_scaled x[], const expr_call *call)
{
    size_t i = 0;
    do
        x[i] = call->operands[i].z;
    while (++i < call->step->operands);
}

static void gather_ranges(ct_interval x[], const expr_call *call)
{
    size_t i = 0;
    do
        x[i] = value_range(&call->operands[i]);
    while (++i < call->step->operands);
}

/* Operands that vary may be integers here, or end a series, but not beside this point. So the flag
 * must survive a small disc about each exact one. */
static bool is_holomorphic_nearby(const qcall *f, ct_scaled x[], const ct_step *step)
{
    if (f->kind == QCALL_POCH_FINITE)
        return ct_operands_are_constant(step, 2, 3);
    if (f->kind == QCALL_GAMMA || qcall_is_bessel(f))
        return x[0].ball.rad != 0 || ct_operands_are_constant(step, 0, 1) ||
               (scaled_log(x[1], CT_QUICK).holomorphic &&
                scaled_log(x[qcall_base(f)], CT_QUICK).holomorphic);
    if (step->constant || f->kind != QCALL_HYPER)
        return true;
    const ct_scaled blur = scaled_from_cball((ct_cball){{1, 0}, {0, 0}, 0x1p-100});
    bool blurred = false;
    for (size_t i = 0; i < step->operands; i++) {
        if (x[i].ball.rad == 0 && !ct_operands_are_constant(step, i, i + 1)) {
            x[i] =
                scaled_is_zero(x[i]) ? scaled_sub(blur, scaled_exact(1)) : scaled_mul(x[i], blur);
            blurred = true;
        }
    }
    return !blurred || qcall_scaled(f, x, CT_QUICK).holomorphic;
}

ct_scaled expr_q_complex(const expr_call *call)
{
    qcall f;
    if (identify(&f, call) != NULL)
        return scaled_unknown(false);
    ct_scaled x[QCALL_MAX_OPERANDS];
    gather_discs(x, call);
    ct_scaled value = qcall_scaled(&f, x, call->precision);
    value.holomorphic = value.holomorphic && is_holomorphic_nearby(&f, x, call->step);
    return value;
}

/* The hull over the integers n among the third operand's values. */
static ct_interval over_lengths(qcall *f, const ct_interval x[])
{
    const ct_interval lengths = {ceil(x[2].lo), floor(x[2].hi)};
    if (lengths.lo > lengths.hi)
        return interval_empty();
    if (!(lengths.hi - lengths.lo < MOST_LENGTHS && interval_magnitude(lengths) < 0x1p62))
        return interval_entire();
    ct_interval range = interval_empty();
    q_budget *const budget = Q_FULL_BUDGET;
    for (f->n = (int64_t)lengths.lo; f->n <= (int64_t)lengths.hi; f->n++) {
        q_budget share = {q_set_aside(budget, (int64_t)lengths.hi - f->n + 1)};
        range = ct_interval_hull(range, qcall_range(f, x, &share));
        budget->left += share.left;
    }
    return range;
}

ct_interval expr_q_real(const expr_call *call)
{
    qcall f;
    const bool identified = identify(&f, call) == NULL;
    if (!identified && f.kind == QCALL_HYPER)
        return interval_entire();
    ct_interval x[QCALL_MAX_OPERANDS] = {{0, 0}};
    gather_ranges(x, call);
    return identified ? interval_qcall(&f, x) : over_lengths(&f, x);
}

bool expr_q_stays_real(const expr_call *call)
{
    qcall f;
    if (identify(&f, call) != NULL)
        return false;
    ct_interval x[QCALL_MAX_OPERANDS];
    gather_ranges(x, call);
    return qcall_is_inside(&f, x);
}

const char *expr_q_obstacle(const expr_call *call)
{
    qcall f;
    const char *const fault = identify(&f, call);
    if (fault != NULL)
        return fault;
    if (f.kind == QCALL_POCH_FINITE)
        return f.n < 0 ? NULL : expr_functions[CT_OP_QPOCH].gives_up;
    ct_scaled x[QCALL_MAX_OPERANDS];
    gather_discs(x, call);
    const ct_scaled *const q = x + qcall_base(&f);
    if (f.kind == QCALL_HYPER)
        return qhyper_obstacle(x, f.r, x + f.r, f.s, q[0], q[1]);
    const ct_scaled inverse = scaled_inv(*q);
    if (!inside_unit_circle(q) && !(f.kind == QCALL_GAMMA && inside_unit_circle(&inverse)))
        return f.kind == QCALL_GAMMA
                   ? "qgamma needs |q| < 1 or |q| > 1; its limit at q = 1 is gamma"
                   : "this function needs |q| < 1";
    return f.kind == QCALL_POCH ? expr_functions[CT_OP_QPOCH].gives_up : NULL;
}
