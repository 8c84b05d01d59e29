# A..B and A,B mean the same wherever a range is taken.
. "$source_root/tests/support/tap.sh"

# The last word of the command is given as typed, and with commas for its dots.
agree() {
    range=$1
    shift
    "$@" "$range" >dots && "$@" "$(echo "$range" | sed 's/\.\./,/g')" >commas && [ -s dots ] &&
        cmp dots commas
}
written() {
    "$@" && grep -v 'certab-gen ' out.* # a banner quotes the command
}

check "eval" agree 'x=-1..1' certab eval x --step 0.5 --range
check "ends with commas of their own" agree 'x=complex(0,1)..pow(2,3)' certab eval x --range
check "a box" agree '-1..1,0.5..pow(2,1)' certab holo 1/z --format tsv --box
check "a disc with a formula" certab holo z --disc '0,0,pow(2,3)'
for range in 1 1,2,3 1..2..3 1..2,3 0...5; do
    refuses "$range is no range" 2 "two ends" certab eval x --range "x=$range"
done
refuses "the dots of a box are within its sides" 2 "X0..X1" certab holo z --box 0,1..2,3
refuses "a disc is no range" 2 "RE,IM,R" certab holo z --disc 0..1,2

check "eval in Arb" agree 'x=0..1' certab-gen eval x --points 3 --range
check "orders" agree 2..4 certab-gen list cumulant
check "emitted orders" agree 3..3 written certab-gen emit moment --name out
echo 1 2 6 20 70 252 924 3432 12870 48620 >series.txt
check "Pade orders" agree 3..5 certab-gen pade series.txt --dlog --orders
check "indices" agree 1..2 certab-gen ode eigen "-f'' + x^2 f = E f" --digits 5 --index
rm -f out.*
check "a table's range" agree -1/2..2 written certab-gen ode solve "f' + x f = 0" --digits 5 \
    --csv out.csv --range
check "a domain" agree '-1..pow(2,1/2)' written certab-gen ode compile "f' = f" --initial 1 \
    --name out --domain
check "a compiled box" agree 0..0.5,0..0.5 written certab-gen ode compile "f' = f" --initial 1 \
    --name out --box
refuses "a domain of three" 1 "A,B or A..B" certab-gen ode compile "f' = f" --initial 1 \
    --domain 0..1,2

check "a multi-index stays one" sh -c '[ "$(certab-gen list joint-cumulant 1,2)" != \
    "$(certab-gen list joint-cumulant 1..2)" ]'
refuses "points stay a list" 1 "not a range" certab-gen ode value "f' = f" --initial 1 --at 0..1
finish
