# certab eval
. "$source_root/tests/support/tap.sh"

# Both take a printf format: the input, and the text wanted.
lines() {
    printf "$1" >input
    shift
    certab eval - "$@" <input
}
text() { printf -- "$1"; }
failing() { "$@"; [ $? = 1 ]; }
points() { certab eval 0 --format tsv --range "$@" | cut -f 1 | paste -s -d ' ' -; }

prints 'proved digits' '[2.718281828459045 +/- 3e-16]' certab eval 'exp(1)'
prints 'exact values stand bare' "$(text '1024\n-4\n1 + 2i')" certab eval '2^10' '-2^2' '1+2I'
prints 'variables' 15 certab eval --var x=3 'x + 2y' y=2x
prints 'a real range in complex mode' '[0, 2]' certab eval 'sqrt(interval(0, 4))'
prints 'tsv' "$(text '0.5\t0\t0\t1\n0\t0\tinf\t0\n0\t0\tinf\t0')" \
    certab eval --format tsv 1/2 1/0 'exp(1e300)'
prints 'real tsv' "$(text '0x1.3333333333333p-2\t0x1.3333333333334p-2\nempty\n-inf\t0x0p+0')" \
    certab eval --real --format tsv '0.1*3' 'sqrt(-1)' '-interval(0, inf)'
prints 'json' '{"results": [
  {"expression": "2i", "re": "0", "im": "2", "rad": "0", "holomorphic": true},
  {"expression": "\\", "error": {"message": "unexpected character", "offset": 0, "length": 1}}
]}' failing certab eval --format json 2i '\'
prints 'real json' '{"results": [
  {"expression": "1/3", "empty": false, "lo": "0.33333333333333331", "hi": "0.33333333333333338"}
]}' certab eval --real --format json 1/3

prints 'line ends, a byte-order mark and comments' "$(text '1\n2\n-3')" \
    lines '\357\273\2771\r\n\r\n# note\n2 # two\r\342\210\2223'
prints 'UTF-16' "$(text '1\n2')" lines '\377\3761\0\r\0\n\0002\0'
prints 'tsv has a line for each line' "$(text '1\nerror\nerror\nerror\n2')" \
    eval "failing lines '1\n\n(\n1\0002\n2\n' --format tsv >output && cut -f 1 output"
refuses 'an error names its line' 1 'line 2: unknown function' lines '1\nsine(1)\n'
refuses 'an error has a caret' 1 '      ^~~~' certab eval '1 + gama(2)'
refuses 'a long line' 1 'at most 4000000 bytes' \
    eval "awk 'BEGIN { while (n++ < 500000) printf \"1+1+1+1+1+\" }' | certab eval -"
refuses 'i under --real' 1 'real arithmetic' certab eval --real '1+i'

answers_before_the_end() {
    mkfifo questions answers
    certab eval - <questions >answers &
    exec 3>questions 4<answers
    echo '6*7' >&3
    [ "$(timeout 10 head -n 1 <&4)" = 42 ]
}
check 'an answer comes as soon as its line' answers_before_the_end

refuses 'why unknown' 0 'unknown: the argument may meet a pole' certab eval '1 + gamma(-2)'
refuses 'where unknown' 0 '      ^~~~~~~~~' certab eval '1 + gamma(-2)'
refuses 'why wide' 0 'wide: the terms cancel; certab-gen eval' certab eval '2*((0.1 + 1e-40) - 0.1)'
refuses 'why empty' 0 'empty: a real result needs x > 0' certab eval --real 'exp(log(-1))'
refuses 'why not holomorphic' 0 'the cut' certab eval 'sqrt(disc(-1, 0.1))'
refuses 'past the doubles' 0 'beyond the range of doubles' certab eval --real 'exp(1000)'
check 'no note on a fair result' \
    eval "certab eval 'sqrt(-2)' 'exp(disc(0, 1))' 'interval(1, inf)' 2>notes && ! test -s notes"

left_out() {
    refuses "points left out of $2" 0 "$1 is not proved defined on the whole input" \
        certab eval --real "$2" 'x=interval(-1, 4)'
}
for f in sqrt log log1p asin acos acosh atanh tan gamma lgamma; do
    left_out "$f" "1 + $f(x)"
