#include "gen/cli/series/file.h"

#include "gen/support/rational.h"
#include "runtime/text/command/report.h"

#include <flint/fmpq_vec.h>
#include <string.h>

/* Of all terms together, over their common denominator. */
#define MOST_BITS 1e9

static bool read_part(fmpq_t value, const char *text, ct_error *error)
{
    return text == NULL || rational_parse(value, text, strlen(text), error);
}

static int convert(pade_series *f, const cli_call *call, const input_numbers *numbers, slong offset,
                   slong most)
{
    const slong room = (slong)FLINT_MIN(numbers->count, (size_t)SERIES_FILE_MAX_TERMS);
    fmpq *const re = _fmpq_vec_init(2 * room), *const im = re + room;
    int status = CLI_SUCCESS;
    slong count = 0, kept = 0;
    double bits = 0;
    for (; count < room && kept < most && bits <= MOST_BITS && status == CLI_SUCCESS; count++) {
        const input_number *const number = &numbers->at[count];
        ct_error error;
        if (!read_part(re + count, number->real, &error) ||
            !read_part(im + count, number->imaginary, &error))
            status = cli_error(call, "line %zu: %s", number->line, error.message);
        kept += kept > 0 || !fmpq_is_zero(re + count) || !fmpq_is_zero(im + count);
        bits += (double)(fmpq_height_bits(re + count) + fmpq_height_bits(im + count));
    }
    if (status == CLI_SUCCESS &&
        (bits > MOST_BITS || !pade_set_terms(f->terms.re, re, count, offset, MOST_BITS) ||
         !pade_set_terms(f->terms.im, im, count, offset, MOST_BITS)))
        status = cli_error(call, "the terms have more than %.0e bits in all", MOST_BITS);
    if (status == CLI_SUCCESS && kept < most && (size_t)count < numbers->count)
        cli_note(call, "only the first %d terms are read", SERIES_FILE_MAX_TERMS);
    f->length = offset + count;
    _fmpq_vec_clear(re, 2 * room);
    return status;
}

int series_file_load(pade_series *f, const cli_call *call, const char *path, slong most)
{
    input_numbers numbers;
    int status = input_load(&numbers, call, path, INPUT_SEQUENCE | INPUT_COMPLEX);
    if (status != CLI_SUCCESS)
        return status;
    const long offset = numbers.indexed ? numbers.first_index : 0;
    if (offset < 0)
        cli_note(call, "the indices start at %ld, so the series is divided by x^(%ld)", offset,
                 offset);
    if (offset > SERIES_FILE_MAX_TERMS)
        status = cli_error(call, "line %zu: the first index is a power of x, and at most %d",
                           numbers.at[0].line, SERIES_FILE_MAX_TERMS);
    else
        status = convert(f, call, &numbers, FLINT_MAX(offset, 0), most);
    input_clear(&numbers);
    return status;
}
