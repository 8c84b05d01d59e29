/* The oracles are Arb's own functions, which also give the initial values. */
#include "gen/tables/patches/cover.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include ARB_HEADER(acb_hypgeom.h)

enum { PRECISION = 320 };

/* Sets f and f'. */
typedef void solution(acb_ptr f, const acb_t z, slong prec);

static void airy(acb_ptr f, const acb_t z, slong prec)
{
    acb_hypgeom_airy(f, f + 1, NULL, NULL, z, prec);
}

static void error_function(acb_ptr f, const acb_t z, slong prec)
{
    acb_ptr line = _acb_vec_init(2);
    acb_set(line, z);
    acb_one(line + 1);
    _acb_hypgeom_erf_series(f, line, 2, 2, prec);
    _acb_vec_clear(line, 2);
}

static void logarithm(acb_ptr f, const acb_t z, slong prec)
{
    acb_log(f, z, prec);
    acb_inv(f + 1, z, prec);
}

static void exponential(acb_ptr f, const acb_t z, slong prec)
{
    acb_exp(f, z, prec);
    acb_set(f + 1, f);
}

/* sin(t)/t with t = 3z - 1, as 0F1(3/2, -t^2/4). */
static void third_sinc(acb_ptr f, const acb_t z, slong prec)
{
    acb_ptr v = _acb_vec_init(3), t = v, w = v + 1, b = v + 2;
    acb_mul_ui(t, z, 3, prec);
    acb_sub_ui(t, t, 1, prec);
    acb_sqr(w, t, prec);
    acb_div_si(w, w, -4, prec);
    for (int d = 0; d < 2; d++) {
        acb_set_d(b, 1.5 + d);
        acb_hypgeom_0f1(f + d, b, w, 0, prec);
    }
    acb_neg(t, t);
    acb_mul(f + 1, f + 1, t, prec);
    _acb_vec_clear(v, 3);
}

typedef struct {
    const char *equation;
    solution *truth;
    const char *start;
    ct_interval sides[2];
    double zero[2]; /* near one of f, or any point of the box */
} example;

static const example examples[] = {
    {"f'' = x*f", airy, "0", {{-3, 1}, {-1, 1.5}}, {-2.338107410459767, 0}},
    {"f'' = x*f", airy, "0", {{20, 20.5}, {0, 0.3}}, {20, 0}},
    {"f'' + 2x*f'",
     error_function,
     "0",
     {{-0.3, 1.6}, {-0.2, 2}},
     {1.450616163243675, 1.880943000153315}},
    {"x*f'' + f'", logarithm, "1", {{0.25, 2}, {-0.5, 0.5}}, {1, 1e-100}},
    {"f'' = f", exponential, "2000", {{1999, 2002}, {-1, 1}}, {2000, 0}},
    {"f'' = f", exponential, "0", {{1, 1}, {2, 2}}, {1, 2}},
    {"f'' = x*f", airy, "11/10", {{1, 2}, {-0.5, 0.5}}, {1.1, 0}},
    {"(3x-1)*f'' + 6f' + 9(3x-1)*f", third_sinc, "1/3", {{0, 1}, {-0.25, 0.5}}, {0.3334, 0}},
};

static bool initial_values(acb_ptr values, slong prec, const void *context, ct_error *error)
{
    (void)error;
    const example *const e = context;
    acb_t start;
    acb_init(start);
    fmpq_t exact;
    fmpq_init(exact);
    fmpq_set_str(exact, e->start, 10);
    acb_set_fmpq(start, exact, prec);
    fmpq_clear(exact);
    e->truth(values, start, prec);
    acb_clear(start);
    return true;
}

static bool make_cover(patch_cover *cover, const example *e, size_t max_bytes, ct_error *error)
{
    ode_equation equation;
    assert_true(ode_equation_parse(&equation, e->equation, strlen(e->equation), NULL));
    ivp_problem problem = {
        .equation = &equation, .initial_count = 2, .initial = initial_values, .context = e};
    gaussian_init(&problem.start);
    fmpq_set_str(problem.start.re, e->start, 10);
    const bool made = patch_cover_init(cover, &problem, e->sides, max_bytes, error);
    gaussian_clear(&problem.start);
    ode_equation_clear(&equation);
    return made;
}

