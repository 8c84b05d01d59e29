#include "runtime/formulas/syntax/numeral.h"
#include "tests/support/harness.h"

#include <string.h>

TEST(a_numeral_ends_where_its_syntax_ends)
{
    static const struct {
        const char *text;
        size_t length;
    } cases[] = {{"9x^2", 1}, {"2e", 1},        {"2e+", 1},  {"2e+3x", 4},
                 {"0x", 1},   {".", 0},         {"1..2", 2}, {".5e-1", 5},
                 {"e5", 0},   {"0x1.8p+1f", 8}, {"-1", 0},   {"2exp(1)", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        ct_numeral numeral;
        size_t length = ct_numeral_scan(&numeral, cases[i].text, strlen(cases[i].text));
        expect(length == cases[i].length, "%s has length %zu", cases[i].text, length);
    }
}

TEST(a_bad_ratio_names_its_place)
{
    static const struct {
        const char *text, *cause;
        size_t offset;
    } cases[] = {{"", "expected a number", 0},
                 {"1/", "expected a number", 2},
                 {"1/0.0", "zero", 1},
                 {"1,5", "unexpected", 1},
                 {"--1", "expected a number", 1},
                 {" 1e99999999999999999999999", "2e18", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        ct_ratio ratio;
        ct_error error;
        assert_false(ct_ratio_parse(&ratio, cases[i].text, strlen(cases[i].text), &error));
        expect(error.offset == cases[i].offset && strstr(error.message, cases[i].cause),
               "%s: %s at %zu", cases[i].text, error.message, error.offset);
    }
}
