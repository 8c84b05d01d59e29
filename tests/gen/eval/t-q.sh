. "$source_root/tests/support/tap.sh"

calc() {
    certab-gen eval --digits 10 "$@"
}

flag() {
    "$@" --format tsv | cut -f4
}

starts() {
    digits=$1
    shift
    "$@" | grep -q "^\[*$digits"
}

for program in certab certab-gen; do
    set -- "$program" eval
    check "$program: two arguments" starts 4.890803313 "$@" 'qpoch(0.5, 0.99)'
    check "$program: three" starts 0.375 "$@" 'qpoch(0.5, 0.5, 2)'
    check "$program: an empty list" starts 0.4 "$@" 'qhyper([2], [], 0.5, 0.3)'
    check "$program: two empty lists" starts 0.288788095 "$@" 'qhyper([], [], 0.5, 0.5)'
    check "$program: variables in lists" starts 1.6 "$@" 'qhyper([2a, a+2], [a-5], a/2, z)' a=1 z=0.75
    check "$program: a large value" starts '5.868208967.*e+3933924' "$@" 'qbessel3(1.5, 1e300, 0.9)'
    check "$program: the poster" starts 2110.91856720703 "$@" 'qairy_ramanujan(5000, 0.1)'
    refuses "$program: no list" 1 'expected a list' "$@" 'qhyper(1, [], 0.5, 1)'
    refuses "$program: a nested list" 1 'not a list' "$@" 'qhyper([[1]], [], 0.5, 1)'
    refuses "$program: too few" 1 'at least 2' "$@" 'qpoch(1)'
    refuses "$program: too many" 1 'at most 3' "$@" 'qpoch(1, 2, 3, 4)'
    refuses "$program: n" 0 'an integer' "$@" 'qpoch(0.3, 0.5, 2.5)'
    refuses "$program: q" 0 '|q| < 1' "$@" 'qairy_hkw(2, 1)'
    refuses "$program: many parameters" 0 diverge "$@" 'qhyper([3, 5, 7], [], 0.5, 0.1)'
    refuses "$program: a large z" 0 diverge "$@" 'qhyper([3, 5], [7], 0.5, 1)'
    for pole in 'qhyper([3], [4], 0.5, 1)' 'qpoch(0.25, 0.5, -3)' 'qgamma(-2, 0.5)' \
        'qbessel1(1, 2i, 0.5)'; do
        refuses "$program: $pole" 0 pole "$@" "$pole"
    done
    prints "$program: a polynomial" 1 flag "$@" 'qhyper([2, 3, 5], [], 0.5, z)' z=1
    prints "$program: an end that varies" 0 flag "$@" 'qhyper([a, 3, 5], [], 0.5, 1)' a=2
    prints "$program: a length that varies" 0 flag "$@" 'qpoch(3, 0.5, n)' n=2
    prints "$program: an integer order" 1 flag "$@" 'qbessel2(2, x, 0.5)' x=-1
    prints "$program: an order that varies" 0 flag "$@" 'qbessel2(nu, x, 0.5)' nu=2 x=-1
    prints "$program: a base on its cut" 0 flag "$@" 'qgamma(z, z - 2.5)' z=2
    prints "$program: an order that varies, with a base on its cut" 0 flag "$@" 'qbessel2(z, 1, z - 2.5)' z=2
    check "$program: a base above 1" starts '\(2080\|2079.99999999999\)' "$@" 'qgamma(5, 3)'
    prints "$program: a base above 1 that varies" 1 flag "$@" 'qgamma(z, z + 1)' z=2
    prints "$program: a base below -1" 0 flag "$@" 'qgamma(2.5, z)' z=-2
    refuses "$program: the base 1" 0 'limit at q = 1 is gamma' "$@" 'qgamma(2.5, 1)'
    refuses "$program: a pole for a base above 1" 0 pole "$@" 'qgamma(-2, 3)'
    prints "$program: a base off its cut" 1 flag "$@" 'qgamma(z, 0.5)' z=2
done

prints 'exact zeros' "$(printf '0\n0\n0')" \
    calc 'qpoch(1000, 0.1)' 'qhyper([], [], 1/3, 9)' 'qhyper([3^500], [], 1/3, 1/9)'
prints 'an exact end' -21175995329 certab-gen eval 'qhyper([1000, 2], [], 0.1, 3)'
check 'q near 1' starts '1.343175346e-252864' calc 'qpoch(0.5, 0.999999)'
check 'z near 1' starts 513145.4516 calc 'qhyper([0.3, 0.4], [0.7], 0.5, 0.99999)'
check 'a series that cancels' starts -0.005760369691 calc 'qbessel3(2.5, 0.75, 0.9998)'
check 'a decaying q-Airy function' starts 1.929695866e-1382 calc 'qairy_hkw(-1.3, 0.9998)'
check 'q-gamma near its limit' starts 1.329340388 calc 'qgamma(2.5, 1 - 1e-30)'
check 'a product below every exponent' starts '0 +/- .*e-[0-9]\{18\}' calc 'qpoch(1/2, 1 - 1e-30)'
check 'a recessive value' starts '2.586483366e-6112' calc 'qairy_hkw(-2^200, 0.5)'
check 'a set' starts '[0-9]' calc 'qpoch(disc(0, 1), 0.5)'
refuses 'the limit of work' 0 '2^27 operations' calc 'qbessel2(1.5, 1e300, 0.999999)'
check 'an odd order that is no double' starts '\(-1\|-0.9999999999\)' \
    certab eval --real 'qbessel3(2^53+1, -1, 0.5)'
prints 'real lengths' '[0.375, 1]' certab eval --real 'qpoch(0.5, 0.5, interval(0, 2.5))'
finish
