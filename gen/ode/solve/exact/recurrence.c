#include "gen/ode/solve/exact/recurrence.h"

#include "runtime/tables/band/band.h"

#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

static slong half_bandwidth(const band_matrix *matrix)
{
    return matrix->count - 1;
}

/* The entries of a row in the columns row - l .. row + l, scaled to coprime integers. */
static void row_init(exact_vectors *entries, const band_matrix *matrix, slong row)
{
    const slong reach = half_bandwidth(matrix), width = 2 * reach + 1;
    const slong first = band_index(matrix->weight - matrix->excess, (size_t)row) + matrix->order;
    fmpq *const values = _fmpq_vec_init(2 * width);
    fmpz_t t, denominator;
    fmpz_init(t);
    fmpz_init_set_ui(denominator, 1);
    for (slong j = 0; j < matrix->count; j++) {
        const slong place = (slong)band_position(matrix->weight, first - j) - row + reach;
        fmpz_set_si(t, first - j);
        fmpq_poly_evaluate_fmpz(values + place, matrix->diagonals[j].re, t);
        fmpq_poly_evaluate_fmpz(values + width + place, matrix->diagonals[j].im, t);
    }
    for (slong i = 0; i < 2 * width; i++)
        fmpz_lcm(denominator, denominator, fmpq_denref(values + i));
    exact_vectors_init(entries, 1, width);
    for (slong i = 0; i < 2 * width; i++) {
        fmpq_mul_fmpz(values + i, values + i, denominator);
        fmpz_set(i < width ? exact_re(entries, 0, i) : exact_im(entries, 0, i - width),
                 fmpq_numref(values + i));
    }
    exact_make_primitive(entries, 0);
    fmpz_clear(t);
    fmpz_clear(denominator);
    _fmpq_vec_clear(values, 2 * width);
}

bool exact_can_recur(const band_matrix *matrix)
{
    return !gaussian_poly_is_zero(&matrix->diagonals[0]) &&
           !gaussian_poly_is_zero(&matrix->diagonals[matrix->count - 1]);
}

slong exact_first_regular_row(const band_matrix *matrix, slong size)
{
    const slong last = 2 * half_bandwidth(matrix);
    for (slong row = size - half_bandwidth(matrix) - 1; row >= 0; row--) {
        exact_vectors entries;
        row_init(&entries, matrix, row);
        const bool singular =
            fmpz_is_zero(exact_re(&entries, 0, last)) && fmpz_is_zero(exact_im(&entries, 0, last));
        exact_vectors_clear(&entries);
        if (singular)
            return row + 1;
    }
    return 0;
}

double exact_entry_bits(const band_matrix *matrix, slong size)
{
    exact_vectors entries;
    row_init(&entries, matrix, size);
    const slong re = labs(fmpz_mat_max_bits(entries.re)), im = labs(fmpz_mat_max_bits(entries.im));
    exact_vectors_clear(&entries);
    return (double)size * (double)(FLINT_MAX(re, im) + 1);
}

/* The rows as real equations, in unknowns that alternate between real and imaginary parts. */
static void fill_real_system(fmpz_mat_t system, const band_matrix *matrix, slong rows)
{
    const slong reach = half_bandwidth(matrix);
    for (slong row = 0; row < rows; row++) {
        exact_vectors entries;
        row_init(&entries, matrix, row);
        for (slong n = FLINT_MAX(row - reach, 0); n <= row + reach; n++) {
            const fmpz *const re = exact_re(&entries, 0, n - row + reach);
            const fmpz *const im = exact_im(&entries, 0, n - row + reach);
            fmpz_set(fmpz_mat_entry(system, 2 * row, 2 * n), re);
            fmpz_neg(fmpz_mat_entry(system, 2 * row, 2 * n + 1), im);
            fmpz_set(fmpz_mat_entry(system, 2 * row + 1, 2 * n), im);
            fmpz_set(fmpz_mat_entry(system, 2 * row + 1, 2 * n + 1), re);
        }
        exact_vectors_clear(&entries);
    }
}

