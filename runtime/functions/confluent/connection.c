/* With U* = z^a U, principal branches and z != 0 (DLMF 13.2.41),
 *     M*(a, b, z) = (-z)^-a U*(a, b, z)/Gamma(b - a) + z^(a-b) e^z U*(b - a, b, -z)/Gamma(a).
 * On the real axis, whichever of z and -z is negative is taken from above in both its places.
 * A disc that meets a cut gets both sides, so the formula holds at each of its points. */
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/confluent/asymptotic.h"
#include "runtime/functions/confluent/kummer.h"
#include "runtime/functions/confluent/tricomi.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"

enum { FACTORS_COST = 4000 };

/* factor U*(a, b, z) */
typedef struct {
    ct_scaled factor, a, z;
} part;

/* False if the formula says nothing. At z = 0 both powers can vanish, though M* does not. */
static bool split(part parts[2], const kummer_call *call, budget *work)
{
    if (!excludes_zero(call->z) || !spend(work, 1, FACTORS_COST))
        return false;
    const ct_scaled other = scaled_sub(call->b, call->a), opposite = scaled_neg(call->z);
    parts[0] = (part){scaled_rgamma(other, CT_FULL), call->a, call->z};
    parts[1] = (part){scaled_rgamma(call->a, CT_FULL), other, opposite};
    if (!scaled_is_zero(parts[1].factor))
        parts[1].factor = scaled_mul(parts[1].factor, scaled_exp(call->z, CT_FULL));
    for (part *p = parts; p < parts + 2; p++)
        p->factor = scaled_mul(p->factor, scaled_pow(scaled_neg(p->z), scaled_neg(p->a), CT_FULL));
    return scaled_is_known(parts[0].factor) && scaled_is_known(parts[1].factor);
}

static ct_scaled expanded(const part *p, ct_scaled b, double tolerance, budget *work)
{
    if (scaled_is_zero(p->factor))
        return p->factor;
    const ct_cball a = scaled_to_cball(p->a), z = scaled_to_cball(p->z);
    const int terms = asymptotic_terms(a, scaled_to_cball(b), z, tolerance, work);
    if (terms == 0)
        return scaled_unknown(true);
    return scaled_mul(p->factor,
                      scaled_from_cball(asymptotic_sum(a, scaled_to_cball(b), z, terms, work)));
}

/* The part with the smaller factor needs fewer bits, or only a bound. */
ct_scaled kummer_by_expansion(const kummer_call *call, budget *work)
{
    part parts[2];
    if (!split(parts, call, work))
        return scaled_unknown(true);
    const int64_t lead =
        scaled_size_exponent(parts[0].factor) - scaled_size_exponent(parts[1].factor);
    const double tolerance = call->precision == CT_QUICK ? 0x1p-60 : 0x1p-96;
    const double loose = ct_min(ct_ldexp(tolerance, lead < 0 ? -lead : lead), 0x1p300);
    return scaled_add(expanded(&parts[lead < 0], call->b, tolerance, work),
                      expanded(&parts[lead >= 0], call->b, loose, work));
}

CT_COLD ct_scaled kummer_by_tricomi(const kummer_call *call, budget *work)
{
    part parts[2];
    if (!split(parts, call, work))
        return scaled_unknown(true);
    ct_scaled sum = scaled_exact(0);
    for (const part *p = parts; p < parts + 2 && scaled_is_known(sum); p++)
        if (!scaled_is_zero(p->factor))
            sum = scaled_add(sum, scaled_mul(p->factor, tricomi_value(p->a, call->b, p->z, CT_FULL,
                                                                      true, work)));
    return sum;
}

/* With c = a - b + 1 and z != 0, DLMF 13.2.42 and the reflection formula of Gamma give
 *     M*(a, b, z) = Gamma(c) (U(a, b, z)/(Gamma(b) Gamma(1 - b)) + z^(1-b) M*(c, 2 - b,
 * z)/Gamma(a)), by continuity for integer b too. The power and U have the same cut, and take the
 * same sides. */
CT_COLD ct_scaled kummer_by_mirror(const kummer_call *call, bool transform, budget *work)
{
    if (!excludes_zero(call->z) || !spend(work, 1, FACTORS_COST))
        return scaled_unknown(true);
    const ct_scaled a = transform ? scaled_sub(call->b, call->a) : call->a,
                    z = transform ? scaled_neg(call->z) : call->z;
    const ct_scaled power = shifted(scaled_neg(call->b), 1), c = scaled_add(a, power);
    const ct_scaled factor = scaled_mul(scaled_gamma(c, CT_FULL),
                                        transform ? scaled_exp(call->z, CT_FULL) : scaled_exact(1));
    if (!scaled_is_known(factor))
        return scaled_unknown(true);
    const kummer_call mirrored = {c, shifted(power, 1), z, true, CT_FULL};
    ct_scaled first = scaled_mul(scaled_rgamma(call->b, CT_FULL), scaled_rgamma(power, CT_FULL));
    ct_scaled second = scaled_mul(scaled_rgamma(a, CT_FULL), scaled_pow(z, power, CT_FULL));
    if (!scaled_is_zero(first))
        first = scaled_mul(first, tricomi_value(a, call->b, z, CT_FULL, false, work));
    if (!scaled_is_zero(second))
        second = scaled_mul(second, kummer_directly(&mirrored, TRICOMI_PART_BITS, work));
    return scaled_mul(factor, scaled_add(first, second));
}

CT_COLD ct_scaled tricomi_by_reflection(ct_scaled a, ct_scaled b, ct_scaled z, ct_scaled opposite,
                                        budget *work)
{
    const kummer_call call = {a, b, z, true, CT_FULL};
    part parts[2];
    if (!scaled_is_known(opposite) || !split(parts, &call, work))
        return scaled_unknown(false);
    const ct_scaled m = kummer_directly(&call, TRICOMI_PART_BITS, work);
    return scaled_div(scaled_sub(m, scaled_mul(parts[1].factor, opposite)), parts[0].factor);
}
