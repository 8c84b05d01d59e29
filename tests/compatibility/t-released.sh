# What users stored with a release keeps working. The files in 0.1.0/ were emitted by that version,
# one for each table format, by the commands in their banners. Never edit or remake them.
. "$source_root/tests/support/tap.sh"
stored=$source_root/tests/compatibility/0.1.0

old_tables_compute() {
    $CC $CFLAGS -std=c99 -pedantic -Wall -Wextra -Werror -I"$source_root" \
        -I"$source_root/runtime/include" "$stored"/../use_tables.c "$stored"/*.c \
        "$build_root/runtime/.libs/libruntime.a" -lm -o use && ./use
}
prints "tables of format 1 compile, and give their values" "" old_tables_compute

without_version() {
    sed '1s/certab-gen [0-9.]*\./certab-gen/' "$1"
}

old_template_expands() {
    cp "$stored/macros.m4" . &&
        certab-gen emit joint-cumulant 2,1 --name old_macros --template macros.m4 || return
    for file in old_macros.c old_macros.h; do
        without_version "$stored/$file" >expected && without_version $file | diff expected - || return
    done
}
check "a user's template gives the same text" old_template_expands

old_output_is_ours() {
    cp "$stored"/old_cumulants.[ch] . && chmod u+w old_cumulants.[ch] &&
        certab-gen emit cumulant 1..5 --name old_cumulants && grep 'RESULTS 5' old_cumulants.h
}
check "old output is remade without --force" old_output_is_ours
finish
