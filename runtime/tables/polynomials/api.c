/* The public functions on tables. */
#include "runtime/core/entry.h"
#include "runtime/core/overlap.h"
#include "runtime/tables/kernels.h"

CT_ENTRY(ct_interval, table_eval, (const ct_table *table, size_t index, const ct_interval *inputs),
         (table, index, inputs), interval_entire())

void ct_table_eval_all(ct_interval *results, const ct_table *table, const ct_interval *inputs)
{
    const bool overlap =
        table->input_count > 0 && ct_overlap(results, table->polynomial_count * sizeof *results,
                                             inputs, table->input_count * sizeof *inputs);
    for (size_t i = 0; i < table->polynomial_count; i++)
        results[i] = overlap ? interval_entire() : ct_table_eval(table, i, inputs);
}
