#include "gen/series/pade/analysis.h"

#include "gen/series/pade/modular.h"
#include "gen/support/decimal.h"
#include "tests/support/harness.h"

#include <flint/fmpq_mat.h>

enum { DIGITS = 25, PRECISION = 2000 };

typedef struct {
    pade_series f;
    pade_approximant a;
    pade_poles poles;
    gaussian_poly work;
    ct_error error;
} fixture;

static void fixture_init(fixture *t)
{
    pade_series_init(&t->f);
    pade_approximant_init(&t->a);
    gaussian_poly_init(&t->work);
    t->poles = (pade_poles){0};
}

static void fixture_clear(fixture *t)
{
    pade_series_clear(&t->f);
    pade_approximant_clear(&t->a);
    gaussian_poly_clear(&t->work);
    pade_poles_clear(&t->poles);
}

static void random_series(pade_series *f, slong length, long size, bool is_complex)
{
    f->length = length;
    for (slong k = 0; k < length; k++) {
        fmpq_poly_set_coeff_si(f->terms.re, k, random_integer(-size, size));
        fmpq_poly_set_coeff_si(f->terms.im, k,
                               is_complex && random_bits() % 2 ? random_integer(-size, size) : 0);
    }
    fmpq_poly_scalar_div_si(f->terms.re, f->terms.re, random_integer(1, size));
}

static void get_term(fmpq_t term, const fmpq_poly_t p, slong power)
{
    if (power >= 0)
        fmpq_poly_get_coeff_fmpq(term, p, power);
}

/* The defining equations, in real form: the last column is in the span of the others. */
static bool equations_are_consistent(const pade_series *f, slong l, slong m)
{
    fmpq_mat_t system;
    fmpq_mat_init(system, 2 * m, 2 * m + 1);
    for (slong j = 0; j < m; j++) {
        for (slong k = 0; k < m; k++) {
            get_term(fmpq_mat_entry(system, j, k), f->terms.re, l + j - k);
            get_term(fmpq_mat_entry(system, m + j, k), f->terms.im, l + j - k);
            fmpq_set(fmpq_mat_entry(system, m + j, m + k), fmpq_mat_entry(system, j, k));
            fmpq_neg(fmpq_mat_entry(system, j, m + k), fmpq_mat_entry(system, m + j, k));
        }
        get_term(fmpq_mat_entry(system, j, 2 * m), f->terms.re, l + j + 1);
        get_term(fmpq_mat_entry(system, m + j, 2 * m), f->terms.im, l + j + 1);
    }
    const slong rank = fmpq_mat_rref(system, system);
    bool consistent = rank == 0;
    for (slong k = 0; k < 2 * m && !consistent; k++)
        consistent = !fmpq_is_zero(fmpq_mat_entry(system, rank - 1, k));
    fmpq_mat_clear(system);
    return consistent;
}

static void check_approximant(fixture *t, slong l, slong m)
{
    const pade_approximant *const a = &t->a;
    expect(pade_approximate(&t->a, &t->f, l, m, &t->error), "%s", t->error.message);
    expect(a->exists == equations_are_consistent(&t->f, l, m), "existence of [%ld/%ld]", l, m);
    expect(gaussian_poly_degree(&a->numerator) <= l && gaussian_poly_degree(&a->denominator) <= m,
           "degrees of [%ld/%ld]", l, m);
    gaussian_poly_mul(&t->work, &t->f.terms, &a->denominator);
    pade_truncate(&t->work, l + m + 1);
    expect(a->exists == (fmpq_poly_equal(t->work.re, a->numerator.re) &&
                         fmpq_poly_equal(t->work.im, a->numerator.im)),
           "contact of [%ld/%ld]", l, m);
    gaussian_poly_coefficient(&t->work, &a->denominator, 0);
    expect(fmpq_poly_is_one(t->work.re) && gaussian_poly_is_real(&t->work), "Q(0)");
    gaussian_poly_set(&t->work, &a->denominator);
    expect(gaussian_poly_gcd(&t->work, &a->numerator, WORD_MAX) &&
               gaussian_poly_degree(&t->work) == 0,
           "[%ld/%ld] is not in lowest terms", l, m);
}

TEST(approximants_meet_their_definition)
{
    long missing = 0;
    for (long round = 0; round < test_rounds(600); round++) {
        fixture t;
        fixture_init(&t);
        const slong l = random_integer(0, 5), m = random_integer(0, 5);
        random_series(&t.f, l + m + 3, round % 4 ? 1 : 1000000000, round % 3 == 0);
        check_approximant(&t, l, m);
        missing += !t.a.exists;
        fixture_clear(&t);
    }
    expect(missing > 0 || test_rounds(600) < 600, "no degenerate case was tried");
}

