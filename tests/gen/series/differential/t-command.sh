. "$source_root/tests/support/tap.sh"

# series COUNT EXPRESSION: a_0 = 1, then each a_n from n and the term a before it.
series() {
    awk "BEGIN { a = 1; for (n = 0; n < $1; n++) { if (n) a = $2; printf \"%.0f\\n\", a } }"
}

da() {
    certab-gen differential "$@"
}

# says NAME TEXT ARGUMENT...
says() {
    name=$1 text=$2
    shift 2
    da "$@" >said || : >said
    check "$name" sh -c 'cat said; grep -qF -- "$1" said' sh "$text"
}

# near NAME FIELD VALUE TOLERANCE ARGUMENT...: a line of the family's summary.
near() {
    name=$1 field=$2 value=$3 tolerance=$4
    shift 4
    da "$@" >said || : >said
    check "$name" awk -v f="$field" -v v="$value" -v t="$tolerance" \
        '$1 == f && $2 == "=" { print; d = $3 - v; ok = d * d <= t * t } END { exit !ok }' said
}

series 25 'a * (4 * n - 2) / n' >binomial          # (1 - 4x)^(-1/2)
series 25 '-a * (4 * n - 2) / n' >alternating      # (1 + 4x)^(-1/2)
series 25 'a * (4 * n - 2) / (n + 1)' >catalan     # (1 - sqrt(1 - 4x)) / 2x
series 13 'a * (4 * n - 2)^2 / n^2' >elliptic      # 2F1(1/2, 1/2; 1; 16x)
series 15 'a * n' >factorial
series 20 'n + 1' >double-pole
series 20 1 | awk '{ print NR " 1/" NR }' >logarithm
series 14 'a * n' | sed 's|^|1/|' >exponential
awk '{ print; print 0 }' binomial >even
# exp(x / (1 - x)), whose terms are b_n / n!
awk 'BEGIN { b = f = 1; for (n = 0; n < 14; n++) { printf "%.0f/%.0f\n", b, f
    c = (2 * n + 1) * b - n * (n - 1) * a; a = b; b = c; f *= n + 1 } }' >essential
# (1 - 6x + x^2)^(-1/2)
awk 'BEGIN { b = 1; for (n = 1; n < 18; n++) { printf "%.0f\n", b
    c = (3 * (2 * n - 1) * b - (n - 1) * a) / n; a = b; b = c } }' >delannoy
# Apery's numbers for zeta(3), which need order 3
echo 1 5 73 1445 33001 819005 21460825 584307365 16367912425 468690849005 13657436403073 \
    403676083788125 12073365010564729 364713572395983725 11111571997143198073 \
    341034504521827105445 >apery
# (1 - 4x)^(-1/2) and the series of the primes, which satisfies no equation and converges up to 1
awk 'BEGIN { p = 1 } { do { p++; for (d = 2; p % d; d++); } while (d < p)
    printf "%.0f\n", $1 + p }' binomial >noisy
awk '{ print (NR % 2 ? "" : "-") $1 }' noisy >noisy-alternating

prints 'the smallest equation is found' "(-4*x^2+x)*f' + (-2*x)*f = 0" da binomial 3 3 3 --format ode
says 'it is reported' 'All 25 terms satisfy an equation of order 1, degrees 1,1, homogeneous' binomial
says 'a divergence has a negative exponent' 'physical: x = 0.25  exponent -0.5' binomial 1 1
says 'inhomogeneous' 'physical: x = 0.25  exponent 0.5' catalan 1 1 --inhomogeneous 0
says 'order 2, with a logarithm' 'physical: x = 0.0625  exponent 0' elliptic 1 1 1
says 'order 3' 'physical: x = [0.029437251522859414380 +/- ' apery 2 2 2 2
says 'the exponent of order 3' 'exponent [0.50000000000000000000 +/- ' apery 2 2 2 2
says 'digits' 'physical: x = [0.1715728752538099023966225515806038428607 +/- ' delannoy --digits 40
says 'a logarithm of order 1 is no defect' 'physical: x = 1  exponent 0' logarithm 0 1 --inhomogeneous 1
says 'a rational function has order 0' 'x = 1  exponent -2  multiplicity 2' double-pole 3 3 --inhomogeneous 1
says 'a repeated root' 'x = 1  exponent unknown  multiplicity 2' essential 2 2
says 'an entire function' 'physical: none' exponential
says 'a divergent series' "(x^2)*f' + (x-1)*f = -1" factorial 1 1 --inhomogeneous 0
says 'a series in x^2' 'physical: x = 0.5  exponent -0.5' even
says 'nothing on the positive axis' 'physical: none' alternating
says 'the negative axis' 'physical: x = -0.25  exponent -0.5' alternating --axis negative
says 'an exact equation overrides a bias' 'physical: x = 0.25  exponent -0.5' binomial --critical-point 0.3
says 'the caveat' 'certifies the approximant, not the true critical point' noisy

