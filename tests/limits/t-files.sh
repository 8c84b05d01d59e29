# Every command that writes files keeps the earlier ones whole when it fails.
. "$source_root/tests/support/tap.sh"

mkdir out
for file in t.c t.h t.csv t.svg; do
    echo '/* Made by certab-gen 0.0.1. */' >out/$file
done
cp -R out before
echo 1 4 12 36 100 284 780 2172 5916 16268 >walks
printf '#!/bin/sh\necho partial\nkill -TERM $PPID\n' >interrupt && chmod +x interrupt

# The command's status, or 99 if it changed anything.
harmless() {
    "$@"
    status=$?
    diff -r before out || return 99
    return $status
}
disk_full() (ulimit -f 1 && exec "$@" >/dev/null)

writes() {
    name=$1
    shift
    refuses "$name: a full disk" 1 'cannot write' harmless disk_full "$@"
    if [ "$(id -u)" = 0 ]; then
        skip "$name: an unwritable folder" 'root writes anywhere'
    else
        chmod a-w out
        refuses "$name: an unwritable folder" 1 'Permission denied' harmless "$@"
        chmod u+w out
    fi
}
interrupted() {
    harmless env M4=./interrupt "$@"
    [ $? -gt 128 ]
}
emits() {
    writes "$@" --name t --output out
    shift
    refuses "$name: no m4" 1 'install GNU m4' harmless env M4=./absent "$@" --name t --output out
    check "$name: an interrupt" interrupted "$@" --name t --output out
}

hermite="f''+(1-x^2)f=0" well="-f''+x^2*f=E*f"
emits 'emit band' certab-gen emit band "$hermite"
emits 'emit taylor' certab-gen emit taylor "$hermite"
emits 'emit pade' certab-gen emit pade walks 4 4
emits 'emit recurrence' certab-gen emit recurrence cumulant 8
emits 'compile' certab-gen ode compile "$hermite" --initial 1,0 --domain 0,1
emits 'compile a box' certab-gen ode compile "$hermite" --initial 1,0 --box 0,1,0,1
emits 'solve' certab-gen ode solve "$hermite" --csv out/t.csv
emits 'eigen' certab-gen ode eigen "$well" --svg out/t.svg
writes 'solve --csv' certab-gen ode solve "$hermite" --csv out/t.csv
writes 'solve --svg' certab-gen ode solve "$hermite" --svg out/t.svg
writes 'eigen --csv --svg' certab-gen ode eigen "$well" --csv out/t.csv --svg out/t.svg
writes 'pade --svg' certab-gen pade walks --dlog --svg out/t.svg
writes 'holo --svg' certab holo 1/z --disc 0,0,1 --svg out/t.svg
refuses 'a plot that fails keeps the table too' 1 'cannot write' \
    harmless certab-gen ode eigen "$well" --csv out/t.csv --svg absent/t.svg

# The cover fits in this memory, and its picture does not.
in_little_memory() (ulimit -v 24000 && exec certab holo 'sqrt(z)' --disc 0,0,1 --rmin 1e-5 --limit 150000 "$@")
if in_little_memory >/dev/null 2>&1; then
    refuses 'a picture too large for memory' 1 'out of memory' harmless in_little_memory --svg out/t.svg
else
    skip 'a picture too large for memory' 'the program needs more to start'
fi
finish
