#include "runtime/functions/q/call.h"

#include "runtime/functions/q/bessel.h"
#include "runtime/functions/q/parts.h"
#include "runtime/functions/q/products.h"

static ct_scaled evaluate(const qcall *f, const ct_scaled x[], ct_precision precision, budget *work)
{
    charge(work, Q_SETUP);
    switch (f->kind) {
    case QCALL_POCH:
        return scaled_qpoch(x[0], x[1], precision, work);
    case QCALL_POCH_FINITE:
        return scaled_qpoch_finite(x[0], x[1], f->n, precision, work);
    case QCALL_GAMMA:
        return scaled_qgamma(x[0], x[1], precision, work);
    case QCALL_HYPER:
        return scaled_qhyper(x, f->r, x + f->r, f->s, x[f->r + f->s], x[f->r + f->s + 1], precision,
                             work);
    case QCALL_BESSEL1:
        return scaled_qbessel1(x[0], x[1], x[2], precision, work);
    case QCALL_BESSEL2:
        return scaled_qbessel2(x[0], x[1], x[2], precision, work);
    case QCALL_BESSEL3:
        return scaled_qbessel3(x[0], x[1], x[2], precision, work);
    case QCALL_AIRY_HKW:
        return scaled_qairy_hkw(x[0], x[1], precision, work);
    default:
        return scaled_qairy_ramanujan(x[0], x[1], precision, work);
    }
}

ct_scaled qcall_scaled(const qcall *f, const ct_scaled x[], ct_precision precision)
{
    return evaluate(f, x, precision, NEW_BUDGET);
}

ct_scaled qcall_narrow(const qcall *f, const ct_scaled x[], budget *work)
{
    const ct_scaled quick = evaluate(f, x, CT_QUICK, work);
    if (is_within(quick, 0x1p-51))
        return quick;
    const double lost = relative_width(quick);
    for (size_t i = 0; i < qcall_count(f); i++)
        if (!is_within(x[i], ct_min(0x1p-16 * lost, 0x1p-48)))
            return quick;
    const ct_scaled full = evaluate(f, x, CT_FULL, work);
    /* The budget may have cut the second attempt short. */
    return scaled_is_known(quick) ? scaled_narrower(full, quick) : full;
}

ct_disc disc_qcall(const qcall *f, const ct_disc x[])
{
    ct_scaled operands[QCALL_MAX_OPERANDS];
    size_t i = 0;
    do
        operands[i] = scaled_from_disc(x[i]);
    while (++i < qcall_count(f));
    return scaled_to_disc(qcall_narrow(f, operands, NEW_BUDGET));
}
