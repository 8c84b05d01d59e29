#!/bin/sh
# t-patches.c checks the bounds; these check the command as users run it.
. "$source_root/tests/support/tap.sh"

cat >main.c <<'END'
#include "error.h"
#include "sinc.h"
#include "turn.h"
#include <stdio.h>

int main(void)
{
    const ct_disc a = error(ct_disc_make(1, 1, 0)), b = error_derivative(ct_disc_make(0, 0, 0));
    const ct_disc c = turn(ct_disc_make(0.125, 0, 0));
    printf("%.12f %.12f %.12f %.12f", a.re, a.im, b.re, c.im);
    const ct_disc d = sinc(ct_disc_make(-1, -1, 0)), e = sinc(ct_disc_make(0, 0, 0));
    printf(" %.12f %.12f %.12f", d.re, d.im, e.re);
    return !(d.rad < 2e-15 && a.holomorphic && a.rad < 2e-15) || error(ct_disc_make(1, 1, 0.5)).holomorphic;
}
END

compile() {
    certab-gen ode compile "$1" --initial "$2" --box "$3" --name "${4:-f}" --max-size "${5:-1000}"
}

use_tables() {
    compile "f'' + 2x*f' = 0" '0,2/sqrt(pi)' 0,1.1,0,1.1 error &&
        compile "f' = i*f" 1 0,1/8,0,0 turn &&
        compile "x*f'' + 2f' + x*f = 0" 1 -1.5,1,-1,0.5 sinc &&
        $CC -std=c99 -O2 -ffast-math -Wall -Wextra -Werror -I"$source_root/runtime/include" \
            -c main.c error.c turn.c sinc.c &&
        "$build_root/libtool" --quiet --tag=CC --mode=link $CC $CFLAGS -no-install -o use \
            main.o error.o turn.o sinc.o "$build_root/runtime/libcertab.la" && ./use
}

prints 'erf(1 + i), its slope at 0, exp(i/8), and sin(z)/z about its singular start' \
    '1.316151281698 0.190453469238 1.128379167096 0.124674733385 0.966710748100 -0.331746833316 1.000000000000' \
    use_tables
check 'the banner gives the box' grep -qF 'Domain:    [0, 0.125] + [0, 0] i' turn.h
check 'a constant with inexact coefficients' compile "f' = f - 1/3" 1/3 0,1/8,0,1/8
check 'a derivative with a zero of order 20' compile "f' = x^20*f" 1 0,1/2,0,1/2
refuses 'a singular point' 1 'singular point 0+1i' compile "(1+x^2)*f' = 1" 0 -1,1,0,2
refuses 'a large table' 1 'limit of 20 KiB' compile "f' = f" 1 0,9,0,9 f 20
refuses 'a far larger one, by forecast' 1 'well past' compile "f' = f" 1 0,300,0,300 f 16384
refuses 'a vast one' 1 'well past' compile "f'' = -f" 0,1 -1e9,1e9,-1e9,1e9
check 'a vast one for a polynomial' compile "f'' = 2" 1,1 -1e9,1e9,-1e9,1e9
refuses 'a singular point beside a singular start' 1 'singular point 1+0i' \
    compile "x*(1-x)*f'' + f' + f = 0" 1 -1,2,-1,1
refuses 'three numbers' 1 'takes 4 numbers' compile "f' = f" 1 0,1,0
refuses 'a reversed side' 1 'Y0 <= Y1' compile "f' = f" 1 0,1,1,0
refuses 'a complex end' 1 'must be real' compile "f' = f" 1 0,1,0,i
refuses 'a distant end' 1 'within 1e+100' compile "f' = f" 1 0,1e400,0,1
refuses 'two domains' 2 'one of --domain and --box' \
    certab-gen ode compile "f' = f" --initial 1 --box 0,1,0,1 --domain 0,1
finish
