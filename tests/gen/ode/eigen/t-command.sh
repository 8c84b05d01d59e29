. "$source_root/tests/support/tap.sh"

eigen() {
    certab-gen ode eigen "$@"
}

of() {
    potential=$1
    shift
    eigen "-f'' + ($potential)*f = E*f" "$@"
}

shows() {
    text=$1
    shift
    "$@" >shown 2>&1
    grep -qF -- "$text" shown
}

check "the quartic ground state" shows "E_0 = [1.06036209048418289964704601669 +/-" of x^4
check "a tilted quartic" shows '{"index": 2, "lo": "7.37283924740735711752095909202' \
    of "x^4 + 2x" --index 2 --format json
check "any arrangement" shows "E_3 = [7.000000000 +/-" \
    eigen "f'' + (E - x^2) f = 0" --index 3 --digits 10
check "a constant before f''" shows "E_1 = [1.500000000 +/-" \
    eigen "-y''/2 + x^2*y/2 = E y" --index 1 --digits 10
check "cleared denominators" shows "E_0 = [-3.330933345 +/-" \
    eigen "(1+x^2) f'' + 5f + E (1+x^2) f = 0" --digits 10

range() {
    of x^2 --index 3..40 --digits 12 --format tsv |
        awk '$1 != NR + 2 || $2 > 2 * $1 + 1 || $3 < 2 * $1 + 1 || $3 - $2 > 1e-10 { bad = 1 }
             END { exit bad || NR != 38 }'
}
check "a range" range
check "zero has an absolute error" shows "E_0 may be exactly 0" of "x^2 - 1"
check "a pair that needs more digits" shows "takes more --digits" of "(x^2-16)^2" --index 0..1
check "a value of the eigenfunction" shows "0.751125544" of x^2 --at 0 --digits 12

refuses "odd growth" 1 "unbounded below as x goes to -infinity" of x^3
refuses "falling ends" 1 "unbounded below" of "x^2 - x^4"
refuses "a pole" 1 "real pole at x = 0.5" of "x^2 + 1/(2x-1)^2"
refuses "a barrier" 1 "no bound state (proved)" of "1/(1+x^2)"
refuses "a constant" 1 "starts at E = 3" of 3
refuses "too high an index" 1 "index 1 (proved)" of "-1/(1+x^4)" --index 1
check "the states before it are kept" shows "E_0 = [-0.4467171345" of "-1/(1+x^4)" --index 0..1
# 1/sqrt(1+x^2) times x solves this at E = 0, so the slightest change would bind a second state.
refuses "a resonance" 1 "not proved" of "-3/(1+x^2)^2" --index 1
refuses "no E" 1 "no eigenvalue E" eigen "f'' + f = 0"
refuses "the wrong sign" 1 "c must be positive" eigen "f'' + x^2 f = E f"
refuses "a first derivative" 1 "term in f'" eigen "-f'' + x f' = E f"
refuses "a weight" 1 "constant ratio" eigen "-f'' + f = E x^2 f"
refuses "a complex potential" 1 "must be real" of "i x^3"
refuses "a falling range" 2 "--index" of x^2 --index 3..2

finish
