/* Derivatives written as quotients. */
#ifndef GEN_ODE_OPERATOR_LEIBNIZ_H
#define GEN_ODE_OPERATOR_LEIBNIZ_H

#include <stddef.h>

/* Overwrites dy/dt with y'(t) and d^2y/dt^2 with y''(t), and likewise to order 4. Blanks fill
 * what is left, so that all else keeps its place. text[length] must be a null character. */
void ode_rewrite_quotients(char *text, size_t length);

#endif
