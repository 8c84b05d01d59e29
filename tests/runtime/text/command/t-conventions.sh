# The conventions that every command of both programs shares.
. "$source_root/tests/support/tap.sh"

for program in certab certab-gen; do
    check "$program --version" sh -c "$program --version | grep '^$program [0-9]'"
    check "$program --help" sh -c "$program --help | grep '^Usage: $program '"
    refuses "$program without a command" 2 "missing command" $program
    refuses "$program with an unknown command" 2 "unknown command 'frobnicate'" $program frobnicate
    refuses "$program on a full disk" 1 "cannot write" sh -c "$program --help >/dev/full"
done
check "internal commands are not listed" sh -c "! certab-gen emit --help | grep -E '^  (airy|elementary|gamma|q|recurrence) '"
check "an internal command says so" sh -c "certab-gen emit gamma --help | grep internal"
refuses "a slip in a command" 2 "did you mean 'eval'" certab evla
refuses "a slip in an option" 2 "did you mean '--format'" certab eval 1 --fromat tsv
refuses "the start of an option" 2 "did you mean '--hexagon'" certab holo z --hexa 0,0,1
suggests_nothing() {
    ! "$@" 2>message && grep unknown message && ! grep 'did you mean' message
}
check "a distant command" suggests_nothing certab help
check "a distant option" suggests_nothing certab eval 1 --seed
check "distant functions" suggests_nothing certab eval 'max_of(1,2)' 'Ai(1)' 'zeta(2)' 'mex(1)'
finish
