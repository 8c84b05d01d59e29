/* The cosines, and the sines, satisfy y[j+1] = t y[j] - y[j-1] with t = 2 cos(2a). Clenshaw's rule
 *     b[j] = c[j] + t b[j+1] - b[j+2],   sum of c[j] y[j] = b[0] y[0] - b[1] y[-1]
 * runs in fixed point. An error made in step j is a change of c[j], and |y[j]| <= 1, so the errors
 * of the steps just add up, where balls would grow exponentially. */
#include "gen/ode/spectral/expansion.h"

#include <flint/fmpz_vec.h>

void spectral_expansion_init(spectral_expansion *f, const spectral_basis *basis, slong length)
{
    spectral_basis_init_copy(&f->basis, basis);
    f->length = length;
    f->coefficients = _fmpz_vec_init(length);
    fmpq_init(f->factor);
    fmpq_one(f->factor);
    fmpq_init(f->square);
    mag_init(f->distance);
    mag_inf(f->distance);
}

void spectral_expansion_clear(spectral_expansion *f)
{
    spectral_basis_clear(&f->basis);
    _fmpz_vec_clear(f->coefficients, f->length);
    fmpq_clear(f->factor);
    fmpq_clear(f->square);
    mag_clear(f->distance);
}

/* The constant 1 is function 0 of level -1. */
bool spectral_expansion_init_polynomial(spectral_expansion *f, const spectral_basis *basis,
                                        const gaussian_poly *p, ct_error *error)
{
    spectral_basis ones;
    spectral_basis_init_copy(&ones, basis);
    ones.level = gaussian_poly_is_zero(p) ? basis->level : -1;
    ones.parity = SPECTRAL_BOTH;
    spectral_matrix product;
    const bool made =
        spectral_matrix_init(&product, (spectral_operator){p, 0}, &ones, basis->level, 1, error);
    spectral_basis_clear(&ones);
    if (!made)
        return false;
    spectral_expansion_init(f, basis,
                            basis->parity == SPECTRAL_BOTH ? product.rows : (product.rows + 1) / 2);
    for (slong row = 0; row < product.rows; row++) {
        const slong i = spectral_index(basis, spectral_frequency(&product.row_basis, row),
                                       spectral_is_sine(&product.row_basis, row));
        if (i >= 0)
            fmpz_set(f->coefficients + i, spectral_entry(&product, row, 0));
    }
    fmpz_set(fmpq_denref(f->factor), product.denominator);
    spectral_matrix_clear(&product);
    return true;
}

static void shift_down(fmpz_t result, const fmpz_t x, slong bits)
{
    (bits < 0 ? fmpz_mul_2exp : fmpz_tdiv_q_2exp)(result, x, (ulong)FLINT_ABS(bits));
}

static void scale_factor(spectral_expansion *f, slong exponent)
{
    fmpz *const side = exponent < 0 ? fmpq_denref(f->factor) : fmpq_numref(f->factor);
    fmpz_mul_2exp(side, side, (ulong)FLINT_ABS(exponent));
    _fmpq_canonicalise(fmpq_numref(f->factor), fmpq_denref(f->factor));
}

/* From level -1 up, no function of the basis exceeds 1. Each term is cut by under one unit. */
void spectral_expansion_init_shortened(spectral_expansion *result, const spectral_expansion *f,
                                       slong bits, const fmpz_t slack)
{
    const slong unit = FLINT_ABS(_fmpz_vec_max_bits(f->coefficients, f->length)) - bits;
    fmpz_t dropped, term;
    fmpz_init(dropped);
    fmpz_init(term);
    slong length = f->length;
    for (; length > 1; length--) {
        shift_down(term, f->coefficients + length - 1, unit);
        fmpz_abs(term, term);
        fmpz_add(term, term, dropped);
        if (fmpz_cmp(term, slack) > 0)
            break;
        fmpz_swap(dropped, term);
    }
    spectral_expansion_init(result, &f->basis, length);
    for (slong i = 0; i < length; i++)
        shift_down(result->coefficients + i, f->coefficients + i, unit);
    fmpq_set(result->square, f->square);
    fmpq_set(result->factor, f->factor);
    scale_factor(result, unit);
    if (f->basis.level >= -1) {
        arb_t change;
        arb_init(change);
        fmpz_add_si(dropped, dropped, unit > 0 ? f->length : 0);
        arb_set_fmpq(change, result->factor, MAG_BITS);
        arb_mul_fmpz(change, change, dropped, MAG_BITS);
        arb_get_mag(result->distance, change);
        mag_add(result->distance, result->distance, f->distance);
        arb_clear(change);
    }
    fmpz_clear(dropped);
    fmpz_clear(term);
}

