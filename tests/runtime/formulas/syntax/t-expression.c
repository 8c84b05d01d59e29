#include "runtime/formulas/syntax/expression.h"
#include "tests/support/harness.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t x_is_a_value(const void *context, const char *word, size_t length)
{
    (void)context;
    return length > 0 && word[0] == 'x';
}

static const ct_value_names values = {x_is_a_value, NULL, NULL};

static void print_postfix(FILE *out, const ct_syntax *syntax)
{
    static const char *const signs[] = {"",  "",  ":", "list", "neg", "d",   "+",
                                        "-", "*", "/", "^",    "=",   "ball"};
    for (const ct_node *node = syntax->nodes; node < syntax->nodes + syntax->count; node++) {
        fprintf(out, "%s%.*s%s", node == syntax->nodes ? "" : " ", (int)node->word_length,
                node->word != NULL ? node->word : "", signs[node->kind]);
        if (node->kind == CT_NODE_CALL || node->kind == CT_NODE_LIST)
            fprintf(out, "%zu", node->operands);
        if (node->kind == CT_NODE_DERIVATIVE)
            fprintf(out, "%zu", node->primes);
    }
}

TEST(expressions_parse_as_on_paper)
{
    static const char *const cases[][2] = {
        {"1-2-3*4/5", "1 2 - 3 4 * 5 / -"},
        {"-x^2", "x 2 ^ neg"},
        {"2^-3*4", "2 3 neg ^ 4 *"},
        {"2**3^+4", "2 3 4 ^ ^"},
        {"9x^2y", "9 x 2 ^ * y *"},
        {"2 pi(1)", "2 1 pi:1 *"},
        {"(x+1)(x-1)", "x 1 + x 1 - *"},
        {"x(x+1)^2", "x x 1 + 2 ^ *"},
        {"2xf'", "2 x * f d1 *"},
        {"10^3 x", "10 3 ^ x *"},
        {"[1 - 2i +/- 3e-9]^2", "1 2 i * - 3e-9 ball 2 ^"},
        {"1/2*3z", "1 2 / 3 * z *"},
        {"2e-3+2e - 0x1.8p+1", "2e-3 2 e * + 0x1.8p+1 -"},
        {"q([], [a, 0x1p-2], Sin[z])", "list0 a 0x1p-2 list2 z Sin:1 q:3"},
        {"f''(x) == (x f')'", "x f:1 d2 x f d1 * d1 ="},
        {"f\u2033\u2032 \u2212 2\u03C0\u00D7x\u207B\u00B9\u00B2", "f d3 2 pi * x 12 neg ^ * -"},
        {"\u03BB\u00A0x\u00B2y\u00F7\u221E", "\u03BB x 2 ^ * y * inf /"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ct_syntax syntax;
        ct_error error;
        expect(ct_syntax_parse(&syntax, cases[i][0], strlen(cases[i][0]), &values, &error),
               "%s: %s", cases[i][0], error.message);
        char postfix[200];
        FILE *out = fmemopen(postfix, sizeof postfix, "w");
        print_postfix(out, &syntax);
        fclose(out);
        assert_string_equal(postfix, cases[i][1]);
        ct_syntax_clear(&syntax);
    }
}

TEST(syntax_errors_have_a_place_and_advice)
{
    static const struct {
        const char *text;
        size_t offset;
        const char *advice;
    } cases[] = {
        {"1/2x", 3, "(1/2)*x or 1/(2*x)"},
        {"1/(x)(y)", 5, "(1/(x))*(y) or 1/((x)*(y))"},
        {"2 3", 2, "write *"},
        {"1.2.3", 3, "missing"},
        {"e^2x", 3, "(e^2)*x or e^(2*x)"},
        {"2^a b", 4, "(2^a)*b or 2^(a*b)"},
        {"1+", 2, "expected a"},
        {"2*(1", 2, "never closed"},
        {"1)", 1, "never opened"},
        {"f(1]", 3, "')'"},
        {"f(1,)", 4, "expected a"},
        {"a=b=c", 3, "only one"},
        {"1,5", 1, "1.5"},
        {"|x|", 0, "abs"},
        {"3!", 1, "gamma"},
        {"1 \xFF", 2, "character"},
        {" ", 0, "empty"},
        {"1e2000000000000000001", 0, "2e18"},
        {"2 +/- 1", 2, "brackets"},
        {"[1, 2 +/- 1]", 6, "brackets"},
        {"1/2 x", 4, "(1/2)*x or 1/(2*x)"},
        {"1/2xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx", 3,
         "a/(b*c)"},
        {"2'", 1, "operator"},
        {"x\u207B", 4, "raised"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ct_syntax syntax;
        ct_error error;
        assert_false(ct_syntax_parse(&syntax, cases[i].text, strlen(cases[i].text), NULL, &error));
        expect(error.offset == cases[i].offset && strstr(error.message, cases[i].advice) != NULL,
               "%s: %s at %zu", cases[i].text, error.message, error.offset);
    }
}

TEST(nodes_know_their_operands_and_spans)
{
    const char *text = " g((1+2), -z, 3)";
    ct_syntax syntax;
    assert_true(ct_syntax_parse(&syntax, text, strlen(text), NULL, NULL));
    const ct_node *call = &syntax.nodes[syntax.count - 1];
    assert_true(ct_node_is(call, "g") && call->offset == 1 && call->length == 15);
    const ct_node *sum = ct_node_operand(&syntax, call, 0);
    assert_true(sum->kind == CT_NODE_ADD && sum->offset == 3 && sum->length == 5);
    assert_int_equal(ct_node_operand(&syntax, call, 1)->kind, CT_NODE_NEGATE);
    assert_int_equal(syntax.stack_size, 3);
    ct_syntax_clear(&syntax);
}

static bool parses_repeated(const char *before, const char *after, size_t times)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    for (size_t i = 0; i <= 2 * times; i++)
        fputs(i < times ? before : i == times ? "1" : after, out);
    fclose(out);
    ct_syntax syntax;
    const bool parsed = ct_syntax_parse(&syntax, text, length, NULL, NULL);
    ct_syntax_clear(&syntax);
    free(text);
    return parsed;
}

static void *nest_to_the_limit(void *holds)
{
    static const char *const nests[][2] = {{"(", ")"}, {"f(", ")"}, {"[", "]"},
                                           {"-", ""},  {"2^", ""},  {"1+2*f(1,", ")"}};
    for (size_t i = 0; i < COUNT(nests); i++)
        *(bool *)holds &= parses_repeated(nests[i][0], nests[i][1], CT_SYNTAX_MAX_NESTING) &&
                          !parses_repeated(nests[i][0], nests[i][1], CT_SYNTAX_MAX_NESTING + 1);
    return NULL;
}

/* AddressSanitizer pads every local variable, so its frames say nothing about the library's. */
#if defined __has_feature
#if __has_feature(address_sanitizer)
#define STACK_KIB 1024
#endif
#endif
#ifndef STACK_KIB
#define STACK_KIB 128
#endif

TEST(nesting_has_the_stated_limit_and_fits_a_small_stack)
{
    pthread_attr_t attributes;
    pthread_t thread;
    bool holds = true;
    assert_int_equal(pthread_attr_init(&attributes), 0);
    assert_int_equal(pthread_attr_setstacksize(&attributes, (size_t)STACK_KIB * 1024), 0);
    assert_int_equal(pthread_create(&thread, &attributes, nest_to_the_limit, &holds), 0);
    assert_int_equal(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
    assert_true(holds);
}

TEST(length_has_the_stated_limit)
{
    assert_true(parses_repeated("2x+", "", 50000));
    assert_false(parses_repeated("          ", "", CT_SYNTAX_MAX_LENGTH / 10));
}

TEST(random_text_is_refused_or_gives_a_well_formed_tree)
{
    static const char *const pieces[] = {"x", "f",   "2", ".",      "e",      "(",      ")",   "[",
                                         "]", ",",   "+", "-",      "*",      "/",      "^",   "'",
                                         "=", "+/-", " ", "\u00B2", "\u207B", "\u03C0", "\xE2"};
    for (long round = test_rounds(50000); round > 0; round--) {
        char text[64];
        size_t length = 0;
        for (long n = random_integer(1, 9); n > 0; n--)
            length += (size_t)sprintf(text + length, "%s", pieces[random_bits() % COUNT(pieces)]);
        ct_syntax syntax;
        ct_error error;
        if (!ct_syntax_parse(&syntax, text, length, &values, &error)) {
            expect(error.offset <= length, "%s", text);
            continue;
        }
        size_t stack = 0;
        for (const ct_node *node = syntax.nodes; node < syntax.nodes + syntax.count; node++) {
            expect(node->operands <= stack && node->offset + node->length <= length, "%s", text);
            stack = stack + 1 - node->operands;
            expect(stack <= syntax.stack_size, "%s", text);
        }
        expect(stack == 1, "%s", text);
        ct_syntax_clear(&syntax);
    }
}

TEST(a_list_splits_outside_brackets)
{
    assert_int_equal(ct_length_before("1/2,complex(1,2)", 16, ","), 3);
    assert_int_equal(ct_length_before("f([1,2],3),4", 12, ","), 10);
    assert_int_equal(ct_length_before("complex(1,2)", 12, ","), 12);
}
