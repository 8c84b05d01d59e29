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

ct_disc disc_sqr(ct_disc z)
{
    return scaled_to_disc(scaled_sqr(scaled_from_disc(z)));
}

ct_disc disc_abs(ct_disc z)
{
    return scaled_to_disc(scaled_abs(scaled_from_disc(z)));
}

static ct_disc evaluate_binary(ct_scaled (*f)(ct_scaled, ct_scaled, ct_precision), ct_scaled z,
                               ct_scaled w)
{
    const ct_scaled quick = f(z, w, CT_QUICK);
    const bool again = falls_short(quick) && is_nearly_exact(z) && is_nearly_exact(w);
    return scaled_to_disc(again ? f(z, w, CT_FULL) : quick);
}

#define EVALUATE_1 disc_evaluate
#define EVALUATE_2(f, z, w) evaluate_binary(f, scaled_from_disc(z), scaled_from_disc(w))

#define FAMILIES ELEMENTARY_FAMILY
#define FORM_disc(ID, name, operands)                                                              \
    ct_disc disc_##name(CT_EACH(CT_A_DISC, operands))                                              \
    {                                                                                              \
        return CT_APPLY(CT_COUNTED(EVALUATE_, operands), scaled_##name, CT_ITEMS operands);        \
    }
#include "runtime/functions/list.def"

/* Both pieces of n are doubles. */
ct_disc disc_pow_integer(ct_disc z, int64_t n)
{
    const int64_t low = n % 4096;
    const ct_ball exact = {ct_two_sum((double)(n - low), (double)low), 0};
    return evaluate_binary(scaled_pow, scaled_from_disc(z), scaled_from_ball(exact));
}

ct_disc disc_pi(void)
{
    return scaled_to_disc(scaled_from_ball(ball_pi()));
}