void spectral_expansion_round(spectral_expansion *f, arb_srcptr values, slong stride, slong bits)
{
    const arf_struct *largest = arb_midref(values);
    for (slong i = 1; i < f->length; i++)
        if (arf_cmpabs(arb_midref(values + i * stride), largest) > 0)
            largest = arb_midref(values + i * stride);
    const slong unit = arf_is_zero(largest) ? 0 : arf_abs_bound_lt_2exp_si(largest) - bits;
    for (slong i = 0; i < f->length; i++)
        arf_get_fmpz_fixed_si(f->coefficients + i, arb_midref(values + i * stride), unit);
    fmpq_one(f->factor);
    scale_factor(f, unit);
}

typedef struct {
    acb_t turn; /* e^(ia) */
    fmpq_t t;   /* within t_error of 2 cos(2a) */
    mag_t t_error;
    slong t_shift; /* if positive, t is its numerator over 2^t_shift */
    slong bits;
} angle;

static slong working_bits(const spectral_expansion *f, slong precision)
{
    return precision + 3 * (slong)FLINT_BIT_COUNT((ulong)f->length) +
           (slong)FLINT_BIT_COUNT((ulong)FLINT_ABS(f->basis.level)) + 16;
}

static void angle_init(angle *a, const arb_t u, slong bits)
{
    acb_init(a->turn);
    fmpq_init(a->t);
    mag_init(a->t_error);
    a->t_shift = a->bits = bits;
    arb_t t;
    arb_init(t);
    arb_sqr(t, u, bits);
    arb_add_ui(t, t, 1, bits);
    arb_rsqrt(acb_realref(a->turn), t, bits);
    arb_mul(acb_imagref(a->turn), acb_realref(a->turn), u, bits);
    arb_ui_div(t, 4, t, bits);
    arb_sub_ui(t, t, 2, bits);
    if (arb_is_finite(t)) {
        arf_get_fmpz_fixed_si(fmpq_numref(a->t), arb_midref(t), -bits);
        mag_add_ui_2exp_si(a->t_error, arb_radref(t), 1, -bits);
    } else {
        mag_inf(a->t_error);
    }
    arb_clear(t);
}

/* t = 4/(1 + u^2) - 2. */
static void angle_make_exact(angle *a, const fmpq_t u)
{
    fmpq_mul(a->t, u, u);
    fmpq_add_si(a->t, a->t, 1);
    fmpq_inv(a->t, a->t);
    fmpq_mul_2exp(a->t, a->t, 2);
    fmpq_sub_si(a->t, a->t, 2);
    mag_zero(a->t_error);
    a->t_shift = 0;
}

static void angle_clear(angle *a)
{
    acb_clear(a->turn);
    fmpq_clear(a->t);
    mag_clear(a->t_error);
}

/* Adds b cos(m a) or b sin(m a). */
static void add_wave(arb_t sum, const fmpz_t b, const angle *a, slong m, bool sine)
{
    acb_t power;
    acb_init(power);
    acb_pow_si(power, a->turn, FLINT_ABS(m), a->bits);
    if (m < 0)
        acb_conj(power, power);
    arb_addmul_fmpz(sum, sine ? acb_imagref(power) : acb_realref(power), b, a->bits);
    acb_clear(power);
}

/* Adds the cosines or the sines, whichever start at `first`, in units of 2^unit. A step cuts off a
 * coefficient and a product, by under one unit each, and is off by t_error |b|. */
