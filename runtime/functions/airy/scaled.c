/* Each argument goes to the real line's methods or to the plane's. */
#include "runtime/functions/airy/line.h"
#include "runtime/functions/airy/plane.h"

static ct_scaled evaluate(airy_function f, ct_scaled z, ct_precision precision)
{
    if (scaled_is_real(z))
        return airy_line_scaled(f, z, precision);
    ct_scaled values[AIRY_FUNCTIONS];
    airy_plane(values, 1U << f, z, precision);
    return values[f];
}

static bool is_real_point(ct_disc z)
{
    return z.im == 0 && z.rad == 0;
}

static ct_disc on_disc(airy_function f, ct_disc z)
{
    if (is_real_point(z))
        return scaled_to_disc(evaluate(f, scaled_from_disc(z), CT_QUICK));
    ct_disc values[AIRY_FUNCTIONS];
    airy_plane_discs(values, 1U << f, z);
    return values[f];
}

#define FAMILIES AIRY_FAMILY
#define FUNCTION(ID, name, ...)                                                                    \
    ct_scaled scaled_##name(ct_scaled z, ct_precision precision)                                   \
    {                                                                                              \
        return evaluate(ID, z, precision);                                                         \
    }                                                                                              \
    ct_disc disc_##name(ct_disc z)                                                                 \
    {                                                                                              \
        return on_disc(ID, z);                                                                     \
    }
#include "runtime/functions/list.def"

ct_airy_discs disc_airy(ct_disc z)
{
    ct_disc values[AIRY_FUNCTIONS];
    if (is_real_point(z)) {
        for (airy_function f = AIRY_AI; f <= AIRY_BI_PRIME; f++)
            values[f] = on_disc(f, z);
    } else {
        airy_plane_discs(values, PLANE_ALL, z);
    }
    return (ct_airy_discs){values[0], values[1], values[2], values[3]};
}
