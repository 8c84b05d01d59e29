/* 1F1 by Taylor steps away from 0, along which it seldom falls behind the other solution. */
#include "runtime/functions/confluent/kummer.h"
#include "runtime/functions/confluent/steps.h"

enum { MOST_HALVINGS = 24 };

/* M* is entire, so any path serves, and its slope is a M*(a + 1, b + 1, z). */
static ct_scaled continue_from(const kummer_call *start, ct_scaled value, ct_cball z, int bits,
                               budget *work)
{
    const ct_scaled one = scaled_exact(1);
    const kummer_call next = {scaled_add(start->a, one), scaled_add(start->b, one), start->z, true,
                              CT_FULL};
    const ct_cball path[] = {start->z.ball, z};
    return kummer_continue(scaled_to_cball(start->a), scaled_to_cball(start->b), value,
                           scaled_mul(start->a, kummer_by_series(&next, bits, work)), path, 2,
                           work);
}

CT_COLD ct_scaled kummer_by_steps(const kummer_call *call, int bits, budget *work)
{
    const ct_cball z = scaled_to_cball(call->z);
    for (int halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
        const ct_cball from =
            cball_exact(ct_ldexp(z.re.hi, -halvings), ct_ldexp(z.im.hi, -halvings));
        const kummer_call start = {call->a, call->b, scaled_from_cball(from), true, CT_FULL};
        const ct_scaled value = kummer_by_series(&start, bits, work);
        if (!scaled_is_known(value))
            break;
        if (accurate_bits(value) >= bits)
            return continue_from(&start, value, z, bits, work);
    }
    return scaled_unknown(true);
}
