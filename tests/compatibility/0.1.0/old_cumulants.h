/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit cumulant 1..4 --name old_cumulants
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_cumulants_H
#define CERTAB_EMITTED_old_cumulants_H

#include <certab.h>

#define OLD_CUMULANTS_INPUTS 4
#define OLD_CUMULANTS_RESULTS 4

#ifdef __cplusplus
extern "C" {
#endif

/* Encloses the cumulant of order n.
 * inputs[j - 1] is the moment of order j.
 * n runs from 1, in results[0], to 4. The two arrays must not overlap. */
void old_cumulants(ct_interval results[], const ct_interval inputs[]);

extern const ct_table old_cumulants_table;

#ifdef __cplusplus
}
#endif

#endif
