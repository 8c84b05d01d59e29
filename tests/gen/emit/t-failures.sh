# A failure names its cause, keeps earlier output whole and leaves nothing behind.
. "$source_root/tests/support/tap.sh"

certab-gen emit cumulant 3 --name k --output out && cp -R out before || exit 1
emit='certab-gen emit cumulant 20 --name k --output out'

fails() {
    name=$1 text=$2
    shift 2
    refuses "$name" 1 "$text" "$@"
    check "$name changes nothing" diff -r before out
}
with_template() {
    printf 'emit_header()text\nemit_source()%s\n' "$1" >t.m4
    $emit --template t.m4
}
fails "a missing m4" "install GNU m4" env M4=./absent $emit
fails "an m4 that fails" "status 1" env M4=false $emit
fails "an m4 that says nothing" "no output" env M4=true $emit
fails "missing templates" "CERTAB_TEMPLATES" env CERTAB_TEMPLATES=absent $emit
fails "a missing template" "absent.m4: No such file" $emit --template absent.m4
fails "a folder as the template" "cannot read" $emit --template .
fails "an endless template" "limit of 16 MiB" $emit --template /dev/zero
fails "an open quote" "t.m4:2: " with_template '<%'
fails "an m4 warning" "t.m4:2: " with_template 'm4_eval(1/0)'
fails "an unknown value" "t.m4:2: there is no value named 'x'" with_template 'emit_value(x)'
fails "a missing argument" "arguments to emit_rows" with_template 'emit_rows(terms)'
fails "endless recursion" "recursion limit" with_template 'm4_define(a, <%m4_len(a)%>)a'
fails "a full disk" "cannot write out/k.c" sh -c "ulimit -f 8; exec $emit"
fails "too many terms" "190569292 terms" certab-gen emit cumulant 100 --name k --output out
fails "too many terms by force" "at most 1000000" certab-gen emit cumulant 100 --force --name k --output out
fails "a file as the folder" "Not a directory" $emit/k.c/deeper
refuses "a full disk in new folders" 1 "cannot write" sh -c "ulimit -f 8; exec $emit/new/newer"
check "the new folders are removed" diff -r before out

printf '#!/bin/sh\necho partial\nkill -TERM $PPID\n' >interrupt && chmod +x interrupt
check "an interrupt" sh -c "! M4=./interrupt $emit && diff -r before out"

if [ "$(id -u)" = 0 ]; then
    skip "an unwritable folder" "root writes anywhere"
else
    chmod a-w out
    fails "an unwritable folder" "Permission denied" $emit
    chmod u+w out
fi

rm out/k.c before/k.c && mkdir out/k.c before/k.c
fails "a folder in the way of the second file" "Is a directory" $emit

keeps_link_and_mode() {
    rmdir out/k.c && cp out/k.h real.c && chmod 640 real.c && ln -s ../real.c out/k.c && $emit &&
        test -h out/k.c && grep k_terms real.c && ls -l real.c | grep '^-rw-r-----'
}
check "links and permissions are kept" keeps_link_and_mode
prints "success leaves only the pair" "k.c
k.h" ls -A out
finish
