#include "gen/eval/q_parts.h"

#include <math.h>

static void outer_radius(mag_t radius, const acb_t z)
{
    mag_hypot(radius, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
}

void q_product_init(q_product *p, const acb_t first)
{
    acb_init(p->box);
    acb_init(p->centre);
    mag_init(p->radius);
    acb_set(p->box, first);
    outer_radius(p->radius, first);
}

/* (c + d) f lies within |d| |f| of the box c f. */
void q_product_mul(q_product *p, const acb_t factor, slong precision)
{
    if (acb_is_real(p->box) && acb_is_real(factor)) {
        acb_mul(p->box, p->box, factor, precision);
        mag_set(p->radius, arb_radref(acb_realref(p->box)));
        return;
    }
    mag_t carried;
    mag_init(carried);
    acb_get_mag(carried, factor);
    mag_mul(carried, carried, p->radius);
    acb_get_mid(p->centre, p->box);
    acb_mul(p->box, p->centre, factor, precision);
    outer_radius(p->radius, p->box);
    mag_add(p->radius, p->radius, carried);
    acb_add_error_mag(p->box, carried);
    mag_clear(carried);
}

void q_product_clear(q_product *p)
{
    acb_clear(p->box);
    acb_clear(p->centre);
    mag_clear(p->radius);
}

/* An operation on w words counts as 1 + w^1.5/24. */
slong q_most_steps(slong operations, slong precision)
{
    const double words = (double)precision / 64;
    return (slong)(0x1p27 / ((double)operations * (1 + words * sqrt(words) / 24)));
}

double q_log_size(const acb_t z)
{
    if (arf_is_zero(arb_midref(acb_realref(z))) && arf_is_zero(arb_midref(acb_imagref(z))))
        return -INFINITY;
    acb_t w;
    acb_init(w);
    acb_get_mid(w, z);
    acb_log(w, w, 64);
    const double size = arf_get_d(arb_midref(acb_realref(w)), ARF_RND_NEAR);
    acb_clear(w);
    return size;
}

bool q_inside_unit_circle(const acb_t z, slong precision)
{
    arf_t size;
    arf_init(size);
    acb_get_abs_ubound_arf(size, z, precision);
    const bool inside = acb_is_finite(z) && arf_cmp_si(size, 1) < 0;
    arf_clear(size);
    return inside;
}

void q_one_minus(acb_t result, const acb_t z, slong precision)
{
    acb_sub_ui(result, z, 1, precision);
    acb_neg(result, result);
}

void q_widen(acb_t z, const mag_t error, bool real)
{
    arb_add_error_mag(acb_realref(z), error);
    if (!real)
        arb_add_error_mag(acb_imagref(z), error);
}

void q_keep_narrower(acb_t best, acb_t other)
{
    mag_t old, offered;
    mag_init(old);
    mag_init(offered);
    outer_radius(old, best);
    outer_radius(offered, other);
    if (acb_is_finite(other) && (!acb_is_finite(best) || mag_cmp(offered, old) < 0))
        acb_swap(best, other);
    mag_clear(old);
    mag_clear(offered);
}
