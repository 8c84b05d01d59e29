/* Putting emitted code in its folder. */
#ifndef GEN_EMIT_OUTPUT_H
#define GEN_EMIT_OUTPUT_H

#include "gen/support/buffer.h"

/* Writes those of FOLDER/NAME.h and FOLDER/NAME.c that are not empty, and any missing folders.
 * A failure leaves everything as it was. Without `force`, a file with the banner does not replace
 * one that has none. */
bool output_write(const char *folder, const char *name, const buffer *header, const buffer *source,
                  bool force, ct_error *error);

/* Fails as output_write would, without `force`, for two files with the banner. */
bool output_check(const char *folder, const char *name, ct_error *error);

#endif
