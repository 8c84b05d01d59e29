/* The oracle takes exact rational entries from the generator, in the paper's numbering. */
#include "gen/tables/band/band.h"
#include "runtime/tables/band/band.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <fenv.h>

enum { LONGEST = 300, PRECISION = 2400 };

typedef struct {
    band_matrix matrix;
    ct_band table;
    size_t reach;
} example;

static const char *const equations[] = {
    "(9x^2-6x+5)f'' + (90x-30)f' + 126f",
    "f'' + (1-x^2)f",
    "f'''' + i*x*f'/3 + (0.1+2i)f",
    "f''",
    "3f",
    "1e400*(f' + x*f)",
    "1e-400*(f' + x*f)",
    "1e-265*(f' + x*f)",
    "f' + x^90*f",
};

static example example_new(const char *text, slong weight)
{
    band_basis basis;
    band_basis_init(&basis);
    basis.weight = weight;
    ode_equation equation;
    example e;
    assert_true(ode_equation_parse(&equation, text, strlen(text), NULL));
    assert_true(band_matrix_init(&e.matrix, &equation, &basis, NULL));
    e.table = band_table_new(&e.matrix);
    e.reach = ct_band_half_bandwidth(&e.table);
    ode_equation_clear(&equation);
    band_basis_clear(&basis);
    return e;
}

static void example_free(example *e)
{
    band_table_free(e->table);
    band_matrix_clear(&e->matrix);
}

static slong paper_index(slong k, size_t position)
{
    const slong n = (slong)position;
    return (slong)floor(-(double)(k + 1) / 2) + ((n + k + 1) % 2 == 0 ? 1 : -1) * ((n + 1) / 2);
}

static void true_entry(acb_t entry, const example *e, size_t row, size_t column)
{
    const band_matrix *m = &e->matrix;
    const slong t = paper_index(m->weight, column);
    const slong diagonal = paper_index(m->weight - m->excess, row) - t + m->order;
    acb_zero(entry);
    if (diagonal < 0 || diagonal >= m->count)
        return;
    fmpq_t part;
    fmpq_init(part);
    const fmpz index = t;
    fmpq_poly_evaluate_fmpz(part, m->diagonals[diagonal].re, &index);
    arb_set_fmpq(acb_realref(entry), part, PRECISION);
    fmpq_poly_evaluate_fmpz(part, m->diagonals[diagonal].im, &index);
    arb_set_fmpq(acb_imagref(entry), part, PRECISION);
    fmpq_clear(part);
}

static void true_row(acb_t sum, const example *e, size_t row, acb_srcptr vector, size_t count)
{
    acb_t entry;
    acb_init(entry);
    acb_zero(sum);
    for (size_t n = row > e->reach ? row - e->reach : 0; n < count && n <= row + e->reach; n++) {
        true_entry(entry, e, row, n);
        acb_addmul(sum, entry, vector + n, PRECISION);
    }
    acb_clear(entry);
}

TEST(entries_are_enclosed_and_lie_in_the_band)
{
    acb_t truth;
    acb_init(truth);
    for (size_t i = 0; i < COUNT(equations); i++) {
        example e = example_new(equations[i], random_integer(-3, 4));
        for (long round = test_rounds(300); round > 0; round--) {
            const size_t base = round % 3 == 0 ? (size_t)random_integer(0, 1000000000) : 0;
            const size_t row = base + random_bits() % 16, column = base + random_bits() % 16;
            assert_true(ct_band_index(e.table.weight, column) ==
                        paper_index(e.table.weight, column));
            true_entry(truth, &e, row, column);
            const ct_disc entry = ct_band_entry(&e.table, row, column);
            expect(disc_holds(entry, truth) && (acb_is_zero(truth) || disc_bits(entry) > 42),
                   "%s (%zu, %zu): %s", equations[i], row, column, show_disc(entry));
            assert_true(acb_is_zero(truth) || (row <= column + e.reach && column <= row + e.reach));
        }
        example_free(&e);
    }
    acb_clear(truth);
}

static ct_disc random_entry(long kind)
{
    const double re = random_uniform(-1, 1), im = random_uniform(-1, 1);
    switch (kind) {
    case 0:
        return ct_disc_make(re, im, 0);
    case 1:
        return random_disc_near(re, im);
    case 2:
        return random_disc_near(random_awkward(), random_awkward());
    case 3:
        return ct_disc_make(random_scaled(-1074, -940), random_scaled(-1074, -940), 0);
    default:
        return (ct_disc){re, im, 0, random_integer(0, 9) == 0 ? random_integer(-1500, 1500) : 0,
                         true};
    }
}

