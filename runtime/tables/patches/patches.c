/* The generator's bounds (gen/tables/patches/fit.c) follow the order of operations here.
 * See doc/proofs/patches.md. */
#include "runtime/tables/kernels.h"

/* No part of the box lies under more cuts than this. */
enum { PATCHES_MAX_DEPTH = 128 };

/* A quick value any wider than this, relatively, is done again in double-double. */
#define QUICK_ENOUGH 0x1p-50

typedef struct {
    double re, im;
} pair;

/* p s + c, to within ((1 + u)^2 - 1)(|p||s| + |c|): the inner pair is c + i p.im s. */
CT_INLINE pair horner_step(pair p, pair s, double re, double im)
{
    return (pair){fma(p.re, s.re, fma(-p.im, s.im, re)), fma(p.re, s.im, fma(p.im, s.re, im))};
}

CT_INLINE pair local_variable(const ct_patch *patch, ct_disc z)
{
    return (pair){(z.re - patch->re) * patch->scale, (z.im - patch->im) * patch->scale};
}

CT_INLINE ct_cball quick_value(const ct_patch *patch, const ct_patch_term *terms, pair s,
                               double size)
{
    pair p = {0, 0};
    for (uint32_t k = patch->quick_count - 1; k > 0; k--)
        p = horner_step(p, s, terms[k].re, terms[k].im);
    p = horner_step(p, s, terms[0].re_low, terms[0].im_low);
    p = (pair){terms[0].re + p.re, terms[0].im + p.im};
    const double error = patch->error[0] + size * (patch->error[1] + size * patch->error[2]);
    return (ct_cball){{p.re, 0}, {p.im, 0}, ct_up(error + CT_U * ct_modulus(p.re, p.im))};
}

static ct_cball careful_value(const ct_patch *patch, const ct_patch_term *terms, ct_disc z)
{
    const ct_cball offset = {ct_two_sum(z.re, -patch->re), ct_two_sum(z.im, -patch->im), 0};
    const ct_cball s = cball_mul_double(offset, patch->scale);
    ct_cball sum = cball_exact(0, 0);
    for (uint32_t k = patch->term_count; k-- > 0;) {
        const ct_patch_term *const t = terms + k;
        sum = cball_add(cball_mul(sum, s),
                        (ct_cball){{t->re, t->re_low}, {t->im, t->im_low}, t->rad});
    }
    const double rounding = ct_modulus(sum.re.lo, sum.im.lo);
    return (ct_cball){{sum.re.hi, 0}, {sum.im.hi, 0}, ct_up(sum.rad + rounding)};
}

/* How far g moves within r of s, by Taylor's theorem; that disc is within the patch's reach. */
static double spread_in_patch(const ct_patch *patch, const ct_patch_term *terms, pair s, double r)
{
    pair p = {0, 0};
    for (uint32_t k = patch->quick_count - 1; k > 0; k--)
        p = horner_step(p, s, k * terms[k].re, k * terms[k].im);
    const double slope = ct_modulus(p.re, p.im) + patch->derivative_error + r * patch->curvature;
    return ct_up(r * ct_min(slope, patch->slope));
}

static ct_disc to_disc(ct_cball value, int64_t exponent, bool holomorphic)
{
    if (CT_LIKELY(exponent >= -400 && exponent <= 400 && value.rad >= 0x1p-400 && value.rad <= 1)) {
        const double power = ct_power_of_two(exponent); /* ct_up covers parts that underflow */
        return (ct_disc){value.re.hi * power + 0, value.im.hi * power + 0, ct_up(value.rad * power),
                         0, holomorphic};
    }
    return scaled_to_disc(scaled_make(value, exponent, CT_OFF_AXIS, holomorphic));
}

/* Two bounds, in units of 2^exponent, of how far f strays from `value` on the patches so far. */
typedef struct {
    ct_cball value;
    int64_t exponent;
    double by_range, by_slope;
} excursion;

