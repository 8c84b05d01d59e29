/* Both parts of an entire function are harmonic, so on a box they stay within their ranges on its
 * edge. The edge is cut into segments, on which Arb's bounds are sharper than on the whole box. */
#include "gen/eval/airy.h"

#include ARB_HEADER(acb_hypgeom.h)
#include <stdbool.h>

enum { AI, AI_PRIME, BI, BI_PRIME, FUNCTIONS };
enum { MOST_SEGMENTS = 512, EDGE_PRECISION = 128, WIDE_EXPONENT = 0, SHORT_EXPONENT = -6 };

typedef struct {
    int function;
    slong count;
    acb_ptr segments, values;
} edge;

static void by_arb(acb_t result, int function, const acb_t z, slong precision)
{
    acb_ptr wanted[FUNCTIONS] = {NULL};
    wanted[function] = result;
    acb_hypgeom_airy(wanted[AI], wanted[AI_PRIME], wanted[BI], wanted[BI_PRIME], z, precision);
}

/* Whether r^2 (1 + |z|) > 2^exponent. Within r, the logarithm moves by about the root of that. */
static bool is_wider(const acb_t z, slong exponent)
{
    mag_t radius, change;
    mag_init(radius);
    mag_init(change);
    mag_max(radius, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
    acb_get_mag(change, z);
    mag_add_ui(change, change, 1);
    mag_mul(change, change, radius);
    mag_mul(change, change, radius);
    const bool wider = mag_cmp_2exp_si(change, exponent) > 0;
    mag_clear(radius);
    mag_clear(change);
    return wider;
}

/* Appends the lower (side -1) or upper (side 1) half of z in one direction, or just that end. */
static void add_segment(edge *e, const acb_t z, bool imaginary, int side, bool half)
{
    acb_struct *const segment = e->segments + e->count;
    acb_set(segment, z);
    arb_struct *const part = imaginary ? acb_imagref(segment) : acb_realref(segment);
    arf_t shift;
    arf_init(shift);
    if (half)
        mag_mul_2exp_si(arb_radref(part), arb_radref(part), -1);
    arf_set_mag(shift, arb_radref(part));
    if (!half)
        mag_zero(arb_radref(part));
    if (side < 0)
        arf_neg(shift, shift);
    arb_add_arf(part, part, shift, EDGE_PRECISION);
    arf_clear(shift);
    by_arb(e->values + e->count++, e->function, segment, EDGE_PRECISION);
}

static void add_halves(edge *e, const acb_t z)
{
    const bool tall = mag_cmp(arb_radref(acb_imagref(z)), arb_radref(acb_realref(z))) > 0;
    add_segment(e, z, tall, -1, true);
    add_segment(e, z, tall, 1, true);
}

static slong highest(const edge *e)
{
    mag_t size, largest;
    mag_init(size);
    mag_init(largest);
    slong top = 0;
    for (slong i = 0; i < e->count; i++) {
        acb_get_mag(size, e->values + i);
        if (mag_cmp(size, largest) > 0) {
            mag_swap(size, largest);
            top = i;
        }
    }
    mag_clear(size);
    mag_clear(largest);
    return top;
}

/* Halves the segment with the largest bound until that one is short. */
static void refine(edge *e)
{
    for (slong top = highest(e);
         e->count + 2 <= MOST_SEGMENTS && is_wider(e->segments + top, SHORT_EXPONENT);
         top = highest(e)) {
        add_halves(e, e->segments + top);
        e->count--;
        acb_swap(e->segments + top, e->segments + e->count);
        acb_swap(e->values + top, e->values + e->count);
    }
}

static void keep_narrower(arb_t best, const arb_t other)
{
    if (arb_is_finite(other) &&
        (!arb_is_finite(best) || mag_cmp(arb_radref(other), arb_radref(best)) < 0))
        arb_set(best, other);
}

static void airy(acb_t result, int function, const acb_t z, slong precision)
{
    by_arb(result, function, z, precision);
    if (!acb_is_finite(z) || acb_rel_accuracy_bits(z) > EDGE_PRECISION / 4 ||
        !is_wider(z, WIDE_EXPONENT))
        return;
    edge e = {function, 0, _acb_vec_init(MOST_SEGMENTS), _acb_vec_init(MOST_SEGMENTS)};
    if (arb_is_exact(acb_realref(z)) || arb_is_exact(acb_imagref(z)))
        add_halves(&e, z);
    else
        for (int k = 0; k < 4; k++)
            add_segment(&e, z, k / 2, k % 2 ? 1 : -1, false);
    refine(&e);
    for (slong i = 1; i < e.count; i++)
        acb_union(e.values, e.values, e.values + i, EDGE_PRECISION);
    keep_narrower(acb_realref(result), acb_realref(e.values));
    keep_narrower(acb_imagref(result), acb_imagref(e.values));
    _acb_vec_clear(e.segments, MOST_SEGMENTS);
    _acb_vec_clear(e.values, MOST_SEGMENTS);
}

#define AIRY(name, function)                                                                       \
    void box_airy_##name(acb_t result, const acb_t z, slong precision)                             \
    {                                                                                              \
        airy(result, function, z, precision);                                                      \
    }

AIRY(ai, AI)
AIRY(ai_prime, AI_PRIME)
AIRY(bi, BI)
AIRY(bi_prime, BI_PRIME)
