/* The reader of number files. The first two bytes choose its options. */
#include "runtime/text/input/numbers.h"
#include "runtime/formulas/syntax/numeral.h"
#include "tests/fuzz/fuzz.h"

/* The characters "00" detect everything. */
static input_options choose_options(unsigned first, unsigned second)
{
    static const char *const columns[] = {NULL, "1", "2", "energy"};
    static const char separators[8] = ",;\t |";
    first ^= '0';
    second ^= '0';
    return (input_options){.content = first % 4,
                           .column = columns[first / 4 % 4],
                           .layout = (input_layout)(first / 16 % 4),
                           .skip = first / 64,
                           .decimal = (input_decimal)(second % 3),
                           .header = (input_header)(second / 3 % 3),
                           .separator = separators[(second / 9 + 7) % 8]};
}

static bool is_ratio(const char *text)
{
    ct_ratio ratio;
    return ct_ratio_parse(&ratio, text, strlen(text), NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2)
        return 0;
    const input_options options = choose_options(data[0], data[1]);
    input_numbers numbers;
    ct_error error = {0};
    if (!input_parse(&numbers, (const char *)data + 2, size - 2, &options, &error)) {
        check_refusal(&error, size);
        return 0;
    }
    assert(numbers.count > 0);
    for (size_t i = 0; i < numbers.count; i++) {
        const input_number *const number = &numbers.at[i];
        assert(is_ratio(number->real) && number->line > 0 && number->line <= size);
        if (number->imaginary != NULL)
            assert((options.content & INPUT_COMPLEX) && is_ratio(number->imaginary));
    }
    input_clear(&numbers);
    return 0;
}
