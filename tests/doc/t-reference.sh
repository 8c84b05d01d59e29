# The reference is complete. What it must name is asked of the headers and the programs, and each
# check is also tried on a copy of the pages from which one entry has been taken.
. "$source_root/tests/support/tap.sh"

reference=$source_root/doc/reference
headers=$source_root/runtime/include

# Prints the lines of the file WANTED that are not on standard input, and fails if there are any.
includes() {
    [ -s "$1" ] && awk -v wanted="$1" '
        { given[$0] }
        END {
            while ((getline line <wanted) > 0)
                if (!(line in given)) {
                    print "the reference lacks " line | "cat >&2"
                    status = 1
                }
            exit status
        }'
}

# fenced KIND PAGE...: the lines of the blocks of that kind.
fenced() {
    kind=$1
    shift
    awk -v kind="$kind" '/^```/ { inside = $0 == "```" kind; next } inside' "$@"
}

words() {
    tr -cs 'A-Za-z0-9_' '[\n*]'
}

# The C library. Blocks fenced as h hold its declarations.

# Writes each declaration on a line, with blanks only between words.
declarations() {
    awk '!/^#/ { text = text " " $0 }
        END {
            count = split(text, parts, ";")
            for (i = 1; i < count; i++) {
                line = line parts[i] ";"
                if (gsub(/[{]/, " { ", line) == gsub(/[}]/, " } ", line)) {
                    print line
                    line = ""
                }
            }
        }' | sed 's/  */ /g; s/ *\([^A-Za-z0-9_ ]\) */\1/g; s/^ //'
}

prototypes() {
    fenced h "$1"/c-*.md | declarations | grep -v '^typedef'
}

has_every_function() {
    prototypes "$1" | sed 's/(.*//; s/.*[ *]//' | includes "$source_root/tests/release/exports.txt"
}

# C allows a function or a macro to be declared again only in the same way.
agrees_with_the_headers() {
    { echo '#include <certab.h>' && fenced h "$1"/c-*.md | grep '^#' && prototypes "$1"; } >again.c &&
        $CC -std=c11 -pedantic-errors -I "$headers" -c again.c || return
    fenced h "$1"/c-*.md | declarations | grep '^typedef' >shown-types
    ! grep -Fxv -f header-declarations shown-types >&2
}

has_every_type_and_macro() {
    cat "$1"/c-*.md | words | includes public-names
}

echo '#include <certab.h>' >all.c
$CC -std=c11 -I "$headers" -E all.c >all.i
sed s/_Bool/bool/g all.i | declarations >header-declarations
{ grep -v '^#' all.i && grep -h '^#define' "$headers"/certab/*.h; } | words |
    grep -E '^(ct|CT)_' | sort -u >public-names

# The commands. A section of commands.md shows the usage of its commands. It has a row for each of
# their options, or links to a heading that ends in "options" and has that row.

# Writes a command's usage, and "COMMAND: --OPTION" for each option; then those of its subcommands.
describe() (
    help=$("$@" --help) || exit
    printf '%s\n' "$help" | awk -v command="$*" '
        sub(/^Usage: /, "") && sub(/ \[OPTION\]\.\.\.$/, "") { print }
        /^  --[a-z]/ && ($1 !~ /^--(help|version)$/ || command !~ / /) { print command ": " $1 }'
    for name in $(printf '%s\n' "$help" | sed -n '/^Commands/,/^$/s/^  \([a-z][a-z-]*\).*/\1/p'); do
        describe "$@" "$name" || exit
    done
)

