#include "tests/runtime/statistics/cumulants/exact.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>

series_problem random_problem(size_t most_rows)
{
    static size_t orders[8];
    const series_kind kind = (series_kind)random_integer(SERIES_LOGDERIV, SERIES_JOINT);
    if (kind != SERIES_JOINT)
        return (series_problem){.kind = kind, .rows = (size_t)random_integer(1, (long)most_rows)};
    const bool repeated = random_bits() & 1;
    size_t variables = 0, entries = 1;
    for (const size_t most = (size_t)random_integer(1, COUNT(orders)); variables < most;) {
        const size_t order = repeated ? (size_t)random_integer(0, 4) : 1;
        if (entries * (order + 1) > most_rows + 1)
            break;
        orders[variables++] = order;
        entries *= order + 1;
    }
    return (series_problem){kind, entries - 1, repeated ? orders : NULL, variables};
}

void solve_single(const series_problem *p, ct_interval *result, const ct_interval *input)
{
    if (p->kind == SERIES_LOGDERIV)
        ct_interval_logderiv(result, input, p->rows);
    else if (p->kind == SERIES_CUMULANTS)
        ct_interval_cumulants_from_moments(result, input, p->rows);
    else if (p->kind == SERIES_MOMENTS)
        ct_interval_moments_from_cumulants(result, input, p->rows);
    else if (p->orders)
        assert_true(ct_interval_joint_cumulants_repeated(result, input, p->orders, p->variables));
    else
        assert_true(ct_interval_joint_cumulants(result, input, p->variables));
}

void solve_array(const series_problem *p, ct_interval *result, const ct_interval *input,
                 size_t count)
{
    if (p->kind == SERIES_LOGDERIV)
        ct_interval_logderiv_array(result, input, p->rows, count);
    else if (p->kind == SERIES_CUMULANTS)
        ct_interval_cumulants_from_moments_array(result, input, p->rows, count);
    else if (p->kind == SERIES_MOMENTS)
        ct_interval_moments_from_cumulants_array(result, input, p->rows, count);
    else if (p->orders)
        assert_true(ct_interval_joint_cumulants_repeated_array(result, input, p->orders,
                                                               p->variables, count));
    else
        assert_true(ct_interval_joint_cumulants_array(result, input, p->variables, count));
}

static void set_double(fmpq_t exact, double x)
{
    arf_t binary;
    arf_init(binary);
    arf_set_d(binary, x);
    arf_get_fmpq(exact, binary);
    arf_clear(binary);
}

static void exact_logderiv(fmpq *c, const fmpq *a, slong n)
{
    fmpq_poly_t f, g;
    fmpq_poly_init(f);
    fmpq_poly_init(g);
    for (slong k = 0; k <= n; k++)
        fmpq_poly_set_coeff_fmpq(f, k, a + k);
    fmpq_poly_derivative(g, f);
    fmpq_poly_div_series(g, g, f, n);
    for (slong k = 0; k < n; k++)
        fmpq_poly_get_coeff_fmpq(c + k, g, k);
    fmpq_poly_clear(f);
    fmpq_poly_clear(g);
}

static void exact_univariate(fmpq *result, fmpq *input, slong order, bool to_moments)
{
    fmpq_poly_t f;
    fmpz_t factorial;
    fmpq_poly_init(f);
    fmpz_init(factorial);
    fmpq_poly_set_si(f, !to_moments);
    for (slong k = 1; k <= order; k++) {
        fmpz_fac_ui(factorial, (ulong)k);
        fmpq_div_fmpz(input + k - 1, input + k - 1, factorial);
        fmpq_poly_set_coeff_fmpq(f, k, input + k - 1);
    }
    (to_moments ? fmpq_poly_exp_series : fmpq_poly_log_series)(f, f, order + 1);
    for (slong k = 1; k <= order; k++) {
        fmpz_fac_ui(factorial, (ulong)k);
        fmpq_poly_get_coeff_fmpq(result + k - 1, f, k);
        fmpq_mul_fmpz(result + k - 1, result + k - 1, factorial);
    }
    fmpq_poly_clear(f);
    fmpz_clear(factorial);
}

static size_t extent(const series_problem *p, size_t variable)
{
    return p->orders ? p->orders[variable] + 1 : 2;
}

static bool divides(const series_problem *p, size_t part, size_t entry)
{
    for (size_t i = 0; i < p->variables; part /= extent(p, i), entry /= extent(p, i), i++)
        if (part % extent(p, i) > entry % extent(p, i))
            return false;
    return true;
}

/* Multiplies or divides each entry by the factorials of its exponents. */
static void scale_table(const series_problem *p, fmpq *table,
                        void (*scale)(fmpq *, const fmpq *, const fmpz *))
{
    fmpz_t factorial;
    fmpz_init(factorial);
    for (size_t entry = 0; entry <= p->rows; entry++) {
        for (size_t i = 0, rest = entry; i < p->variables; rest /= extent(p, i), i++) {
            fmpz_fac_ui(factorial, rest % extent(p, i));
            scale(table + entry, table + entry, factorial);
        }
    }
    fmpz_clear(factorial);
}

/* log(1 + g) = g (1 - g (1/2 - g (1/3 - ...))), to the greatest total degree. */
static void exact_joint(const series_problem *p, fmpq *result, fmpq *g)
{
    size_t degree = 0;
    for (size_t i = 0; i < p->variables; i++)
        degree += extent(p, i) - 1;
    scale_table(p, g, fmpq_div_fmpz);
    for (size_t entry = 0; entry <= p->rows; entry++)
        fmpq_zero(result + entry);
    for (size_t m = degree; m > 0; m--) {
        fmpq_set_si(result, m % 2 ? 1 : -1, m);
        for (size_t entry = p->rows + 1; entry-- > 0;) {
            fmpq_zero(result + entry);
            for (size_t part = 1; part <= entry; part++)
                if (divides(p, part, entry))
                    fmpq_addmul(result + entry, g + part, result + entry - part);
        }
    }
    scale_table(p, result, fmpq_mul_fmpz);
}

bool solve_exactly(const series_problem *p, fmpq *result, const double *point)
{
    if (p->kind == SERIES_LOGDERIV && point[0] == 0)
        return false;
    const slong length = (slong)series_input_length(p);
    fmpq *const input = _fmpq_vec_init(length);
    for (slong i = 0; i < length; i++)
        set_double(input + i, point[i]);
    if (p->kind == SERIES_LOGDERIV)
        exact_logderiv(result, input, (slong)p->rows);
    else if (p->kind == SERIES_JOINT)
        exact_joint(p, result, input);
    else
        exact_univariate(result, input, length, p->kind == SERIES_MOMENTS);
    _fmpq_vec_clear(input, length);
    return true;
}

void expect_enclosed(const series_problem *p, const ct_interval *result, const ct_interval *input)
{
    const size_t inputs = series_input_length(p), results = series_result_length(p);
    double *const point = flint_calloc(inputs, sizeof *point);
    fmpq *const truth = _fmpq_vec_init((slong)results);
    for (size_t i = 0; i < inputs; i++)
        point[i] = random_in_interval(input[i]);
    const bool defined = solve_exactly(p, truth, point);
    for (size_t i = 0; defined && i < results; i++)
        expect(interval_holds_rational(result[i], truth + i),
               "kind %d, entry %zu of %zu is %s, not %a; the inputs start with %s", p->kind, i,
               results, show_interval(result[i]), fmpq_get_d(truth + i), show_interval(input[0]));
    flint_free(point);
    _fmpq_vec_clear(truth, (slong)results);
}
