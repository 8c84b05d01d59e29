/* Binary splitting: many rows of a recurrence as one exact matrix. */
#include "gen/ode/ivp/series.h"

#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>

enum { LEAF_TERMS = 16 };

/* (re + i im) / divisor takes a window to the new window, followed by the gains of the sums. */
typedef struct {
    fmpz_mat_t re, im;
    fmpz_t divisor;
} block;

static void block_init(block *b, const ivp_recurrence *recurrence)
{
    fmpz_mat_init(b->re, recurrence->depth + recurrence->order, recurrence->depth);
    fmpz_mat_init(b->im, recurrence->depth + recurrence->order, recurrence->depth);
    fmpz_init_set_ui(b->divisor, 1);
}

static void block_clear(block *b)
{
    fmpz_mat_clear(b->re);
    fmpz_mat_clear(b->im);
    fmpz_clear(b->divisor);
}

/* term += sign (w[1] a(n-1) + ... + w[depth] a(n-depth)), where the a are rows of `part`. */
static void combine_rows(fmpz *term, const fmpz_mat_t part, const fmpz *w, int sign)
{
    slong depth = fmpz_mat_ncols(part);
    for (slong j = 1; j <= depth; j++) {
        if (sign > 0)
            _fmpz_vec_scalar_addmul_fmpz(term, fmpz_mat_entry(part, depth - j, 0), depth, w + j);
        else
            _fmpz_vec_scalar_submul_fmpz(term, fmpz_mat_entry(part, depth - j, 0), depth, w + j);
    }
}

/* Moves the window on to `term`, which is left zero, over a divisor that has gained w[0]. */
static void append_term(fmpz_mat_t part, fmpz *term, const ivp_row *row)
{
    slong depth = fmpz_mat_ncols(part);
    fmpz_t binomial;
    fmpz_init_set_ui(binomial, 1);
    for (slong i = 1; i < depth; i++)
        _fmpz_vec_scalar_mul_fmpz(fmpz_mat_entry(part, i - 1, 0), fmpz_mat_entry(part, i, 0), depth,
                                  row->re);
    for (slong d = 0; d < row->recurrence->order; d++) {
        fmpz *sum = fmpz_mat_entry(part, depth + d, 0);
        _fmpz_vec_scalar_mul_fmpz(sum, sum, depth, row->re);
        _fmpz_vec_scalar_addmul_fmpz(sum, term, depth, binomial);
        fmpz_mul_si(binomial, binomial, row->n - d);
        fmpz_divexact_si(binomial, binomial, d + 1);
    }
    _fmpz_vec_swap(fmpz_mat_entry(part, depth - 1, 0), term, depth);
    _fmpz_vec_zero(term, depth);
    fmpz_clear(binomial);
}

static void leaf(block *b, ivp_row *row, slong first, slong terms)
{
    slong depth = row->recurrence->depth;
    fmpz *re = _fmpz_vec_init(2 * depth), *im = re + depth;
    fmpz_mat_one(b->re);
    for (slong n = first; n < first + terms; n++) {
        ivp_row_load(row, n);
        combine_rows(re, b->re, row->re, 1);
        if (!row->recurrence->real) {
            combine_rows(re, b->im, row->im, -1);
            combine_rows(im, b->re, row->im, 1);
            combine_rows(im, b->im, row->re, 1);
            append_term(b->im, im, row);
        }
        append_term(b->re, re, row);
        fmpz_mul(b->divisor, b->divisor, row->re);
    }
    _fmpz_vec_clear(re, 2 * depth);
}

/* result += sign * late * (the window rows of early) */
static void add_product(fmpz_mat_t result, const fmpz_mat_t late, const fmpz_mat_t early, int sign)
{
    slong depth = fmpz_mat_ncols(late);
    fmpz_mat_t window, product;
    fmpz_mat_window_init(window, early, 0, 0, depth, depth);
    fmpz_mat_init(product, fmpz_mat_nrows(late), depth);
    fmpz_mat_mul(product, late, window);
    if (sign > 0)
        fmpz_mat_add(result, result, product);
    else
        fmpz_mat_sub(result, result, product);
    fmpz_mat_window_clear(window);
    fmpz_mat_clear(product);
}

static void carry_sums(fmpz_mat_t result, const fmpz_mat_t early, const fmpz_t divisor)
{
    slong depth = fmpz_mat_ncols(early);
    for (slong i = depth; i < fmpz_mat_nrows(early); i++)
        _fmpz_vec_scalar_addmul_fmpz(fmpz_mat_entry(result, i, 0), fmpz_mat_entry(early, i, 0),
                                     depth, divisor);
}

static void split(block *b, ivp_row *row, slong first, slong terms)
{
    if (terms <= LEAF_TERMS) {
        leaf(b, row, first, terms);
        return;
    }
    block early, late;
    block_init(&early, row->recurrence);
    block_init(&late, row->recurrence);
    split(&early, row, first, terms / 2);
    split(&late, row, first + terms / 2, terms - terms / 2);
    add_product(b->re, late.re, early.re, 1);
    carry_sums(b->re, early.re, late.divisor);
    if (!row->recurrence->real) {
        add_product(b->re, late.im, early.im, -1);
        add_product(b->im, late.re, early.im, 1);
        add_product(b->im, late.im, early.re, 1);
        carry_sums(b->im, early.im, late.divisor);
    }
    fmpz_mul(b->divisor, early.divisor, late.divisor);
    block_clear(&early);
    block_clear(&late);
}

static void apply(acb_ptr window, acb_ptr sums, const block *b, slong prec)
{
    slong depth = fmpz_mat_ncols(b->re), rows = fmpz_mat_nrows(b->re);
    acb_ptr image = _acb_vec_init(rows + 1), entry = image + rows;
    for (slong i = 0; i < rows; i++) {
        for (slong j = 0; j < depth; j++) {
            acb_set_fmpz_fmpz(entry, fmpz_mat_entry(b->re, i, j), fmpz_mat_entry(b->im, i, j));
            acb_addmul(image + i, entry, window + j, prec);
        }
        acb_div_fmpz(image + i, image + i, b->divisor, prec);
    }
    _acb_vec_set(window, image, depth);
    _acb_vec_add(sums, sums, image + depth, rows - depth, prec);
    _acb_vec_clear(image, rows + 1);
}

void ivp_split_advance(acb_mat_t window, acb_mat_t sums, ivp_row *row, slong first, slong terms,
                       slong prec)
{
    block b;
    block_init(&b, row->recurrence);
    split(&b, row, first, terms);
    for (slong i = 0; i < acb_mat_nrows(window); i++)
        apply(acb_mat_entry(window, i, 0), acb_mat_entry(sums, i, 0), &b, prec);
    block_clear(&b);
}
