#include "runtime/proofs/holo/region.h"

#include "runtime/core/interval.h"

/* sqrt(x^2 + y^2) for x, y >= 0, with six roundings and no harmful underflow. */
static double length(double x, double y)
{
    const double longer = ct_max(x, y), shorter = ct_min(x, y);
    if (shorter < DBL_MIN)
        return longer;
    const double ratio = shorter / longer;
    return longer * sqrt(1 + ratio * ratio);
}

static bool is_in_range(ct_interval x)
{
    return ct_interval_is_bounded(x) && interval_magnitude(x) <= CT_REGION_MAX;
}

static double radius_of(const ct_region *region)
{
    return region->shape == CT_REGION_BOX ? 0 : region->radius;
}

bool ct_region_is_valid(const ct_region *region)
{
    const bool known = region->shape == CT_REGION_BOX || region->shape == CT_REGION_DISC ||
                       region->shape == CT_REGION_HEXAGON;
    return known && is_in_range(region->re) && is_in_range(region->im) &&
           is_in_range((ct_interval){0, radius_of(region)});
}

ct_box ct_region_bounds(const ct_region *region)
{
    const double across = radius_of(region);
    const double up = region->shape == CT_REGION_HEXAGON ? ct_up(across * sqrt(0.75)) : across;
    return (ct_box){ct_interval_add(region->re, (ct_interval){-across, across}),
                    ct_interval_add(region->im, (ct_interval){-up, up})};
}

static double gap(ct_interval a, ct_interval b)
{
    return ct_max(ct_max(a.lo - b.hi, b.lo - a.hi), 0);
}

/* Each shape is the set where a norm of the offset from a centre is at most the radius, and each
 * norm grows with |x| and |y|. The hexagon's is max(2 |y|/sqrt 3, |x| + |y|/sqrt 3). */
bool ct_region_misses(const ct_region *region, ct_box box)
{
    const double x = gap(box.x, region->re), y = gap(box.y, region->im), slant = y / sqrt(3);
    const double norm =
        region->shape == CT_REGION_HEXAGON ? ct_max(2 * slant, x + slant) : length(x, y);
    return ct_down(norm) > radius_of(region);
}

static double reach(ct_interval x, double from)
{
    return ct_max(x.hi - from, from - x.lo);
}

ct_disc ct_box_circumscribe(ct_box box)
{
    const double re = (box.x.lo + box.x.hi) / 2, im = (box.y.lo + box.y.hi) / 2;
    return ct_disc_make(re, im, ct_up(length(reach(box.x, re), reach(box.y, im))));
}

ct_disc ct_region_circumscribe(const ct_region *region)
{
    const ct_disc centres = ct_box_circumscribe((ct_box){region->re, region->im});
    return ct_disc_make(centres.re, centres.im, ct_up(centres.rad + radius_of(region)));
}
