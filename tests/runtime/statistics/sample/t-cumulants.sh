# certab cumulants
. "$source_root/tests/support/tap.sh"

# shows TEXT OPTION...: the results for a file given as a printf format, without their radii,
# each of which must be below 1e-9.
shows() {
    printf "$1" >file
    shift
    certab cumulants file "$@" |
        sed -n -E '/ = /{ s/.* = //; s/^\[(.*) \+\/- [0-9.]+e-[0-9]{2,}\]$/\1/; p; }' | paste -s -d ' ' -
}

prints 'k-statistics' '4 12.5 75 492.5' shows '1 2 3 4 10' --k-statistics
prints 'sample cumulants' '4 10 36 -21.2' shows '1 2 3 4 10'
prints 'decimals keep their digits under an offset' '1000004.1 12.5 75 492.5' \
    shows '1000001.1\n1000002.1\n1000003.1\n1000004.1\n1000010.1\n' --k-statistics
prints 'numbers below the doubles' '3e-400 7e-800 2.7e-1199' \
    shows '1e-400 2e-400 6e-400' --k-statistics --order 3
prints 'a column with decimal commas' '2 0.25' shows 'x;y\r\n1;1,5\r\n5;2,5\r\n' --column y --order 2
prints 'moments of the normal distribution' '0 1 0 0 0 0' shows '0 1 0 3 0 15' --from moments
prints 'the way back gives the Bell numbers' '1 2 5 15 52' shows '[1, 1, 1, 1, 1]' --from cumulants
prints 'a b-file from order 0' '1 1 1' shows '0 1\n1 1\n2 2\n3 5\n' --from moments
prints 'a list from order 0' '1 1' shows '1 1 2 5' --from moments --first-order 0 --order 2

echo 2 6 >two
prints 'tsv' "$(printf '1\t2\t0\n2\t2\t0')" certab cumulants two --from moments --format tsv
prints 'json' '{"statistic": "moments", "values": [
  {"order": 1, "mid": "2", "rad": "0"},
  {"order": 2, "mid": "10", "rad": "0"}
]}' certab cumulants two --from cumulants --format json

bell_number() {
    awk 'BEGIN { while (n++ < 300) print 1 }' | certab cumulants - --from cumulants | tail -n 1 |
        grep '^mu300 = \[9\.593[0-9]*e+*453 '
}
check 'results above the doubles, from standard input' bell_number

notes() {
    printf "$1" >file
    shift
    certab cumulants file "$@" 2>&1 >/dev/null | grep note:
}
check 'a leading 1 among moments is remarked on' notes '1 0 1' --from moments
check 'so is a doubtful header' notes 'a0=1\n2\n3'
check 'so is a column that was chosen' notes '0 5\n1 7'

printf '1\n2\nNaN\n' >gap
printf '2 5\n3 6\n' >late
refuses 'too few data' 1 'needs at least 4 values, but the file has 2' certab cumulants two --k-statistics
refuses 'too few moments' 1 'end at order 2' certab cumulants two --from moments --order 3
refuses 'a wrong moment of order 0' 1 "'2' and must be 1" certab cumulants two --from moments --first-order 0
refuses 'a late first index' 1 'late:1: the indices start at 2' certab cumulants late --from moments
refuses 'a missing value' 1 "gap:3: a value is missing: 'NaN'" certab cumulants gap
refuses 'no file' 1 'absent: cannot open' certab cumulants absent
refuses 'a folder' 1 'cannot read' certab cumulants .
refuses 'too high an order' 2 'from 1 to 32' certab cumulants two --order 33
refuses 'k-statistics of moments' 2 'needs data' certab cumulants two --from moments --k-statistics
refuses 'a bad option of the reader' 2 'one of: comma' certab cumulants two --separator x
finish
