# The pages point at each other, the source points at the pages, and the proofs point at the source.
. "$source_root/tests/support/tap.sh"

links_resolve() {
    cd "$1" && awk -f "$source_root/tests/doc/links.awk" *.md $(find doc -name '*.md')
}

# The paths on standard input exist, and there is at least one.
all_exist() {
    paths=$(sort -u) && [ -n "$paths" ] && ls -d $paths >/dev/null
}

pages_named_in_the_source() {
    find Makefile.am doc gen runtime tests -type f ! -name t-links.sh \( -name '*.[ch]' -o \
        -name '*.m[4k]' -o -name '*.sh' -o -name '*.awk' -o -name '*.am' \) \
        -exec grep -ohE 'doc/[A-Za-z0-9/_-]+[.]md' {} +
}

named_pages_exist() {
    cd "$1" && pages_named_in_the_source | all_exist
}

named_code_exists() {
    cd "$1" && grep -ohE '`(gen|runtime)/[A-Za-z0-9/_.*-]*`' doc/proofs/*.md | tr -d '`' | all_exist
}

proofs_are_named() {
    cd "$1" || return
    for page in doc/proofs/*.md; do
        case $page in */README.md | */sources.md) continue ;; esac
        find gen runtime -name '*.[ch]' -exec grep -lF "$page" {} + | grep -q . ||
            { echo "no code names $page" >&2 && return 1; }
    done
}

check "every link reaches its file and heading" links_resolve "$source_root"
check "every page that the source names exists" named_pages_exist "$source_root"
check "all code that the proofs name exists" named_code_exists "$source_root"
check "the code names every page of proofs" proofs_are_named "$source_root"

mkdir -p tree/doc/proofs tree/gen tree/runtime tree/tests && : >tree/Makefile.am
printf '%s\n' '## The `caller'\''s` modes' 'See `gen/gone.c`.' >tree/doc/proofs/a.md
echo '/* doc/proofs/gone.md */' >tree/gen/a.c
with_link() {
    echo "[a]($1)" >tree/README.md && links_resolve tree
}
check "a good anchor passes" with_link doc/proofs/a.md#the-callers-modes
refuses "a missing heading is noticed" 1 "README.md:1: broken" with_link doc/proofs/a.md#modes
refuses "a missing file is noticed" 1 "README.md:1: broken" with_link doc/b.md
notices() {
    ! "$1" tree 2>"$scratch/message" && grep -F "$2" "$scratch/message"
}
check "a missing page is noticed" notices named_pages_exist doc/proofs/gone.md
check "missing code is noticed" notices named_code_exists gen/gone.c
check "a proof that no code names is noticed" notices proofs_are_named doc/proofs/a.md
finish
