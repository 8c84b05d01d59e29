/* Tests register themselves, and harness.c supplies main:
 *     TEST(one_third_is_enclosed) { expect(holds, "operands %a %a", a, b); }
 * A test program takes an optional part of a test's name, and then runs only those tests. */
#ifndef TESTS_SUPPORT_HARNESS_H
#define TESTS_SUPPORT_HARNESS_H

#include "tests/support/random.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* An acb_t starts with an arb_t, and GCC, after seeing one address as both, reports a call with
 * the whole as an overread of the part. */
#if __GNUC__ >= 11 && !defined __clang__
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

void test_register(const char *name, void (*body)(void));

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        test_register(#name, name);                                                                \
    }                                                                                              \
    static void name(void)

__attribute__((noreturn, format(printf, 3, 4))) void test_fail(const char *file, int line,
                                                               const char *format, ...);

/* Fails the test with a printf-style message, which should show the operands. */
#define expect(condition, ...) ((condition) ? (void)0 : test_fail(__FILE__, __LINE__, __VA_ARGS__))

/* How many random cases to try: `usual` times $CERTAB_TEST_EFFORT (default 1), and at least 1. */
long test_rounds(long usual);

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

#endif
