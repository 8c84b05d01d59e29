/* A clock on standard error for a long computation that cannot tell how far it is. It shows only on
 * a terminal, and after the first second. */
#ifndef GEN_CLI_COMMON_PROGRESS_H
#define GEN_CLI_COMMON_PROGRESS_H

void progress_start(void);
/* Erases the clock; call it before printing anything. */
void progress_stop(void);

#endif
