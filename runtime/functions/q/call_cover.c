/* Ranges over wide boxes. */
#include "runtime/core/range.h"
#include "runtime/functions/q/call.h"

_Static_assert((int)QCALL_MAX_OPERANDS <= (int)RANGE_MOST_SIDES, "each operand is a side");

enum { DEPTH = 10, DEPTH_NEAR_ONE = 4 };

typedef struct {
    const qcall *f;
    int most_depth;
} cover;

static piece_range enclose(void *context, const ct_interval box[], int depth, budget *work)
{
    const cover *const c = context;
    ct_scaled x[QCALL_MAX_OPERANDS];
    size_t i = 0;
    do
        x[i] = box[i].lo == box[i].hi ? scaled_exact(box[i].lo)
                                      : scaled_from_ball(ball_from_interval(box[i]));
    while (++i < qcall_count(c->f));
    return (piece_range){scaled_to_interval(qcall_narrow(c->f, x, work)), depth >= c->most_depth};
}

static double gap_to_one(ct_interval q)
{
    return fabs(1 - interval_magnitude(q));
}

/* The functions vary with 1/(1 - |q|). */
static double scale(void *context, const ct_interval box[], size_t side)
{
    const cover *const c = context;
    return side == qcall_base(c->f) ? ct_max(gap_to_one(box[side]), 0x1p-10)
                                    : 1 + interval_mignitude(box[side]);
}

ct_interval qcall_cover(const qcall *f, const ct_interval x[], budget *work)
{
    for (size_t i = 0; i < qcall_count(f); i++)
        if (!interval_is_bounded(x[i]))
            return interval_entire();
    const bool costly = gap_to_one(x[qcall_base(f)]) < 0x1p-8;
    const real_function function = {.context = &(cover){f, costly ? DEPTH_NEAR_ONE : DEPTH},
                                    .sides = qcall_count(f),
                                    .enclose = enclose,
                                    .scale = scale,
                                    .tolerance = 1.0 / 16,
                                    .most_pieces = RANGE_MOST_PIECES,
                                    .thin = 0x1p-30};
    return range_by_bisection(&function, x, work);
}
