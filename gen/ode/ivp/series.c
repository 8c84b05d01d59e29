#include "gen/ode/ivp/series.h"

#include "gen/ode/ivp/bound.h"

#include <flint/fmpz_vec.h>
#include <math.h>

enum { CALL_WORK = 60, SPLIT_BITS = 1500, MIN_BLOCK = 16 };

double ivp_product_work(slong prec)
{
    double words = (double)prec / FLINT_BITS;
    return CALL_WORK + words * fmin(4 * sqrt(words), 300);
}

void ivp_row_init(ivp_row *row, const ivp_recurrence *recurrence)
{
    *row = (ivp_row){.recurrence = recurrence,
                     .re = _fmpz_vec_init(recurrence->depth + 2),
                     .im = _fmpz_vec_init(recurrence->depth + 2)};
}

void ivp_row_clear(ivp_row *row)
{
    _fmpz_vec_clear(row->re, row->recurrence->depth + 2);
    _fmpz_vec_clear(row->im, row->recurrence->depth + 2);
}

void ivp_row_load(ivp_row *row, slong n)
{
    row->n = n;
    ivp_recurrence_row(row->re, row->im, row->recurrence, n);
}

void ivp_row_apply(acb_t result, const ivp_row *row, bool forced, acb_srcptr last, slong prec)
{
    slong depth = row->recurrence->depth, length = FLINT_MIN(depth, row->n);
    acb_dot_fmpz(result, NULL, 0, last, -1, row->re + 1, 1, length, prec);
    if (!row->recurrence->real) {
        acb_t rest;
        acb_init(rest);
        acb_dot_fmpz(rest, NULL, 0, last, -1, row->im + 1, 1, length, prec);
        acb_mul_onei(rest, rest);
        acb_add(result, result, rest, prec);
        acb_clear(rest);
    }
    if (forced && row->n < row->recurrence->forcing_length) {
        arb_add_fmpz(acb_realref(result), acb_realref(result), row->re + depth + 1, prec);
        arb_add_fmpz(acb_imagref(result), acb_imagref(result), row->im + depth + 1, prec);
    }
}

typedef struct {
    const ivp_recurrence *recurrence;
    slong solutions, count, prec;
    slong width;      /* of the window: the depth, but at least 1 */
    acb_mat_t window; /* each solution's last terms, the newest last */
    acb_mat_struct *sums;
    mag_ptr peaks, tails;
    ivp_row row;
} summation;

static acb_ptr newest(const summation *s, slong i)
{
    return acb_mat_entry(s->window, i, s->width - 1);
}

static void note_peak(summation *s, slong i, const acb_t term)
{
    mag_t size;
    mag_init(size);
    acb_get_mag(size, term);
    mag_max(s->peaks + i, s->peaks + i, size);
    mag_clear(size);
}

/* Takes the term of index `count`, leaving scrap in its place. */
static void push(summation *s, slong i, acb_t term)
{
    fmpz_t binomial;
    fmpz_init_set_ui(binomial, 1);
    for (slong d = 0; d < s->recurrence->order && !acb_is_zero(term); d++) {
        acb_addmul_fmpz(acb_mat_entry(s->sums, i, d), term, binomial, s->prec);
        fmpz_mul_si(binomial, binomial, s->count - d);
        fmpz_divexact_si(binomial, binomial, d + 1);
    }
    fmpz_clear(binomial);
    note_peak(s, i, term);
    for (slong j = s->width - 1; j >= 0; j--)
        acb_swap(term, acb_mat_entry(s->window, i, j));
}

static void add_terms(summation *s, const acb_mat_t seeds, slong terms)
{
    acb_t term;
    acb_init(term);
    for (slong end = s->count + terms; s->count < end; s->count++) {
        bool seeded = s->count < acb_mat_ncols(seeds);
        if (!seeded)
            ivp_row_load(&s->row, s->count);
        for (slong i = 0; i < s->solutions; i++) {
            if (seeded) {
                acb_set(term, acb_mat_entry(seeds, i, s->count));
            } else {
                ivp_row_apply(term, &s->row, i == s->solutions - 1, newest(s, i), s->prec);
                acb_div_fmpz(term, term, s->row.re, s->prec);
            }
            push(s, i, term);
        }
    }
    acb_clear(term);
}

