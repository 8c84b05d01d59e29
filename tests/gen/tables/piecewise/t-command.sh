# certab-gen ode compile on a real domain.
. "$source_root/tests/support/tap.sh"

compile() {
    certab-gen ode compile "$@"
}

check 'it writes both files' compile "f' = f" --initial 1 --domain -1/3,pi --name growth --output out
check 'the banner states the equation' grep -qF "Equation:  f' = f" out/growth.h
check 'ends are rounded outwards' \
    grep -qF 'Domain:    [-0.33333333333333337, 3.1415926535897936]' out/growth.c
check 'the banner states the accuracy' grep -q 'Accuracy: .*proved' out/growth.c
check 'the banner states the size' grep -q 'Size: *[1-9][0-9]* KiB' out/growth.c

strictly() {
    "$@" -Wall -Wextra -Werror -pedantic -I"$source_root/runtime/include" \
        -I"$build_root/runtime/include" -c out/growth.c -o growth.o
}
# shellcheck disable=SC2086 # CC may have several words
check 'the output is C' strictly $CC -std=c99
if command -v c++ >/dev/null; then
    check 'the output is C++' strictly c++ -x c++ -std=c++17
else
    skip 'the output is C++' 'no c++'
fi

check 'an end just short of a singular point' \
    compile "(1-x)*f' = 1" --initial 0 --domain '0,1-1e-15' --name near
refuses 'an end one double from it' 1 'too near' \
    compile "(1-x)*f' = 1" --initial 0 --domain '0,1-2^-53'

check 'a zero among the subnormals' \
    compile "f' = 1" --from 1e-320 --initial 0 --domain -1e-320,1e-300 --name tiny
check 'a singular start just short of a round number' \
    compile "(x-1+1e-16) f'' + f' + f = 0" --from 1-1e-16 --initial 1 --domain 0,2 --name sliver
check 'oscillation that dies down is no vast table' \
    compile "(1+x^2)^2 f'' = -40000 f" --initial 1,0 --domain 0,1e6 --name fading

k0="x f'' + f' - x f = 0"
k0_at_1=0.42102443824070833,-0.60190723019723457
silent() {
    compile "$@" --name quiet 2>notes && test ! -s notes
}
refuses 'rounded values that grow' 0 'initial values look rounded' \
    compile "$k0" --from 1 --initial $k0_at_1 --domain 1,30 --name k0
refuses 'and on a box' 0 'initial values look rounded' \
    compile "$k0" --from 1 --initial $k0_at_1 --box 24,25,0,1 --name k0
refuses 'and where only f suffers' 0 'initial values look rounded' \
    compile "f'' + 2x f' = 0" --from 1 --initial 0.157299207,-0.415107497 --domain 1,6 --name tail
check 'rounded values that suffice' silent "$k0" --from 1 --initial $k0_at_1 --domain 1,5
check 'a zero at an end is no harm' silent "f'' = -f" --from 1 --initial 0.841471,0.540302 --domain 0,pi

refuses 'a singular point inside' 1 'singular' compile "(x-1)*f' = f" --initial 1 --domain 0,2
refuses 'a singular end' 1 'singular' compile "(3*x-1)*f' = f" --initial 1 --domain 0,1/3
refuses 'a singular point on the way' 1 'singular' compile "(x-1)*f' = f" --initial 1 --domain 2,3
refuses 'a complex equation' 1 'equation is not real' compile "f' = i*f" --initial 1 --domain 0,1
refuses 'a complex value' 1 'value is not real' compile "f' = f" --initial i --domain 0,1
refuses 'a table past the limit' 1 'limit of 4 KiB' \
    compile "f' = f" --initial 1 --domain 0,10 --max-size 4
refuses 'a vast table' 1 'would need about' compile "f'' = -f" --initial 0,1 --domain 0,1e9
refuses 'ends out of order' 1 'must be below' compile "f' = f" --initial 1 --domain 1,0
refuses 'a vast end' 1 '2^1000' compile "f' = 0" --initial 1 --domain 0,1e400
refuses 'no domain' 2 'domain' compile "f' = f" --initial 1
check 'a refusal writes nothing' test ! -e solution.c

finish