documented_commands() (
    cd "$1" && awk '
        /^#+ / {
            heading = tolower($0)
            sub(/^#+ /, "", heading)
            gsub(/ /, "-", heading)
            anchor = (FILENAME == "commands.md" ? "" : FILENAME) "#" heading
            if (/^## /)
                section = anchor
            sources[section] = sources[section] " " anchor
        }
        /^```/ { in_text = $0 == "```text" }
        in_text && /^certab/ {
            print
            sub(/ [A-Z].*/, "")
            section_of[$0] = section
        }
        match($0, /^[|] `--[a-z-]+/) { rows[anchor] = rows[anchor] " " substr($0, 4, RLENGTH - 3) }
        {
            for (rest = $0; match(rest, /[a-z.-]*#[a-z-]*options[)]/); rest = substr(rest, RSTART + RLENGTH))
                sources[section] = sources[section] " " substr(rest, RSTART, RLENGTH - 1)
        }
        END {
            for (command in section_of)
                for (i = split(sources[section_of[command]], anchors, " "); i > 0; i--)
                    for (j = split(rows[anchors[i]], options, " "); j > 0; j--)
                        print command ": " options[j]
        }' commands.md number-files.md
)

has_every_command() {
    documented_commands "$1" | includes commands
}

describe_both() {
    describe certab >commands && describe certab-gen >>commands
}

# The templates. Each table has a section of templates.md, named like its template. Its example is
# run with a template that makes m4 tell its macros, values and lists, and then each list's fields.

# The items in code in the first cell of each row, with a list's field, after the section's name.
documented_keys() {
    awk -F '|' '
        /^## / { section = substr($0, 4) }
        /^[|] (macro|value|list|declaration|table) / { kind = $2; gsub(/ /, "", kind) }
        /^[|] `/ {
            owner = kind == "macro" || section ~ /every table/ ? "" : section " "
            field = kind == "list" ? $3 : ""
            gsub(/[` ]/, "", field)
            for (i = split($2, items, "`") - 1; i > 0; i -= 2) {
                sub(/[(].*/, "", items[i])
                print owner kind " " items[i] field
            }
        }' "$1/templates.md"
}

examples_of() {
    sed -n "/^## $1\$/,/^## /p" "$reference/templates.md" | fenced sh
}

# keys_of TABLE EXAMPLE
keys_of() {
    echo 'm4_dumpdef x' >dump.m4
    eval "$2 --template dump.m4 --output keys --force" >/dev/null 2>dump || return
    sed -n "s/^\\(emit_[A-Za-z0-9_]*[A-Za-z0-9]\\):.*/macro \\1/p
            s/^value:\\([^:]*\\):.*/$1 value \\1/p" dump
    for list in $(sed -n 's/^rows:\([^:]*\):.*/\1/p' dump); do
        printf 'emit_rows(<%%%s%%>, <%%%s $#\n%%>)' "$list" "$list"
    done >fields.m4
    eval "$2 --template fields.m4 --output fields --name rows --force" >/dev/null || return
    awk -v table="$1" '{ for (i = 1; i <= $2; i++) print table " list " $1 "$" i }' fields/rows.c
}

tables=$(for file in "$source_root"/gen/templates/*.m4; do basename "$file" .m4; done)

# The example must use the template of its section, so it runs once with no other at hand.
find_keys() {
    for table in $tables; do
        examples_of "$table" | while read -r example; do
            mkdir -p "$table" && cp "$CERTAB_TEMPLATES/shared.m4" "$CERTAB_TEMPLATES/$table.m4" "$table" &&
                (CERTAB_TEMPLATES=$PWD/$table && eval "$example" >/dev/null) &&
                keys_of "$table" "$example" || exit
        done || return
    done >all-keys
    sort -u all-keys >keys.txt
}

has_every_key() {
    documented_keys "$1" | awk -v tables="$(echo $tables)" '
        { print }
        /^value / { for (i = split(tables, names, " "); i > 0; i--) print names[i] " " $0 }' |
        includes keys.txt
}

# Each template has a section with an example or is called internal, and each command that takes one
# is named.
has_every_table() {
    for table in $tables; do
        sed -n "/^## $table\$/,/^## /p" "$1/templates.md" | grep -q '^```sh' ||
            sed -n '/^The build makes/,/^$/p' "$1/templates.md" | grep -qF "\`$table\`" ||
            { echo "the reference lacks the table $table" >&2 && return 1; }
    done
    sed -n 's/^certab-gen \(.*\): --template$/\1/p' commands >emitting
    tr '`' '\n' <"$1/templates.md" | includes emitting
}

check "both programs describe their commands" describe_both
check "the generator tells the keys of each example" find_keys

check "every exported function has a prototype" has_every_function "$reference"
check "the declarations agree with the headers" agrees_with_the_headers "$reference"
check "every public type and macro is named" has_every_type_and_macro "$reference"
check "every command has its usage and options" has_every_command "$reference"
check "every table is described" has_every_table "$reference"
check "every macro, value, list and field is described" has_every_key "$reference"

# spoilt CHECK PAGE SCRIPT: runs the check on a copy in which sed has changed that page.
spoilt() {
    rm -rf copy && mkdir copy && cp "$reference"/*.md copy && rm -f "copy/$2" &&
        sed "$3" "$reference/$2" >"copy/$2" && "$1" "$scratch/copy"
}

notices() {
    refuses "$1 is noticed" 1 "$2" spoilt "$3" "$4" "$5"
}

notices "a missing function" ct_disc_neg has_every_function c-arithmetic.md '/ct_disc_neg(/d'
notices "a wrong prototype" ct_interval_mid agrees_with_the_headers c-arithmetic.md \
    's/^double ct_interval_mid/float ct_interval_mid/'
notices "a wrong macro" CT_FORMAT_SIZE agrees_with_the_headers c-arithmetic.md 's/CT_FORMAT_SIZE 1/&0/'
notices "a missing member" ct_disc agrees_with_the_headers c-arithmetic.md '/bool holomorphic;/d'
notices "a missing type" ct_patch_cut has_every_type_and_macro c-tables.md 's/ct_patch_cut//'
notices "a missing C macro" CT_BAND_FORMAT has_every_type_and_macro c-tables.md '/CT_BAND_FORMAT/d'
notices "a missing command" "series moments FILE" has_every_command commands.md \
    '/^certab-gen series moments/d'
notices "an option that only other commands have" "ode value: --digits" has_every_command commands.md \
    '/^## certab-gen ode value/,/^## /{/^| `--digits/d;}'
notices "a missing shared option" "emit pade: --skip" has_every_command number-files.md '/^| `--skip/d'
notices "a missing table" "table rational" has_every_table templates.md '/^## rational/d'
notices "a missing macro" "macro emit_count" has_every_key templates.md '/^| `emit_count/d'
notices "a missing common value" "band value version" has_every_key templates.md '/^| `version`/d'
notices "a value that only other tables have" "taylor value format" has_every_key templates.md \
    '/^| `format`.*CT_ODE_FORMAT/d'
notices "a missing list" "patches list cuts" has_every_key templates.md '/^| `cuts`/d'
notices "a missing field" 'list terms$7' has_every_key templates.md '/^| `terms` | `$7`/d'
finish