/* Points get 50 bits. A disc's radius is compared with the farthest of the sampled values. */
static void check_disc(const patch_cover *cover, const example *e, ct_disc z)
{
    acb_ptr work = _acb_vec_init(3);
    for (int d = 0; d < 2; d++) {
        const ct_patches table = patch_cover_table(cover, d);
        const ct_disc value = ct_patches_eval_disc(&table, z);
        double farthest = 0;
        for (int i = 0; i < (z.rad == 0 ? 1 : 12); i++) {
            random_in_disc(work + 2, z);
            e->truth(work, work + 2, PRECISION);
            expect(value.holomorphic && disc_holds(value, work + d), "%s, %d, %s: %s", e->equation,
                   d, show_disc(z), show_disc(value));
            acb_mul_2exp_si(work, work + d, -value.exponent);
            farthest = fmax(
                farthest, hypot(arf_get_d(arb_midref(acb_realref(work)), ARF_RND_NEAR) - value.re,
                                arf_get_d(arb_midref(acb_imagref(work)), ARF_RND_NEAR) - value.im));
        }
        expect(disc_bits(value) >= (z.rad == 0 ? 49.9 : 47) ||
                   (z.rad > 0 && value.rad <= 20 * farthest) ||
                   ct_ldexp(value.rad, value.exponent) < 1e-290,
               "%s, %d, %s: %s", e->equation, d, show_disc(z), show_disc(value));
    }
    _acb_vec_clear(work, 3);
}

static void check_random_place(const patch_cover *cover, const example *e)
{
    double place[2], room = INFINITY;
    for (int axis = 0; axis < 2; axis++)
        place[axis] = random_in_interval(e->sides[axis]);
    const long cuts = (long)(cover->cuts.size / sizeof(ct_patch_cut));
    for (long edges = cuts > 0 ? random_integer(0, 2) : 0; edges > 0; edges--) {
        const ct_patch_cut cut = patch_cover_table(cover, 0).cuts[random_integer(0, cuts - 1)];
        place[cut.axis] = random_integer(0, 1) ? cut.at : ct_next_down(cut.at);
    }
    for (int axis = 0; axis < 2; axis++)
        room = fmin(room, fmin(place[axis] - e->sides[axis].lo, e->sides[axis].hi - place[axis]));
    check_disc(cover, e, ct_disc_make(place[0], place[1], 0));
    const double rad = room * fabs(random_scaled(random_integer(0, 1) ? -55 : -5, -1)) * 0.99;
    if (random_integer(0, 3) == 0)
        check_disc(cover, e, ct_disc_make(place[0], place[1], rad));
}

TEST(values_are_enclosed_tightly_at_edges_zeros_and_across_patches)
{
    for (const example *e = examples; e < examples + COUNT(examples); e++) {
        patch_cover cover;
        ct_error error;
        expect(make_cover(&cover, e, COVER_MAX_BYTES, &error), "%s", error.message);
        check_disc(&cover, e, ct_disc_make(e->zero[0], e->zero[1], 0));
        for (long round = 0; round < test_rounds(300); round++)
            check_random_place(&cover, e);
        patch_cover_clear(&cover);
    }
}

TEST(leaving_the_box_is_unknown)
{
    const example e = {"f'' = f", exponential, "0", {{-1, 1}, {-1, 1}}, {0, 0}};
    patch_cover cover;
    assert_true(make_cover(&cover, &e, COVER_MAX_BYTES, NULL));
    ct_patches table = patch_cover_table(&cover, 0);
    const ct_disc outside[] = {
        {1, 0, DBL_TRUE_MIN, 0, true}, {0, -2, 0, 0, true},       {NAN, 0, 0, 0, true},
        {0, INFINITY, 0, 0, true},     {0, 0, INFINITY, 0, true}, {0, 0, -1, 0, true},
        {0, 0, NAN, 0, true},          {1, 0, 0, 1, true},        {1, 0, 0, INT64_MAX, true},
    };
    for (size_t i = 0; i < COUNT(outside); i++) {
        const ct_disc value = ct_patches_eval_disc(&table, outside[i]);
        expect(!value.holomorphic && value.rad == INFINITY, "%zu: %s", i, show_disc(value));
    }
    check_disc(&cover, &e, (ct_disc){0, 0, 1, 0, true});
    check_disc(&cover, &e, (ct_disc){3, 1, 0, -5000, true});
    assert_false(ct_patches_eval_disc(&table, (ct_disc){0, 0, 0, 0, false}).holomorphic);
    table.format++;
    assert_false(ct_disc_is_bounded(ct_patches_eval_disc(&table, ct_disc_make(0, 0, 0))));
    patch_cover_clear(&cover);
}

TEST(singular_points_and_large_tables_are_refused)
{
    const example corner = {"(x^2+1)*f'' = f", exponential, "0", {{0, 1}, {0, 1}}, {0, 0}};
    patch_cover cover;
    ct_error error;
    assert_false(make_cover(&cover, &corner, COVER_MAX_BYTES, &error));
    assert_non_null(strstr(error.message, "singular point 0+1i"));
    assert_false(make_cover(&cover, examples, 10240, &error));
    assert_non_null(strstr(error.message, "limit of 10 KiB"));
}
