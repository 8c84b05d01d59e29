/* The reader of number files, for both programs (doc/reference/number-files.md). Numerals stay
 * text. Commands call it through input_load (options.h). */
#ifndef CT_TEXT_INPUT_NUMBERS_H
#define CT_TEXT_INPUT_NUMBERS_H

#include <certab/base.h>

enum { INPUT_MAX_MEBIBYTES = 256, INPUT_MAX_CELLS = 50000000 };

typedef enum { LAYOUT_DETECT, LAYOUT_LIST, LAYOUT_TABLE, LAYOUT_B_FILE } input_layout;
typedef enum { DECIMAL_DETECT, DECIMAL_POINT, DECIMAL_COMMA } input_decimal;
typedef enum { HEADER_DETECT, HEADER_PRESENT, HEADER_ABSENT } input_header;

/* What the caller reads, as a sum of flags. */
enum {
    INPUT_DATA = 0,
    INPUT_SEQUENCE = 1, /* terms whose positions matter, so a column of indices is checked */
    INPUT_COMPLEX = 2,
};

/* All zeros detects everything. */
typedef struct {
    unsigned content;
    const char *column; /* a name or a number from 1 */
    input_layout layout;
    input_decimal decimal;
    input_header header;
    char separator; /* ' ' stands for any run of blanks */
    size_t skip;    /* lines */
} input_options;

/* Both parts are ASCII that ct_ratio_parse accepts. `imaginary` is null if none was written. */
typedef struct {
    const char *real, *imaginary;
    size_t line;
} input_number;

typedef struct {
    input_number *at;
    size_t count; /* at least 1 */
    bool indexed; /* the file numbers its entries: first_index, first_index + 1, ... */
    long first_index;
    char remark[512]; /* what was assumed and the user should hear of, or "" */
    char *storage;
} input_numbers;

/* Reads a file, or standard input for "-". After a failure there is nothing to clear. */
bool input_read(input_numbers *numbers, const char *path, const input_options *options,
                ct_error *error);
bool input_parse(input_numbers *numbers, const char *bytes, size_t size,
                 const input_options *options, ct_error *error);
void input_clear(input_numbers *numbers);

#endif
