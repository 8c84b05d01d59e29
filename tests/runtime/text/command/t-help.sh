# Every example of every --help runs as it stands, in an empty folder.
. "$source_root/tests/support/tap.sh"

section() {
    sed -n "/^$1/,/^\$/s/^  \\([^ ]\\)/\\1/p"
}

run_example() {
    cd "$(mktemp -d "$scratch/example.XXXXXX")" && sh -ec "$1" </dev/null
}

visit() {
    "$@" --help | section Examples: >examples
    while IFS= read -r example; do
        check "$example" run_example "$example"
    done <examples
    commands=$("$@" --help | section Commands | cut -d ' ' -f 1)
    [ -n "$commands" ] || check "$* has examples" test -s examples
    for command in $commands; do
        visit "$@" "$command"
    done
}

visit certab
visit certab-gen
finish