/* log2 of the sum of |a_p t^p f| over a row's terms: the size to which rounding is relative. */
static double row_size(const example *e, size_t row, const ct_disc *vector, size_t count)
{
    const ct_band *b = &e->table;
    ct_disc sum = ct_disc_make(0, 0, 0);
    for (size_t n = 0; n < count; n++) {
        const slong t = paper_index(b->weight, n);
        const slong diagonal = paper_index(b->weight - b->excess, row) - t + b->order;
        for (int p = 0; diagonal >= 0 && diagonal <= (slong)e->reach && p <= b->order; p++) {
            ct_disc term = ct_disc_mul(b->coefficients[diagonal * (b->order + 1) + p], vector[n]);
            term = (ct_disc){hypot(term.re, term.im), 0, 0, term.exponent, true};
            sum = ct_disc_add(sum, ct_disc_mul(term, ct_disc_make(pow(fabs((double)t), p), 0, 0)));
        }
    }
    return log2(sum.re) + (double)sum.exponent;
}

static bool is_tight(ct_disc z, double size)
{
    return log2(z.rad) + (double)z.exponent <= size - 46;
}

TEST(products_are_enclosed_by_both_builds)
{
    static ct_disc vector[LONGEST], fastest[LONGEST], portable[LONGEST];
    acb_ptr members = _acb_vec_init(LONGEST + 1), truth = members + LONGEST;
    for (long round = test_rounds(180); round > 0; round--) {
        const char *text = equations[(size_t)round % COUNT(equations)];
        example e = example_new(text, random_integer(-3, 4));
        const long longest = round % 4 == 0 && e.reach < 20 ? LONGEST : 20, kind = round % 5;
        const size_t count = (size_t)random_integer(0, longest),
                     rows = (size_t)random_integer(0, longest);
        for (size_t n = 0; n < count; n++) {
            vector[n] = random_entry(kind);
            random_in_disc(members + n, vector[n]);
        }
        ct_band_apply(fastest, rows, &e.table, vector, count);
        band_apply(portable, rows, &e.table, vector, count);
        for (size_t row = 0; row < rows; row++) {
            true_row(truth, &e, row, members, count);
            const ct_disc a = fastest[row], b = portable[row];
            expect(disc_holds(a, truth) && disc_holds(b, truth), "%s, row %zu: %s, %s", text, row,
                   show_disc(a), show_disc(b));
            if (kind != 0 && kind != 3)
                continue;
            const double size = row_size(&e, row, vector, count);
            expect(is_tight(a, size) && is_tight(b, size), "%s, row %zu: %s, %s", text, row,
                   show_disc(a), show_disc(b));
        }
        example_free(&e);
    }
    _acb_vec_clear(members, LONGEST + 1);
}

/* Column 0 has t = -1, where the part 10^400 (t+1) of a diagonal cancels and its rounding remains.
 */
TEST(an_entry_that_cancels_is_wide_but_enclosed)
{
    example e = example_new("1e400*f' + x*f", 0);
    acb_t truth;
    acb_init(truth);
    for (size_t i = 0; i < 25; i++) {
        true_entry(truth, &e, i / 5, i % 5);
        const ct_disc entry = ct_band_entry(&e.table, i / 5, i % 5);
        expect(ct_disc_is_bounded(entry) && disc_holds(entry, truth), "%s", show_disc(entry));
    }
    acb_clear(truth);
    example_free(&e);
}

TEST(a_wide_entry_gives_its_true_range)
{
    example e = example_new("(3+4i)*f", 0);
    const ct_disc vector[] = {ct_disc_make(1, 1, 2), ct_disc_make(0, 0, 1)};
    ct_disc result[3];
    ct_band_apply(result, 3, &e.table, vector, 2);
    assert_true(result[0].rad >= 10 && result[0].rad < 10 + 1e-12 && result[0].holomorphic);
    assert_true(result[2].re == 0 && result[2].im == 0 && result[2].rad == 0);
    example_free(&e);
}

