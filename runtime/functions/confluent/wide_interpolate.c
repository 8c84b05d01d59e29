/* Wide parameters: the expansions in z are interpolated in a and b. */
#include "runtime/functions/confluent/wide.h"

typedef struct {
    const wide_call *call;
    ct_precision precision;
} fixed_part;

static wide_call with_parameters(const fixed_part *f, const ct_scaled x[])
{
    return (wide_call){f->call->kind, x[0], x[1], f->call->z};
}

static ct_scaled value(const void *context, const ct_scaled x[], budget *work)
{
    const fixed_part *const f = context;
    const ct_scaled z = is_point(f->call->z) ? f->call->z : centre_of(f->call->z);
    return wide_point(f->call->kind, x[0], x[1], z, f->precision, work);
}

static ct_scaled majorant(const void *context, const ct_scaled x[], budget *work)
{
    const wide_call call = with_parameters(context, x);
    return wide_majorant(&call, work);
}

static bool expand(taylor_model *model, const void *context, const ct_scaled x[], budget *work)
{
    const fixed_part *const f = context;
    const wide_call call = with_parameters(f, x);
    return wide_expand(model, &call, f->precision, work);
}

/* Far enough for few nodes, but short of a pole `room` beyond the disc. */
static double reach(ct_scaled x, double room)
{
    const double r = x.ball.rad;
    return r + ct_min(ct_max(r < 0x1p-10 ? 1 : 24, 8 * r), 0.9 * room);
}

ct_scaled wide_interpolate(const wide_call *call, budget *work)
{
    const double room = wide_pole_distance(call);
    if (room == 0)
        return scaled_unknown(true);
    const double widest = ct_max(ct_max(call->a.ball.rad, call->b.ball.rad), call->z.ball.rad);
    const holomorphic_function f = {.context =
                                        &(fixed_part){call, widest < 0x1p-24 ? CT_FULL : CT_QUICK},
                                    .operands = 2,
                                    .value = value,
                                    .majorant = majorant,
                                    .expand = is_point(call->z) ? NULL : expand,
                                    .reach = {reach(call->a, INFINITY), reach(call->b, room)}};
    return disc_by_interpolation(&f, (const ct_scaled[]){call->a, call->b}, work);
}