void exact_kernel(exact_vectors *space, const band_matrix *matrix, slong rows)
{
    const slong length = rows + half_bandwidth(matrix);
    fmpz_mat_t system, kernel;
    fmpz_mat_init(system, 2 * rows, 2 * length);
    fmpz_mat_init(kernel, 2 * length, 2 * length);
    fill_real_system(system, matrix, rows);
    /* The free unknowns come in pairs, so the echelon basis runs v, iv, w, iw, ... */
    exact_vectors_init(space, fmpz_mat_nullspace(kernel, system) / 2, length);
    for (slong i = 0; i < exact_count(space); i++) {
        for (slong n = 0; n < length; n++) {
            fmpz_swap(exact_re(space, i, n), fmpz_mat_entry(kernel, 2 * n, 2 * i));
            fmpz_swap(exact_im(space, i, n), fmpz_mat_entry(kernel, 2 * n + 1, 2 * i));
        }
        exact_make_primitive(space, i);
    }
    fmpz_mat_clear(system);
    fmpz_mat_clear(kernel);
}

static void scale_entries(exact_vectors *v, slong row, slong from, slong to, const fmpz_t factor)
{
    for (slong n = from; n < to && !fmpz_is_one(factor); n++) {
        fmpz_mul(exact_re(v, row, n), exact_re(v, row, n), factor);
        fmpz_mul(exact_im(v, row, n), exact_im(v, row, n), factor);
    }
}

/* Solves `entries` for entry n of a vector, which is then to be divided by `denominator`. */
static void solve_row(exact_vectors *v, slong row, slong n, fmpz_t denominator,
                      const exact_vectors *entries)
{
    const slong last = exact_length(entries) - 1;
    const fmpz *const a = exact_re(entries, 0, last), *const b = exact_im(entries, 0, last);
    fmpz *const re = exact_re(v, row, n), *const im = exact_im(v, row, n);
    fmpz_t x, y;
    fmpz_init(x);
    fmpz_init(y);
    for (slong j = FLINT_MAX(last - n, 0); j < last; j++) {
        fmpz_submul(x, exact_re(entries, 0, j), exact_re(v, row, n - last + j));
        fmpz_addmul(x, exact_im(entries, 0, j), exact_im(v, row, n - last + j));
        fmpz_submul(y, exact_re(entries, 0, j), exact_im(v, row, n - last + j));
        fmpz_submul(y, exact_im(entries, 0, j), exact_re(v, row, n - last + j));
    }
    fmpz_fmma(re, x, a, y, b);
    fmpz_fmms(im, y, a, x, b);
    fmpz_fmma(denominator, a, a, b, b);
    fmpz_gcd(x, denominator, re);
    fmpz_gcd(x, x, im);
    fmpz_divexact(re, re, x);
    fmpz_divexact(im, im, x);
    fmpz_divexact(denominator, denominator, x);
    fmpz_clear(x);
    fmpz_clear(y);
}

/* The denominator of step n went at once into the `window` entries that end at n. This puts it
 * into the earlier ones. */
static void clear_denominators(exact_vectors *v, slong row, const fmpz *steps, slong known,
                               slong window)
{
    fmpz_t product;
    fmpz_init_set_ui(product, 1);
    for (slong n = exact_length(v) - 1; n >= window; n--) {
        if (n >= known)
            fmpz_mul(product, product, steps + n);
        scale_entries(v, row, n - window, n - window + 1, product);
    }
    fmpz_clear(product);
}

void exact_extend(exact_vectors *space, const band_matrix *matrix, slong size)
{
    const slong count = exact_count(space), known = exact_length(space);
    const slong window = 2 * half_bandwidth(matrix);
    exact_vectors longer;
    exact_vectors_init(&longer, count, size);
    fmpz_mat_t steps;
    fmpz_mat_init(steps, count, size);
    for (slong i = 0; i < count; i++) {
        _fmpz_vec_swap(exact_re(&longer, i, 0), exact_re(space, i, 0), known);
        _fmpz_vec_swap(exact_im(&longer, i, 0), exact_im(space, i, 0), known);
    }
    for (slong n = known; n < size; n++) {
        exact_vectors entries;
        row_init(&entries, matrix, n - half_bandwidth(matrix));
        for (slong i = 0; i < count; i++) {
            fmpz *const denominator = fmpz_mat_entry(steps, i, n);
            solve_row(&longer, i, n, denominator, &entries);
            scale_entries(&longer, i, FLINT_MAX(n + 1 - window, 0), n, denominator);
        }
        exact_vectors_clear(&entries);
    }
    for (slong i = 0; i < count; i++)
        clear_denominators(&longer, i, fmpz_mat_entry(steps, i, 0), known, window);
    fmpz_mat_clear(steps);
    exact_vectors_clear(space);
    *space = longer;
}