static void add_block(summation *s, slong terms)
{
    ivp_split_advance(s->window, s->sums, &s->row, s->count, terms, s->prec);
    s->count += terms;
    for (slong i = 0; i < s->solutions; i++)
        for (slong j = 0; j < s->width; j++)
            note_peak(s, i, acb_mat_entry(s->window, i, j));
}

/* Adds some terms, by binary splitting where that pays, and returns the work done. A block is as
 * long as keeps its exact integers near the working precision. */
static double advance(summation *s, const acb_mat_t seeds, slong entry_bits)
{
    slong order = s->recurrence->order, depth = s->recurrence->depth;
    slong row_bits = entry_bits + order * (slong)FLINT_BIT_COUNT((ulong)s->count + 256);
    slong block = s->prec / row_bits;
    double entries = (double)((depth + order + 1) * (s->recurrence->real ? 1 : 4));
    if (depth > 0 && s->prec > SPLIT_BITS * depth * (1 + depth / 4) && block >= MIN_BLOCK &&
        s->count >= FLINT_MAX(acb_mat_ncols(seeds), s->recurrence->forcing_length) + MIN_BLOCK) {
        add_block(s, block);
        return entries * (double)depth *
               (CALL_WORK * (double)block + (double)(depth + 2) * ivp_product_work(s->prec));
    }
    slong terms = 4 + FLINT_MIN(s->count / 16, 256);
    add_terms(s, seeds, terms);
    double product = ivp_product_work(FLINT_MIN(row_bits, s->prec));
    return (double)(terms * s->solutions) * entries *
           (CALL_WORK + (product - CALL_WORK + 1) * (double)s->prec / (double)(row_bits + 64));
}

static bool has_converged(summation *s, slong goal)
{
    mag_t one, allowed;
    mag_init(one);
    mag_init(allowed);
    mag_one(one);
    bool converged = true;
    for (slong i = 0; converged && i < s->solutions; i++) {
        ivp_tail(s->tails + i, s->recurrence, i == s->solutions - 1, newest(s, i), s->count, one);
        mag_mul_2exp_si(allowed, s->peaks + i, -goal);
        converged = mag_is_finite(s->tails + i) && mag_cmp(s->tails + i, allowed) <= 0;
    }
    mag_clear(one);
    mag_clear(allowed);
    return converged;
}

static void add_tails(summation *s, const acb_mat_t seeds)
{
    bool real = s->recurrence->real && acb_mat_is_real(seeds);
    for (slong i = 0; i < s->solutions; i++) {
        for (slong d = 0; d < s->recurrence->order; d++) {
            acb_ptr sum = acb_mat_entry(s->sums, i, d);
            arb_add_error_mag(acb_realref(sum), s->tails + i);
            if (!real)
                arb_add_error_mag(acb_imagref(sum), s->tails + i);
            mag_mul_ui(s->tails + i, s->tails + i, (ulong)(s->count - d));
            mag_div_ui(s->tails + i, s->tails + i, (ulong)d + 1);
        }
    }
}

bool ivp_series_sum(acb_mat_t sums, const ivp_recurrence *recurrence, const acb_mat_t seeds,
                    slong goal, slong prec, double *work, double limit)
{
    summation s = {.recurrence = recurrence,
                   .solutions = acb_mat_nrows(seeds),
                   .prec = prec,
                   .width = FLINT_MAX(recurrence->depth, 1),
                   .sums = sums};
    acb_mat_init(s.window, s.solutions, s.width);
    s.peaks = _mag_vec_init(s.solutions);
    s.tails = _mag_vec_init(s.solutions);
    ivp_row_init(&s.row, recurrence);
    acb_mat_zero(sums);

    slong entry_bits = labs(_fmpz_vec_max_bits(recurrence->re, 2 * recurrence->size));
    bool converged = false;
    while (!converged && *work <= limit) {
        *work += advance(&s, seeds, entry_bits);
        converged = has_converged(&s, goal);
    }
    if (converged)
        add_tails(&s, seeds);

    acb_mat_clear(s.window);
    _mag_vec_clear(s.peaks, s.solutions);
    _mag_vec_clear(s.tails, s.solutions);
    ivp_row_clear(&s.row);
    return converged;
}
