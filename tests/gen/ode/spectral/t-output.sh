. "$source_root/tests/support/tap.sh"

# Its eigenfunctions are Hermite's: pi^(-1/4) exp(-x^2/2), and that times sqrt(2) x, up to sign.
oscillator() {
    certab-gen ode eigen "-f'' + x^2*f = E*f" --digits 25 "$@"
}

gaussian() {
    certab-gen ode solve "f'' + (1-x^2)*f = 0" --digits 25 "$@"
}

shows() {
    wanted=$1
    shift
    "$@" | grep -E -- "$wanted"
}

check 'a proved value' shows '^ *f_0\(0\) = \[-?0\.7511255444649424828587.* \+/- ' \
    oscillator --index 0 --at 0
check 'a value at a formula' shows '= \[-?0\.276323645547358' oscillator --index 0 --at 'sqrt(2)'
check 'bounds in JSON' shows '"at": "0", "lo": "-?0\.75112554446494248.*"hi": "-?0\.75112554446494248' \
    oscillator --index 0 --at 0 --format json
check 'a value in a tail' shows '^f_1\(30\) = -?2\.7745699310073227496607.*e-196 \(estimated error' \
    gaussian --at 30
check 'coefficients' shows 'cos\(3a\)' gaussian --coefficients

csv_has_the_gaussian() {
    gaussian --csv values.csv --range -1..1 --points 5 &&
        awk -F, 'NR == 1 { right = $0 == "x,f_1,f_1_estimated_error" } NR > 1 { f[$1] = $2 }
            END { d = f["-0.5"] / f["0"] - exp(-1/8); exit !(right && NR == 6 && d * d < 1e-28) }' values.csv
}
check 'CSV on a given range' csv_has_the_gaussian

csv_ends_at_a_half() {
    gaussian --csv half.csv --range 0...5 --points 2 && grep '^0.5,' half.csv
}
check 'the range 0...5 ends at .5' csv_ends_at_a_half

csv_tail() {
    gaussian --csv tail.csv --range 29..30 --points 2 && grep '^30,0,' tail.csv
}
check 'CSV shows no digits that are not there' csv_tail

range_fits() {
    oscillator --index 0..2 --csv states.csv --svg states.svg && grep -q '>f_2<' states.svg &&
        awk -F, 'END { exit !(NR == 202 && NF == 7 && $1 > 3.5 && $1 < 6) }' states.csv
}
check 'the default range fits the functions' range_fits

# shellcheck disable=SC2086 # CC and CFLAGS may have several words
emitted_code_encloses() {
    oscillator --index 0..1 --name state && gaussian --name bell || return
    grep -q 'true normalised eigenfunction' state.h && grep -q 'not the true solution' bell.h || return
    cat >use.c <<'END'
#include "bell.h"
#include "state.h"
#include <math.h>

static ct_interval point(double x)
{
    return (ct_interval){x, x};
}

static int agree(ct_interval a, ct_interval b)
{
    return a.lo <= b.hi && b.lo <= a.hi && a.hi - a.lo < 1e-14 && b.hi - b.lo < 1e-14;
}

int main(void)
{
    const ct_interval root_pi = ct_interval_sqrt(ct_interval_acos(point(-1)));
    int right = 1;
    for (double x = -20; x <= 20; x += 0.125) {
        const ct_interval square = ct_interval_div(ct_interval_exp(point(-x * x)), root_pi);
        right &= agree(ct_interval_sqr(state_0(point(x))), square);
        right &= agree(ct_interval_sqr(state_1(point(x))), ct_interval_mul(square, point(2 * x * x)));
        right &= agree(ct_interval_div(bell(point(x)), bell(point(0))), ct_interval_exp(point(-x * x / 2)));
    }
    const ct_interval all = state_1((ct_interval){-HUGE_VAL, HUGE_VAL});
    const ct_interval tail = state_0((ct_interval){8, HUGE_VAL});
    return !(right && all.lo < -0.644 && all.hi > 0.644 && all.hi < 0.66 && tail.hi - tail.lo < 1e-6);
}
END
    for file in use state bell; do
        $CC -std=c99 -pedantic -Wall -Wextra -Werror -I"$source_root/runtime/include" -c $file.c || return
    done
    "$build_root/libtool" --quiet --tag=CC --mode=link $CC $CFLAGS -no-install -o use \
        use.o state.o bell.o "$build_root/runtime/libcertab.la" && ./use
}
check 'emitted C encloses the functions' emitted_code_encloses

refuses 'a complex point' 1 'must be real' gaussian --at 1,i
refuses 'a backward range' 2 'A < B' gaussian --csv a.csv --range 2..1
refuses 'a range with no file' 2 '--range needs' gaussian --range 1..2
refuses 'one file for two formats' 2 'same file' gaussian --csv a --svg a
refuses 'a bad name' 2 "--name 'int'" gaussian --name int
refuses 'a missing folder' 1 'missing/a.svg' gaussian --csv kept.csv --svg missing/a.svg
check 'which leaves no file' test ! -e kept.csv

finish
