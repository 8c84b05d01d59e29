#include "gen/ode/solve/exact/vectors.h"
#include "runtime/tables/band/band.h"

static const fmpz *largest_part(const exact_vectors *v, slong row)
{
    const fmpz *largest = exact_re(v, row, 0);
    for (slong n = 0; n < exact_length(v); n++) {
        if (fmpz_cmpabs(exact_re(v, row, n), largest) > 0)
            largest = exact_re(v, row, n);
        if (fmpz_cmpabs(exact_im(v, row, n), largest) > 0)
            largest = exact_im(v, row, n);
    }
    return largest;
}

void exact_coefficient(fmpq_t re, fmpq_t im, const exact_solutions *solutions, slong which, slong n)
{
    const exact_vectors *const v = &solutions->vectors;
    const fmpz *const unit = largest_part(v, which);
    fmpq_set_fmpz_frac(re, exact_re(v, which, n), unit);
    fmpq_set_fmpz_frac(im, exact_im(v, which, n), unit);
}

static void add_signed(fmpz_t sum, const fmpz_t x, slong sign)
{
    (sign > 0 ? fmpz_add : fmpz_sub)(sum, sum, x);
}

/* Adds the real part of (re + i im) psi(k,t), where psi(k,t) = i^(2t-k-1) cos(a)^(k+1) e^(ima). */
static void add_term(spectral_expansion *f, slong t, const fmpz_t re, const fmpz_t im)
{
    const slong k = f->basis.level, m = 2 * t + k + 1, turns = ((2 * t - k - 1) % 4 + 4) % 4;
    const slong real_sign = turns == 0 || turns == 3 ? 1 : -1, imag_sign = turns < 2 ? 1 : -1;
    const fmpz *const real = turns % 2 == 0 ? re : im, *const imag = turns % 2 == 0 ? im : re;
    add_signed(f->coefficients + spectral_index(&f->basis, labs(m), false), real, real_sign);
    if (m != 0)
        add_signed(f->coefficients + spectral_index(&f->basis, labs(m), true), imag,
                   m > 0 ? -imag_sign : imag_sign);
}

void exact_expansion_init(spectral_expansion *f, const exact_solutions *solutions, slong which)
{
    const exact_vectors *const v = &solutions->vectors;
    const slong k = solutions->basis.weight, length = solutions->length;
    spectral_basis basis;
    spectral_basis_init(&basis, k, SPECTRAL_BOTH);
    fmpq_set(basis.scale, solutions->basis.scale);
    fmpq_set(basis.shift, solutions->basis.shift);
    /* Both the cosine and the sine of the last frequency need a place. */
    spectral_expansion_init(f, &basis, length + labs(length + k) % 2);
    spectral_basis_clear(&basis);
    for (slong n = 0; n < length; n++)
        add_term(f, band_index(k, (size_t)n), exact_re(v, which, n), exact_im(v, which, n));
    const fmpz *const unit = largest_part(v, which);
    fmpz_set_si(fmpq_numref(f->factor), fmpz_sgn(unit));
    fmpz_abs(fmpq_denref(f->factor), unit);
}
