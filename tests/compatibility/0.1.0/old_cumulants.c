/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit cumulant 1..4 --name old_cumulants
 * This code may be used, changed and distributed without any condition. */
#include "old_cumulants.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char old_cumulants_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];

/* {input, power}, a line for each term. The last pair is unused: C has no empty arrays. */
static const ct_table_factor old_cumulants_factors[] = {
    {0, 1},
    {1, 1},
    {0, 2},
    {2, 1},
    {1, 1}, {0, 1},
    {0, 3},
    {3, 1},
    {2, 1}, {0, 1},
    {1, 1}, {0, 2},
    {1, 2},
    {0, 4},
    {0, 0}};

/* {coefficient, first factor, factors}, then the exact coefficient. The last term is unused. */
static const ct_table_term old_cumulants_terms[] = {
    {{0x1p+0, 0x1p+0}, 0, 1}, /* 1 */
    {{0x1p+0, 0x1p+0}, 1, 1}, /* 1 */
    {{-0x1p+0, -0x1p+0}, 2, 1}, /* -1 */
    {{0x1p+0, 0x1p+0}, 3, 1}, /* 1 */
    {{-0x1.8p+1, -0x1.8p+1}, 4, 2}, /* -3 */
    {{0x1p+1, 0x1p+1}, 6, 1}, /* 2 */
    {{0x1p+0, 0x1p+0}, 7, 1}, /* 1 */
    {{-0x1p+2, -0x1p+2}, 8, 2}, /* -4 */
    {{0x1.8p+3, 0x1.8p+3}, 10, 2}, /* 12 */
    {{-0x1.8p+1, -0x1.8p+1}, 12, 1}, /* -3 */
    {{-0x1.8p+2, -0x1.8p+2}, 13, 1}, /* -6 */
    {{0, 0}, 0, 0}};

/* {first term, terms}, then the order. */
static const ct_table_polynomial old_cumulants_polynomials[] = {
    {0, 1}, /* 1 */
    {1, 2}, /* 2 */
    {3, 3}, /* 3 */
    {6, 5}, /* 4 */
};

const ct_table old_cumulants_table = {
    1, OLD_CUMULANTS_INPUTS, OLD_CUMULANTS_RESULTS, old_cumulants_polynomials, old_cumulants_terms, old_cumulants_factors};

void old_cumulants(ct_interval results[], const ct_interval inputs[])
{
    ct_table_eval_all(results, &old_cumulants_table, inputs);
}
