# Emitted files replace earlier ones, but not the user's own.
. "$source_root/tests/support/tap.sh"

own='int main(void) { return 0; }'

# spares FILE COMMAND...
spares() {
    file=$1
    shift
    rm -rf out && mkdir out && echo "$own" >"out/$file"
    refuses "$1 $2 spares $file" 1 "--force" certab-gen "$@" --output out
    prints "and writes nothing" "$file
$own" sh -c 'ls -A out && cat out/*'
}
replaces() {
    certab-gen "$@" --output out --force && grep -q 'Made by' "out/$file"
}
both() {
    spares "$@"
    shift
    check "unless forced" replaces "$@"
}
printf '%s\n' 1 1 1/2 1/6 >series
both app.c ode compile "f' = f" --initial 1 --domain 0,1 --name app
both solution.h ode compile "f' = f" --initial 1 --box 0,1,0,1
both solution.c ode solve "f' + x f = 0" --digits 5
both eigenfunction.c ode eigen "-f'' + x^2 f = E f" --digits 5
both cumulant.c emit cumulant 3
both taylor.h emit taylor "f' = f"
both band_matrix.c emit band "f' + x f = 0"
both pade.c emit pade series 1 1
both moment.c emit moment 2 --template "$CERTAB_TEMPLATES/polynomials.m4"
spares solution.c ode compile "f'' = -f" --initial 0,1 --domain 0,1e9

rm -rf out
taylor() {
    certab-gen emit taylor "f' = f" "$@"
}
check "a first run" taylor --output out --force
check "an empty file may go" eval ': >taylor.c && taylor'
check "--force leaves no trace" cmp taylor.c out/taylor.c
echo '/* Made by certab-gen 0.0. Do not edit. */' >taylor.c
check "another version's file may go" taylor

echo 'emit_header()text' >bare.m4
check "a template without the banner runs twice" \
    eval 'taylor --name bare --template bare.m4 && taylor --name bare --template bare.m4'
echo 'emit_header()/* Mine. */ emit_banner' >header.m4
echo "$own" >lone.c
check "a header alone minds no source" \
    eval 'taylor --name lone --template header.m4 && taylor --name lone --template header.m4'
finish
