/* The one reader of ranges: A..B and A,B mean the same. */
#ifndef CT_TEXT_COMMAND_ENDS_H
#define CT_TEXT_COMMAND_ENDS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t offset, length;
} cli_span;

/* Finds the 2 * `ranges` ends of that many ranges with commas between them, as in 0..1,-1..1.
 * Commas and dots inside brackets belong to an end. False if the text has another shape. */
bool cli_split_ranges(cli_span ends[], size_t ranges, const char *text);

typedef struct {
    long first, last;      /* clamped to the range of long */
    const char *last_text; /* as typed */
    bool single;           /* only one number was given, which is both ends */
} cli_integer_range;

/* N, or a range of whole numbers in either order. Prints nothing. */
bool cli_parse_integer_range(cli_integer_range *range, const char *text);

#endif