TEST(an_unknown_entry_spoils_only_its_rows)
{
    example e = example_new(equations[0], 2);
    const ct_disc bad[] = {{NAN, 0, 0, 0, true},
                           {0, INFINITY, 0, 0, true},
                           {1, 0, -1, 0, true},
                           {1, 0, INFINITY, 0, false}};
    for (size_t i = 0; i < COUNT(bad); i++) {
        ct_disc vector[40], result[40];
        for (size_t n = 0; n < 40; n++)
            vector[n] = n == 20 ? bad[i] : random_entry(0);
        ct_band_apply(result, 40, &e.table, vector, 40);
        for (size_t row = 0; row < 40; row++) {
            const bool touched = row >= 16 && row <= 24 && row % 2 == 0;
            assert_true(ct_disc_is_bounded(result[row]) != touched);
            assert_false(touched && result[row].holomorphic);
        }
    }
    example_free(&e);
}

TEST(the_recurrence_encloses_the_exact_one)
{
    enum { STEPS = 60 };
    static ct_disc vector[LONGEST];
    acb_ptr members = _acb_vec_init(LONGEST + 1), pivot = members + LONGEST;
    for (long round = test_rounds(40); round > 0; round--) {
        const char *text = equations[(size_t)round % (COUNT(equations) - 1)];
        example e = example_new(text, random_integer(-3, 4));
        const size_t known = e.reach + 16, count = known + STEPS;
        const long kind = round % 5;
        for (size_t n = 0; n < known; n++) {
            vector[n] = random_entry(kind);
            random_in_disc(members + n, vector[n]);
        }
        assert_int_equal((round % 3 ? ct_band_recur : band_recur)(vector, &e.table, known, count),
                         count);
        for (size_t n = known; n < count; n++) {
            true_row(members + n, &e, n - e.reach, members, n);
            true_entry(pivot, &e, n - e.reach, n);
            acb_neg(pivot, pivot);
            acb_div(members + n, members + n, pivot, PRECISION);
            expect(disc_holds(vector[n], members + n), "%s, %zu: %s", text, n,
                   show_disc(vector[n]));
        }
        if (kind == 0 && e.reach > 0)
            expect(disc_bits(vector[known + 4]) > 38, "%s: %s", text, show_disc(vector[known + 4]));
        example_free(&e);
    }
    _acb_vec_clear(members, LONGEST + 1);
}

TEST(the_recurrence_stops_where_a_row_does_not_decide)
{
    /* D psi(2,t) has the entries t and -(t+3), which vanish in columns 3 and 2. */
    example e = example_new("f'", 2);
    ct_disc vector[8];
    for (size_t n = 0; n < 4; n++)
        vector[n] = ct_disc_make(1, 0, 0);
    assert_int_equal(ct_band_recur(vector, &e.table, 4, 8), 8);
    assert_int_equal(ct_band_recur(vector, &e.table, 3, 8), 3);
    assert_int_equal(ct_band_recur(vector, &e.table, 1, 8), 2);
    assert_false(ct_disc_is_bounded(vector[7]));
    assert_int_equal(ct_band_recur(vector, &e.table, 0, 8), 0);
    assert_int_equal(ct_band_recur(vector, &e.table, 9, 8), 8);
    example_free(&e);
}

TEST(another_rounding_mode_or_a_bad_table_gives_unknown)
{
    example e = example_new("3f", 0);
    ct_disc vector[2] = {ct_disc_make(1, 0, 0)}, result;
    fesetround(FE_UPWARD);
    ct_band_apply(&result, 1, &e.table, vector, 1);
    const size_t reached = ct_band_recur(vector, &e.table, 1, 2);
    fesetround(FE_TONEAREST);
    assert_true(reached == 1 && !ct_disc_is_bounded(result) && !ct_disc_is_bounded(vector[1]));
    const ct_band empty = {0};
    assert_false(ct_disc_is_bounded(ct_band_entry(&empty, 0, 0)));
    ct_band newer = e.table;
    assert_true(ct_disc_is_bounded(ct_band_entry(&newer, 0, 0)));
    newer.format++;
    assert_false(ct_disc_is_bounded(ct_band_entry(&newer, 0, 0)));
    example_free(&e);
}

TEST(a_product_that_overlaps_its_vector_is_unknown)
{
    example e = example_new("f'' + (1-x^2)f", 0);
    ct_disc vector[2 * LONGEST];
    for (size_t shift = 0; shift <= LONGEST; shift += LONGEST / 2) {
        for (size_t n = 0; n < LONGEST; n++)
            vector[n] = ct_disc_make(1, 0, 0);
        ct_band_apply(vector + shift, LONGEST, &e.table, vector, LONGEST);
        for (size_t n = 0; n < LONGEST; n++)
            assert_int_equal(ct_disc_is_bounded(vector[shift + n]), shift == LONGEST);
    }
    example_free(&e);
}
