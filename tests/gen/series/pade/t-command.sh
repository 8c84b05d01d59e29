. "$source_root/tests/support/tap.sh"

pade() {
    terms=$1
    shift
    printf '%b\n' "$terms" | certab-gen pade - "$@"
}

fraction() {
    pade "$@" | sed -n 's/^[PQ] = //p' | paste -s -d '|' -
}

says() {
    text=$1
    shift
    pade "$@" >said 2>&1 && grep -qF -- "$text" said
}

prints "a singular system" "1|1 - x" fraction "1, 1, 1, 1, 1" 2 2
check "its lower degrees" says "reduces to [0/1]" "1, 1, 1, 1, 1" 2 2
check "an inconsistent system" says "does not exist" "1, 0, 1" 1 1
check "the same in JSON" says '"exists": false, "defective": false, "estimate": null' \
    "1, 0, 1" 1 1 --format json
prints "[0/1]" "1|1 - x" fraction "1, 1" 0 1
prints "a constant" "5|1" fraction 5 0 0
prints "a polynomial" "1 - 1/4*x|1" fraction "1, -1/4" 1 0
prints "a complex series" "1|1 - i*x" fraction "1, i" 0 1
prints "two parts" "1|1 + (-1-2*i)*x" fraction "1, 1+2i" 0 1
prints "the zero series" "0|1" fraction "0, 0, 0" 1 1
prints "later terms are not used" "1|1 - x" fraction "1, 1, 7" 0 1
prints "a_0 = 0" "x|1 - x" fraction "0, 1, 1" 1 1
prints "a b-file's offset" "x^2|1 - 3*x" fraction "2 1\n3 3\n4 9" 2 1 --layout b-file
prints "Dlog divides out a power" "2|1 - 2*x" fraction "0, 0, 1, 2, 4" 0 1 --dlog
check "a repeated pole" says "1  residue 0  multiplicity 2" "1, 2, 3" 0 2
check "no real pole" says "No estimate" "1, 0, -1" 0 2
check "the whole plane" says "Singularity: -1i" "1, i" 0 1 --axis any
check "a defect" says "defect" "1.000001, 1.000002, 1.000004, 1.000008" 1 2
prints "tsv" "$(printf '0.5\t0\t0\t-0.5\t0\t0\t1\tchosen')" pade "1, 2" 0 1 --format tsv
check "JSON coefficients" says '"denominator": ["1", "-1/2"]' "2, 1" 0 1 --format json

# ((1 + u)^2 (1 - 6u + u^2) / (1 - u)^4)^(1/8)
ising="1, 0, -2, -8, -34, -152, -714, -3472, -17318, -88048, -454378, -2373048, -12515634"
point=0.171572875253809902396622551581
check "Ising [2/2]" says "does not exist" "$ising" 2 2 --dlog
check "Ising [5/6]" says "Singularity: [$point" "$ising" 5 6 --dlog
check "the table" says "singularity  $point  scatter 0" "$ising" --dlog
check "its exponent" says '"residue": "0.125' "$ising" --dlog --format json
check "the negative axis" says "Exponent:    0.25" "$ising" 4 4 --dlog --axis negative
check "a biased exponent" says "Biased:      [0.12500000000000000000" "$ising" 5 6 --dlog \
    --critical-point "3-2*sqrt(2)"
check "a rounded critical point" says "as a formula" "$ising" 5 6 --dlog --critical-point 0.1716
check "the caveat" says "not the true critical point" "$ising" 4 4 --dlog

refuses "too few terms" 1 "needs 5 terms" pade "1, 2, 3" 2 2
refuses "too few for Dlog" 1 "needs 5 terms" pade "0, 1, 2, 3" 1 1 --dlog
refuses "too few for a table" 1 "needs 3 terms" pade "1, 2" --dlog
refuses "Dlog of zero" 1 "every term is 0" pade "0, 0, 0" 0 1 --dlog
refuses "L alone" 2 "both L and M" pade 1 1
refuses "a negative L" 2 "from 0 to 1000" pade 1 -1 0
refuses "a huge M" 2 "from 0 to 1000" pade 1 0 99999999999999999999
refuses "bad orders" 2 "--orders must be" pade 1 --orders 5..2
refuses "a critical point at 0" 1 "must not be 0" pade "1, 2" 0 1 --critical-point 0

finish
