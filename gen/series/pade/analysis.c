#include "gen/series/pade/analysis.h"

enum { ENTRIES_PER_ORDER = 3, MOST_SUMMARY_ORDERS = 5, GUARD_BITS = 64 };

slong pade_terms_wanted(const pade_request *request)
{
    return (request->table ? 2 * request->last + 1 : request->l + request->m) + 1 + request->dlog;
}

/* How many more terms f has than the series that is approximated. */
static slong terms_lost(const pade_series *f, bool dlog)
{
    return dlog ? pade_series_valuation(f) + 1 : 0;
}

slong pade_highest_order(const pade_series *f, bool dlog)
{
    return (f->length - terms_lost(f, dlog)) / 2;
}

static bool check_terms(const pade_series *f, const pade_request *request, ct_error *error)
{
    const slong lost = terms_lost(f, request->dlog);
    if (lost > f->length)
        return ct_fail(error, "every term is 0, so there is no logarithmic derivative");
    const long l = request->table ? request->first - 1 : request->l;
    const long m = request->table ? request->first : request->m;
    const long needed = l + m + 1 + lost;
    return needed <= f->length ||
           ct_fail(error, "%s[%ld/%ld] needs %ld terms, a_0 to a_%ld, but the series has %ld",
                   request->dlog ? "Dlog " : "", l, m, needed, needed - 1, (long)f->length);
}

static bool add_entry(pade_analysis *analysis, const pade_series *g, slong l, slong m,
                      ct_error *error)
{
    const pade_request *const request = &analysis->request;
    pade_entry *const entry = &analysis->entries[analysis->count++];
    pade_approximant *const a = &entry->approximant;
    pade_approximant_init(a);
    entry->chosen = -1;
    acb_init(entry->biased);
    acb_indeterminate(entry->biased);
    if (!pade_approximate(a, g, l, m, error))
        return false;
    if (a->exists && !request->skip_poles) {
        if (!pade_poles_find(&entry->poles, a, request->digits, error))
            return false;
        pade_mark_defects(&entry->poles, request->dlog);
        entry->chosen = pade_choose_pole(&entry->poles, a, request->region, request->dlog);
        entry->defective = pade_is_defective(&entry->poles, entry->chosen);
    }
    return request->critical_point.evaluate == NULL ||
           pade_biased_residue(entry->biased, a, g, request->critical_point, request->digits,
                               error);
}

static void summarise(pade_analysis *analysis)
{
    const pade_request *const request = &analysis->request;
    const slong orders = FLINT_MIN(request->last / 4 + 1, MOST_SUMMARY_ORDERS);
    const slong room = analysis->count, precision = 4 * request->digits + GUARD_BITS;
    analysis->summary_from = FLINT_MAX(request->last - orders + 1, request->first);
    acb_ptr places = _acb_vec_init(3 * room), residues = places + room, biased = residues + room;
    slong count = 0, biased_count = 0;
    for (const pade_entry *entry = analysis->entries; entry < analysis->entries + room; entry++) {
        const pade_pole *const pole = pade_estimate(entry);
        if (entry->approximant.m < analysis->summary_from)
            continue;
        if (pole != NULL) {
            acb_set(places + count, pole->place);
            acb_set(residues + count++, pole->residue);
        }
        if (acb_is_finite(entry->biased))
            acb_set(biased + biased_count++, entry->biased);
    }
    pade_summarise(&analysis->pole, places, count, precision);
    pade_summarise(&analysis->residue, residues, count, precision);
    pade_summarise(&analysis->biased, biased, biased_count, precision);
    _acb_vec_clear(places, 3 * room);
}

static bool fill(pade_analysis *analysis, const pade_series *g, ct_error *error)
{
    const pade_request *const request = &analysis->request;
    const slong room =
        request->table ? ENTRIES_PER_ORDER * (request->last - request->first + 1) : 1;
    analysis->entries = flint_calloc((size_t)room, sizeof *analysis->entries);
    if (!request->table)
        return add_entry(analysis, g, request->l, request->m, error);
    for (slong m = request->first; m <= request->last; m++)
        for (slong l = m - 1; l <= m + 1 && l + m < g->length; l++)
            if (!add_entry(analysis, g, l, m, error))
                return false;
    summarise(analysis);
    return true;
}

bool pade_analyse(pade_analysis *analysis, const pade_series *f, const pade_request *request,
                  ct_error *error)
{
    *analysis = (pade_analysis){.request = *request};
    pade_summary_init(&analysis->pole);
    pade_summary_init(&analysis->residue);
    pade_summary_init(&analysis->biased);
    if (!check_terms(f, request, error))
        return false;
    const slong highest = pade_highest_order(f, request->dlog), wanted = pade_terms_wanted(request);
    analysis->request.last = FLINT_MIN(request->last, highest);
    analysis->leading_zeros = request->dlog ? pade_series_valuation(f) : 0;
    analysis->terms_used = FLINT_MIN(f->length, analysis->leading_zeros + wanted);
    if (!request->dlog)
        return fill(analysis, f, error);
    pade_series g;
    pade_series_init(&g);
    pade_series_log_derivative(&g, f, wanted - 1);
    const bool filled = fill(analysis, &g, error);
    pade_series_clear(&g);
    return filled;
}

void pade_analysis_clear(pade_analysis *analysis)
{
    for (slong i = 0; i < analysis->count; i++) {
        pade_approximant_clear(&analysis->entries[i].approximant);
        pade_poles_clear(&analysis->entries[i].poles);
        acb_clear(analysis->entries[i].biased);
    }
    flint_free(analysis->entries);
    pade_summary_clear(&analysis->pole);
    pade_summary_clear(&analysis->residue);
    pade_summary_clear(&analysis->biased);
}
