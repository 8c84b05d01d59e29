#include "gen/tables/band/band.h"

#include "gen/emit/literal.h"
#include "gen/support/doubles.h"

enum { PRECISION = 128, GREATEST_PLAIN_EXPONENT = 890 };

/* The radius is Arb's bound of the distance to the rounded centre, and 0 if that is exact. */
static ct_disc enclose_coefficient(const gaussian_poly *p, slong power)
{
    acb_t value, centre;
    acb_init(value);
    acb_init(centre);
    mag_t size;
    mag_init(size);
    gaussian_poly_get_acb(value, p, power, PRECISION);
    acb_get_mag(size, value);
    slong exponent = mag_is_zero(size) ? 0 : fmpz_get_si(MAG_EXPREF(size));
    if (labs(exponent) <= GREATEST_PLAIN_EXPONENT)
        exponent = 0;
    acb_mul_2exp_si(value, value, -exponent);
    const double re = nearest_double(acb_realref(value));
    const double im = nearest_double(acb_imagref(value));
    acb_set_d_d(centre, re, im);
    acb_sub(value, value, centre, PRECISION);
    const ct_disc disc = {re, im, modulus_bound(value), exponent, true};
    mag_clear(size);
    acb_clear(value);
    acb_clear(centre);
    return disc;
}

ct_band band_table_new(const band_matrix *matrix)
{
    const slong powers = matrix->order + 1;
    ct_disc *const discs = flint_malloc((size_t)(matrix->count * powers) * sizeof *discs);
    for (slong i = 0; i < matrix->count * powers; i++)
        discs[i] = enclose_coefficient(&matrix->diagonals[i / powers], i % powers);
    return (ct_band){CT_BAND_FORMAT, (int)matrix->weight, (int)matrix->order, (int)matrix->excess,
                     discs};
}

void band_table_free(ct_band table)
{
    flint_free((void *)table.coefficients);
}

void emit_band(emitter *e, const band_matrix *matrix)
{
    emit_value(e, "weight", "%ld", matrix->weight);
    emit_value(e, "order", "%ld", matrix->order);
    emit_value(e, "excess", "%ld", matrix->excess);
    emit_value(e, "half_bandwidth", "%ld", matrix->count - 1);
    const ct_band table = band_table_new(matrix);
    const slong powers = matrix->order + 1;
    for (slong i = 0; i < matrix->count * powers; i++) {
        const ct_disc disc = table.coefficients[i];
        emit_row(e, "coefficients", "%ld", i / powers - matrix->order);
        emit_field(e, "%ld", i % powers);
        emit_field(e, "%s", literal_double(disc.re).text);
        emit_field(e, "%s", literal_double(disc.im).text);
        emit_field(e, "%s", literal_double(disc.rad).text);
        emit_field(e, "%ld", (long)disc.exponent);
    }
    band_table_free(table);
}
