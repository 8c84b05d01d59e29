/* The functions on ct_disc: the choice of precision. Those with a short path stand beside it. */
#include "runtime/functions/elementary/complex_parts.h"

static bool is_narrow(ct_scaled z, double relative)
{
    return z.ball.rad <= relative * centre_size(z.ball);
}

/* Whether a quick result is wider than rounding it to a disc would make it. */
static bool falls_short(ct_scaled result)
{
    return !is_narrow(result, 0x1p-55);
}

static bool is_nearly_exact(ct_scaled z)
{
    return is_narrow(z, 0x1p-60);
}

ct_disc disc_evaluate(scaled_function *f, ct_disc disc)
{
    const ct_scaled z = scaled_from_disc(disc), quick = f(z, CT_QUICK);
    return scaled_to_disc(falls_short(quick) && is_nearly_exact(z) ? f(z, CT_FULL) : quick);
}

#define FUNCTION(name)                                                                             \
    ct_disc disc_##name(ct_disc z)                                                                 \
    {                                                                                              \
        return disc_evaluate(scaled_##name, z);                                                    \
    }

FUNCTION(expm1)
FUNCTION(log1p)
FUNCTION(tan)
FUNCTION(asin)
FUNCTION(acos)
FUNCTION(atan)
FUNCTION(sinh)
FUNCTION(cosh)
FUNCTION(tanh)
FUNCTION(asinh)
FUNCTION(acosh)
FUNCTION(atanh)

ct_disc disc_sqr(ct_disc z)
{
    return scaled_to_disc(scaled_sqr(scaled_from_disc(z)));
}

ct_disc disc_abs(ct_disc z)
{
    return scaled_to_disc(scaled_abs(scaled_from_disc(z)));
}

static ct_disc power(ct_scaled z, ct_scaled w)
{
    const ct_scaled quick = scaled_pow(z, w, CT_QUICK);
    const bool again = falls_short(quick) && is_nearly_exact(z) && is_nearly_exact(w);
    return scaled_to_disc(again ? scaled_pow(z, w, CT_FULL) : quick);
}

ct_disc disc_pow(ct_disc z, ct_disc w)
{
    return power(scaled_from_disc(z), scaled_from_disc(w));
}

/* Both pieces of n are doubles. */
ct_disc disc_pow_integer(ct_disc z, int64_t n)
{
    const int64_t low = n % 4096;
    const ct_ball exact = {ct_two_sum((double)(n - low), (double)low), 0};
    return power(scaled_from_disc(z), scaled_from_ball(exact));
}

ct_disc disc_pi(void)
{
    return scaled_to_disc(scaled_from_ball(ball_pi()));
}
