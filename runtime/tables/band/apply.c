/* The matrix times a vector, on blocks of consecutive t in plain doubles. A row that leaves their
 * range is done again by band_row_sum. With the balls of ball_lanes.h, five diagonals of order 2
 * would take 2.4 times the instructions.
 *
 * The bound. Let a_p +- r_p be the coefficients of a diagonal, f +- r an entry of the vector, and
 * |.|' the sum of the sizes of both parts. Each part of the computed row is a sum of terms
 * a_p t^p f, and each term meets at most N = 2 order + 2 + diagonals roundings, fewer if fused.
 * With N <= 92, g = (N + 1) u exceeds (1 + u)^N - 1. Put E = sum (r_p + g |a_p|') |t|^p, and let
 * c be the computed entry. The radii move a product by at most
 * sum r_p |t|^p (|f| + r) + |sum a_p t^p| r, where |sum a_p t^p| <= |c| + g sum |a_p|' |t|^p, and
 * rounding adds g sum |a_p|' |t|^p |f|'. So the row is within the sum of E (|f|' + r) + |c| r.
 *
 * Computing that takes at most N + 6 <= 100 roundings a term, as ct_up asks. Sums and products
 * with the integer t are exact when subnormal, and g |a_p|' is zero or normal; so only the last
 * products underflow, and their errors are only added. An overflow leaves a field not finite. */
#include "runtime/core/complex_lanes.h"
#include "runtime/core/overlap.h"
#include "runtime/tables/band/band.h"

enum { MAX_ROUNDINGS = 92, BLOCK = 128, WINDOW = BLOCK + MAX_ROUNDINGS };

#define LEAST_COEFFICIENT 0x1p-900
/* In a smaller radius, ct_up's allowance for underflow would show. */
#define LEAST_RADIUS 0x1p-960

/* The vector's entries for consecutive t. */
typedef struct {
    double re[WINDOW], im[WINDOW], rad[WINDOW];
} window;

typedef struct {
    ct_lanes re, im, rad;
} disc_lanes;

static int64_t roundings(const ct_band *band)
{
    return 2 * (int64_t)band->order + 3 + band_reach(band);
}

static bool suits_doubles(const ct_band *band)
{
    if (roundings(band) > MAX_ROUNDINGS)
        return false;
    for (int64_t i = 0; i < (band_reach(band) + 1) * (band->order + 1); i++) {
        const ct_disc *const a = &band->coefficients[i];
        const double size = fabs(a->re) + fabs(a->im);
        if (!band_is_plain(a) || !a->holomorphic || !(size == 0 || size >= LEAST_COEFFICIENT))
            return false;
    }
    return true;
}

/* An entry that is no plain disc gets a NaN, which reaches the radius of each row that uses it.
 * Returns whether all the entries have their flag. */
static bool fill_window(window *w, int64_t size, int64_t k, int64_t first, const ct_disc *vector,
                        size_t count)
{
    static const ct_disc zero = {0, 0, 0, 0, true};
    bool holomorphic = true;
    for (int64_t i = 0; i < size; i++) {
        const uint64_t column = band_position(k, first + i);
        const ct_disc *const f = column < count ? &vector[column] : &zero;
        w->re[i] = f->re;
        w->im[i] = f->im;
        w->rad[i] = band_is_plain(f) ? f->rad : NAN;
        holomorphic &= f->holomorphic;
    }
    return holomorphic;
}

/* The entries c, with E for a radius. */
CT_INLINE disc_lanes diagonal_lanes(const ct_disc *a, int order, double g, ct_lanes t)
{
    disc_lanes c = {lanes_of(a[order].re), lanes_of(a[order].im),
                    lanes_of(a[order].rad + g * (fabs(a[order].re) + fabs(a[order].im)))};
    for (int p = order - 1; p >= 0; p--) {
        const double error = a[p].rad + g * (fabs(a[p].re) + fabs(a[p].im));
        c.re = lanes_multiply_add(c.re, t, lanes_of(a[p].re));
        c.im = lanes_multiply_add(c.im, t, lanes_of(a[p].im));
        c.rad = lanes_multiply_add(c.rad, lanes_abs(t), lanes_of(error));
    }
    return c;
}

/* CT_LANES rows. The last diagonal meets the columns from t = `first`, at w[at]. */
CT_INLINE disc_lanes row_lanes(const ct_band *band, const window *w, int64_t at, int64_t first)
{
    const double g = (double)(roundings(band) + 1) * CT_U;
    ct_lanes t = lanes_index() + (double)first;
    disc_lanes sum = {{0}, {0}, {0}};
    for (int64_t diagonal = band_reach(band); diagonal >= 0; diagonal--, at++, t += 1) {
        const disc_lanes c =
            diagonal_lanes(band->coefficients + diagonal * (band->order + 1), band->order, g, t);
        const disc_lanes f = {lanes_load(w->re + at), lanes_load(w->im + at),
                              lanes_load(w->rad + at)};
        const ct_lanes size = lanes_modulus(c.re, c.im);
        sum.re += lanes_multiply_add(c.re, f.re, -c.im * f.im);
        sum.im += lanes_multiply_add(c.re, f.im, c.im * f.re);
        sum.rad +=
            lanes_multiply_add(c.rad, lanes_abs(f.re) + lanes_abs(f.im) + f.rad, size * f.rad);
    }
    return sum;
}

/* The rows for `size` <= BLOCK consecutive t, from `start`. */
static void apply_block(ct_disc *result, int64_t start, int64_t size, const ct_band *band,
                        const ct_disc *vector, size_t count)
{
    const int64_t first = start + band->order - band_reach(band);
    window w;
    const bool holomorphic =
        fill_window(&w, size + band_reach(band) + CT_LANES - 1, band->weight, first, vector, count);
    for (int64_t at = 0; at < size; at += CT_LANES) {
        const disc_lanes sum = row_lanes(band, &w, at, first + at);
        for (int lane = 0; lane < CT_LANES && at + lane < size; lane++) {
            const size_t row = (size_t)band_position(band_row_weight(band), start + at + lane);
            const ct_disc z = {sum.re[lane], sum.im[lane], ct_up(sum.rad[lane]), 0, holomorphic};
            if (CT_LIKELY(z.rad >= LEAST_RADIUS && ct_is_finite(fabs(z.re) + fabs(z.im) + z.rad)))
                result[row] = z;
            else
                result[row] = scaled_to_disc(band_row_sum(band, row, vector, count));
        }
    }
}

void band_apply(ct_disc *result, size_t rows, const ct_band *band, const ct_disc *vector,
                size_t count)
{
    const bool overlap =
        count > 0 && ct_overlap(result, rows * sizeof *result, vector, count * sizeof *vector);
    if (overlap || !band_is_valid(band)) {
        disc_fill_unknown(result, rows);
    } else if (rows < 2 || !suits_doubles(band)) {
        for (size_t row = 0; row < rows; row++)
            result[row] = scaled_to_disc(band_row_sum(band, row, vector, count));
    } else {
        /* The numbering runs outwards, so the last two rows have the least and greatest t. */
        const int64_t a = band_index(band_row_weight(band), rows - 1),
                      b = band_index(band_row_weight(band), rows - 2);
        const int64_t end = (a > b ? a : b) + 1;
        for (int64_t start = a < b ? a : b; start < end; start += BLOCK)
            apply_block(result, start, end - start < BLOCK ? end - start : BLOCK, band, vector,
                        count);
    }
}
