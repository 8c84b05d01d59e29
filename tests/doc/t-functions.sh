# The index of functions is that of runtime/functions/list.def. A failure shows the rows to paste.
. "$source_root/tests/support/tap.sh"

has_the_listed_table() {
    $CC -std=c11 -I"$source_root" -o index "$source_root/tests/doc/function-index.c" &&
        ./index >table &&
        sed -n '/^| name |/,/^$/p' "$source_root/doc/reference/functions.md" | grep . | diff - table
}

# The first line of the page's table is its head, and the second a rule.
helps_with_every_name() {
    "$1" eval --help | sed -n '/constants and functions:$/,/^$/p' | tr -cs 'a-z0-9_' '[\n*]' >words &&
        sed '1,2d; s/^| `\([^`]*\)`.*/\1/' table >names && [ -s names ] && ! grep -vxFf words names
}

has_the_listed_forms() {
    awk -F' [|] ' 'NR > 2 {
        name = $1; gsub(/[|` ]/, "", name)
        if ($NF ~ /interval/) print "ct_interval_" name
        if ($NF ~ /disc/) print "ct_disc_" name
        if ($NF ~ /array/) print "ct_interval_" name "_array"
    }' table >forms && [ -s forms ] && ! grep -vxFf "$source_root/tests/release/exports.txt" forms
}

check "the reference's index is the list's" has_the_listed_table
check "each C form in it is exported" has_the_listed_forms
check "certab eval --help names every function" helps_with_every_name certab
check "certab-gen eval --help names every function" helps_with_every_name certab-gen
finish
