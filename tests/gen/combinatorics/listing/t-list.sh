# certab-gen list: what it prints, and what it refuses.
. "$source_root/tests/support/tap.sh"

list() { certab-gen list "$@"; }
joined() { list "$@" | tr '\t\n' ':;'; }
lines() { list "$@" --format tsv | wc -l | tr -d ' '; }

prints "the paper's listing" 'C0 =
1 * (A1 ** 1)
C1 =
2 * (A2 ** 1)
- 1 * (A1 ** 2)
C2 =
3 * (A3 ** 1)
- 3 * (A1 ** 1) * (A2 ** 1)
1 * (A1 ** 3)' list logderiv 0..2 --format paper
prints "the paper's order" '5;4 1;3 1 1;3 2;2 1 1 1;2 2 1;1 1 1 1 1;' joined partitions 5
prints "reverse-lexicographic order" '5;4 1;3 2;3 1 1;2 2 1;2 1 1 1;1 1 1 1 1;' \
    joined partitions 5 --sort reverse-lex
prints "text" 'k4 = m4 - 4 m1 m3 + 12 m1^2 m2 - 3 m2^2 - 6 m1^4' list cumulant 4
prints "text is wrapped" '' eval "list cumulant 15 | awk 'length > 79'"
prints "cumulants in central moments" 'k0 = 0;k1 = m1;k2 = mu2;k3 = mu3;k4 = mu4 - 3 mu2^2;' \
    joined cumulant 0..4 --central
prints "central moments" 'mu0 = 1;mu1 = 0;mu2 = k2;mu3 = k3;mu4 = k4 + 3 k2^2;' \
    joined moment 0..4 --central
prints "tsv" '3:3;-3:2 1;1:1 1 1;' joined logderiv 2 --format tsv
prints "set partitions" '1:1,2,3;-1:1,2|3;-1:1,3|2;-1:1|2,3;2:1|2|3;' \
    joined joint-cumulant 3 --format tsv
prints "a multi-index" 'k(1,1,3,3) = mu(1,1,3,3) - mu(1,1) mu(3,3) - 2 mu(1,3)^2' \
    list joint-cumulant 2,0,2 --central
prints "latex" '\begin{align*};\mu_{4} ={}& \kappa_{4} + 3 \kappa_{2}^{2};\end{align*};' \
    joined moment 4 --central --format latex
prints "mathematica" 'k[1,2] = (m[1,2] - m[1]*m[2]);' list joint-cumulant 2 --format mathematica
prints "c_20 has 792 terms" 792 lines logderiv 20
prints "a range has the terms of each" 278 lines joint-cumulant 1..6

refuses "too many terms" 1 "3972999029388 terms" list cumulant 200
refuses "too many in a range" 1 "1642992567 terms" list partitions 1..100
refuses "too many set partitions" 1 "51724158235372 terms" list joint-cumulant 20
refuses "too many to write out" 1 "about 3.616e106 terms" list moment 10000
refuses "too many to count" 1 "at least" list joint-cumulant 9,9,9,9,9,9,9,9
refuses "too many in many variables" 1 "at least" list joint-cumulant 2,2,2,2,2,2,2,2,2,2 --central
refuses "past the highest order" 1 "about 10^35218 terms" list logderiv 1000000000 --force
refuses "past a machine word" 1 "more than 10^" list moment 99999999999999999999999
refuses "a negative order" 2 "'-1' is not an order" list moment -1
refuses "half a range" 2 "'3..' is not an order" list moment 3..
refuses "a falling range" 2 "is empty" list moment 5..3
refuses "a bad multi-index" 2 "entry 2" list joint-cumulant 2,,1
refuses "a huge multi-index" 1 "at most 1000" list joint-cumulant 600,600
refuses "no variables" 1 "at least one variable" list joint-cumulant 0,0
refuses "an unknown format" 2 "must be one of" list moment 3 --format xml

forced() { list "$@" --force --format tsv 2>errors | head -n 3 | tr '\t\n' ':;' && cat errors; }
prints "--force, into a closed pipe" '1:1000;-1000:999 1;999000:998 1 1;' forced cumulant 1000
prints "a closed pipe, without SIGPIPE" '1:1000;-1000:999 1;999000:998 1 1;' \
    eval "trap '' PIPE; forced cumulant 1000"
refuses "a full disk, at the end" 1 "No space left" eval "list moment 3 >/dev/full"
refuses "a full disk stops the listing" 1 "No space left" eval "list moment 500 --force >/dev/full"
finish