# (1 - 10x) (1 - 4x)^(-1/2)
awk '{ printf "%.0f\n", $1 - 10 * a; a = $1 }' binomial >zero
says 'a zero is not physical' 'physical: x = 0.25  exponent -0.5' zero 2 2
says 'it is marked' '  defect' zero 2 2
says 'a point inside the disc of convergence is a defect' ']  defect' \
    noisy 4 4 4 --inhomogeneous 1 --digits 6
says 'and is passed over' 'physical: x = [0.2' noisy 4 4 4 --inhomogeneous 1

near 'the family finds x_c' x_c 0.25 1e-5 noisy
near 'and the exponent' exponent -0.5 2e-3 noisy
near 'on the negative axis' x_c -0.25 1e-5 noisy-alternating --axis negative
near 'biased' exponent -0.5 2e-4 noisy --critical-point 1/4
near 'biased by a formula' exponent -0.5 2e-4 noisy --critical-point 'sin(pi/6)^2'
says 'a bias saves a term' 'from 10 terms' noisy 5 5 --critical-point 1/4

only_needed_terms() {
    head -n 15 noisy >short
    [ "$(da short 3 4 4 --inhomogeneous 1)" = "$(da noisy 3 4 4 --inhomogeneous 1)" ]
}
check 'later terms change nothing' only_needed_terms

solved() {
    certab-gen ode value "$(da "$@" --format ode)" --initial "$(head -n 1 "$1")" --at 3/16 --digits 10
}
check 'ode value reads the equation' eval 'solved binomial | grep -F "= [2.000000000 +/-"'
check 'and an inhomogeneous one' eval 'solved catalan | grep -F "= [1.333333333 +/-"'
check 'and an inexact one of order 3' eval 'solved noisy 4 4 4 4 --inhomogeneous 2 | grep -F "= [4.80"'
check 'list band reads it' certab-gen list band "$(da elliptic 1 1 1 --format ode)"

says 'json' '"q": [["0", "-2"], ["1", "-4"]]' binomial --format json
says 'json of a repeated root' '"exponent": null, "multiplicity": 2' essential --format json
says 'json of a family' '"x": {"mean": "0.2' noisy --format json

head -n 4 factorial >four
echo 1 2 >two
echo 0 0 0 0 >zeros
echo 1 i 1 i >complex
refuses 'no fit' 1 'does not exist' da four 1 1 --inhomogeneous 0
refuses 'too few terms' 1 'needs 32 terms, and there are 25' da binomial 10 10 10
refuses 'too few for a family' 1 'at least 3 terms' da two
refuses 'zeros' 1 'is zero' da zeros
refuses 'complex terms' 1 'must be real' da complex
refuses 'one degree' 2 'a degree for each' da binomial 3
refuses 'a bad degree' 2 "not '-1'" da binomial 3 -1
refuses 'a bias at 0' 1 'real point' da binomial --critical-point 0
refuses 'a family has no one equation' 1 'needs the degrees' da noisy --format ode
series 100 n | sed 's/$/e9000/' >long
refuses 'too much work' 1 'too long' da long --terms 100
finish
