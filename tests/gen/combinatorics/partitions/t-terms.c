#include "gen/combinatorics/partitions/terms.h"
#include "gen/combinatorics/partitions/walk.h"
#include "tests/support/harness.h"

#include <math.h>
#include <string.h>

/* Polynomials are compared at random points modulo this prime, 2^31 - 1. */
static const ulong PRIME = 2147483647;
enum { MOST_INPUTS = 1024 };

static ulong times(ulong a, ulong b)
{
    return (ulong)((uint64_t)a * b % PRIME);
}

typedef struct {
    const terms_polynomial *polynomial;
    ulong inputs[MOST_INPUTS]; /* by part, or by multi-index in mixed radix */
    ulong value, terms;
    fmpz_t largest;
} evaluation;

static size_t place_of(const terms_polynomial *polynomial, const unsigned *index)
{
    size_t place = 0;
    for (unsigned i = polynomial->variables; i-- > 0;)
        place = place * (polynomial->index[i] + 1) + index[i];
    return place;
}

static bool add_term(const terms_term *term, void *context)
{
    evaluation *const sum = context;
    ulong product = fmpz_fdiv_ui(term->coefficient, PRIME);
    for (size_t i = 0; i < term->factor_count; i++) {
        const terms_factor factor = term->factors[i];
        const size_t place = factor.index ? place_of(sum->polynomial, factor.index) : factor.part;
        for (unsigned k = 0; k < factor.power; k++)
            product = times(product, sum->inputs[place]);
    }
    sum->value = (sum->value + product) % PRIME;
    sum->terms++;
    if (fmpz_cmpabs(term->coefficient, sum->largest) > 0)
        fmpz_abs(sum->largest, term->coefficient);
    return true;
}

/* Draws the inputs, and checks the count. Clear `largest` afterwards. */
static void evaluate(evaluation *sum, const terms_polynomial *polynomial)
{
    *sum = (evaluation){.polynomial = polynomial};
    for (size_t i = 0; i < MOST_INPUTS; i++)
        sum->inputs[i] = random_bits() % PRIME;
    assert_int_equal(terms_visit(polynomial, add_term, sum), TERMS_COMPLETE);
    fmpz_t count;
    fmpz_init(count);
    assert_true(terms_count(count, polynomial));
    assert_int_equal(fmpz_get_ui(count), sum->terms);
    fmpz_clear(count);
}

static ulong binomial(ulong n, ulong k)
{
    uint64_t result = 1;
    for (ulong i = 1; i <= k; i++)
        result = result * (n + 1 - i) / i;
    return (ulong)(result % PRIME);
}

static ulong by_recurrence(terms_kind kind, const ulong *a, unsigned weight)
{
    ulong y[MOST_INPUTS] = {kind == TERMS_MOMENT};
    for (unsigned n = 1; n <= weight; n++) {
        y[n] = times(a[n], kind == TERMS_LOGDERIV ? n : 1);
        for (unsigned j = 1; j < n; j++) {
            const ulong ways = kind == TERMS_LOGDERIV ? 1 : binomial(n - 1, j - 1);
            const ulong pair =
                kind == TERMS_MOMENT ? times(a[j], y[n - j]) : PRIME - times(y[j], a[n - j]);
            y[n] = (y[n] + times(ways, pair)) % PRIME;
        }
    }
    return y[weight];
}

static void expect_recurrence(const terms_polynomial *polynomial, const char *largest)
{
    evaluation sum;
    evaluate(&sum, polynomial);
    if (terms_omit_ones(polynomial))
        sum.inputs[1] = 0;
    expect(sum.value == by_recurrence(polynomial->kind, sum.inputs, terms_weight(polynomial)),
           "kind %d, order %u", polynomial->kind, polynomial->order);
    char digits[128];
    if (largest != NULL)
        assert_string_equal(fmpz_get_str(digits, 10, sum.largest), largest);
    fmpz_clear(sum.largest);
}

TEST(polynomials_agree_with_their_recurrences)
{
    for (terms_kind kind = TERMS_LOGDERIV; kind <= TERMS_MOMENT; kind++)
        for (unsigned order = 0; order <= 30; order++)
            for (int variant = 0; variant < (kind == TERMS_LOGDERIV ? 2 : 4); variant++)
                expect_recurrence(&(terms_polynomial){.kind = kind,
                                                      .order = order,
                                                      .partition_order = variant % 2,
                                                      .central = variant / 2},
                                  NULL);
}

TEST(the_largest_coefficients_are_right)
{
    expect_recurrence(&(terms_polynomial){.kind = TERMS_LOGDERIV, .order = 20}, "52920");
    expect_recurrence(&(terms_polynomial){.kind = TERMS_CUMULANT, .order = 20},
                      "18449506895339520000");
}

