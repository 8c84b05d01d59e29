/* U from the ratio r = U(a - 1, b, z)/U(a, b, z) and the regularised 1F1, M*. Off the cut,
 *     z U'/U = a - b + z - r,    M*' = a M*(a + 1, b + 1, z),    M* U' - M*' U = -z^-b e^z/Gamma(a)
 * (DLMF 13.3(ii) and 13.2.34), so that U = z^(1-b) e^z/(Gamma(a) (z M*' - M* z U'/U)). A known
 * ratio proves that z is off the cut and U is not 0 (miller_start.c), and the rest is ball
 * arithmetic. The divisor cancels where U is nearly a multiple of M*. */
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/confluent/kummer.h"
#include "runtime/functions/confluent/miller.h"
#include "runtime/functions/confluent/tricomi.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"

enum { RATIO_BITS = 80, LONGEST_RECURRENCE = 1 << 17, PLAN_COST = 25000 };

CT_COLD bool tricomi_by_wronskian(ct_scaled solution[2], ct_cball a, ct_cball b, ct_cball z,
                                  budget *work)
{
    if (!spend(work, 1, PLAN_COST))
        return false;
    const miller_plan plan = miller_choose_for_ratio(rough_of(a), rough_of(b), rough_of(z),
                                                     RATIO_BITS, LONGEST_RECURRENCE);
    if (plan.length == 0)
        return false;
    const ct_scaled ratio = scaled_from_cball(miller_ratio(a, b, z, plan, work));
    if (accurate_bits(ratio) < 16)
        return false;
    const kummer_call at = {scaled_from_cball(a), scaled_from_cball(b), scaled_from_cball(z), true,
                            CT_FULL};
    const kummer_call next = {shifted(at.a, 1), shifted(at.b, 1), at.z, true, CT_FULL};
    const ct_scaled m = kummer_directly(&at, TRICOMI_PART_BITS, work);
    if (accurate_bits(m) < 16)
        return false;
    const ct_scaled slope = scaled_mul(at.a, kummer_directly(&next, TRICOMI_PART_BITS, work));
    const ct_scaled growth = scaled_sub(scaled_add(scaled_sub(at.a, at.b), at.z), ratio);
    const ct_scaled power = scaled_pow(at.z, shifted(scaled_neg(at.b), 1), CT_FULL);
    const ct_scaled top =
        scaled_mul(scaled_mul(power, scaled_exp(at.z, CT_FULL)), scaled_rgamma(at.a, CT_FULL));
    solution[0] = scaled_div(top, scaled_sub(scaled_mul(at.z, slope), scaled_mul(growth, m)));
    solution[1] = scaled_mul(solution[0], scaled_div(growth, at.z));
    return scaled_is_known(solution[0]);
}
