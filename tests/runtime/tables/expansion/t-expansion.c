/* The oracle adds up the terms in Arb, from their definition. */
#include "gen/tables/expansion/expansion.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <float.h>
#include <math.h>

enum { BITS = 400 };

static void true_value(arb_t sum, const spectral_expansion *f, double x)
{
    arb_t a, term;
    arb_init(a);
    arb_init(term);
    arb_set_d(a, x);
    if (!fmpq_is_zero(f->square)) {
        arb_set_fmpq(term, f->square, BITS);
        arb_div(a, a, term, BITS);
        arb_sqrt(a, a, BITS);
    }
    arb_set_fmpq(term, f->basis.shift, BITS);
    arb_sub(a, a, term, BITS);
    arb_set_fmpq(term, f->basis.scale, BITS);
    arb_div(a, a, term, BITS);
    arb_atan(a, a, BITS);
    arb_zero(sum);
    for (slong i = 0; i < f->length; i++) {
        arb_mul_si(term, a, spectral_frequency(&f->basis, i), BITS);
        (spectral_is_sine(&f->basis, i) ? arb_sin : arb_cos)(term, term, BITS);
        arb_addmul_fmpz(sum, term, f->coefficients + i, BITS);
    }
    arb_cos(term, a, BITS);
    arb_pow_ui(term, term, (ulong)f->basis.level + 1, BITS);
    arb_mul(sum, sum, term, BITS);
    arb_set_fmpq(term, f->factor, BITS);
    arb_mul(sum, sum, term, BITS);
    arb_clear(a);
    arb_clear(term);
}

static void random_expansion(spectral_expansion *f)
{
    spectral_basis basis;
    spectral_basis_init(&basis, random_integer(-1, 5), (spectral_parity)random_integer(0, 2));
    fmpq_set_si(basis.scale, random_integer(1, 40), (ulong)random_integer(1, 7));
    fmpq_set_si(basis.shift, random_integer(-4, 4), 3);
    spectral_expansion_init(f, &basis, random_integer(1, 30));
    const long decay = random_integer(0, 8);
    for (slong i = 0; i < f->length; i++) {
        fmpz_set_si(f->coefficients + i, random_integer(-999999, 999999) | 1);
        fmpz_mul_2exp(f->coefficients + i, f->coefficients + i, (ulong)(240 - decay * i));
    }
    fmpq_set_si(f->factor, random_integer(-9, 9) | 1, 7);
    fmpz_mul_2exp(fmpq_denref(f->factor), fmpq_denref(f->factor), 260);
    spectral_basis_clear(&basis);
}

static ct_expansion table_of(const spectral_expansion *f)
{
    ct_expansion table;
    ct_error error;
    expect(expansion_table_init(&table, f, &error), "%s", error.message);
    return table;
}

static ct_interval random_input(void)
{
    const double x = random_scaled(-4, 8);
    switch (random_integer(0, 3)) {
    case 0:
        return random_interval();
    case 1:
        return (ct_interval){x, x + fabs(random_scaled(-40, 5))};
    case 2:
        return (ct_interval){x, x};
    default:
        return random_interval_near(random_awkward());
    }
}

/* The true function may be anywhere within the distance. */
static void check_containment(const spectral_expansion *f, const ct_expansion *table, ct_interval x)
{
    const ct_interval y = ct_expansion_eval(table, x);
    arb_t truth;
    arb_init(truth);
    for (int i = 0; i < 3 && x.lo <= x.hi; i++) {
        const double point = random_in_interval(x);
        if (!isfinite(point) || (point < 0 && !fmpq_is_zero(f->square)))
            continue;
        true_value(truth, f, point);
        if (mag_is_finite(f->distance))
            arb_add_error_mag(truth, f->distance);
        expect(interval_holds(y, truth), "%s gives %s, at %a", show_interval(x), show_interval(y),
               point);
    }
    arb_clear(truth);
}

TEST(results_contain_the_expansion)
{
    for (long round = 0; round < test_rounds(40); round++) {
        spectral_expansion f;
        random_expansion(&f);
        if (round % 5 == 1)
            fmpq_set_si(f.square, 9, 49);
        if (round % 5 == 2)
            mag_set_ui_2exp_si(f.distance, 1, random_integer(-90, 3));
        if (round % 10 == 3)
            fmpz_mul_2exp(fmpq_denref(f.factor), fmpq_denref(f.factor), 1050);
        if (round % 10 == 4)
            fmpz_mul_2exp(f.coefficients, f.coefficients, 1030);
        ct_expansion table = table_of(&f);
        for (int i = 0; i < 60; i++)
            check_containment(&f, &table, random_input());
        expansion_table_clear(&table);
        spectral_expansion_clear(&f);
    }
}

