/* The confluent functions on discs of any radius. */
#include "runtime/functions/confluent/wide.h"

#include "runtime/functions/confluent/kummer.h"
#include "runtime/functions/confluent/tricomi.h"
#include "runtime/functions/kernels.h"

ct_scaled wide_narrow(wide_kind kind, ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                      budget *work)
{
    if (is_tricomi(kind))
        return tricomi_value(a, b, z, precision, kind == WIDE_U_SCALED, work);
    return kummer_value(&(kummer_call){a, b, z, kind == WIDE_M_REGULARIZED, precision}, work);
}

/* U has already tried its slow methods, at full precision, when it comes out wide. */
ct_scaled wide_point(wide_kind kind, ct_scaled a, ct_scaled b, ct_scaled z, ct_precision first,
                     budget *work)
{
    const ct_scaled value = wide_narrow(kind, a, b, z, first, work);
    if (CT_LIKELY(first == CT_FULL || is_tricomi(kind) || is_within(value, 0x1p-52)))
        return value;
    return scaled_narrower(wide_narrow(kind, a, b, z, CT_FULL, work), value);
}

/* Where its expansion at infinity ends, z^a U is a polynomial in 1/z. */
static bool has_cut(const wide_call *call)
{
    if (!is_tricomi(call->kind) || pfq_degree(call->a) < INFINITY)
        return false;
    const bool ends = pfq_degree(shifted(scaled_sub(call->a, call->b), 1)) < INFINITY;
    return !ends || (call->kind == WIDE_U && pfq_degree(scaled_neg(call->a)) == INFINITY);
}

static bool avoids_cut(ct_scaled z)
{
    z.holomorphic = true;
    return scaled_log(z, CT_QUICK).holomorphic;
}

static bool is_regular(const wide_call *call)
{
    if (!is_tricomi(call->kind) || is_polynomial(call))
        return wide_pole_distance(call) > 0;
    return has_cut(call) ? avoids_cut(call->z) : excludes_zero(call->z);
}

ct_scaled wide_fallback(const wide_call *call, budget *work)
{
    return scaled_narrower(wide_narrow(call->kind, call->a, call->b, call->z, CT_QUICK, work),
                           wide_majorant(call, work));
}

/* A disc that is centred on the cut has the expansion from above, and by conjugation that from
 * below. */
static CT_COLD ct_scaled both_sides(const wide_call *call, budget *work)
{
    wide_call side = *call;
    side.z.ball.rad = ball_abs_upper(cball_imag(call->z.ball));
    side.z.ball.im = (ct_dd){0, 0};
    side.z.axis = CT_OFF_AXIS;
    const ct_scaled above = wide_interpolate(&side, work);
    side.a = scaled_conj(side.a);
    side.b = scaled_conj(side.b);
    return tricomi_either_side(above, scaled_conj(wide_interpolate(&side, work)));
}

/* Next to a pole, M/gamma(b) may need fewer nodes than M. */
static CT_COLD ct_scaled enclose(const wide_call *call, budget *work)
{
    const bool crosses = has_cut(call) && !scaled_is_real(call->z) && !avoids_cut(call->z);
    const ct_scaled value = crosses ? both_sides(call, work) : wide_interpolate(call, work);
    if (is_within(value, 0.5))
        return value;
    const ct_scaled best = scaled_narrower(value, wide_fallback(call, work));
    if (call->kind != WIDE_M || is_point(call->b) ||
        wide_pole_distance(call) > 4 * call->b.ball.rad)
        return best;
    const ct_scaled gamma = scaled_gamma(call->b, CT_QUICK);
    if (!scaled_is_known(gamma))
        return best;
    const wide_call regularized = {WIDE_M_REGULARIZED, call->a, call->b, call->z};
    return scaled_narrower(best, scaled_mul(gamma, wide_interpolate(&regularized, work)));
}

/* A segment of the imaginary axis is treated as its whole disc. */
static ct_scaled without_exponent(ct_scaled x)
{
    return scaled_make(scaled_to_cball(x), 0, scaled_is_real(x) ? CT_REAL_AXIS : CT_OFF_AXIS,
                       x.holomorphic);
}

/* Arguments within a few roundings of a point usually need only the narrow function. */
static ct_scaled wide(wide_kind kind, ct_scaled a, ct_scaled b, ct_scaled z)
{
    budget *const work = NEW_BUDGET;
    const wide_call call = {kind, without_exponent(a), without_exponent(b), without_exponent(z)};
    if (!scaled_is_known(call.a) || !scaled_is_known(call.b) || !scaled_is_known(call.z))
        return wide_narrow(kind, a, b, z, CT_QUICK, work);
    ct_scaled value = scaled_unknown(false);
    if (is_within(a, 0x1p-50) && is_within(b, 0x1p-50) && is_within(z, 0x1p-50))
        value = wide_narrow(kind, a, b, z, CT_QUICK, work);
    if (is_within(value, 0x1p-46))
        return value;
    value = scaled_narrower(value, enclose(&call, work));
    if (!scaled_is_known(value) && (a.exponent != 0 || b.exponent != 0 || z.exponent != 0))
        return wide_narrow(kind, a, b, z, CT_QUICK, work);
    const bool real = scaled_is_real(a) && scaled_is_real(b) && scaled_is_real(z) &&
                      (!has_cut(&call) || avoids_cut(z));
    return scaled_project(value, real ? CT_REAL_AXIS : CT_OFF_AXIS,
                          a.holomorphic && b.holomorphic && z.holomorphic && is_regular(&call));
}

CT_INLINE ct_scaled from_disc(ct_disc z)
{
    if (!CT_LIKELY(z.rad == 0 && z.exponent == 0 && z.re != 0 && ct_is_finite(z.re + z.im)))
        return scaled_from_disc(z);
    return (ct_scaled){cball_exact(z.re, z.im), 0, z.im == 0 ? CT_REAL_AXIS : CT_OFF_AXIS,
                       z.holomorphic};
}

static ct_disc on_discs(wide_kind kind, const ct_disc *a, const ct_disc *b, const ct_disc *z)
{
    const ct_scaled p = from_disc(*a), q = from_disc(*b), w = from_disc(*z);
    return scaled_to_disc(is_point(p) && is_point(q) && is_point(w)
                              ? wide_point(kind, p, q, w, CT_QUICK, NEW_BUDGET)
                              : wide(kind, p, q, w));
}

#define FUNCTION(name, kind)                                                                       \
    ct_scaled scaled_##name(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision)         \
    {                                                                                              \
        return is_point(a) && is_point(b) && is_point(z) ? narrow_##name(a, b, z, precision)       \
                                                         : wide(kind, a, b, z);                    \
    }                                                                                              \
    ct_disc disc_##name(ct_disc a, ct_disc b, ct_disc z)                                           \
    {                                                                                              \
        return on_discs(kind, &a, &b, &z);                                                         \
    }

FUNCTION(hyp1f1, WIDE_M)
FUNCTION(hyp1f1_regularized, WIDE_M_REGULARIZED)
FUNCTION(hyperu, WIDE_U)
FUNCTION(hyperu_scaled, WIDE_U_SCALED)
