/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit pade - 2 2 --name old_pade
 * This code may be used, changed and distributed without any condition. */
#include "old_pade.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char old_pade_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];

static const ct_rational_term old_pade_numerator[] = {
    {0x1p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0},
    {0x1p-1, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0},
    {0x1.5555555555555p-4, 0x0p+0, 0x1.5555555555555p-58, 0x0p+0, 0x1.5555555555556p-112, 0},
};

static const ct_rational_term old_pade_denominator[] = {
    {0x1p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0},
    {-0x1p-1, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0},
    {0x1.5555555555555p-4, 0x0p+0, 0x1.5555555555555p-58, 0x0p+0, 0x1.5555555555556p-112, 0},
};

const ct_rational old_pade_table = {
    1, 1, 2, 2, old_pade_numerator, old_pade_denominator};

ct_interval old_pade(ct_interval ct_x)
{
    return ct_rational_eval(&old_pade_table, ct_x);
}

ct_disc old_pade_disc(ct_disc ct_z)
{
    return ct_rational_eval_disc(&old_pade_table, ct_z);
}
