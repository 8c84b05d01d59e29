#include "runtime/formulas/evaluation/q.h"

#include "runtime/core/interval.h"
#include "runtime/formulas/evaluation/flag.h"
#include "runtime/functions/q/call.h"
#include "runtime/functions/q/parts.h"

enum { MOST_LENGTHS = 32 };

static qcall_kind kind_of(const ct_step *step)
{
    static const qcall_kind kinds[CT_OP_COUNT] = {
#define Q_FUNCTION(KIND, ...) [CT_OP_Q##KIND] = QCALL_##KIND,
#include "runtime/functions/list.def"
        [CT_OP_QHYPER] = QCALL_HYPER,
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

ct_scaled expr_q_complex(const expr_call *call)
{
    qcall f;
    if (identify(&f, call) != NULL)
        return scaled_unknown(false);
    ct_scaled x[QCALL_MAX_OPERANDS];
    gather_discs(x, call);
    return qcall_scaled(&f, x, call->precision);
}

/* Operands that vary may end a series here, but not beside this point. So the flag must survive a
 * small disc about each exact one. */
static bool series_is_holomorphic_nearby(const qcall *f, const expr_call *call)
{
    ct_scaled x[QCALL_MAX_OPERANDS];
    gather_discs(x, call);
    const ct_scaled blur = scaled_from_cball((ct_cball){{1, 0}, {0, 0}, 0x1p-100});
    bool blurred = false;
    for (size_t i = 0; i < call->step->operands; i++) {
        if (x[i].ball.rad == 0 && expr_varies(call, i)) {
            x[i] =
                scaled_is_zero(x[i]) ? scaled_sub(blur, scaled_exact(1)) : scaled_mul(x[i], blur);
            blurred = true;
        }
    }
    return !blurred || qcall_scaled(f, x, CT_QUICK).holomorphic;
}

/* With its first operand w, qgamma is meromorphic in w, q and q^w, and a q-Bessel function in those
 * and x and x^w. A known value shows that q is in the domain and that there is no pole. */
static bool powers_are_holomorphic(const qcall *f, const expr_call *call, ct_scaled value)
{
    if (value.holomorphic && !expr_varies(call, 0))
        return true;
    return (value.holomorphic || scaled_is_known(value)) && expr_flag_principal_power(call, 1, 0) &&
           expr_flag_principal_power(call, qcall_base(f), 0);
}

bool expr_q_flag(const expr_call *call, ct_scaled value)
{
    qcall f;
    if (identify(&f, call) != NULL)
        return false;
    if (f.kind == QCALL_GAMMA || qcall_is_bessel(&f))
        return powers_are_holomorphic(&f, call, value);
    if (f.kind == QCALL_POCH_FINITE && expr_varies(call, 2))
        return false;
    return value.holomorphic && (f.kind != QCALL_HYPER || series_is_holomorphic_nearby(&f, call));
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
    budget *const work = NEW_BUDGET;
    for (f->n = (int64_t)lengths.lo; f->n <= (int64_t)lengths.hi; f->n++) {
        budget share = {set_aside(work, (int64_t)lengths.hi - f->n + 1)};
        range = ct_interval_hull(range, qcall_range(f, x, &share));
        work->left += share.left;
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

/* The functions with a power of q have real complex values at some q <= 0, but no real ones. */
bool expr_q_is_defined(const expr_call *call, ct_scaled z, ct_interval range)
{
    (void)range;
    qcall f;
    if (!scaled_is_real(z) || identify(&f, call) != NULL)
        return expr_q_stays_real(call);
    return (f.kind != QCALL_GAMMA && !qcall_is_bessel(&f)) || expr_q_stays_real(call) ||
           scaled_is_right_of_zero(call->operands[qcall_base(&f)].z);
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
