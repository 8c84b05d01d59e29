/* The fast pass: generated straight-line rows first, then a loop. */
#include "runtime/statistics/cumulants/row.h"
#include "runtime/statistics/cumulants/terms.h"

#include "generated/ct_cumulant_steps.h"
#include "generated/ct_joint_steps.h"
#include "generated/ct_logderiv_steps.h"
#include "generated/ct_moment_steps.h"

/* No row has more terms than there are rows. */
enum { MOST_ROWS = ROW_MOST_TERMS };

/* The vectors in the lanes. Spare lanes repeat the last vector. */
typedef struct {
    const ct_interval *input[CT_LANES]; /* x[0] of each */
    ct_interval *result[CT_LANES];      /* y[0] of each */
    size_t rows;
    row_state state;
    row_input divisor, x[MOST_ROWS];
    row_result y[MOST_ROWS];
} block;

CT_INLINE row_ends gather(const ct_interval *const from[CT_LANES], ptrdiff_t k)
{
#ifdef CT_BUILD_AVX2
    const ct_lanes even = _mm256_loadu2_m128d(&from[2][k].lo, &from[0][k].lo);
    const ct_lanes odd = _mm256_loadu2_m128d(&from[3][k].lo, &from[1][k].lo);
#else
    const ct_lanes even = lanes_load(from[0] + k), odd = lanes_load(from[1] + k);
#endif
    return (row_ends){lanes_firsts(even, odd), lanes_seconds(even, odd)};
}

CT_INLINE void scatter(ct_interval *const to[CT_LANES], ptrdiff_t k, row_ends x)
{
    const ct_lanes even = lanes_firsts(x.lo, x.hi), odd = lanes_seconds(x.lo, x.hi);
#ifdef CT_BUILD_AVX2
    _mm256_storeu2_m128d(&to[2][k].lo, &to[0][k].lo, even);
    _mm256_storeu2_m128d(&to[3][k].lo, &to[1][k].lo, odd);
#else
    lanes_store(to[0] + k, even);
    lanes_store(to[1] + k, odd);
#endif
}

CT_INLINE void start(block *b, row_state *state, size_t row, double weight)
{
    b->x[row] = row_read(state, gather(b->input, (ptrdiff_t)row));
    row_start(state, weight, &b->x[row]);
}

CT_INLINE void finish(block *b, row_state *state, size_t row, bool divides)
{
    row_settle(state);
    if (divides)
        row_divide(state, &b->divisor);
    b->y[row] = row_finish(state);
    __asm__ volatile("" ::: "memory"); /* later rows read the block, instead of spilled copies */
}

#define START(row, weight) start(b, state, row, weight);
#define TERM(weight, result, input) row_add(state, weight, &b->y[result], &b->x[input]);
#define FINISH(row)                                                                                \
    finish(b, state, row, divides);                                                                \
    if (b->rows == (row) + 1)                                                                      \
        return b->rows;

/* Defines a function that solves the first rows and returns how many. The copy of the state can
 * live in registers. */
#define DEFINE_STRAIGHT_LINE(name, STEPS, with_division)                                           \
    CT_INLINE size_t name##_steps(block *b, row_state *state, bool divides)                        \
    {                                                                                              \
        STEPS(START, TERM, FINISH)                                                                 \
        return STEPS##_ROWS;                                                                       \
    }                                                                                              \
    static __attribute__((noinline)) size_t name(block *b)                                         \
    {                                                                                              \
        row_state state = b->state;                                                                \
        const size_t rows = name##_steps(b, &state, with_division);                                \
        b->state.errors = state.errors;                                                            \
        b->state.accepted = state.accepted;                                                        \
        return rows;                                                                               \
    }

DEFINE_STRAIGHT_LINE(logderiv_rows, CT_LOGDERIV_STEPS, true)
DEFINE_STRAIGHT_LINE(cumulant_rows, CT_CUMULANT_STEPS, false)
DEFINE_STRAIGHT_LINE(moment_rows, CT_MOMENT_STEPS, false)
DEFINE_STRAIGHT_LINE(joint_rows, CT_JOINT_STEPS, false)

static size_t straight_line_rows(block *b, const series_problem *problem)
{
    switch (problem->kind) {
    case SERIES_LOGDERIV:
        return logderiv_rows(b);
    case SERIES_CUMULANTS:
        return cumulant_rows(b);
    case SERIES_MOMENTS:
        return moment_rows(b);
    default:
        return problem->orders ? 0 : joint_rows(b);
    }
}

static __attribute__((noinline)) void looped_rows(block *b, const series_problem *problem,
                                                  size_t first)
{
    row_state state = b->state;
    const double sign = series_sign(problem);
    for (size_t row = first; row < b->rows; row++) {
        start(b, &state, row, series_first_weight(problem, row));
        series_terms t;
        for (series_terms_start(&t, problem, row); !t.done; series_terms_next(&t)) {
            if (!ball_is_double(series_weight(&t))) {
                b->state.accepted = (ct_mask)lanes_of(0);
                return;
            }
            row_add(&state, sign * series_weight(&t).mid.hi, &b->y[t.y], &b->x[t.x]);
        }
        finish(b, &state, row, problem->kind == SERIES_LOGDERIV);
    }
    b->state = state;
}

/* Returns how many of the first `count` lanes, in a run, were accepted. */
static size_t solve_block(block *b, const series_problem *problem, size_t count)
{
    b->state.errors = (ct_mask)lanes_of(0);
    b->state.accepted = ~b->state.errors;
    if (problem->kind == SERIES_LOGDERIV)
        b->divisor = row_read_divisor(&b->state, gather(b->input, -1));
    const size_t first = straight_line_rows(b, problem);
    if (first < b->rows)
        looped_rows(b, problem, first);
    if (CT_LIKELY(lanes_all(b->state.accepted)))
        return count;
    size_t accepted = 0;
    while (accepted < count && b->state.accepted[accepted])
        accepted++;
    return accepted;
}

static void store_block(const block *b, series_kind kind)
{
    ct_interval *to[CT_LANES];
    memcpy(to, b->result, sizeof to);
    /* The first cumulant is the first moment itself. */
    scatter(to, 0, kind == SERIES_LOGDERIV ? row_to_ends(b->y) : gather(b->input, 0));
    if (kind == SERIES_JOINT)
        scatter(to, -1, (row_ends){lanes_of(0), lanes_of(0)});
    for (size_t row = 1, rows = b->rows; row < rows; row++)
        scatter(to, (ptrdiff_t)row, row_to_ends(&b->y[row]));
}

size_t series_fast(const series_problem *problem, ct_interval *result, const ct_interval *input,
                   size_t count)
{
    if (problem->rows == 0 || problem->rows > MOST_ROWS)
        return 0;
    const size_t inputs = series_input_length(problem), results = series_result_length(problem);
    block b;
    b.rows = problem->rows;
    size_t done = 0;
    while (done < count) {
        const size_t lanes = series_min(count - done, CT_LANES);
#pragma GCC unroll 4
        for (size_t lane = 0; lane < CT_LANES; lane++) {
            const size_t vector = done + series_min(lane, lanes - 1);
            b.input[lane] = input + vector * inputs + series_input_offset(problem);
            b.result[lane] = result + vector * results + series_result_offset(problem);
        }
        const size_t accepted = solve_block(&b, problem, lanes);
        if (accepted < lanes) {
            count = done + accepted; /* go again without the refused vector */
            continue;
        }
        store_block(&b, problem->kind);
        done += lanes;
    }
    return done;
}
