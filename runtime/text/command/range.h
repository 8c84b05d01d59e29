/* Evenly spaced points, each as the text of its exact value, so that no error builds up. */
#ifndef CT_TEXT_COMMAND_RANGE_H
#define CT_TEXT_COMMAND_RANGE_H

#include <certab/base.h>

enum {
    CLI_RANGE_MAX_POINTS = 1000000000,
    CLI_RANGE_MAX_END = 400, /* bytes */
    CLI_POINT_SIZE = 2 * CLI_RANGE_MAX_END + 100,
};

typedef struct {
    long count;
    char from[CLI_RANGE_MAX_END + 1], to[CLI_RANGE_MAX_END + 1];
    /* If the denominator is not 0, point k is (start + k step)/denominator 10^exponent. */
    int64_t start, step, denominator, exponent;
} cli_range;

/* `ends` is A..B or A,B. With a `step`, the points stop at or before B, and all three must be
 * numbers. With a null one there are `points` from A to B, which may be any expressions. */
bool cli_range_parse(cli_range *range, const char *ends, const char *step, long points,
                     ct_error *error);

/* Writes point k, from 0, as an expression. Returns whether it is a plain decimal. */
bool cli_range_point(char text[CLI_POINT_SIZE], const cli_range *range, long k);

#endif
