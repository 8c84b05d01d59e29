#!/bin/sh
# t-stepping.c checks the bounds; these check the command as users run it.
. "$source_root/tests/support/tap.sh"

cat >main.c <<'END'
#include "forced.h"
#include "wave.h"
#include <stdio.h>

int main(void)
{
    const ct_interval one = {1, 1}, far = {1000, 1000}, left = {-1, -1};
    ct_interval f[WAVE_ORDER] = {{0, 0}, {1, 1}}, g[FORCED_ORDER];
    if (wave(f, f[0], f, far) != CT_ODE_OK || forced(g, one, &one, far) != CT_ODE_OK)
        return 1;
    printf("%.12f %.12f %.12f %.12f", f[0].lo, f[0].hi, g[0].lo, g[0].hi);
    return forced(g, one, &one, left) != CT_ODE_SINGULAR;
}
END

use_tables() {
    certab-gen emit taylor "f'' + f = 0" --name wave &&
        certab-gen emit taylor "x*f' = 1/3" --name forced &&
        $CC -std=c99 -O2 -ffast-math -Wall -Wextra -Werror -I"$source_root/runtime/include" \
            -c main.c wave.c forced.c &&
        "$build_root/libtool" --quiet --tag=CC --mode=link $CC $CFLAGS -no-install -o use \
            main.o wave.o forced.o "$build_root/runtime/libcertab.la" && ./use
}

prints 'sin 1000 and 1 + log 10' \
    '0.826879540532 0.826879540532 3.302585092994 3.302585092994' use_tables
refuses 'order 0' 1 'from 1 to 12' certab-gen emit taylor 'f = x'
refuses 'order 13' 1 'from 1 to 12' certab-gen emit taylor "f''''''''''''' = f"
refuses 'a high degree' 1 'the limit is 40' certab-gen emit taylor "f' = x^41*f"
refuses 'complex coefficients' 1 'must be real' certab-gen emit taylor "f' = i*f"
refuses 'an eigenvalue' 1 'eigenvalue' certab-gen emit taylor "f'' = E*f"
refuses 'a huge coefficient' 1 'rescale' certab-gen emit taylor "f' = 1e400*f"
refuses 'it, in the names used' 1 'rescale t or u' certab-gen emit taylor "u'(t) = 1e400*u(t)"
finish
