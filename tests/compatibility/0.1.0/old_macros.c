/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit joint-cumulant 2,1 --name old_macros --template macros.m4
 * This code may be used, changed and distributed without any condition. */
#include "old_macros.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char old_macros_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];
/* old_macros OLD_MACROS joint-cumulant
 * orders 3 to 3, range 0, central 0
 * has a version, has a command, absent
 * 4 terms, 0 absent
 * term 3; 1; {0x1p+0, 0x1p+0}; x[5]; 0; 1; {5, 1},
 * term 3; -1; {-0x1p+0, -0x1p+0}; x[2]*x[3]; 1; 2; {2, 1}, {3, 1},
 * term 3; -2; {-0x1p+1, -0x1p+1}; x[4]*x[1]; 3; 2; {4, 1}, {1, 1},
 * term 3; 2; {0x1p+1, 0x1p+1}; x[1]*x[1]*x[3]; 5; 2; {1, 2}, {3, 1},
 * polynomial 3; 0; 4
 * variable 1; 2; 1
 * variable 2; 1; 3
 */
double old_macros(const double *x)
{
    return 1.0 * x[5] + -1.0 * x[2]*x[3] + -2.0 * x[4]*x[1] + 2.0 * x[1]*x[1]*x[3];
}
/* back in the source */