TEST(c_72_is_right_past_int64)
{
    expect_recurrence(&(terms_polynomial){.kind = TERMS_LOGDERIV, .order = 72},
                      "11154972296056548960");
}

/* With i the first variable of n, m(n) is the sum over the b <= n with b_i > 0 of
 * C(n - e_i, b - e_i) k(b) m(n - b). */
static ulong joint_by_recurrence(const terms_polynomial *polynomial, const ulong *inputs)
{
    const size_t last = place_of(polynomial, polynomial->index);
    ulong moments[MOST_INPUTS] = {0}, cumulants[MOST_INPUTS] = {0};
    for (size_t n = 1; n <= last; n++) {
        ulong weight = 0, sum = 0;
        for (size_t b = 0; b < n; b++) {
            ulong ways = 1;
            weight = 0;
            for (size_t i = 0, ns = n, bs = b; i < polynomial->variables; i++) {
                const size_t radix = polynomial->index[i] + 1, ni = ns % radix, bi = bs % radix;
                const bool first = weight == 0 && ni > 0;
                ways *= bi > ni || bi < first ? 0 : binomial(ni - first, bi - first);
                weight += ni, ns /= radix, bs /= radix;
            }
            sum = (sum + times(ways, times(cumulants[b], moments[n - b]))) % PRIME;
        }
        moments[n] = weight == 1 && terms_omit_ones(polynomial) ? 0 : inputs[n];
        cumulants[n] = (moments[n] + PRIME - sum) % PRIME;
    }
    return cumulants[last];
}

static void expect_joint_recurrence(terms_polynomial polynomial)
{
    for (int central = 0; central < 2; central++) {
        polynomial.central = central;
        evaluation sum;
        evaluate(&sum, &polynomial);
        fmpz_clear(sum.largest);
        expect(sum.value == joint_by_recurrence(&polynomial, sum.inputs), "index %u,%u,%u,%u",
               polynomial.index[0], polynomial.index[1], polynomial.index[2], polynomial.index[3]);
    }
}

TEST(joint_cumulants_agree_with_their_recurrence)
{
    for (unsigned variables = 1; variables <= 8; variables++)
        expect_joint_recurrence(terms_joint_cumulant(variables));
    for (long round = test_rounds(100); round > 0; round--) {
        terms_polynomial polynomial = {.kind = TERMS_JOINT_CUMULANT};
        polynomial.variables = (unsigned)random_integer(1, 5);
        polynomial.order = (unsigned)random_integer(1, 10);
        for (unsigned i = 0; i < polynomial.order; i++)
            polynomial.index[random_integer(0, polynomial.variables - 1)]++;
        expect_joint_recurrence(polynomial);
    }
}

typedef struct {
    bool paper;
    char previous[32]; /* a byte for each part */
} order_check;

static bool expect_in_order(const terms_term *term, void *context)
{
    order_check *const check = context;
    char parts[sizeof check->previous] = "";
    for (size_t i = 0; i < term->factor_count; i++)
        memset(parts + strlen(parts), (int)term->factors[i].part, term->factors[i].power);
    const bool rises = check->paper && parts[0] == check->previous[0];
    assert_true(rises ? strcmp(parts, check->previous) > 0 : strcmp(parts, check->previous) < 0);
    memcpy(check->previous, parts, sizeof parts);
    return true;
}

TEST(partitions_come_in_the_order_asked_for)
{
    for (unsigned n = 0; n <= 24; n++) {
        for (terms_partition_order order = 0; order <= TERMS_REVERSE_LEX; order++) {
            const terms_polynomial partitions = {.order = n, .partition_order = order};
            order_check check = {order == TERMS_PAPER_ORDER, {127}};
            assert_int_equal(terms_visit(&partitions, expect_in_order, &check), TERMS_COMPLETE);
        }
    }
}

/* k4 = m4 - 4 m1 m3 - 3 m2^2 + 12 m1^2 m2 - 6 m1^4 */
TEST(the_sum_check_notices_a_wrong_coefficient)
{
    const terms_polynomial k4 = {.kind = TERMS_CUMULANT, .order = 4};
    assert_true(sums_hold(&k4, (fmpz_t){-13}, (fmpz_t){13}));
    assert_false(sums_hold(&k4, (fmpz_t){-13}, (fmpz_t){14}));
    assert_false(sums_hold(&k4, (fmpz_t){-14}, (fmpz_t){14}));
}

TEST(estimates_of_counts_are_near)
{
    const terms_polynomial cases[] = {{.order = 10000}, terms_joint_cumulant(256)};
    fmpz_t count;
    fmpz_init(count);
    for (size_t i = 0; i < COUNT(cases); i++) {
        terms_count(count, cases + i);
        const double estimate = terms_count_magnitude(cases[i].kind, cases[i].order);
        expect(fabs(estimate - fmpz_dlog(count) / log(10)) < 0.01, "10^%g", estimate);
    }
    fmpz_clear(count);
}
