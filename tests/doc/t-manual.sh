# The examples of the README and the manual, against a staged installation. Those of a page run in
# order, in one folder. Only blocks fenced as sh, console, c or make are examples.
. "$source_root/tests/support/tap.sh"
. "$source_root/tests/support/stage.sh"

compiler=$CC
cc() {
    command $compiler $CFLAGS "$@"
}
make() {
    command $MAKE "$@"
}

# A radius depends on the processor and on FLINT's version. The proved digits are compared.
without_radii() {
    sed 's|+/- [0-9][0-9.e+-]*|+/-|g; s/  */ /g' "$@"
}

# A command must succeed, unless the page shows its message.
run_commands() {
    shown=${1%.sh}.shown
    (set -e && . "$1") >.output 2>&1 </dev/null
    status=$?
    cat .output
    if [ -f "$shown" ]; then
        without_radii "$shown" >.expected
        without_radii .output | diff .expected - || return
        ! grep -Eq '^certab(-gen)?: ' "$shown" || return 0
    fi
    return $status
}

# The program stays as main.c, for the commands that follow it.
run_program() {
    cp "$1" main.c &&
        cc -Wall -Werror -Wno-unused main.c $(sed -n 's/^#include "\(.*\)\.h"$/\1.c/p' main.c) \
            $(pkg-config --cflags --libs certab) -o .program && ./.program
}

commands_are_fenced() {
    ! grep -E '^    ([$] |certab)' "$1"
}

pages_in() {
    (cd "$1" && find . -name '*.md' | sed 's|^[.]/||' | sort)
}

is_installed_whole() {
    cd "$(installed tutorial.md)" && pages_in . >"$scratch/installed" &&
        pages_in "$source_root/doc" | diff - "$scratch/installed" &&
        awk -f "$source_root/tests/doc/links.awk" $(pages_in .)
}
check "every page is installed, with links that work" is_installed_whole

for name in README.md $(pages_in "$source_root/doc" | sed 's|^|doc/|'); do
    page=$source_root/$name
    case $name in
    doc/testing.md | doc/performance.md) continue ;; # their commands build the project
    esac
    check "the commands of $name are fenced" commands_are_fenced "$page"
    examples=$scratch/pages/$name/.examples
    mkdir -p "$examples" && cd "$scratch/pages/$name" && ln -s "$source_root/doc" doc &&
        awk -v folder="$examples" -f "$source_root/tests/doc/examples.awk" "$page" || exit 1
    for example in "$examples"/*; do
        place=$name:$(basename "$example" | sed 's/^0*//; s/\..*//')
        case $example in
        *.sh) check "$place" run_commands "$example" ;;
        *.c) check "$place" run_program "$example" ;;
        *.make) cp "$example" Makefile ;;
        esac
    done
done
finish