TEST(unlucky_primes_are_survived)
{
    const ulong first = pade_next_prime(UWORD(1) << (FLINT_BITS - 2));
    for (slong place = 0; place < 4; place++) {
        fixture t;
        fixture_init(&t);
        t.f.length = 3;
        fmpq_poly_set_str(t.f.terms.re, "3  1 1 1");
        fmpz_t product;
        fmpz_init_set_ui(product, first);
        fmpz_mul_ui(product, product, pade_next_prime(first));
        if (place < 3)
            fmpq_poly_set_coeff_fmpz(t.f.terms.re, place, product);
        else
            fmpq_poly_scalar_div_fmpz(t.f.terms.re, t.f.terms.re, product);
        check_approximant(&t, 1, 1);
        fmpz_clear(product);
        fixture_clear(&t);
    }
}

TEST(the_log_derivative_times_f_is_the_derivative)
{
    for (long round = 0; round < test_rounds(50); round++) {
        fixture t;
        fixture_init(&t);
        pade_series g;
        pade_series_init(&g);
        random_series(&t.f, 9, 50, round % 2);
        fmpq_poly_set_coeff_si(t.f.terms.re, 0, 3);
        pade_series_log_derivative(&g, &t.f, 100);
        gaussian_poly_mul(&t.work, &g.terms, &t.f.terms);
        pade_truncate(&t.work, 8);
        fmpq_poly_derivative(t.f.terms.re, t.f.terms.re);
        fmpq_poly_derivative(t.f.terms.im, t.f.terms.im);
        expect(g.length == 8 && fmpq_poly_equal(t.work.re, t.f.terms.re) &&
                   fmpq_poly_equal(t.work.im, t.f.terms.im),
               "round %ld", round);
        pade_series_clear(&g);
        fixture_clear(&t);
    }
}

typedef struct {
    slong re, im, multiplicity, residue;
} known_pole;

/* Adds residue/(x - z) + ... + residue/(x - z)^multiplicity, with z = (re + i im)/1000. */
static void add_pole(fixture *t, known_pole pole)
{
    pade_approximant *const a = &t->a;
    gaussian_poly factor;
    gaussian_poly_init(&factor);
    fmpq_poly_set_si(factor.re, -pole.re);
    fmpq_poly_set_coeff_si(factor.re, 1, 1000);
    fmpq_poly_set_si(factor.im, -pole.im);
    fmpq_poly_scalar_div_si(factor.re, factor.re, 1000);
    fmpq_poly_scalar_div_si(factor.im, factor.im, 1000);
    if (gaussian_poly_is_zero(&a->denominator))
        fmpq_poly_one(a->denominator.re);
    fmpq_poly_scalar_mul_si(t->work.re, a->denominator.re, pole.residue);
    fmpq_poly_scalar_mul_si(t->work.im, a->denominator.im, pole.residue);
    for (slong k = 0; k < pole.multiplicity; k++) {
        gaussian_poly_mul(&a->numerator, &a->numerator, &factor);
        gaussian_poly_add(&a->numerator, &a->numerator, &t->work);
        gaussian_poly_mul(&a->denominator, &a->denominator, &factor);
    }
    a->l = a->m = gaussian_poly_degree(&a->denominator);
    gaussian_poly_clear(&factor);
}

static bool is_at(const pade_pole *found, known_pole pole)
{
    acb_t scaled;
    acb_init(scaled);
    acb_mul_si(scaled, found->place, 1000, PRECISION);
    const bool contains = arb_contains_si(acb_realref(scaled), pole.re) &&
                          arb_contains_si(acb_imagref(scaled), pole.im);
    acb_clear(scaled);
    return contains;
}

static void check_poles(fixture *t, const known_pole *known, slong count)
{
    for (slong i = 0; i < count; i++)
        add_pole(t, known[i]);
    expect(pade_poles_find(&t->poles, &t->a, DIGITS, &t->error), "%s", t->error.message);
    expect(t->poles.count == count, "%ld poles for %ld", t->poles.count, count);
    for (slong i = 0; i < count; i++) {
        const pade_pole *pole = t->poles.at;
        while (pole < t->poles.at + count - 1 && !is_at(pole, known[i]))
            pole++;
        expect(is_at(pole, known[i]) && pole->multiplicity == known[i].multiplicity &&
                   arb_contains_si(acb_realref(pole->residue), known[i].residue) &&
                   arb_contains_zero(acb_imagref(pole->residue)) &&
                   acb_is_real(pole->place) == (known[i].im == 0),
               "the pole at %ld, %ld", known[i].re, known[i].im);
        expect(decimal_has_digits(pole->place, DIGITS) && decimal_has_digits(pole->residue, DIGITS),
               "too wide at %ld, %ld", known[i].re, known[i].im);
    }
}

