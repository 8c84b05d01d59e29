#include "gen/eval/power.h"

/* The radius rounds upwards, so the centre moves to leave the end at 0. */
void ball_between(arb_t result, const arb_t lo, const arb_t hi, slong precision)
{
    const bool right = arb_is_nonnegative(lo) && arb_is_nonnegative(hi);
    const bool left = arb_is_nonpositive(lo) && arb_is_nonpositive(hi);
    arb_union(result, lo, hi, precision);
    if (left)
        arb_neg(result, result);
    if (left || right)
        arb_nonnegative_part(result, result);
    if (left)
        arb_neg(result, result);
}

/* Widens `hull`, which holds 0, to hold z^w for z = t exp(i pi s), 0 < t <= size and s in `turns`.
 * That is t^Re w times exp(i pi s w) times exp(i Im w log t). The first factor lies between 0 and
 * size^Re w, so the product lies between 0 and its value at that end; the last has modulus 1. */
static void add_sector(acb_t hull, const arf_t size, const arb_t turns, const acb_t w,
                       slong precision)
{
    if (arf_sgn(size) <= 0)
        return;
    acb_t rim;
    arb_t part;
    acb_init(rim);
    arb_init(part);
    acb_mul_arb(rim, w, turns, precision);
    acb_exp_pi_i(rim, rim, precision);
    if (!acb_is_real(w)) {
        acb_get_mag(arb_radref(part), rim);
        acb_set_arb_arb(rim, part, part);
    }
    arb_set_arf(part, size);
    arb_pow(part, part, acb_realref(w), precision);
    acb_mul_arb(rim, rim, part, precision);
    ball_between(acb_realref(hull), acb_realref(hull), acb_realref(rim), precision);
    ball_between(acb_imagref(hull), acb_imagref(hull), acb_imagref(rim), precision);
    acb_clear(rim);
    arb_clear(part);
}

/* If w may be 0, the rim holds 0^0 = 1 as well. */
bool box_power_near_zero(acb_t result, const acb_t z, const acb_t w, slong precision)
{
    const arb_srcptr order = acb_realref(w);
    if (!acb_contains_zero(z) || acb_is_zero(z) || acb_is_zero(w) || !acb_is_finite(z) ||
        !(acb_is_real(w) ? arb_is_nonnegative(order) : arb_is_positive(order)))
        return false;
    acb_t hull;
    arb_t turns;
    arf_t size;
    acb_init(hull);
    arb_init(turns);
    arf_init(size);
    if (acb_is_real(z)) {
        arb_get_ubound_arf(size, acb_realref(z), precision);
        add_sector(hull, size, turns, w, precision);
        arb_get_lbound_arf(size, acb_realref(z), precision);
        arf_neg(size, size);
        arb_one(turns);
    } else {
        acb_get_abs_ubound_arf(size, z, precision);
        mag_one(arb_radref(turns));
    }
    add_sector(hull, size, turns, w, precision);
    acb_swap(result, hull);
    acb_clear(hull);
    arb_clear(turns);
    arf_clear(size);
    return true;
}

void box_power(acb_t result, const acb_t z, const acb_t w, slong precision)
{
    if (!box_power_near_zero(result, z, w, precision))
        acb_pow(result, z, w, precision);
}
