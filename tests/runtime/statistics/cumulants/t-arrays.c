/* Array forms, the two builds, overlap, the environment, and width against Arb. */
#include "tests/runtime/statistics/cumulants/exact.h"

#include <fenv.h>

enum { MOST_ROWS = 16, MOST_VECTORS = 11, ROOM = (MOST_ROWS + 1) * MOST_VECTORS };

/* Now and then the fast pass must refuse a vector. */
static void fill_mixed(ct_interval *input, size_t count)
{
    for (size_t i = 0; i < count; i++)
        input[i] = random_bits() % 40 ? interval_point(random_scaled(-2, 2)) : random_interval();
}

static void expect_equal(const ct_interval *a, const ct_interval *b, size_t count)
{
    for (size_t i = 0; i < count; i++)
        expect(ct_interval_equal(a[i], b[i]), "entry %zu: %s and %s", i, show_interval(a[i]),
               show_interval(b[i]));
}

TEST(a_vector_does_not_depend_on_its_neighbours)
{
    for (long round = test_rounds(1000); round > 0; round--) {
        const series_problem problem = random_problem(MOST_ROWS);
        const size_t count = (size_t)random_integer(1, MOST_VECTORS);
        const size_t inputs = series_input_length(&problem);
        const size_t results = series_result_length(&problem);
        ct_interval input[ROOM], together[ROOM + 1], apart[ROOM + 1];
        fill_mixed(input, ROOM);
        together[count * results] = apart[count * results] = interval_point(42);
        solve_array(&problem, together, input, count);
        for (size_t i = 0; i < count; i++)
            solve_array(&problem, apart + i * results, input + i * inputs, 1);
        expect_equal(together, apart, count * results + 1);
    }
}

TEST(the_portable_build_encloses_and_agrees_with_the_fastest)
{
    for (long round = test_rounds(150); round > 0; round--) {
        const series_problem problem = random_problem(MOST_ROWS);
        const size_t results = series_result_length(&problem);
        ct_interval input[ROOM], portable[ROOM], fastest[ROOM];
        for (size_t i = 0; i < ROOM; i++)
            input[i] = random_interval_near(random_scaled(-2, 2));
        series_solve_array(&problem, portable, input, MOST_VECTORS);
        solve_array(&problem, fastest, input, MOST_VECTORS);
        for (size_t i = 0; i < MOST_VECTORS; i += 5)
            expect_enclosed(&problem, portable + i * results,
                            input + i * series_input_length(&problem));
        for (size_t i = 0; i < MOST_VECTORS * results; i++) {
            const ct_interval a = portable[i], b = fastest[i];
            expect(ct_interval_equal(a, b) ||
                       fabs(a.lo - b.lo) + fabs(a.hi - b.hi) <= 0x1p-44 * interval_magnitude(a),
                   "%s and %s", show_interval(a), show_interval(b));
        }
    }
}

TEST(a_result_may_overlap_its_input)
{
    for (long round = test_rounds(1000); round > 0; round--) {
        const series_problem problem = random_problem(MOST_ROWS);
        const size_t count = (size_t)random_integer(1, MOST_VECTORS);
        const size_t results = series_result_length(&problem);
        ct_interval input[ROOM + 4], shared[ROOM + 4], expected[ROOM];
        fill_mixed(input, COUNT(input));
        memcpy(shared, input, sizeof shared);
        ct_interval *result = shared + random_integer(0, 4);
        solve_single(&problem, expected, input + 2);
        solve_single(&problem, result, shared + 2);
        expect_equal(result, expected, results);

        memcpy(shared, input, sizeof shared);
        solve_array(&problem, expected, input + 2, count);
        if (result > shared + 2 && result < shared + 2 + count * series_input_length(&problem))
            interval_fill_entire(expected, count * results);
        solve_array(&problem, result, shared + 2, count);
        expect_equal(result, expected, count * results);
    }
}

TEST(a_long_vector_in_place_is_right_as_far_as_promised)
{
    enum { N = 520 };
    static ct_interval a[N + 1], c[N];
    for (size_t k = 0; k <= N; k++)
        a[k] = interval_point(1);
    ct_interval_logderiv(c, a, N);
    ct_interval_logderiv(a, a, N);
    for (size_t k = 0; k < N; k++) {
        assert_true(ct_interval_equal(c[k], interval_point(1)));
        assert_true(ct_interval_equal(a[k], k < 512 ? c[k] : interval_entire()));
    }
}

TEST(other_rounding_modes_stay_sound)
{
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (long round = test_rounds(60); round > 0; round--) {
        const series_problem problem = random_problem(8);
        ct_interval input[9], single[9], array[9];
        fill_mixed(input, COUNT(input));
        fesetround(modes[round % 3]);
        solve_single(&problem, single, input);
        solve_array(&problem, array, input, 1);
        fesetround(FE_TONEAREST);
        expect_enclosed(&problem, single, input);
        expect_enclosed(&problem, array, input);
    }
}

enum { ORDER = 8 };

/* Arb's tightest way: one rounding for each row's sum. */
static void arb_cumulants(arb_ptr kappa, arb_srcptr mu)
{
    arb_struct *const weighted = _arb_vec_init(ORDER);
    arb_set(kappa, mu);
    for (slong n = 1; n < ORDER; n++) {
        for (slong j = 0, binomial = 1; j < n; binomial = binomial * (n - j) / (j + 1), j++)
            arb_mul_si(weighted + j, kappa + j, binomial, 53);
        arb_dot(kappa + n, mu + n, 1, weighted, 1, mu + n - 1, -1, n, 53);
    }
    _arb_vec_clear(weighted, ORDER);
}

/* The moments of three atoms: rounded to points, with radii, or exact small integers. */
static void random_moments(ct_interval *moments, arb_ptr mu, long style)
{
    double atoms[3];
    for (size_t i = 0; i < COUNT(atoms); i++)
        atoms[i] = style == 2 ? (double)random_integer(-3, 3) : random_uniform(-1, 3);
    for (int k = 1; k <= ORDER; k++) {
        const double moment = (pow(atoms[0], k) + pow(atoms[1], k)) / 4 + pow(atoms[2], k) / 2;
        const double radius = style == 1 ? ldexp(1, ct_exponent(moment) - 48) : 0;
        moments[k - 1] = (ct_interval){moment - radius, moment + radius};
        arb_set_d(mu + k - 1, moment);
        mag_set_d(arb_radref(mu + k - 1), radius);
    }
}

TEST(order_8_is_at_most_2_bits_wider_than_arb)
{
    arb_struct *const mu = _arb_vec_init(ORDER), *const kappa = _arb_vec_init(ORDER);
    for (long round = test_rounds(6000); round > 0; round--) {
        ct_interval moments[ORDER], cumulants[ORDER];
        random_moments(moments, mu, round % 3);
        arb_cumulants(kappa, mu);
        ct_interval_cumulants_from_moments_array(cumulants, moments, ORDER, 1);
        for (size_t k = 0; k < ORDER; k++) {
            const double arb_width = 2 * mag_get_d(arb_radref(kappa + k));
            expect(cumulants[k].hi - cumulants[k].lo <= 4 * arb_width,
                   "cumulant %zu is %s, and Arb's is %a wide", k + 1, show_interval(cumulants[k]),
                   arb_width);
        }
    }
    _arb_vec_clear(mu, ORDER);
    _arb_vec_clear(kappa, ORDER);
}
