#include "runtime/formulas/syntax/nearest.h"
#include "tests/support/harness.h"

#include <string.h>

static const char *suggestion(const char *word)
{
    static const char *const names[] = {"sin",    "sinh",   "sqrt", "cumulant",
                                        "gamma",  "tan",    "exp",  "beta",
                                        "hyp1f1", "rgamma", "x1",   "derivatives"};
    ct_nearest nearest = ct_nearest_start(word, strlen(word));
    for (size_t i = 0; i < COUNT(names); i++)
        ct_nearest_offer(&nearest, names[i]);
    return nearest.name ? nearest.name : "none";
}

TEST(a_slip_finds_its_name)
{
    assert_string_equal(suggestion("sqtr"), "sqrt");
    assert_string_equal(suggestion("isn"), "sin");
    assert_string_equal(suggestion("X1"), "x1");
    assert_string_equal(suggestion("deriv"), "derivatives");
    assert_string_equal(suggestion("derevitives"), "derivatives");
    assert_string_equal(suggestion("GAMA"), "gamma");
    assert_string_equal(suggestion("cumulants"), "cumulant");
}

TEST(a_distant_word_finds_nothing)
{
    static const char *const words[] = {"bessel", "max",    "min", "max_of", "Ai",
                                        "zeta",   "erf",    "Si",  "hyp2f1", "digamma",
                                        "sinpi",  "expint", "x2",  ""};
    for (size_t i = 0; i < COUNT(words); i++)
        expect(strcmp(suggestion(words[i]), "none") == 0, "%s gets %s", words[i],
               suggestion(words[i]));
    assert_string_equal(suggestion("a_word_that_is_longer_than_any_name_could_ever_be"), "none");
}
