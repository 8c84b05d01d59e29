/* With y_n = M*(a, b + n, z), or on the diagonal y_n = M*(a + n, b + n, z), where M* is entire,
 *     y_n = (b + n + z) y_(n+1) - z (b - a + n + 1) y_(n+2), or
 *     y_n = (b + n - z) y_(n+1) + z (a + n + 1) y_(n+2)            (DLMF 13.3.2 and 13.2.1).
 * M* is the minimal solution of both as n grows, so they are run downwards. */
#include "runtime/functions/confluent/kummer.h"

enum { STEP_COST = 200 };

static ct_scaled start_value(const kummer_call *call, bool diagonal, int n, int bits, budget *work)
{
    const ct_scaled shift = scaled_exact(n);
    const kummer_call start = {diagonal ? scaled_add(call->a, shift) : call->a,
                               scaled_add(call->b, shift), call->z, true, CT_FULL};
    return kummer_by_series(&start, bits, work);
}

/* Balls for the y_n themselves would grow at each step where those oscillate. The ratios
 * y_n/y_(n+1) follow by Moebius maps, which take discs to discs, and so lose only what they must.
 * A ratio that may be zero makes the result unknown. */
static ct_scaled descend(const kummer_call *call, bool diagonal, int n, ct_scaled y, ct_scaled next)
{
    const ct_cball z = scaled_to_cball(diagonal ? call->z : scaled_neg(call->z));
    const ct_cball a = scaled_to_cball(diagonal ? call->a : scaled_sub(call->b, call->a));
    const ct_cball base = cball_sub(scaled_to_cball(call->b), z);
    ct_cball ratio = scaled_to_cball(scaled_div(y, next));
    for (; n > 0 && scaled_is_known(y); n--) {
        const ct_cball coupling = cball_mul(z, cball_add_double(a, n));
        ratio = cball_add(cball_add_double(base, n - 1), cball_div(coupling, ratio));
        y = scaled_mul(y, scaled_from_cball(ratio));
    }
    return y;
}

/* The first try moves b into the right half-plane, and with it the a of the side where Re z >= 0
 * if that moves at all. For real arguments all terms are then positive. */
ct_scaled kummer_by_recurrence(const kummer_call *call, bool diagonal, int bits, int longest,
                               budget *work)
{
    const double a = scaled_to_cball(call->a).re.hi, b = scaled_to_cball(call->b).re.hi;
    const bool moves_a = diagonal == (call->z.ball.re.hi >= 0);
    const double least = ct_min(moves_a ? (diagonal ? a : b - a) : 0, ct_min(b, -8));
    if (!(least > -LONGEST_DESCENT))
        return scaled_unknown(true);
    const int first = 1 - (int)least;
    for (int extra = 0; extra <= longest; extra = extra == 0 ? 64 : 4 * extra) {
        const int n = first + extra;
        if (!can_afford(work, (int64_t)n * STEP_COST))
            break;
        const ct_scaled y = start_value(call, diagonal, n, bits, work);
        if (!scaled_is_known(y))
            break;
        if (accurate_bits(y) >= bits && spend(work, n, STEP_COST))
            return descend(call, diagonal, n, y, start_value(call, diagonal, n + 1, bits, work));
    }
    return scaled_unknown(true);
}
