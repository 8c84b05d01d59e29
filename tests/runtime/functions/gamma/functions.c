#include "tests/runtime/functions/gamma/functions.h"

CT_DECLARE_VARIANTS(scaled_gamma);
CT_DECLARE_VARIANTS(scaled_rgamma);
CT_DECLARE_VARIANTS(scaled_lgamma);

const char *const function_names[FUNCTIONS] = {"gamma", "rgamma", "lgamma"};

static int random_build(void)
{
    return (int)random_integer(0, 1);
}

ct_scaled on_scaled(int function, ct_scaled z, ct_precision precision)
{
    ct_scaled (*const builds[2][FUNCTIONS])(ct_scaled, ct_precision) = {
        {scaled_gamma, scaled_rgamma, scaled_lgamma},
        {CT_FASTEST(scaled_gamma), CT_FASTEST(scaled_rgamma), CT_FASTEST(scaled_lgamma)}};
    return builds[random_build()][function](z, precision);
}

ct_interval on_interval(int function, ct_interval x)
{
    ct_interval (*const builds[2][FUNCTIONS])(ct_interval) = {
        {interval_gamma, interval_rgamma, interval_lgamma},
        {ct_interval_gamma, ct_interval_rgamma, ct_interval_lgamma}};
    return builds[random_build()][function](x);
}

ct_disc on_disc(int function, ct_disc z)
{
    ct_disc (*const builds[2][FUNCTIONS])(ct_disc) = {
        {disc_gamma, disc_rgamma, disc_lgamma}, {ct_disc_gamma, ct_disc_rgamma, ct_disc_lgamma}};
    return builds[random_build()][function](z);
}

void true_value(acb_t z, int function)
{
    void (*const oracles[FUNCTIONS])(acb_t, const acb_t, slong) = {acb_gamma, acb_rgamma,
                                                                   acb_lgamma};
    acb_t value;
    acb_init(value);
    for (slong precision = 256; precision <= 4096; precision *= 4) {
        oracles[function](value, z, precision);
        if (acb_rel_accuracy_bits(value) >= 200)
            break;
    }
    acb_swap(z, value);
    acb_clear(value);
}

double random_real_part(void)
{
    static const double seams[] = {0.5, 0.875, 1,  1.125, 1.875, 2,   2.125,   5,  7,
                                   8,   13,    14, 16,    24,    128, 171.625, 200};
    const double nudge = random_scaled(-54, -2);
    switch (random_integer(0, 7)) {
    case 0:
        return (double)random_integer(-30, 30) + nudge;
    case 1:
        return copysign(seams[random_integer(0, COUNT(seams) - 1)], random_uniform(-1, 3)) + nudge;
    case 2:
        return (double)random_integer(-128, 128) / 32;
    case 3:
        return random_uniform(-210, 210);
    case 4:
        return random_scaled(-10, 35);
    case 5:
        return random_scaled(-1074, -10);
    default:
        return random_uniform(-15, 15);
    }
}

double random_imaginary_part(void)
{
    switch (random_integer(0, 5)) {
    case 0:
    case 1:
        return 0;
    case 2:
        return random_scaled(-60, 0);
    default:
        return random_real_part();
    }
}
