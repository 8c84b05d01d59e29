/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit joint-cumulant 2,1 --name old_macros --template macros.m4
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_macros_H
#define CERTAB_EMITTED_old_macros_H
#ifdef __cplusplus
extern "C" {
#endif
#define OLD_MACROS_INPUTS 6
double old_macros(const double *x);
#ifdef __cplusplus
}
#endif
#endif
/* back in the header */
