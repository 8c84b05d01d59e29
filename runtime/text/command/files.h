/* Writing files whole or not at all. */
#ifndef CT_TEXT_COMMAND_FILES_H
#define CT_TEXT_COMMAND_FILES_H

#include "runtime/formulas/syntax/error.h"

#include <stdio.h>

typedef struct {
    const char *path;
    const char *bytes; /* cli_open_memory collects them from printf-style code */
    size_t size;
} cli_file;

/* As open_memstream and fclose, but each fails, with an error, if any bytes could not be kept.
 * The caller frees *bytes in any case. */
FILE *cli_open_memory(char **bytes, size_t *size, ct_error *error);
bool cli_close_memory(FILE *stream, char *const *bytes, ct_error *error);

/* Replaces all of the files or none, and leaves nothing else behind; signals wait until then.
 * Links are followed and permissions kept. A device or a pipe is written in place, first. */
bool cli_write_files(const cli_file files[], size_t count, ct_error *error);

#endif
