#include "tests/support/environment.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

enum { CAPACITY = 3000, PRECISION = 256 };

static ct_holo_cell cells[CAPACITY];

typedef struct {
    double re, im;
    size_t calls;
} pole;

static ct_disc simple_pole(ct_disc z, void *context)
{
    pole *at = context;
    at->calls++;
    return ct_disc_div(z, ct_disc_sub(z, ct_disc_make(at->re, at->im, 0)));
}

static ct_disc nowhere(ct_disc z, void *context)
{
    ((pole *)context)->calls++;
    z.holomorphic = false;
    return z;
}

/* Whether the cell's disc holds z after its numbers have moved as far as they may, to grow it
 * (sign 1) or to shrink it (-1). */
static bool disc_reaches(const ct_holo_cell *cell, const acb_t z, int sign)
{
    const double play = 0x1p-51 * (fabs(cell->re) + fabs(cell->im) + cell->rad);
    acb_t offset;
    arb_t excess, term;
    acb_init(offset), arb_init(excess), arb_init(term);
    acb_set_d_d(offset, cell->re, cell->im);
    acb_sub(offset, offset, z, PRECISION);
    acb_abs(excess, offset, PRECISION);
    arb_set_d(term, cell->rad);
    arb_sub(excess, excess, term, PRECISION);
    arb_set_d(term, sign * play);
    arb_sub(excess, excess, term, PRECISION);
    const bool reaches = arb_is_nonpositive(excess);
    acb_clear(offset), arb_clear(excess), arb_clear(term);
    return reaches;
}

static bool is_covered(const acb_t z, size_t count)
{
    const double re = arf_get_d(arb_midref(acb_realref(z)), ARF_RND_NEAR);
    const double im = arf_get_d(arb_midref(acb_imagref(z)), ARF_RND_NEAR);
    for (const ct_holo_cell *cell = cells; cell < cells + count; cell++)
        if (fmax(fabs(re - cell->re), fabs(im - cell->im)) <= 2 * cell->rad &&
            disc_reaches(cell, z, -1))
            return true;
    return false;
}

/* Often a vertex or on the boundary. */
static void random_in_region(acb_t z, ct_region region)
{
    acb_t offset, next;
    acb_init(offset), acb_init(next);
    if (region.shape == CT_REGION_DISC) {
        acb_set_d(offset, random_uniform(0, 2));
        acb_exp_pi_i(offset, offset, PRECISION);
    } else if (region.shape == CT_REGION_HEXAGON) {
        /* The side from 1 is 1 + t w^2, for the sixth root of unity w. */
        acb_unit_root(offset, 3, PRECISION);
        acb_set_d(next, random_in_interval((ct_interval){0, 1}));
        acb_mul(offset, offset, next, PRECISION);
        acb_add_ui(offset, offset, 1, PRECISION);
        acb_unit_root(next, 6, PRECISION);
        acb_pow_si(next, next, random_integer(0, 5), PRECISION);
        acb_mul(offset, offset, next, PRECISION);
    }
    acb_set_d(next, random_in_interval((ct_interval){0, region.radius}));
    acb_set_d_d(z, random_in_interval(region.re), random_in_interval(region.im));
    acb_addmul(z, offset, next, PRECISION);
    acb_clear(offset), acb_clear(next);
}

static void expect_cover(ct_region region, size_t count)
{
    acb_t z;
    acb_init(z);
    for (int i = 0; i < 100; i++) {
        random_in_region(z, region);
        expect(is_covered(z, count), "a gap in shape %d, %s + i %s, radius %a", region.shape,
               show_interval(region.re), show_interval(region.im), region.radius);
    }
    acb_clear(z);
}

static ct_region random_region(double size)
{
    const ct_region_shape shape = (ct_region_shape)random_integer(0, 2);
    const double re = size * random_scaled(-5, 30), im = size * random_scaled(-5, 5);
    const double spread =
        shape == CT_REGION_BOX ? size : size * 0x1p-10 * (double)random_integer(0, 1);
    return (ct_region){
        shape, {re - spread, re + spread}, {im, im + spread * random_uniform(0, 2)}, size};
}

TEST(covers_are_complete_true_and_sharp)
{
    acb_t singular;
    acb_init(singular);
    for (long round = test_rounds(150); round > 0; round--) {
        const double size = fabs(round % 3 ? random_scaled(-3, 3) : random_scaled(-900, 900));
        const ct_region region = random_region(size);
        pole at = {region.re.hi + size * (double)random_integer(-4, 4) / 4, region.im.lo, 0};
        size_t count;
        const ct_holo_status status =
            ct_holo_cover(cells, &count, CAPACITY, simple_pole, &at, region, size / 1000);
        expect(status == CT_HOLO_OK && count < 200, "status %d, %zu cells", status, count);
        expect_cover(region, count);
        acb_set_d_d(singular, at.re, at.im);
        for (const ct_holo_cell *cell = cells; cell < cells + count; cell++)
            expect(cell->proved ? !disc_reaches(cell, singular, 1)
                                : cell->rad <= size / 1000 &&
                                      hypot(cell->re - at.re, cell->im - at.im) < 1.1 * cell->rad,
                   "cell %a %a %a, pole %a %a", cell->re, cell->im, cell->rad, at.re, at.im);
    }
    acb_clear(singular);
}

