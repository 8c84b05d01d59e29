. "$source_root/tests/support/tap.sh"

solve() {
    certab-gen ode solve "$@"
}

dimension() {
    solve "$@" --digits 5 --format tsv | awk '$1 == "dimension" { print $2 }'
}

# values NUMBER ARGUMENTS...: the values of f_NUMBER, one a line.
values() {
    number=$1
    shift
    solve "$@" --format tsv | awk -F '\t' -v n="$number" '$1 == "value" && $2 == n { print $4 }'
}

# small DIGITS FORMULA: the formula is below 10^-DIGITS in size.
small() {
    certab-gen eval "1e$1 * ($2)" --digits 200 --format tsv |
        awk '{ print; exit !($1 > -1 && $1 < 1 && $3 < 1) }'
}

# ratio DIGITS FORMULA ARGUMENTS...: the second value of f_1 over the first.
ratio() {
    digits=$1 formula=$2
    shift 2
    both=$(values 1 "$@")
    small "$digits" "($(echo "$both" | sed -n 2p)) / ($(echo "$both" | sed -n 1p)) / ($formula) - 1"
}

particular() {
    small 28 "$(values 0 "$1" --at "$2") - ($3)"
}

shows() {
    text=$1
    shift
    solve "$@" >shown 2>&1 && grep -F -- "$text" shown
}

gauss="f'' + (1-x^2)f = 0"
powers="(9x^2-6x+5)f'' + (90x-30)f' + 126f = 0"
laguerre="x f'' + f' + (11/2 - x/4 - 4/x)f = 0"
laguerre_ratio='(81/16) * exp(-5/2) * (35 - 21*9 + 7*81/2 - 729/6) / (35 - 21*4 + 7*16/2 - 64/6)'

prints 'no solution' 0 dimension "f'' + (2-x^2)f = 0"
prints 'nearly one' 0 dimension "f'' + (1 + 2e-20 - x^2)f = 0"
prints 'oscillation' 0 dimension "f'' + f = 0"
prints 'two solutions' 2 dimension "$powers"
prints 'a weight leaves one' 1 dimension "$powers" --weight 2
prints 'or none' 0 dimension "$powers" --weight 7

check 'a Gaussian' ratio 98 'exp(-1/2)' "$gauss" --at 0,1 --digits 100
check 'digits in its tail' ratio 28 'exp(-200)' "$gauss" --at 0,20
check 'an irrational point' ratio 48 'exp(-pi^2/2)' "$gauss" --at 0,pi --digits 50
check 'a given basis' ratio 28 'exp(-2)' "$gauss" --at 0,2 --scale 7/2 --shift 1/3
check 'a weight' ratio 28 10240/707281 "$powers" --weight 2 --at 1,2
check 'the substitution' ratio 28 "$laguerre_ratio" "$laguerre" --square 1 --at 4,9
check 'a right-hand side' particular "f'' - f = (6x^2-2)/(1+x^2)^3 - 1/(1+x^2)" 2 1/5
check 'the exact method' ratio 18 10240/707281 "$powers" --weight 2 --at 1,2 --method exact --digits 20
check 'its options' ratio 2 10240/707281 "$powers" --weight 2 --at 1,2 --method exact \
    --size 120 --cut A --reduction phases --dimension 1
check 'its coefficients' shows '"psi": [' "$powers" --weight 2 --method exact --size 48 --format json

check 'the dimension is an estimate' shows 'dimension: 1 (estimated' "$gauss"
check 'so are the digits' shows '30 digits (estimated)' "$gauss"
check 'unless exponents settle it' shows 'dimension: 1 (settled by local exponents)' "f' + x f = 0"
check 'json' shows '{"dimension": 0, ' "f' = x f" --format json
check 'a shortfall is a warning' shows 'of the 30 digits asked for' "$gauss" --method exact --size 40

refuses 'E' 1 'ode eigen' solve "-f'' + x^2 f = E f"
refuses 'complex coefficients' 1 'must be real' solve "f' + (x+i) f = 0"
refuses 'no derivative' 1 'no derivative' solve "x f = 0" --method exact --dimension 1
refuses 'a misplaced option' 2 '--cut needs --method exact' solve "$gauss" --cut A
refuses 'a right-hand side for the exact method' 1 'homogeneous' solve "f' + x f = 1" --method exact
refuses 'too many solutions' 1 'at most 1' solve "$gauss" --method exact --dimension 2
refuses 'a zero scale' 1 '--scale must be positive' solve "$gauss" --scale 0
refuses 'a point outside the substitution' 1 'below zero' solve "$laguerre" --square 1 --at 1,-1

finish
