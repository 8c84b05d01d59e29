#include "runtime/formulas/evaluation/flag.h"

#include "runtime/core/scaled_parts.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"

static bool avoids_negative_axis(ct_scaled z)
{
    return scaled_log(z, CT_QUICK).holomorphic;
}

static bool avoids_zero(const expr_value *x)
{
    return excludes_zero(x->z) || (x->ranged && interval_mignitude(x->range) > 0);
}

/* A fixed base has one logarithm, even on the cut; and 0^w is 0 for Re w > 0. */
bool expr_flag_principal_power(const expr_call *call, size_t base, size_t exponent)
{
    const expr_value *const x = call->operands;
    if (expr_varies(call, base))
        return avoids_negative_axis(x[base].z);
    return avoids_zero(&x[base]) || scaled_is_right_of_zero(x[exponent].z);
}

/* An exponent that varies may be an integer here, but not beside this point. */
bool expr_flag_power(const expr_call *call, ct_scaled value)
{
    if (!expr_varies(call, 1) || (value.holomorphic && call->operands[1].z.ball.rad != 0))
        return value.holomorphic;
    return expr_flag_principal_power(call, 0, 1);
}

/* An a that varies may end the series here, but every pole of b is back beside it. */
bool expr_flag_hyp1f1(const expr_call *call, ct_scaled value)
{
    const ct_scaled a = call->operands[0].z, b = call->operands[1].z;
    return value.holomorphic &&
           (a.ball.rad != 0 || !expr_varies(call, 0) || scaled_is_right_of_zero(b) ||
            scaled_gamma(b, CT_QUICK).holomorphic);
}

/* U and z^a U are entire in a and b at a fixed z other than 0, and U(a, b, 0) is holomorphic for
 * Re b < 1. The cut in z is absent only while the expansion at infinity ends: that is so for all b
 * at a fixed a = 0, -1, -2, ..., and otherwise needs both fixed. */
bool expr_flag_hyperu(const expr_call *call, ct_scaled value)
{
    const expr_value *const a = call->operands, *const b = a + 1, *const z = a + 2;
    if (!expr_varies(call, 2) &&
        (avoids_zero(z) || (call->step->operation == CT_OP_HYPERU &&
                            scaled_is_right_of_zero(scaled_sub(scaled_exact(1), b->z)))))
        return true;
    int64_t n;
    const bool keeps_its_end =
        !expr_varies(call, 0) && (!expr_varies(call, 1) || (scaled_to_integer(&n, a->z) && n <= 0));
    return value.holomorphic && (keeps_its_end || avoids_negative_axis(z->z));
}
