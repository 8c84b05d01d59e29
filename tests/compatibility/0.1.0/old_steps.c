/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit taylor "x*f' = 1" --name old_steps
 * This code may be used, changed and distributed without any condition. */
#include "old_steps.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char old_steps_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];

/* p[m] multiplies derivative m, and the last is the right side. Each ball holds the exact number. */
static const ct_ode_coefficient old_steps_coefficients[] = {
    {0x0p+0, 0x0p+0, 0x0p+0}, /* p[0], x^0 */
    {0x0p+0, 0x0p+0, 0x0p+0}, /* p[0], x^1 */
    {0x0p+0, 0x0p+0, 0x0p+0}, /* p[1], x^0 */
    {0x1p+0, 0x0p+0, 0x0p+0}, /* p[1], x^1 */
    {0x1p+0, 0x0p+0, 0x0p+0}, /* p[2], x^0 */
    {0x0p+0, 0x0p+0, 0x0p+0}, /* p[2], x^1 */
};

/* The last entry only keeps the array from being empty. */
static const ct_interval old_steps_singular_points[] = {
    {0x0p+0, 0x0p+0},
    {1, 0},
};

const ct_ode old_steps_table = {1, 1, 1, 1, old_steps_coefficients, old_steps_singular_points};

ct_ode_status old_steps(ct_interval ct_result[], ct_interval ct_from, const ct_interval ct_initial[], ct_interval ct_to)
{
    return ct_ode_advance(ct_result, &old_steps_table, ct_from, ct_initial, ct_to, CT_ODE_EFFORT);
}
