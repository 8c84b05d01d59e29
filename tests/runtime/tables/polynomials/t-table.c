#include "runtime/tables/kernels.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <fenv.h>

enum { INPUTS = 3, TERMS = 5, FACTORS = 3, PRECISION = 600 };

static ct_table_factor factors[TERMS * FACTORS];
static ct_table_term terms[TERMS];
static ct_table_polynomial polynomial;
static const ct_table table = {CT_TABLE_FORMAT, INPUTS, 1, &polynomial, terms, factors};

static ct_interval moderate_point(void)
{
    return interval_point(random_scaled(-3, 3));
}

static ct_interval moderate_interval(void)
{
    return random_interval_near(random_scaled(-3, 3));
}

static ct_interval extreme_point(void)
{
    return interval_point(random_integer(0, 1) ? random_awkward() : random_scaled(-300, 300));
}

static void draw_case(ct_interval inputs[INPUTS], ct_interval (*draw)(void))
{
    polynomial.term_count = (uint32_t)random_integer(0, TERMS);
    for (uint32_t i = 0; i < TERMS; i++)
        terms[i] = (ct_table_term){draw(), i * FACTORS, (uint32_t)random_integer(0, FACTORS)};
    for (size_t i = 0; i < COUNT(factors); i++)
        factors[i] = (ct_table_factor){(uint32_t)random_integer(0, INPUTS - 1),
                                       (uint32_t)random_integer(0, 7)};
    for (size_t i = 0; i < INPUTS; i++)
        inputs[i] = draw();
}

static void expect_holds_a_value(ct_interval result, const ct_interval inputs[INPUTS])
{
    double point[INPUTS];
    for (size_t i = 0; i < INPUTS; i++)
        point[i] = random_in_interval(inputs[i]);
    arb_t sum, product, power;
    arb_init(sum);
    arb_init(product);
    arb_init(power);
    for (const ct_table_term *term = terms; term < terms + polynomial.term_count; term++) {
        arb_set_d(product, random_in_interval(term->coefficient));
        for (size_t i = term->first_factor; i < term->first_factor + term->factor_count; i++) {
            arb_set_d(power, point[factors[i].input]);
            arb_pow_ui(power, power, factors[i].power, PRECISION);
            arb_mul(product, product, power, PRECISION);
        }
        arb_add(sum, sum, product, PRECISION);
    }
    expect(interval_holds(result, sum), "%s at %a %a %a", show_interval(result), point[0], point[1],
           point[2]);
    arb_clear(sum);
    arb_clear(product);
    arb_clear(power);
}

TEST(values_are_enclosed)
{
    ct_interval (*const draws[])(void) = {moderate_point, moderate_interval, extreme_point,
                                          random_interval};
    for (long round = test_rounds(20000); round > 0; round--) {
        ct_interval inputs[INPUTS];
        draw_case(inputs, draws[round % 4]);
        expect_holds_a_value(ct_table_eval(&table, 0, inputs), inputs);
        expect_holds_a_value(table_eval(&table, 0, inputs), inputs);
    }
}

TEST(points_give_at_most_two_ulps)
{
    for (long round = test_rounds(3000); round > 0; round--) {
        ct_interval inputs[INPUTS];
        draw_case(inputs, moderate_point);
        const ct_interval result = ct_table_eval(&table, 0, inputs);
        expect(interval_ulps(result) <= 2, "%s", show_interval(result));
    }
}

TEST(other_rounding_modes_stay_sound)
{
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    for (long round = test_rounds(300); round > 0; round--) {
        ct_interval inputs[INPUTS];
        draw_case(inputs, moderate_point);
        fesetround(modes[round % 3]);
        const ct_interval result = ct_table_eval(&table, 0, inputs);
        fesetround(FE_TONEAREST);
        expect_holds_a_value(result, inputs);
    }
}

static void expect_power(ct_interval x, uint32_t power, ct_interval wanted)
{
    polynomial.term_count = 1;
    terms[0] = (ct_table_term){{1, 1}, 0, 1};
    factors[0] = (ct_table_factor){1, power};
    const ct_interval inputs[INPUTS] = {{NAN, NAN}, x, interval_empty()};
    const ct_interval result = ct_table_eval(&table, 0, inputs);
    expect(result.lo == wanted.lo && result.hi == wanted.hi, "%s^%u is %s", show_interval(x), power,
           show_interval(result));
}

TEST(powers_of_special_intervals_are_tightest)
{
    expect_power((ct_interval){-1, 2}, 3, (ct_interval){-1, 8});
    expect_power((ct_interval){-1, 2}, 6, (ct_interval){0, 64});
    expect_power((ct_interval){-3, -2}, 3, (ct_interval){-27, -8});
    expect_power((ct_interval){-2, INFINITY}, 5, (ct_interval){-32, INFINITY});
    expect_power((ct_interval){-1, -1}, UINT32_MAX, (ct_interval){-1, -1});
    expect_power((ct_interval){NAN, 1}, 1, interval_entire());
    expect_power(interval_empty(), 2, interval_empty());
}

TEST(misuse_gives_the_whole_line)
{
    ct_interval values[INPUTS + 1] = {{1, 1}, {2, 2}, {3, 3}};
    polynomial.term_count = 1;
    terms[0] = (ct_table_term){{1, 1}, 0, 1};
    factors[0] = (ct_table_factor){0, 1};
    expect(ct_table_eval(&table, 1, values).hi == INFINITY, "no such polynomial");
    ct_table_eval_all(values + INPUTS, &table, values);
    expect(values[INPUTS].lo == 1 && values[INPUTS].hi == 1, "adjacent arrays");
    ct_table_eval_all(values + 1, &table, values);
    expect(ct_interval_equal(values[1], interval_entire()), "overlapping arrays");
    factors[0].input = INPUTS;
    expect(ct_table_eval(&table, 0, values).hi == INFINITY, "no such input");
}

TEST(a_newer_format_gives_the_whole_line)
{
    ct_interval inputs[INPUTS];
    draw_case(inputs, moderate_point);
    ct_table newer = table;
    assert_true(ct_interval_is_bounded(ct_table_eval(&newer, 0, inputs)));
    newer.format++;
    assert_true(ct_interval_equal(ct_table_eval(&newer, 0, inputs), ct_interval_entire()));
}
