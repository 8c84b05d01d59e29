/* The operations of ball_lanes.h against Arb, in the portable build. */
#include "tests/support/harness.h"

#include "runtime/core/ball_lanes.h"
#include "tests/support/oracle.h"

static ct_cball random_disc(bool plane, int range)
{
    const double re = random_scaled(-range, range);
    return random_cball_near(re, plane ? re * random_scaled(-60, 2) : 0);
}

static void expect_result(ct_balls result, const acb_t truth, double bits, const char *name)
{
    const ct_cball z = balls_lane(&result, CT_LANES - 1);
    expect(cball_holds(z, truth), "%s gave %s", name, show_cball(z));
    expect(!cball_is_known(z) || result.size[0] >= hypot(z.re.hi, z.im.hi), "%s: the size", name);
    expect(bits == 0 || cball_bits(z) >= bits, "%s is as wide as %s", name, show_cball(z));
}

/* Odd rounds overflow and underflow. */
TEST(balls_in_lanes_hold_their_results)
{
    acb_ptr v = _acb_vec_init(3);
    for (long i = 0; i < test_rounds(6000); i++) {
        const bool a_plane = i % 3 > 0, b_plane = i % 3 > 1;
        const int range = i % 2 ? 1000 : 40;
        const ct_cball x = random_disc(a_plane, range), y = random_disc(b_plane, range);
        const ct_balls a = balls_of(x, a_plane), b = balls_of(y, b_plane);
        const double bits = i % 2 == 0 && x.rad == 0 && y.rad == 0 ? 100 : 0;
        random_in_cball(v, x);
        random_in_cball(v + 1, y);
        acb_mul(v + 2, v, v + 1, ORACLE_EXACT);
        expect_result(balls_mul(a, b, a_plane, b_plane), v + 2, bits, "a product");
        acb_div(v + 2, v, v + 1, ORACLE_EXACT);
        expect_result(balls_div(a, b, a_plane, b_plane), v + 2, bits, "a quotient");
        acb_add(v + 2, v, v + 1, ORACLE_EXACT);
        expect_result(balls_add(a, b, a_plane), v + 2, 0.8 * bits, "a sum");
        acb_sub_ui(v + 2, v, 1, ORACLE_EXACT);
        acb_neg(v + 2, v + 2);
        expect_result(balls_one_minus(a, a_plane), v + 2, 0.8 * bits, "1 - x");
        acb_pow_ui(v + 2, v, CT_LANES, ORACLE_EXACT);
        expect_result(balls_powers(a, a_plane).stride, v + 2, bits, "a power");
    }
    _acb_vec_clear(v, 3);
}
