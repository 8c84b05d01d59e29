/* Centres, radii and axes of scaled values. */
#ifndef CT_CORE_SCALED_PARTS_H
#define CT_CORE_SCALED_PARTS_H

#include "runtime/core/scaled.h"

CT_INLINE double centre_size(ct_cball z)
{
    return ct_max(fabs(z.re.hi), fabs(z.im.hi));
}

/* cball_from_parts without its square root, for radii that are only rounding errors. */
CT_INLINE ct_cball join_parts(ct_ball re, ct_ball im)
{
    return (ct_cball){re.mid, im.mid, ct_up_relative(re.rad + im.rad)};
}

/* The sign of Im z, or 0 if the disc may meet the real axis. The low part cannot take the centre
 * as far as the next double. */
CT_INLINE int half_plane(ct_cball z)
{
    return (z.im.hi > z.rad) - (z.im.hi < -z.rad);
}

ct_scaled centre_of(ct_scaled z) CT_KERNEL(centre_of);
ct_scaled radius_of(ct_scaled z) CT_KERNEL(radius_of);
ct_scaled shifted(ct_scaled z, double x) CT_KERNEL(shifted);
bool excludes_zero(ct_scaled z) CT_KERNEL(excludes_zero);

/* The same set, for a value known to lie on `axis`: projecting the centre brings it no further
 * from any point of the axis. */
ct_scaled scaled_project(ct_scaled z, ct_axis axis, bool holomorphic) CT_KERNEL(scaled_project);

/* A real point that is at least |z| over the disc. */
ct_scaled scaled_abs_upper(ct_scaled z) CT_KERNEL(scaled_abs_upper);

/* Adds the largest modulus of `error` to the radius. The axis is forgotten. */
ct_scaled scaled_widen_by(ct_scaled z, ct_scaled error) CT_KERNEL(scaled_widen_by);

/* Of two enclosures of one value, that with the smaller radius. */
ct_scaled scaled_narrower(ct_scaled a, ct_scaled b) CT_KERNEL(scaled_narrower);

#endif
