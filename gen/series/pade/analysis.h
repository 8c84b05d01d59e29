/* One approximant of a series, or the near-diagonal table, with poles and estimates. */
#ifndef GEN_SERIES_PADE_ANALYSIS_H
#define GEN_SERIES_PADE_ANALYSIS_H

#include "gen/series/pade/poles.h"
#include "gen/series/pade/summary.h"

typedef struct {
    bool dlog, table, skip_poles;
    slong l, m;        /* without a table */
    slong first, last; /* a table has [N-1/N], [N/N] and [N+1/N] for these N, as terms allow */
    slong digits;
    pade_region region;
    pade_point critical_point; /* all zeros for no biased estimates */
} pade_request;

typedef struct {
    pade_approximant approximant;
    pade_poles poles; /* none if it does not exist */
    slong chosen;     /* the physical singularity among the poles, or -1 */
    bool defective;
    acb_t biased; /* not finite if there is none */
} pade_entry;

typedef struct {
    pade_request request; /* with `last` lowered to what the terms allow */
    pade_entry *entries;  /* by rising M, then L */
    slong count;
    slong terms_used;    /* of the series given */
    slong leading_zeros; /* the power of x that `dlog` divided out */
    slong summary_from;  /* the summaries of a table are of this N and above */
    pade_summary pole, residue, biased;
} pade_analysis;

/* The terms that the request can use, after any leading zeros. */
slong pade_terms_wanted(const pade_request *request);
/* The highest N for which f has the terms of [N-1/N]. */
slong pade_highest_order(const pade_series *f, bool dlog);

/* Clear the analysis in any case. */
bool pade_analyse(pade_analysis *analysis, const pade_series *f, const pade_request *request,
                  ct_error *error);
void pade_analysis_clear(pade_analysis *analysis);

/* The physical singularity, or null. */
static inline const pade_pole *pade_estimate(const pade_entry *entry)
{
    return entry->chosen < 0 ? NULL : &entry->poles.at[entry->chosen];
}

#endif
