. "$source_root/tests/support/tap.sh"

# sharp MOST POLES ARGUMENTS...: fewer than MOST discs; none that is proved meets one of the real
# POLES, and all others are next to one.
sharp() {
    most=$1 poles=$2
    shift 2
    certab holo "$@" --rmin 0.01 --format tsv >map.tsv &&
        awk -v most="$most" -v poles="$poles" '
            {
                gap = 9
                for (i = split(poles, at, " "); i > 0; i--) {
                    d = sqrt(($1 - at[i]) ^ 2 + $2 ^ 2)
                    if (d < gap) gap = d
                }
                if ($4 == 1 ? gap <= $3 : gap + $3 > 0.06) bad = 1
            }
            END { exit bad || NR == 0 || NR >= most }' map.tsv
}

check "Kato's first example" sharp 166 0 'sin(z/(1-exp(2*z)))' --hexagon 0.01,0,1
check "Kato's second example" sharp 457 '0 3.14159265359 -3.14159265359' '1/sin(z)' --hexagon 0.01,0,4
check 'a double pole hidden by cancellation' sharp 3000 1 '1/(z^2-2*z+1)' --box -3,3,-3,3
check 'a triple pole hidden by cancellation' sharp 1000 0 '1/(z-sin(z))' --disc 0,0,1
check 'a pole of high order' sharp 5000 0 '1/z^10' --disc 0,0,1
prints 'an entire function takes one disc' 'Proved holomorphic on the whole disc, with 1 disc.' \
    certab holo '-exp(exp(z))' --disc -1/3,0,1e6

groups() {
    certab holo "$@" | grep -c 'Re z in'
}
prints 'unresolved discs are grouped' 3 groups 'log(z)/(z^2+1)' --box -2,2,-2,2

prints 'a pole on the edge of a box is found' 1 groups '1/(z-0.1)' --box 0.1,1,0,1
prints 'a pole on the edge of a disc is found' 1 groups '1/(3*z-1)' --disc 0,0,1/3
prints 'a region may be given by formulas' 2 groups 'tan(z)' --box -pi/2,pi/2,-1,1

stops() {
    word=$1
    shift
    certab holo "$@" --format json >map.json 2>note &&
        grep -q "\"status\": \"$word-limit\"" map.json && grep -q "$word limit" note
}
check 'a function that is singular everywhere' stops work 'abs(z)' --disc 0,0,1 --limit 500
check 'a tiny rmin along a cut' stops work 'sqrt(z)' --disc 0,0,1 --rmin 1e-400 --limit 500
check 'a tiny rmin at a pole' stops precision '1/(z-1)' --disc 0,0,2 --rmin 1e-30

draws() {
    certab holo '1/(z−1)' --box 0,2,-1,1 --svg map.svg --format tsv >map.tsv &&
        grep -q '<title>1/(z−1)</title>' map.svg &&
        [ "$(grep -c '<circle' map.svg)" -eq "$(($(wc -l <map.tsv) + 2))" ] &&
        certab holo '1/(z−1)' --box 0,2,-1,1 --svg - | cmp - map.svg
}
check 'the picture has every disc and the legend' draws

refuses 'no region' 2 'exactly one of' certab holo z
refuses 'two regions' 2 'exactly one of' certab holo z --disc 0,0,1 --box 0,1,0,1
refuses 'too few numbers' 2 'RE,IM,R' certab holo z --disc 0,1
refuses 'a bad number' 1 '--disc' certab holo z --disc 0,x,1
refuses 'a complex number' 1 'real number' certab holo z --disc 0,i,1
refuses 'an undefined number' 1 'real number' certab holo z --disc '0,0,log(0)'
refuses 'a huge number' 1 '1e+300' certab holo z --disc 0,0,1e400
refuses 'a negative radius' 1 'negative' certab holo z --hexagon 0,0,-1
refuses 'a reversed box' 1 'X0 <= X1' certab holo z --box 1,0,0,1
refuses 'a zero rmin' 1 'positive' certab holo z --disc 0,0,1 --rmin 0
refuses 'an undefined constant' 1 'divisor' certab holo '1/0' --disc 0,0,1
refuses 'and its place' 1 '^~~~~~' certab holo 'z*2 + 3*log(0)' --disc 0,0,1
refuses 'another variable' 1 '^' certab holo 'sin(x)' --disc 0,0,1
refuses 'an unwritable picture' 1 'absent/map.svg' certab holo z --disc 0,0,1 --svg absent/map.svg
finish
