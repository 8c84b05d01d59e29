/* A file of coefficients as an exact series, for commands that have INPUT_OPTIONS. */
#ifndef GEN_CLI_SERIES_FILE_H
#define GEN_CLI_SERIES_FILE_H

#include "gen/series/pade/series.h"
#include "runtime/text/command/input.h"

enum { SERIES_FILE_MAX_TERMS = 10000 };

/* Reads into an initialised series. A file's indices are the powers of x, so a positive offset
 * adds zeros; a negative one is shifted to 0, with a note. Keeps at most `most` terms after the
 * leading zeros. Prints any message and returns the exit status. */
int series_file_load(pade_series *f, const cli_call *call, const char *path, slong most);

#endif
