#include "tests/runtime/functions/gamma/functions.h"
#include "tests/support/environment.h"

static void check_in_environment(int function, int number, double x)
{
    ct_interval (*const reals[FUNCTIONS])(ct_interval) = {ct_interval_gamma, ct_interval_rgamma,
                                                          ct_interval_lgamma};
    ct_disc (*const discs[FUNCTIONS])(ct_disc) = {ct_disc_gamma, ct_disc_rgamma, ct_disc_lgamma};
    const ct_disc z = ct_disc_make(x, 0, 0);
    environment_enter(number);
    const ct_interval real = reals[function]((ct_interval){x, x});
    const ct_disc disc = discs[function](z);
    assert_true(environment_leave(number));
    acb_t truth;
    acb_init(truth);
    acb_set_d(truth, x);
    true_value(truth, function);
    const bool holds = interval_holds(real, acb_realref(truth)) && disc_holds(disc, truth);
    acb_clear(truth);
    const bool narrow = interval_ulps(real) <= 2 && disc_bits(disc) >= 51;
    expect(holds && (narrow || !environment_rounds_to_nearest(number)), "%s(%a) in environment %d",
           function_names[function], x, number);
}

TEST(gamma_functions_are_sound_in_every_environment)
{
    const double points[] = {DBL_TRUE_MIN, -0x1p-1030, 0.3, -2.7, 30.1, 175.5, -175.5};
    for (int number = 0; number < ENVIRONMENTS; number++)
        for (size_t i = 0; i < COUNT(points) * FUNCTIONS; i++)
            check_in_environment((int)(i % FUNCTIONS), number, points[i / FUNCTIONS]);
}
