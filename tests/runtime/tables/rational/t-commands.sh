#!/bin/sh
# `emit pade`, `pade --svg`, `series` and the Ising example, as users run them.
. "$source_root/tests/support/tap.sh"

cat >main.c <<'END'
#include "ising.h"
#include "near_exp.h"
#include "turn.h"
#include "vast.h"
#include <stdio.h>

int main(void)
{
    const ct_interval one = {1, 1}, across = {0.1, 0.2}, small = {0x1p-1000, 0x1p-1000};
    const ct_interval a = near_exp(one), b = ising((ct_interval){0.125, 0.125});
    const ct_disc c = turn_disc(ct_disc_make(1, 0, 0));
    printf("%.12f %.9f %g %g %g", 7 * a.lo, 1071 * b.hi, c.re, c.im, ising(across).hi);
    printf(" %.10g", vast(small).lo);
    return !c.holomorphic || turn_disc(ct_disc_make(0, -1, 0.1)).holomorphic;
}
END

given() {
    numbers=$1
    shift
    printf '%b\n' "$numbers" | certab-gen "$@"
}

values() {
    given "$@" --format tsv | cut -f 2 | xargs
}

make_series() {
    $CC -Wall -Wextra -Werror "$source_root/doc/examples/ising/magnetisation.c" -lgmp \
        -o magnetisation && ./magnetisation 30 >ising.txt && sed -n 9p ising.txt
}

ising_estimates() {
    certab-gen pade ising.txt --dlog --digits 25 --format json |
        sed -n 's/^ "estimate": {"pole": "\([^"]*\)".*"residue": "\([^"]*\)".*/\1 \2/p'
}

# The panels, and the lines with a number that is not finite.
picture() {
    given "$@" --svg poles.svg >/dev/null &&
        echo "$(grep -c '^<svg x=' poles.svg) $(grep -ciwE 'nan|inf' poles.svg)"
}

use_tables() {
    given '1 1 1/2 1/6 1/24' emit pade - 2 2 --name near_exp &&
        given '1, i' emit pade - 0 1 --name turn &&
        given '0 1e400' emit pade - 1 0 --name vast &&
        certab-gen emit pade ising.txt 10 10 --dlog --name ising &&
        $CC $CFLAGS -std=c99 -Wall -Wextra -Werror -I"$source_root/runtime/include" main.c \
            ising.c near_exp.c turn.c vast.c "$build_root/runtime/.libs/libruntime.a" -lm -o main &&
        ./main
}

prints 'the Ising example makes its series' '8 -17318' make_series
prints 'its estimate is 3 - 2 sqrt(2), with exponent 1/8' \
    '0.1715728752538099023966226 0.125' ising_estimates
prints 'emitted approximants evaluate' \
    '19.000000000000 -2048.000000000 0.5 0.5 inf 9.332636185e+98' use_tables
check 'the header says what is enclosed' grep -q 'enclose this rational function' ising.h
refuses 'no such approximant' 1 'does not exist' given '1 0 1' emit pade - 1 1
refuses 'too few terms' 1 'needs 4 terms' given '1 2 3' emit pade - 1 1 --dlog
refuses 'a bad degree' 1 'M is a whole number' given 1 emit pade - 0 -1

prints 'a picture of a table' '4 0' picture '1 4 12 36 100 284 780 2172 5916 16268' pade - --dlog
prints 'a picture of one approximant' '4 0' picture '1 4 12 36 100 284 780 2172' pade - 3 3 --dlog
prints 'a picture with no pole' '1 0' picture 5 pade - 0 0
prints 'a picture of no approximant' '1 0' picture '1 0 1' pade - 1 1
prints 'a picture past the doubles' '1 0' picture '1 1e-400' pade - 0 1
refuses 'a picture with no folder' 1 'none/a.svg' given '1 1' pade - 0 1 --svg none/a.svg

prints 'log-derivative' '4 8 28 48' values '1 4 12 36 100' series logderiv -
prints 'a leading zero' "$(printf 'c(-1) = 1\nc0 = 1/2')" given '0 2 1' series logderiv -
prints 'complex terms' '1*i/2 1/4' values '2, i, 0' series logderiv -
refuses 'all zeros' 1 'every term is zero' given '0 0' series logderiv -
refuses 'too high an order' 1 'c2 needs 4 terms' given '1 2 3' series logderiv - --order 2
prints 'uniform cumulants' '1/2 1/12 0 -1/120' values '1/2 1/3 1/4 1/5' series cumulants -
prints 'Poisson moments' '1 2 5 15 52' values '1 1 1 1 1' series moments -
prints 'complex moments' '1+1*i 2*i -2+2*i' values '1+i, 0, 0' series moments -
prints 'a b-file from order 0' '0 1 0 0' values '0 1\n1 0\n2 1\n3 0\n4 3' series cumulants -
prints '--first-order' '2 1' values '1 2 5' series cumulants - --first-order 0
refuses 'a wrong moment of order 0' 1 'must be 1' given '2 2 5' series cumulants - --first-order 0
prints 'JSON' '{"statistic": "moments", "values": [
  {"order": 1, "value": "1/10"}
]}' given '0.1 3' series moments - --order 1 --format json

finish