TEST(the_work_limit_leaves_an_even_cover_in_every_environment)
{
    for (int round = 0; round < 3 * ENVIRONMENTS; round++) {
        const ct_region region = random_region(1);
        const size_t capacity = round == 0 ? 1 : (size_t)random_integer(2, CAPACITY);
        pole at = {0};
        size_t count;
        environment_enter(round % ENVIRONMENTS);
        const ct_holo_status status =
            ct_holo_cover(cells, &count, capacity, nowhere, &at, region, 1e-9);
        expect(environment_leave(round % ENVIRONMENTS), "the environment changed");
        expect(status == CT_HOLO_WORK_LIMIT && count <= capacity && at.calls <= 2 * capacity,
               "status %d, %zu cells and %zu calls for %zu", status, count, at.calls, capacity);
        expect_cover(region, count);
        for (size_t i = 0; i < count; i++)
            expect(!cells[i].proved && cells[i].rad < 2.1 * cells[0].rad, "cell %zu", i);
    }
}

/* 1/((z - 2) z + 1), whose double pole at 1 is hidden by cancellation. */
static ct_disc double_pole(ct_disc z, void *context)
{
    ((pole *)context)->calls++;
    const ct_disc one = ct_disc_make(1, 0, 0), two = ct_disc_make(2, 0, 0);
    return ct_disc_div(one, ct_disc_add(ct_disc_mul(ct_disc_sub(z, two), z), one));
}

TEST(proofs_in_pieces_are_true_and_within_the_limit)
{
    for (long round = test_rounds(10); round > 0; round--) {
        const ct_region region = {CT_REGION_DISC, {1, 1}, {0, 0}, random_uniform(0.5, 2)};
        pole at = {0};
        size_t count;
        const ct_holo_status status =
            ct_holo_cover(cells, &count, CAPACITY, double_pole, &at, region, 0.01);
        expect(status == CT_HOLO_OK && at.calls <= (size_t)10 * CAPACITY, "%zu calls", at.calls);
        for (const ct_holo_cell *cell = cells; cell < cells + count; cell++)
            expect(!cell->proved || hypot(cell->re - 1, cell->im) > cell->rad, "cell %a %a %a",
                   cell->re, cell->im, cell->rad);
    }
}

TEST(the_search_stops_at_the_precision_of_doubles)
{
    const ct_region region = {CT_REGION_DISC, {0, 0}, {0, 0}, 2};
    pole at = {1.1, 0.3, 0};
    size_t count;
    expect(ct_holo_cover(cells, &count, CAPACITY, simple_pole, &at, region, 1e-300) ==
               CT_HOLO_PRECISION_LIMIT,
           "%zu cells", count);
    for (size_t i = 0; i < count; i++)
        expect(cells[i].proved || cells[i].rad < 1e-14, "radius %g", cells[i].rad);
}

TEST(bad_requests_give_no_cells)
{
    static const ct_region bad[] = {
        {CT_REGION_BOX, {1, 0}, {0, 1}, 0},    {CT_REGION_BOX, {0, 1}, {0, INFINITY}, 0},
        {CT_REGION_BOX, {NAN, 1}, {0, 1}, 0},  {CT_REGION_DISC, {0, 0}, {0, 0}, -1},
        {CT_REGION_DISC, {0, 0}, {0, 0}, NAN}, {CT_REGION_HEXAGON, {0, 0}, {0, 0}, 1e301}};
    const ct_region good = {CT_REGION_BOX, {0, 1}, {0, 1}, 0};
    pole at = {0};
    size_t count = 1;
    for (size_t i = 0; i < COUNT(bad); i++)
        expect(ct_holo_cover(cells, &count, 9, nowhere, &at, bad[i], 1) == CT_HOLO_INVALID, "%zu",
               i);
    expect(ct_holo_cover(cells, &count, 9, nowhere, &at, good, 0) == CT_HOLO_INVALID, "rmin");
    expect(ct_holo_cover(NULL, &count, 0, nowhere, &at, good, 1) == CT_HOLO_INVALID, "capacity");
    expect(count == 0 && at.calls == 0, "%zu cells, %zu calls", count, at.calls);
}
