#include "gen/series/pade/modular.h"

#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

ulong pade_next_prime(ulong after)
{
    ulong candidate = after - after % 4 + 5;
    while (!n_is_prime(candidate))
        candidate += 4;
    return candidate;
}

/* remainder = f cofactor mod x^length. Both have room for length + 1 terms, and zeros on top. */
typedef struct {
    nmod_poly_t remainder, cofactor;
} euclid_row;

static void row_init(euclid_row *row, slong length, nmod_t mod)
{
    nmod_poly_init2_preinv(row->remainder, mod.n, mod.ninv, length + 1);
    nmod_poly_init2_preinv(row->cofactor, mod.n, mod.ninv, length + 1);
    _nmod_vec_zero(row->remainder->coeffs, length + 1);
    _nmod_vec_zero(row->cofactor->coeffs, length + 1);
}

static void row_clear(euclid_row *row)
{
    nmod_poly_clear(row->remainder);
    nmod_poly_clear(row->cofactor);
}

static void add_shifted_multiple(nmod_poly_t sum, const nmod_poly_t p, ulong factor, slong shift)
{
    _nmod_vec_scalar_addmul_nmod(sum->coeffs + shift, p->coeffs, p->length, factor, p->mod);
    sum->length = FLINT_MAX(sum->length, p->length + shift);
    _nmod_poly_normalise(sum);
}

static void row_reduce(euclid_row *row, const euclid_row *by, nmod_t mod)
{
    const slong length = by->remainder->length;
    const ulong scale = nmod_neg(n_invmod(by->remainder->coeffs[length - 1], mod.n), mod);
    while (row->remainder->length >= length) {
        const slong top = row->remainder->length - 1;
        const ulong factor = nmod_mul(row->remainder->coeffs[top], scale, mod);
        add_shifted_multiple(row->remainder, by->remainder, factor, top + 1 - length);
        add_shifted_multiple(row->cofactor, by->cofactor, factor, top + 1 - length);
    }
}

/* Euclid's algorithm on x^length and f, stopped at the first remainder of degree l or less. */
static pade_shape solve(ulong *q, const nmod_poly_t f, slong length, slong l)
{
    euclid_row rows[2];
    row_init(&rows[0], length, f->mod);
    row_init(&rows[1], length, f->mod);
    nmod_poly_set_coeff_ui(rows[0].remainder, length, 1);
    nmod_poly_set(rows[1].remainder, f);
    nmod_poly_set_coeff_ui(rows[1].cofactor, 0, 1);
    int last = 1;
    for (; nmod_poly_degree(rows[last].remainder) > l; last = 1 - last)
        row_reduce(&rows[1 - last], &rows[last], f->mod);
    const ulong *const t = rows[last].cofactor->coeffs;
    pade_shape shape = {0, nmod_poly_degree(rows[last].cofactor)};
    for (; t[shape.shift] == 0; shape.degree--)
        shape.shift++;
    _nmod_vec_scalar_mul_nmod(q, t + shape.shift, shape.degree + 1,
                              n_invmod(t[shape.shift], f->mod.n), f->mod);
    row_clear(&rows[0]);
    row_clear(&rows[1]);
    return shape;
}

static bool reduce(nmod_poly_t image, const fmpq_poly_t p)
{
    const ulong prime = image->mod.n, denominator = fmpz_fdiv_ui(fmpq_poly_denref(p), prime);
    if (denominator == 0)
        return false;
    for (slong k = fmpq_poly_degree(p); k >= 0; k--)
        nmod_poly_set_coeff_ui(image, k, fmpz_fdiv_ui(fmpq_poly_numref(p) + k, prime));
    nmod_poly_scalar_mul_nmod(image, image, n_invmod(denominator, prime));
    return true;
}

/* Solves with i as each square root of -1; the half sum and difference give the two parts. */
static bool solve_complex(ulong *image, pade_shape *shape, nmod_poly_t re, nmod_poly_t im,
                          slong length, slong l)
{
    const nmod_t mod = re->mod;
    const ulong root = n_sqrtmod(mod.n - 1, mod.n), half = mod.n / 2 + 1;
    nmod_poly_scalar_mul_nmod(im, im, root);
    nmod_poly_add(re, re, im);
    *shape = solve(image, re, length, l);
    nmod_poly_sub(re, re, im);
    nmod_poly_sub(re, re, im);
    ulong *const other = image + shape->degree + 1;
    if (!pade_shape_equal(*shape, solve(other, re, length, l)))
        return false;
    for (slong k = 0; k <= shape->degree; k++) {
        image[k] = nmod_mul(nmod_add(image[k], other[k], mod), half, mod);
        other[k] = nmod_mul(nmod_sub(other[k], image[k], mod), root, mod);
    }
    return true;
}

bool pade_denominator_image(ulong *image, pade_shape *shape, const pade_series *f, slong l,
                            ulong prime)
{
    nmod_poly_t re, im;
    nmod_poly_init(re, prime);
    nmod_poly_init(im, prime);
    bool usable = reduce(re, f->terms.re);
    if (usable && gaussian_poly_is_real(&f->terms))
        *shape = solve(image, re, f->length, l);
    else if (usable)
        usable = reduce(im, f->terms.im) && solve_complex(image, shape, re, im, f->length, l);
    nmod_poly_clear(re);
    nmod_poly_clear(im);
    return usable;
}
