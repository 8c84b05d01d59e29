/* The constants, tables and polynomials of runtime/functions/elementary. */
#include "gen/tables/library/library.h"

#include "gen/tables/library/series.h"
#include "gen/tables/numbers.h"

#include <math.h>
#include <string.h>

enum { PRECISION = 256, CELLS = 256, POINTS = 128, LOG_UNIT = -42, WORDS = 41 };
enum { QUICK_BITS = 64, FULL_BITS = 103 };

/* The bits of the least significand in the table of logarithms, which put 1 in mid-cell. */
#define LOG_START UINT64_C(0x3FE6A80000000000)

static void emit_constant(emitter *e, const char *name, const arb_t x)
{
    emit_row(e, "constants", "%s", name);
    emit_field(e, "%s", literal_ball(x).text);
}

/* The step x 2^shift. */
static void emit_step(emitter *e, const char *name, const arb_t x, slong shift)
{
    arb_t step, inverse;
    arb_init(step);
    arb_init(inverse);
    arb_mul_2exp_si(step, x, shift);
    arb_inv(inverse, step, PRECISION);
    emit_row(e, "steps", "%s", name);
    emit_field(e, "%s", literal_nearest(inverse).text);
    for (int i = 0; i < 3; i++)
        emit_field(e, "%s", literal_double(take_double(step)).text);
    emit_field(e, "%s", literal_upper_bound(step).text);
    arb_clear(step);
    arb_clear(inverse);
}

static void emit_constants(emitter *e, arb_t x)
{
    arb_const_pi(x, PRECISION);
    emit_constant(e, "PI", x);
    emit_step(e, "quarter_turn", x, -1);
    emit_step(e, "circle_step", x, -7);
    arb_mul_2exp_si(x, x, -1);
    emit_constant(e, "HALF_PI", x);
    arb_const_log2(x, PRECISION);
    emit_constant(e, "LOG_2", x);
    emit_step(e, "exp_step", x, -8);
    emit_value(e, "log_2_high", "%s", literal_double(take_multiple(x, LOG_UNIT)).text);
    emit_value(e, "log_2_low", "%s", literal_nearest(x).text);
}

static void power_of_two(arb_t y, const arb_t x, slong precision)
{
    arb_t two;
    arb_init(two);
    arb_set_ui(two, 2);
    arb_pow(y, two, x, precision);
    arb_clear(two);
}

static void power_of_two_less_one(arb_t y, const arb_t x, slong precision)
{
    power_of_two(y, x, precision);
    arb_sub_ui(y, y, 1, precision);
}

/* f(j/divisor) for j from first to last; the divisor is a power of two. */
typedef struct {
    const char *list;
    void (*f)(arb_t y, const arb_t x, slong precision);
    int first, last, divisor;
} value_table;

static const value_table value_tables[] = {
    {"powers", power_of_two, -CELLS / 2, CELLS / 2 - 1, CELLS},
    {"powers_less_one", power_of_two_less_one, -CELLS / 2, CELLS / 2 - 1, CELLS},
    {"sines", arb_sin, -102, 102, POINTS},
    {"cosines", arb_cos, -102, 102, POINTS},
    {"circle", arb_sin_pi, 0, CELLS + CELLS / 4 - 1, CELLS / 2},
    {"arctangents", arb_atan, 0, POINTS, POINTS},
};

/* Rounding to a double-double errs by at most u^2/2 relatively, and Arb's radius by far less. */
static bool emit_values(emitter *e, const value_table *table, arb_t x)
{
    bool accurate = true;
    for (int j = table->first; j <= table->last; j++) {
        arb_set_d(x, (double)j / table->divisor);
        table->f(x, x, PRECISION);
        accurate = accurate && arb_rel_accuracy_bits(x) >= PRECISION / 2;
        emit_row(e, table->list, "%s", literal_dd(x).text);
    }
    return accurate;
}