static void include_patch(excursion *e, const ct_patches *table, const ct_patch *patch, ct_disc z)
{
    const pair s = local_variable(patch, z);
    const double r = ct_up(z.rad * patch->scale);
    if (cball_abs_lower(cball_exact(s.re, s.im)) > ct_up(patch->reach + r))
        return;
    if (patch->exponent > e->exponent) {
        const int64_t shift = e->exponent - patch->exponent;
        *e = (excursion){cball_ldexp(e->value, shift), patch->exponent,
                         ct_ldexp_up(e->by_range, shift), ct_ldexp_up(e->by_slope, shift)};
    }
    const int64_t shift = patch->exponent - e->exponent;
    const ct_patch_term *const first = table->terms + patch->first_term;
    const ct_cball range = {{first->re, 0}, {first->im, 0}, patch->variation};
    const double distance = cball_abs_upper(cball_sub(cball_ldexp(range, shift), e->value));
    e->by_range = ct_max(e->by_range, distance);
    e->by_slope = ct_max(e->by_slope, ct_ldexp_up(ct_mul_up(r, patch->slope), shift));
}

/* The disc is convex, and each of its points lies in a patch that is visited. */
static CT_COLD ct_disc across_patches(const ct_patches *table, ct_disc z, ct_cball value,
                                      int64_t exponent)
{
    excursion e = {value, exponent, 0, 0};
    int32_t waiting[PATCHES_MAX_DEPTH + 2] = {table->whole};
    for (int count = 1; count > 0;) {
        const int32_t part = waiting[--count];
        if (part < 0) {
            include_patch(&e, table, &table->patches[-1 - part], z);
            continue;
        }
        if (count > PATCHES_MAX_DEPTH)
            return disc_unknown();
        const ct_patch_cut *const cut = &table->cuts[part];
        const double centre = cut->axis == 0 ? z.re : z.im;
        if (ct_add_down(centre, -z.rad) <= cut->at)
            waiting[count++] = cut->parts[0];
        if (ct_add_up(centre, z.rad) >= cut->at)
            waiting[count++] = cut->parts[1];
    }
    return to_disc(cball_widen(e.value, ct_min(e.by_range, e.by_slope)), e.exponent, z.holomorphic);
}

CT_INLINE bool stays_in(ct_interval side, double centre, double rad)
{
    if (CT_LIKELY(centre - rad > side.lo && centre + rad < side.hi)) /* rounding is monotonic */
        return true;
    return ct_is_finite(centre) && ct_add_down(centre, -rad) >= side.lo &&
           ct_add_up(centre, rad) <= side.hi;
}

CT_INLINE const ct_patch *find_patch(const ct_patches *table, ct_disc z)
{
    const double place[2] = {z.re, z.im};
    int32_t part = table->whole;
    for (int depth = 0; part >= 0 && depth < PATCHES_MAX_DEPTH; depth++) {
        const ct_patch_cut *const cut = &table->cuts[part];
        part = cut->parts[place[cut->axis] >= cut->at];
    }
    return part < 0 ? &table->patches[-1 - part] : NULL;
}

/* Scaling doubles leaves the low parts zero. */
static CT_COLD ct_disc without_exponent(ct_disc z)
{
    const ct_cball plain = scaled_to_cball(scaled_from_disc(z));
    return (ct_disc){plain.re.hi, plain.im.hi, plain.rad, 0, z.holomorphic};
}

ct_disc patches_eval_disc(const ct_patches *table, ct_disc z)
{
    if (z.exponent != 0)
        z = without_exponent(z);
    if (table->format != CT_PATCHES_FORMAT || !(z.rad >= 0) || !stays_in(table->re, z.re, z.rad) ||
        !stays_in(table->im, z.im, z.rad))
        return disc_unknown();
    const ct_patch *const patch = find_patch(table, z);
    if (patch == NULL)
        return disc_unknown();
    const ct_patch_term *const terms = table->terms + patch->first_term;
    const pair s = local_variable(patch, z);
    const double size = ct_up(ct_modulus(s.re, s.im));
    ct_cball value = quick_value(patch, terms, s, size);
    double spread = 0;
    if (z.rad != 0) {
        const double r = ct_up(z.rad * patch->scale);
        if (!(ct_up(size + r) <= patch->reach))
            return across_patches(table, z, value, patch->exponent);
        spread = spread_in_patch(patch, terms, s, r);
    }
    if (value.rad > QUICK_ENOUGH * ct_modulus(value.re.hi, value.im.hi) + spread)
        value = careful_value(patch, terms, z);
    return to_disc(cball_widen(value, spread), patch->exponent, z.holomorphic);
}
