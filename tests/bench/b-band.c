#include "gen/support/flint.h"
#include "runtime/tables/band/band.h"
#include "tests/bench/bench.h"

enum { ROWS = 2000, PRECISION = 53 };

typedef struct {
    ct_band table;
    ct_disc vector[ROWS], result[ROWS];
    acb_ptr arb_table, arb_vector, arb_result;
} workload;

static void apply_ours(void *context)
{
    workload *w = context;
    ct_band_apply(w->result, ROWS, &w->table, w->vector, ROWS);
}

/* Adds to `sum` the part of a row that comes from the first `count` columns. The entry in column
 * `count`, if the row reaches it, goes to `pivot`. */
static void arb_row(acb_t sum, acb_t pivot, const workload *w, size_t row, size_t count)
{
    const ct_band *band = &w->table;
    acb_t entry;
    acb_init(entry);
    acb_zero(sum);
    for (int64_t d = 0; d <= band_reach(band); d++) {
        const int64_t t = band_index(band_row_weight(band), row) + band->order - d;
        acb_srcptr coefficients = w->arb_table + d * (band->order + 1);
        acb_set(entry, coefficients + band->order);
        for (int p = band->order - 1; p >= 0; p--) {
            acb_mul_si(entry, entry, t, PRECISION);
            acb_add(entry, entry, coefficients + p, PRECISION);
        }
        const uint64_t column = band_position(band->weight, t);
        if (column < count)
            acb_addmul(sum, entry, w->arb_vector + column, PRECISION);
        else if (column == count)
            acb_swap(pivot, entry);
    }
    acb_clear(entry);
}

static void apply_arb(void *context)
{
    workload *w = context;
    for (size_t row = 0; row < ROWS; row++)
        arb_row(w->arb_result + row, w->arb_result + ROWS, w, row, ROWS);
}

static void recur_ours(void *context)
{
    workload *w = context;
    ct_band_recur(w->vector, &w->table, 20, ROWS);
}

static void recur_arb(void *context)
{
    workload *w = context;
    acb_ptr sum = w->arb_result, pivot = sum + 1;
    for (size_t n = 20; n < ROWS; n++) {
        arb_row(sum, pivot, w, n - (size_t)band_reach(&w->table), n);
        acb_neg(sum, sum);
        acb_div(w->arb_vector + n, sum, pivot, PRECISION);
    }
}

/* The shape of f'' + (1-x^2) f. */
static ct_band example_table(void)
{
    static ct_disc coefficients[7 * 3];
    for (size_t i = 0; i < sizeof coefficients / sizeof *coefficients; i++)
        coefficients[i] =
            ct_disc_make((double)random_integer(1, 99), (double)random_integer(-99, 99), 0);
    return (ct_band){
        .format = CT_BAND_FORMAT, .order = 2, .excess = 2, .coefficients = coefficients};
}

BENCH(band)
{
    static workload w;
    w.table = example_table();
    const slong size = (band_reach(&w.table) + 1) * (w.table.order + 1),
                total = size + 2L * ROWS + 1;
    w.arb_table = _acb_vec_init(total);
    w.arb_vector = w.arb_table + size;
    w.arb_result = w.arb_vector + ROWS;
    for (slong i = 0; i < size; i++)
        acb_set_d_d(w.arb_table + i, w.table.coefficients[i].re, w.table.coefficients[i].im);
    for (size_t n = 0; n < ROWS; n++) {
        w.vector[n] = ct_disc_make(random_uniform(-1, 1), random_uniform(-1, 1), 0);
        acb_set_d_d(w.arb_vector + n, w.vector[n].re, w.vector[n].im);
    }
    const double ours = bench_time(apply_ours, &w, ROWS);
    bench_row("band matrix times vector, a row", ours, "Arb", bench_time(apply_arb, &w, ROWS), 0);
    bench_row("band recurrence, a step", bench_time(recur_ours, &w, ROWS), "Arb",
              bench_time(recur_arb, &w, ROWS), 0);
    _acb_vec_clear(w.arb_table, total);
}
