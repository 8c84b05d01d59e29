# Other programs read the listings, and compare them with what they compute themselves.
. "$source_root/tests/support/tap.sh"

# listings FORMAT 'KIND ORDER'...
listings() {
    format=$1
    shift
    for request; do certab-gen list $request --format "$format" || return; done
}

# Cumulant 36 has 17977 terms, too many for GP to parse as one sum.
read_in_gp() {
    listings pari 'logderiv 0..20' 'cumulant 36' 'joint-cumulant 1..7' 'partitions 25' >all.gp
    "$GP" -q -f 2>&1 <<'END' | tr -d '\n'
read("all.gp");
named(letter, n) = eval(Str(letter, n));
f = 1 + sum(j = 1, 21, named("a", j) * x^j) + O(x^22);
print1(f' / f == sum(j = 0, 20, named("c", j) * x^j) + O(x^21));
m = vector(36, j, random(2^64));
f = 1 + sum(j = 1, 36, m[j] * x^j / j!) + O(x^37);
print1(substvec(k36, vector(36, j, named("m", j)), m) == 36! * polcoef(log(f), 36));
print1(k_1_2 == m_1_2 - m_1 * m_2, #variables(k_1_2_3_4_5_6_7) == 127);
print1(#p25 == numbpart(25) && Set(Vec(p25)) == Set([Vecrev(v) | v <- partitions(25)]));
END
}

# Moment 28 has 3718 terms, too many for Python to compile as one sum.
read_in_sympy() {
    listings sympy 'moment 0..1 --central' 'moment 28' 'cumulant 1..4 --central' \
        'joint-cumulant 2,1' 'partitions 25' >all.py
    listings sympy 'moment 13..14' >short.py
    "$PYTHON_SYMPY" - <<'END'
from sympy import bell, symbols
exec(open("short.py").read())
k = symbols("k1:15")
assert m13 == sum(bell(13, j, k[:14 - j]) for j in range(1, 14))
assert m14 == sum(bell(14, j, k[:15 - j]) for j in range(1, 15))
exec(open("all.py").read())
assert len(m28.args) == 3718 and sum(m28.as_coefficients_dict().values()) == bell(28)
assert mu0.is_Integer and mu0 == 1 and mu1.is_zero
assert (k1, k4) == (m1, mu4 - 3 * mu2**2)
assert k_1_1_2 == m_1_1_2 - m_1_1 * m_2 - 2 * m_1_2 * m_1 + 2 * m_1**2 * m_2
assert len(set(map(tuple, p25))) == 1958 and all(sum(parts) == 25 for parts in p25)
END
}

read_as_json() {
    listings json 'moment 0..2 --central' >moment.json
    listings json 'joint-cumulant 2,1' >joint.json
    listings json 'partitions 0..2' >partitions.json
    "$PYTHON_SYMPY" - <<'END'
import json
moment, joint, partitions = (json.load(open(name + ".json"))["listings"]
                             for name in ("moment", "joint", "partitions"))
assert [listing["terms"] for listing in moment] == [
    [{"coefficient": "1", "parts": []}], [], [{"coefficient": "1", "parts": [2]}]]
assert joint[0]["index"] == [2, 1]
assert joint[0]["terms"][2] == {"coefficient": "-2", "blocks": [[1, 2], [1]]}
assert partitions[2] == {"order": 2, "weight": 2, "terms": [{"parts": [2]}, {"parts": [1, 1]}]}
END
}

# The moments of a Poisson variable of mean 1 are Bell's numbers, and its cumulants are all 1.
read_in_c() {
    listings c 'cumulant 0..8' 'moment 0..8' 'joint-cumulant 2,1' 'partitions 0..4' >all.c
    cat >>all.c <<'END'
int main(void)
{
    const double bell[] = {1, 1, 2, 5, 15, 52, 203, 877, 4140}, ones[] = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    const double joint[] = {1, 2, 3, 5, 7, 11};
    return k8(bell) != 1 || m8(ones) != 4140 || k0(bell) != 0 || m0(ones) != 1 ||
           k_1_1_2(joint) != 11 - 3 * 5 - 2 * 7 * 2 + 2 * 2 * 2 * 5 ||
           sizeof p4 / sizeof *p4 != 5 || p4[1][0] != 3 || p4[4][4] != 0;
}
END
    $CC -std=c99 -pedantic -Wall -Wextra -Wmissing-prototypes -Werror all.c -o all && ./all
}

check "the C form compiles and computes" read_in_c
if [ -n "$GP" ]; then
    prints "GP reads its form" 11111 read_in_gp
else
    skip "GP reads its form" "no gp"
fi
if [ -n "$PYTHON_SYMPY" ]; then
    check "SymPy reads its form" read_in_sympy
    check "Python reads the JSON" read_as_json
else
    skip "SymPy reads its form, and Python the JSON" "no SymPy"
fi
finish