done
left_out division '1/x'
left_out '^' 'x^-2'
left_out '^' 'x^0.5'
left_out '^' '(-2)^x'
left_out pow 'pow(x, 2)'
left_out hyp1f1 'hyp1f1(1, x, 1)'
left_out hyperu 'hyperu(0.5, 0.25, x)'
left_out hyperu_scaled 'hyperu_scaled(0.5, 0.25, x)'
left_out qpoch 'qpoch(0.5, x)'
left_out qpoch 'qpoch(x, 0.5, -1)'
left_out qpoch 'qpoch(0.5, 0.5, x)'
left_out qgamma 'qgamma(x, 0.5)'
left_out qgamma 'qgamma(2, x/8)'
left_out qhyper 'qhyper([0.5], [], 0.5, x)'
left_out qbessel2 'qbessel2(0.5, x, 0.5)'
left_out qairy_hkw 'qairy_hkw(1, x)'
left_out sqrt '0*sqrt(x)'
left_out log 'sqrt(log(interval(-1, 4)))'
refuses 'where points are left out' 0 '      ^~~~~~~' certab eval --real '1 + sqrt(x)' 'x=interval(-1, 4)'
refuses 'points left out of a variable' 0 'y is not proved defined' \
    certab eval --real 'y + 1' 'y=sqrt(interval(-1, 4))'
prints 'no note where all is defined' '' sh -c 'certab eval --real "$@" 2>&1 >values' - \
    'x=interval(0, 1)' 'sqrt(1 - x^2)' 'x^x' 'asin(x)' 'tan(x)' 'lgamma(x/2 - 0.75)' \
    'log(1e-400)' 'pow(1e-400, -1/400)' 'atanh(1 - 1e-18)' 'gamma(-1 + 1e-17)' '(x - 2)^1e22*0' \
    'hyperu(0.5, 0.25, x)' 'hyperu(-2, 1, x - 3)' 'hyp1f1(-2, -4, x)' 'qhyper([2], [], 0.5, 3x)' \
    'qbessel2(2, -x, 0.5)' 'atan(interval(-inf, inf))' 'tanh(1/interval(1, inf))'

prints 'integers past 2^53' "$(text '-1\n1\n-1\n1')" \
    certab eval --real '(-1)^(2^53+1)' '(-1)^(2^53+2)' '(-1)^(-2^62-1)' 'qpoch(0, 0.5, 2^53+1)'
prints 'exact steps' '-0.1 0 0.1 0.2 0.3' points x=-0.1..0.3 --step 0.1
prints 'a falling range' '1 0.625 0.25' points x=1..0 --step 3/8
prints 'tiny steps' '1e-400 1.5e-400 2e-400' points x=1e-400..2e-400 --points 3
prints 'thirds' '0 0.333333333333333333 0.666666666666666667 1' points x=0..1 --points 4
prints 'ends that are formulas' '0 0.5+0.5i 1+1i' points x=0..1+i --points 3
prints 'a table' "$(text '1\t1\t0\t0\t1\t3\t0\t0\t1\n2\t4\t0\t0\t1\t6\t0\t0\t1')" \
    certab eval 'x^2' y y=3x --range x=1..2 --step 1 --format tsv
refuses 'a zero step' 2 'the step is zero' certab eval x --range x=0..1 --step 0
refuses 'too many points' 2 'at most' certab eval x --range x=0..1 --step 1e-12
refuses 'a step needs numbers' 2 'use --points' certab eval x --range x=0..pi --step 1
refuses 'a variable twice' 2 'twice' certab eval x x=1 x=2
refuses 'a bad value' 1 "x: unknown name 'foo'" certab eval x x=foo
refuses 'no expression' 2 'add an expression' certab eval x=1

# What a program prints reads back, to the same leading digits and exponent.
reads_back() {
    printed=$("$1" eval "$2") && again=$("$1" eval 'x' --var "x=$printed") &&
        [ "$(echo "$printed" | outline)" = "$(echo "$again" | outline)" ]
}
outline() {
    sed 's| +/-.*||; s/\(\.[0-9]\{5\}\)[0-9]*/\1/g'
}
for program in certab certab-gen; do
    for formula in 'exp(1)' 'exp(1-i)' '-i/3' 'exp(1e9*(i-1))' 'exp(1e17)'; do
        check "$program reads back $formula" reads_back $program "$formula"
    done
done
prints "a ball is real under --real" "[2.5, 3.5]" certab eval --real '[2 ± 0.5] + 1'
finish
