#include "gen/combinatorics/listing/append.h"
#include "tests/support/harness.h"

static void expect_digits(buffer *out, const fmpz_t number)
{
    char *const text = fmpz_get_str(NULL, 10, number);
    out->size = 0;
    append_magnitude(out, number);
    append_char(out, '\0');
    assert_string_equal(out->bytes, text + (*text == '-'));
    flint_free(text);
}

/* Digits are split four at a time, so this covers every case of the splitting. */
TEST(every_four_digits_are_written_right)
{
    buffer out = {0};
    for (fmpz digits = 0; digits < 10000; digits++) {
        const fmpz twice = digits * 10001;
        expect_digits(&out, &digits);
        expect_digits(&out, &twice);
    }
    buffer_clear(&out);
}

TEST(numbers_around_powers_are_written_right)
{
    static const ulong bases[] = {2, 3, 10};
    buffer out = {0};
    fmpz_t number;
    fmpz_init(number);
    for (size_t i = 0; i < COUNT(bases); i++) {
        for (ulong exponent = 0; exponent < 800; exponent++) {
            fmpz_set_ui(number, bases[i]);
            fmpz_pow_ui(number, number, exponent);
            expect_digits(&out, number);
            fmpz_sub_ui(number, number, 1);
            fmpz_neg(number, number);
            expect_digits(&out, number);
        }
    }
    fmpz_clear(number);
    buffer_clear(&out);
}