static void add_series(arb_t sum, const spectral_expansion *f, slong first, const angle *a,
                       slong unit)
{
    const slong stride = f->basis.parity == SPECTRAL_BOTH ? 2 : 1;
    const slong count = (f->length - first + stride - 1) / stride;
    fmpz_t b, previous, term;
    fmpz_init(b);
    fmpz_init(previous);
    fmpz_init(term);
    ulong b_bits = 0;
    for (slong j = count - 1; j >= 0; j--) {
        b_bits = FLINT_MAX(b_bits, fmpz_bits(b));
        fmpz_mul(term, b, fmpq_numref(a->t));
        if (a->t_shift > 0)
            fmpz_tdiv_q_2exp(term, term, (ulong)a->t_shift);
        else
            fmpz_tdiv_q(term, term, fmpq_denref(a->t));
        fmpz_sub(previous, term, previous);
        shift_down(term, f->coefficients + first + j * stride, unit);
        fmpz_add(previous, previous, term);
        fmpz_swap(b, previous);
    }
    const slong m = spectral_frequency(&f->basis, first);
    const bool sine = spectral_is_sine(&f->basis, first);
    fmpz_neg(previous, previous);
    add_wave(sum, b, a, m, sine);
    add_wave(sum, previous, a, m - 2, sine);
    mag_t error;
    mag_init(error);
    mag_mul_2exp_si(error, a->t_error, (slong)b_bits);
    mag_add_ui(error, error, 2);
    mag_mul_ui(error, error, (ulong)count);
    if (!sine || !arb_is_zero(acb_imagref(a->turn))) /* at a = 0 no error reaches the sum */
        arb_add_error_mag(sum, error);
    mag_clear(error);
    fmpz_clear(b);
    fmpz_clear(previous);
    fmpz_clear(term);
}

static void value_at_angle(arb_t value, const spectral_expansion *f, const angle *a)
{
    const slong top = FLINT_ABS(_fmpz_vec_max_bits(f->coefficients, f->length));
    arb_zero(value);
    if (top == 0)
        return;
    add_series(value, f, 0, a, top - a->bits);
    if (f->basis.parity == SPECTRAL_BOTH)
        add_series(value, f, 1, a, top - a->bits);
    arb_mul_2exp_si(value, value, top - a->bits);
    arb_t envelope;
    arb_init(envelope);
    arb_pow_ui(envelope, acb_realref(a->turn), (ulong)FLINT_ABS(f->basis.level + 1), a->bits);
    (f->basis.level < -1 ? arb_div : arb_mul)(value, value, envelope, a->bits);
    arb_mul_fmpz(value, value, fmpq_numref(f->factor), a->bits);
    arb_div_fmpz(value, value, fmpq_denref(f->factor), a->bits);
    arb_clear(envelope);
}

void spectral_expansion_value_arb(arb_t value, const spectral_expansion *f, const arb_t x,
                                  slong precision)
{
    const slong bits = working_bits(f, precision);
    arb_t u, number;
    arb_init(u);
    arb_init(number);
    arb_set(u, x);
    if (!fmpq_is_zero(f->square)) {
        arb_set_fmpq(number, f->square, bits);
        arb_div(u, u, number, bits);
        arb_sqrt(u, u, bits);
    }
    arb_set_fmpq(number, f->basis.shift, bits);
    arb_sub(u, u, number, bits);
    arb_set_fmpq(number, f->basis.scale, bits);
    arb_div(u, u, number, bits);
    angle a;
    angle_init(&a, u, bits);
    if (arb_is_finite(u))
        value_at_angle(value, f, &a);
    else
        arb_indeterminate(value);
    angle_clear(&a);
    arb_clear(u);
    arb_clear(number);
}

void spectral_expansion_value(arb_t value, const spectral_expansion *f, const fmpq_t x,
                              slong precision)
{
    const slong bits = working_bits(f, precision);
    if (!fmpq_is_zero(f->square)) {
        arb_set_fmpq(value, x, bits);
        spectral_expansion_value_arb(value, f, value, precision);
        return;
    }
    fmpq_t u;
    fmpq_init(u);
    fmpq_sub(u, x, f->basis.shift);
    fmpq_div(u, u, f->basis.scale);
    arb_set_fmpq(value, u, bits);
    angle a;
    angle_init(&a, value, bits);
    if (8 * (slong)fmpq_height_bits(u) < bits)
        angle_make_exact(&a, u);
    value_at_angle(value, f, &a);
    angle_clear(&a);
    fmpq_clear(u);
}