TEST(points_are_tight)
{
    for (long round = 0; round < test_rounds(10); round++) {
        spectral_expansion f;
        random_expansion(&f);
        ct_expansion table = table_of(&f);
        for (int i = 0; i < 100; i++) {
            const double x = i % 2 ? random_scaled(-4, 8) : random_scaled(-1000, 1000);
            const ct_interval y = ct_expansion_eval(&table, (ct_interval){x, x});
            expect(y.hi - y.lo <= 5 * DBL_EPSILON * fabs(y.hi) + 1e-26, "%a gives %s", x,
                   show_interval(y));
        }
        expansion_table_clear(&table);
        spectral_expansion_clear(&f);
    }
}

/* cos(a)^60 = (1 + x^2)^-30. */
static ct_expansion bell(void)
{
    spectral_basis basis;
    spectral_basis_init(&basis, 59, SPECTRAL_EVEN);
    spectral_expansion f;
    spectral_expansion_init(&f, &basis, 1);
    fmpz_one(f.coefficients);
    const ct_expansion table = table_of(&f);
    spectral_expansion_clear(&f);
    spectral_basis_clear(&basis);
    return table;
}

TEST(wide_intervals_are_near_the_range)
{
    ct_expansion table = bell();
    ct_interval y = ct_expansion_eval(&table, (ct_interval){-INFINITY, INFINITY});
    expect(y.lo <= 0 && y.lo > -1e-6 && y.hi >= 1 && y.hi < 1.01, "%s", show_interval(y));
    y = ct_expansion_eval(&table, (ct_interval){2, INFINITY});
    expect(y.lo <= 0 && y.lo > -1e-6 && y.hi > 0 && y.hi < 1e-6, "%s", show_interval(y));
    y = ct_expansion_eval(&table, (ct_interval){0.125, 0.25});
    expect(y.lo > 0.16 && y.hi < 0.635, "%s", show_interval(y));
    expansion_table_clear(&table);
}

TEST(improper_inputs_and_later_formats_claim_nothing)
{
    ct_expansion table = bell();
    ct_interval y = ct_expansion_eval(&table, (ct_interval){INFINITY, -INFINITY});
    expect(y.lo > y.hi, "empty gives %s", show_interval(y));
    y = ct_expansion_eval(&table, (ct_interval){NAN, 1});
    expect(y.lo == -INFINITY && y.hi == INFINITY, "NaN gives %s", show_interval(y));
    table.format++;
    y = ct_expansion_eval(&table, (ct_interval){1, 1});
    expect(y.lo == -INFINITY && y.hi == INFINITY, "a later format gives %s", show_interval(y));
    expansion_table_clear(&table);
}

static void cosines_init(spectral_expansion *f, slong length)
{
    spectral_basis basis;
    spectral_basis_init(&basis, -1, SPECTRAL_EVEN);
    spectral_expansion_init(f, &basis, length);
    spectral_basis_clear(&basis);
}

/* The chord rule is sharp on a short interval about an extremum: cos(5t) = -1 at t = pi/5. */
TEST(an_extremum_between_the_ends_is_reached)
{
    spectral_expansion f;
    cosines_init(&f, 6);
    fmpz_one(f.coefficients + 5);
    ct_expansion table = table_of(&f);
    const double x = sqrt(1 - 2 / sqrt(5));
    const ct_interval y = ct_expansion_eval(&table, (ct_interval){x - 1e-4, x + 1e-4});
    expect(y.lo <= -1 && y.hi < -1 + 1e-6, "%s", show_interval(y));
    expansion_table_clear(&table);
    spectral_expansion_clear(&f);
}

/* At x = 0 the changes of positive terms all add up. */
TEST(shortening_counts_what_it_cuts_and_drops)
{
    spectral_expansion f, shorter;
    cosines_init(&f, 8);
    mag_zero(f.distance);
    slong change = 0;
    for (slong i = 0; i < f.length; i++) {
        const slong term = (1024 >> i) - 1;
        fmpz_set_si(f.coefficients + i, term);
        change += term;
    }
    const fmpz slack = 12;
    spectral_expansion_init_shortened(&shorter, &f, 7, &slack);
    for (slong i = 0; i < shorter.length; i++)
        change -= 8 * fmpz_get_si(shorter.coefficients + i);
    const double distance = mag_get_d(shorter.distance);
    expect(shorter.length == 4 && distance >= (double)change && distance < 1.1 * (double)change,
           "%ld terms, distance %g, change %ld", shorter.length, distance, change);
    spectral_expansion_clear(&shorter);
    spectral_expansion_clear(&f);
}