TEST(poles_and_residues_are_enclosed)
{
    for (long round = 0; round < test_rounds(60); round++) {
        const slong re = random_integer(1, 3000), im = random_integer(1, 3000);
        known_pole known[] = {{re, 0, 0, 0}, {re + 1, 0, 0, 0}, {-re, im, 0, 0}, {-re, -im, 0, 0}};
        for (size_t i = 0; i < COUNT(known); i++) {
            known[i].multiplicity = random_integer(1, 3);
            known[i].residue = random_integer(1, 1000);
        }
        fixture t;
        fixture_init(&t);
        check_poles(&t, known, random_integer(1, 4));
        fixture_clear(&t);
    }
}

TEST(the_physical_singularity_is_chosen)
{
    static const struct {
        const char *name;
        slong count, wanted;
        known_pole poles[3];
    } cases[] = {
        {"a defect", 2, 1, {{60, 0, 1, 1}, {379, 0, 1, -1000000}}},
        {"a weak pole inside", 2, 1, {{229, 0, 1, 6}, {264, 0, 1, -180}}},
        {"a pair just inside", 2, 1, {{378, 0, 1, 1}, {379, 0, 1, -1340}}},
        {"a split, inner half", 2, 0, {{379, 0, 1, -20}, {380, 0, 1, 6}}},
        {"a split, outer half", 2, 1, {{378, 0, 1, -3}, {379, 0, 1, -10}}},
        {"a strong pole outside", 2, 0, {{172, 0, 1, 1}, {1000, 0, 1, -4}}},
        {"a nearer negative pole", 2, 1, {{-200, 0, 1, 5}, {400, 0, 1, 1}}},
        {"a complex split", 3, -1, {{378, 1, 1, -66}, {378, -1, 1, -66}, {483, 0, 1, 6}}},
        {"nearer complex poles", 3, 2, {{100, 200, 1, 9}, {100, -200, 1, 9}, {483, 0, 1, 6}}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        fixture t;
        fixture_init(&t);
        check_poles(&t, cases[i].poles, cases[i].count);
        pade_mark_defects(&t.poles, true);
        expect(pade_choose_pole(&t.poles, &t.a, PADE_POSITIVE_AXIS, true) == cases[i].wanted, "%s",
               cases[i].name);
        fixture_clear(&t);
    }
}

static bool three(acb_ptr value, slong precision, const void *context, ct_error *error)
{
    (void)precision, (void)context, (void)error;
    acb_set_si(value, 3);
    return true;
}

TEST(biased_residues_meet_their_definition)
{
    for (long round = 0; round < test_rounds(400); round++) {
        fixture t;
        fixture_init(&t);
        const slong l = random_integer(0, 3), m = random_integer(0, 3);
        random_series(&t.f, l + m + 1, round % 2 ? 1 : 100, round % 3 == 0);
        acb_ptr got = _acb_vec_init(4), c = got + 1, p = got + 2, q = got + 3;
        expect(
            pade_approximate(&t.a, &t.f, l, m, &t.error) &&
                pade_biased_residue(got, &t.a, &t.f, (pade_point){three, NULL}, DIGITS, &t.error),
            "%s", t.error.message);
        fmpq_poly_set_str(t.work.re, "2  -3 1");
        gaussian_poly_mul(&t.f.terms, &t.f.terms, &t.work);
        check_approximant(&t, l, m);
        acb_set_si(c, 3);
        gaussian_poly_expand(p, 1, &t.a.numerator, c, PRECISION);
        gaussian_poly_expand(q, 1, &t.a.denominator, c, PRECISION);
        acb_div(p, p, q, PRECISION);
        if (t.a.exists && acb_is_finite(p))
            expect(acb_overlaps(got, p) && decimal_has_digits(got, DIGITS), "round %ld", round);
        else
            expect(!acb_is_finite(got), "round %ld has no estimate", round);
        _acb_vec_clear(got, 4);
        fixture_clear(&t);
    }
}

TEST(a_summary_ignores_an_outlier)
{
    const slong values[] = {103, 97, 5000, 100, 96, 104, 100};
    acb_ptr estimates = _acb_vec_init(COUNT(values));
    for (size_t i = 0; i < COUNT(values); i++)
        acb_set_si(estimates + i, values[i]);
    pade_summary summary;
    pade_summary_init(&summary);
    pade_summarise(&summary, estimates, COUNT(values), PRECISION);
    const double scatter = mag_get_d(summary.scatter);
    expect(acb_equal_si(summary.value, 100) && summary.count == 6 && 2.88 < scatter &&
               scatter < 2.89,
           "scatter %g among %ld", scatter, summary.count);
    pade_summary_clear(&summary);
    _acb_vec_clear(estimates, COUNT(values));
}
