/* A customary family of differential approximants, and what it says of the physical singularity. */
#ifndef GEN_SERIES_DIFFERENTIAL_FAMILY_H
#define GEN_SERIES_DIFFERENTIAL_FAMILY_H

#include "gen/series/differential/points.h"

enum { DA_FAMILY_MOST = 56, DA_ANY = -2 };

typedef enum { DA_USED, DA_OUTLIER, DA_REPEATED, DA_NO_POINT, DA_NO_FIT } da_status;

typedef struct {
    da_shape shape;
    da_status status;
    da_points points; /* empty without a fit */
} da_member;

typedef struct {
    arb_t mean, scatter; /* the standard deviation; not finite for a single value */
} da_estimate;

typedef struct {
    da_member members[DA_FAMILY_MOST];
    slong count, used;
    da_estimate x, exponent; /* if any member is used */
    da_equation last;        /* if this is exact, it ends the members, and there is no estimate */
} da_family;

/* Lists the members that use nearly all of the first `terms` terms, and returns how many there
 * are. The order and the degree of P may be DA_ANY. */
slong da_family_init(da_family *family, const da_problem *problem, slong terms, slong order,
                     slong p);
void da_family_run(da_family *family, const da_problem *problem, slong digits);
void da_family_clear(da_family *family);

/* The sum of da_work over the members. */
double da_family_work(const da_family *family, const da_problem *problem);
/* `terms`, or fewer if long coefficients would make that family slow. */
slong da_family_affordable_terms(const da_problem *problem, slong terms, slong order, slong p);

/* About how many digits of the mean its finite scatter leaves; little more than `most`. */
slong da_estimate_digits(const da_estimate *estimate, slong most);

#endif
