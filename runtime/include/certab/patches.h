/* Functions on a complex box, from `certab-gen ode compile --box`. Include <certab.h>. */
#ifndef CERTAB_PATCHES_H
#define CERTAB_PATCHES_H

#include <certab/disc.h>

/* Only certab-gen fills the structures below; doc/proofs/patches.md states what they satisfy. */
#define CT_PATCHES_FORMAT 1

/* The numbers within rad of (re + re_low) + i (im + im_low). */
typedef struct {
    double re, im, re_low, im_low, rad;
} ct_patch_term;

/* g(s) = f(z) 2^-exponent for s = (z - re - i im) scale and |s| <= reach <= 1. It lies in the sum
 * of terms[first_term + k] s^k. */
typedef struct {
    double re, im, scale, reach;
    /* In doubles, the first quick_count terms give g to within the sum of error[k] |s|^k, and g' to
     * within derivative_error. */
    double error[3], derivative_error;
    /* Bounds of |g - the first term's re - i im|, |g'| and |g''|/2. */
    double variation, slope, curvature;
    int64_t exponent;
    uint32_t first_term, quick_count, term_count;
} ct_patch;

/* Cuts a rectangle where the real (axis 0) or imaginary part (axis 1) is `at`. A part n >= 0 is
 * cut again by cuts[n]; otherwise it lies in patches[-1 - n]. The lower part comes first. */
typedef struct {
    double at;
    int32_t axis, parts[2];
} ct_patch_cut;

typedef struct {
    int format;
    int32_t whole; /* the box, as a part */
    ct_interval re, im;
    const ct_patch_cut *cuts;
    const ct_patch *patches;
    const ct_patch_term *terms;
} ct_patches;

/* Unknown, with the flag cleared, if z leaves the box or the format is newer than the library. */
CT_API ct_disc ct_patches_eval_disc(const ct_patches *table, ct_disc z);

#endif
