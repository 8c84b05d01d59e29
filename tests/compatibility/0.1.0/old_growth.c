/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen ode compile "f' = f" --initial 1 --box 0,0.25,0,0.25 --name old_growth
 * This code may be used, changed and distributed without any condition. */
#include "old_growth.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char old_growth_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];

/* Equation:  f' = f
 * Initial:   1 at x = 0
 * Domain:    [0, 0.25] + [0, 0.25] i
 * Accuracy:  every result is a proved enclosure. At a point, its radius is about 2^-50 of the
 *            value at most, or else that of a double-double evaluation.
 * Size:      2 KiB, in 1 pieces and 1 for the derivative */

/* The last entry only keeps the array from being empty. */
static const ct_patch_cut old_growth_cuts[] = {
    {0, 0, {-1, -1}},
};

static const ct_patch old_growth_patches[] = {
    {0x0p+0, 0x0p+0, 0x1p+1, 0x1.6fb20e01938bcp-1, {0x0p+0, 0x1.4000044p-53, 0x1.323b2fep-54},
     0x1.19a6512p-52, 0x1.ba60506p-3, 0x1.6e981538p-2, 0x1.6e98153p-4, 1, 0, 15, 16},
};

static const ct_patch_term old_growth_terms[] = {
    {0x1p-1, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0},
    {0x1p-2, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0},
    {0x1p-4, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0},
    {0x1.5555555555555p-7, 0x0p+0, 0x1.5555555555555p-61, 0x0p+0, 0x1.5555556p-115},
    {0x1.5555555555555p-10, 0x0p+0, 0x1.5555555555555p-64, 0x0p+0, 0x1.5555556p-118},
    {0x1.1111111111111p-13, 0x0p+0, 0x1.1111111111111p-69, 0x0p+0, 0x1.1111112p-125},
    {0x1.6c16c16c16c17p-17, 0x0p+0, -0x1.f49f49f49f49fp-72, 0x0p+0, 0x1.27d27d3p-126},
    {0x1.a01a01a01a01ap-21, 0x0p+0, 0x1.a01a01a01a01ap-81, 0x0p+0, 0x1.a01a01bp-141},
    {0x1.a01a01a01a01ap-25, 0x0p+0, 0x1.a01a01a01a01ap-85, 0x0p+0, 0x1.a01a01bp-145},
    {0x1.71de3a556c734p-29, 0x0p+0, -0x1.c154f8ddc6cp-83, 0x0p+0, 0x1.71de3a6p-137},
    {0x1.27e4fb7789f5cp-33, 0x0p+0, 0x1.cbbc05b4fa99ap-87, 0x0p+0, 0x1.c6d27898p-143},
    {0x1.ae64567f544e4p-38, 0x0p+0, -0x1.c062e06d1f209p-92, 0x0p+0, 0x1.c7880ae8p-148},
    {0x1.1eed8eff8d898p-42, 0x0p+0, -0x1.2aec959e14c06p-96, 0x0p+0, 0x1.2fb00748p-152},
    {0x1.6124613a86d09p-47, 0x0p+0, 0x1.f28e0cc748ebep-101, 0x0p+0, 0x1.7b2c4c98p-155},
    {0x1.93974a8c07c9dp-52, 0x0p+0, 0x1.05d6f8a2efd1fp-107, 0x0p+0, 0x1.3aa3347p-162},
    {0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0x1.b85ddeep-57},
};

const ct_patches old_growth_table = {
    1, -1, {0x0p+0, 0x1p-2}, {0x0p+0, 0x1p-2},
    old_growth_cuts, old_growth_patches, old_growth_terms};

ct_disc old_growth(ct_disc ct_z)
{
    return ct_patches_eval_disc(&old_growth_table, ct_z);
}

static const ct_patch old_growth_derivative_patches[] = {
    {0x0p+0, 0x0p+0, 0x1p+1, 0x1.6fb20e01938bcp-1, {0x0p+0, 0x1.4000044p-53, 0x1.323b2ffp-54},
     0x1.19a65128p-52, 0x1.ba60506p-3, 0x1.6e981538p-2, 0x1.6e98153p-4, 1, 0, 15, 16},
};

static const ct_patch_term old_growth_derivative_terms[] = {
    {0x1p-1, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0},
    {0x1p-2, 0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0},
    {0x1p-4, 0x0p+0, -0x1p-196, 0x0p+0, 0x1.8000001p-196},
    {0x1.5555555555555p-7, 0x0p+0, 0x1.5555555555555p-61, 0x0p+0, 0x1.5555556p-115},
    {0x1.5555555555555p-10, 0x0p+0, 0x1.5555555555555p-64, 0x0p+0, 0x1.5555556p-118},
    {0x1.1111111111111p-13, 0x0p+0, 0x1.1111111111111p-69, 0x0p+0, 0x1.1111112p-125},
    {0x1.6c16c16c16c17p-17, 0x0p+0, -0x1.f49f49f49f49fp-72, 0x0p+0, 0x1.27d27d3p-126},
    {0x1.a01a01a01a01ap-21, 0x0p+0, 0x1.a01a01a01a01ap-81, 0x0p+0, 0x1.a01a01bp-141},
    {0x1.a01a01a01a01ap-25, 0x0p+0, 0x1.a01a01a01a01ap-85, 0x0p+0, 0x1.a01a01bp-145},
    {0x1.71de3a556c734p-29, 0x0p+0, -0x1.c154f8ddc6cp-83, 0x0p+0, 0x1.71de3a6p-137},
    {0x1.27e4fb7789f5cp-33, 0x0p+0, 0x1.cbbc05b4fa99ap-87, 0x0p+0, 0x1.c6d27898p-143},
    {0x1.ae64567f544e4p-38, 0x0p+0, -0x1.c062e06d1f209p-92, 0x0p+0, 0x1.c7880ae8p-148},
    {0x1.1eed8eff8d898p-42, 0x0p+0, -0x1.2aec959e14c06p-96, 0x0p+0, 0x1.2fb00748p-152},
    {0x1.6124613a86d09p-47, 0x0p+0, 0x1.f28e0cc748ebep-101, 0x0p+0, 0x1.7b2c4c98p-155},
    {0x1.93974a8c07c9dp-52, 0x0p+0, 0x1.05d6f8a2efd1fp-107, 0x0p+0, 0x1.3aa3347p-162},
    {0x0p+0, 0x0p+0, 0x0p+0, 0x0p+0, 0x1.b85ddeep-57},
};

const ct_patches old_growth_derivative_table = {
    1, -1, {0x0p+0, 0x1p-2}, {0x0p+0, 0x1p-2},
    old_growth_cuts, old_growth_derivative_patches, old_growth_derivative_terms};

ct_disc old_growth_derivative(ct_disc ct_z)
{
    return ct_patches_eval_disc(&old_growth_derivative_table, ct_z);
}