/* Where cell `halves`/2 begins. */
static double cell_position(int halves)
{
    const uint64_t bits = LOG_START + ((uint64_t)halves << 43);
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* The ends and the inverse have at most ten bits each, so the checks are exact. */
static bool emit_log_cell(emitter *e, int cell, arb_t x)
{
    const double start = cell_position(2 * cell), end = cell_position(2 * cell + 2);
    const double centre = cell_position(2 * cell + 1), grid = centre < 1 ? 0x1p8 : 0x1p9;
    const double inverse = fabs(centre - 1) <= 0x1p-9 ? 1 : round(grid / centre) / grid;
    arb_set_d(x, inverse);
    arb_log(x, x, PRECISION);
    arb_neg(x, x);
    const compound_literal value = literal_dd(x);
    emit_row(e, "logarithms", "%s", literal_double(inverse).text);
    emit_field(e, "%s", literal_double(take_multiple(x, LOG_UNIT)).text);
    emit_field(e, "%s", literal_nearest(x).text);
    emit_field(e, "%s", value.text);
    return 1 - start * inverse <= 0x1p-8 && end * inverse - 1 <= 0x1p-8;
}

static bool emit_two_over_pi(emitter *e, arb_t x)
{
    const slong bits = (slong)32 * WORDS, precision = bits + PRECISION;
    fmpz_t whole, word;
    fmpz_init(whole);
    fmpz_init(word);
    arb_const_pi(x, precision);
    arb_inv(x, x, precision);
    arb_mul_2exp_si(x, x, bits + 1);
    arb_floor(x, x, precision);
    const bool certain = arb_get_unique_fmpz(whole, x) != 0;
    for (ulong i = WORDS; i-- > 0;) {
        fmpz_fdiv_q_2exp(word, whole, 32 * i);
        fmpz_fdiv_r_2exp(word, word, 32);
        emit_row(e, "two_over_pi", "0x%08lx", (unsigned long)fmpz_get_ui(word));
    }
    fmpz_clear(whole);
    fmpz_clear(word);
    return certain;
}

/* Just above log(2)/512, 2^-8, 2^-16 and (pi/256)^2. */
#define EXP_REACH (0.694 / 512)
#define LOG_REACH (1.001 * 0x1p-8)
#define SQUARE_REACH (1.001 * 0x1p-16)
#define CIRCLE_REACH 1.51e-4

static const struct {
    const char *name;
    series_family family;
    int bits; /* 0 for a pair, quick and full */
} polynomials[] = {
    {"exp", {1, 1, 1, 0, true, EXP_REACH}, 0},
    {"expm1", {1, 1, 1, 1, true, EXP_REACH}, 0},
    {"log1p", {1, -1, 1, 1, false, LOG_REACH}, 0},
    {"sin", {1, -1, 2, 1, true, SQUARE_REACH}, 0},
    {"cos", {1, -1, 2, 0, true, SQUARE_REACH}, 0},
    {"atan", {1, -1, 2, 1, false, SQUARE_REACH}, 0},
    {"expm1_plain", {1, 1, 1, 1, true, EXP_REACH}, 52},
    {"log1p_rest", {-1, -1, 1, 2, false, LOG_REACH}, 49},
    {"sin_rest", {-1, -1, 2, 3, true, CIRCLE_REACH}, 51},
    {"cos_rest", {-1, -1, 2, 2, true, CIRCLE_REACH}, 51},
};

static bool emit_polynomial(emitter *e, const char *name, const series_family *family, int bits)
{
    if (bits != 0)
        return emit_series(e, name, family, bits);
    char quick[32], full[32];
    snprintf(quick, sizeof quick, "%s_quick", name);
    snprintf(full, sizeof full, "%s_full", name);
    return emit_series(e, quick, family, QUICK_BITS) && emit_series(e, full, family, FULL_BITS);
}

bool emit_elementary_tables(emitter *e)
{
    arb_t scratch;
    arb_init(scratch);
    emit_constants(e, scratch);
    emit_value(e, "log_start", "0x%llx", (unsigned long long)LOG_START);
    emit_value(e, "max_terms", "%d", SERIES_MAX_TERMS);
    bool proved = emit_two_over_pi(e, scratch);
    for (size_t i = 0; proved && i < sizeof value_tables / sizeof *value_tables; i++)
        proved = emit_values(e, &value_tables[i], scratch);
    for (int cell = 0; proved && cell < CELLS; cell++)
        proved = emit_log_cell(e, cell, scratch);
    for (size_t i = 0; proved && i < sizeof polynomials / sizeof *polynomials; i++)
        proved =
            emit_polynomial(e, polynomials[i].name, &polynomials[i].family, polynomials[i].bits);
    arb_clear(scratch);
    return proved;
}
