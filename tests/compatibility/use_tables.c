/* Evaluates the tables that version 0.1.0 emitted, and prints the name of each that fails. */
#include "tests/compatibility/0.1.0/old_band.h"
#include "tests/compatibility/0.1.0/old_cumulants.h"
#include "tests/compatibility/0.1.0/old_growth.h"
#include "tests/compatibility/0.1.0/old_pade.h"
#include "tests/compatibility/0.1.0/old_sine.h"
#include "tests/compatibility/0.1.0/old_state.h"
#include "tests/compatibility/0.1.0/old_steps.h"

#include <stdio.h>

static ct_interval point(double x)
{
    return (ct_interval){x, x};
}

/* `truth` is a numeral, exact or of 30 digits. */
static void check(const char *name, ct_interval found, const char *truth, double most_width)
{
    ct_interval value;
    if (!ct_interval_parse(&value, truth, NULL) ||
        !(found.lo <= value.lo && value.hi <= found.hi) || !(found.hi - found.lo <= most_width))
        printf("%s: [%a, %a], not %s\n", name, found.lo, found.hi, truth);
}

int main(void)
{
    /* The moments of the Poisson distribution of mean 1, whose cumulants are all 1. */
    const ct_interval moments[OLD_CUMULANTS_INPUTS] = {{1, 1}, {2, 2}, {5, 5}, {15, 15}};
    ct_interval cumulants[OLD_CUMULANTS_RESULTS];
    old_cumulants(cumulants, moments);
    for (int k = 0; k < OLD_CUMULANTS_RESULTS; k++)
        check("polynomials", cumulants[k], "1", 0);

    const char *const sin_1 = "0.841470984807896506652502321630";
    ct_interval x = point(1);
    check("piecewise", old_sine(x), sin_1, 4e-15);
    check("its derivative", old_sine_derivative(x), "0.540302305868139717400936607443", 4e-15);
    check("its turns", old_sine((ct_interval){1, 2}), "1", 0.159);
    old_sine_array(&x, &x, 1);
    check("its array form", x, sin_1, 4e-15);

    const ct_disc growth = old_growth(ct_disc_make(0.125, 0.125, 0));
    check("patches", ct_disc_real(growth), "1.12430725175742792847112296473", 4e-15);
    check("patches", ct_disc_imag(growth), "0.141274981271989763161813071656", 4e-15);

    check("rational", old_pade(point(1)), "19/7", 1e-15);
    check("rational on discs", ct_disc_real(old_pade_disc(ct_disc_make(1, 0, 0))), "19/7", 2e-15);

    const ct_disc vector[] = {ct_disc_make(0, 0, 0), ct_disc_make(1, 0, 0)};
    ct_disc product[3];
    old_band_apply(product, 3, vector, 2);
    check("band", ct_disc_real(product[2]), "-1/3", 1e-14);

    const ct_interval zero = point(0);
    old_steps(&x, point(1), &zero, point(2));
    check("taylor", x, "0.693147180559945309417232121458", 1e-15);

    check("expansion", old_state(point(0)), "0.751125544464942482858703004776", 1e-9);
}
