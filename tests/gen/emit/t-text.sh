# Names, paths and users' templates.
. "$source_root/tests/support/tap.sh"

compiles() {
    $CC -Wall -Wextra -Werror -I"$source_root/runtime/include" -fsyntax-only "$@"
}

named() {
    certab-gen emit cumulant 3 --name "$1" && grep "^ct_interval $1(" "$1.c" && compiles "$1.c"
}
for name in m4_dnl m4 emit_rows emit inputs; do
    check "the name $name stays a name" named $name
done
for name in '' 9lives a-b ../up 'a b' 'm4_syscmd(touch ran)' 'é'; do
    refuses "the name '$name'" 2 "not a C identifier" certab-gen emit cumulant 3 --name "$name"
done
refuses "a keyword of C" 2 "keyword" certab-gen emit cumulant 3 --name double
refuses "a keyword of C++" 2 "keyword" certab-gen emit cumulant 3 --name class
refuses "a reserved name" 2 "reserved" certab-gen emit cumulant 3 --name _Bool
refuses "a name that hides certab.h" 2 "already used" certab-gen emit cumulant 3 --name certab
for name in uint32_t int_fast8_t INT64_MAX NAN M_PI isnan sinf lgamma_r cexp DBL_MAX printf stdout \
    FILE malloc memcpy strtod errno assert time index _start ct_piece CT_API ct_interval_add; do
    refuses "the name $name" 2 "already used" certab-gen emit cumulant 3 --name $name
done
for name in ct_ai ct_interval_mine I K0 J1 beta total string_energy solution_t _f step; do
    check "the name $name is free" named $name
done

readable() {
    certab-gen ode compile "$1" --initial 1 --domain 0,1 --name utf &&
        test "$(grep -cF "$1" utf.c)" = 2 && compiles utf.c
}
check "an equation beyond ASCII is readable" readable "f′ = −x² f"

# escaped BYTES: in a path, they reach the banner only as ASCII.
escaped() {
    path=$(printf "t$1")
    cp "$CERTAB_TEMPLATES/polynomials.m4" "$path" || return 0 # a file system may insist on UTF-8
    certab-gen emit moment 2 --name e --template "$path" && ! LC_ALL=C grep '[^ -~]' e.c
}
check "a mark that reverses text is escaped" escaped '\342\200\256'
check "a line separator is escaped" escaped '\342\200\250'
check "a control is escaped" escaped '\302\205'
check "broken UTF-8 is escaped" escaped '\300\257\355\240\200\342\210'

# remakes SHELL PATH: the template and the output are at PATH, and SHELL runs the banner.
remakes() {
    mkdir -p -- "$2" && cp -- "$CERTAB_TEMPLATES/polynomials.m4" "$2/t" &&
        certab-gen emit moment 2..4 --central --name m --template="$2/t" --output="$2" &&
        rm -f m.c m.h && sed -n '2s/^ \* *//p' "./$2/m.c" >command && "$1" command &&
        cmp m.c "./$2/m.c" && cmp m.h "./$2/m.h" && compiles m.c && test ! -e ran
}
check "a path with m4 in it" remakes sh '%>m4_syscmd(touch ran)<% $1, `x'\'' #'
check "a path with C in it" remakes sh 'a*/b/*c??/d"\'
check "a path with shell in it" remakes sh '$(touch ran); `touch ran` & é'
check "a path with primes" remakes sh "f''*/g"
check "a path like an option" remakes sh '--help'
if command -v bash >/dev/null; then
    check "a path with a newline" remakes bash 'a\
b'
fi

same_everywhere() {
    certab-gen emit logderiv 9 --output one && mkdir two && cp -R "$CERTAB_TEMPLATES" copy &&
        (cd two && CERTAB_TEMPLATES=../copy LC_ALL=C.UTF-8 POSIXLY_CORRECT=1 certab-gen emit logderiv 9) &&
        diff -r one two && grep 'without any condition' one/logderiv.h
}
check "the output is the same in any folder" same_everywhere

# expands TEMPLATE ARGUMENT...
expands() {
    printf '%s\n' "$1" >user.m4
    shift
    rm -rf user && certab-gen emit "$@" --template user.m4 --name u --output user && ls user && cat user/*
}
prints "a template of one's own" "u.c
#define U 1*x[2] + -3*x[1]*x[0] + 2*x[0]*x[0]*x[0] /* it's \`3' */" \
    expands "#define emit_NAME emit_rows(<%terms%>, <%\$2*\$4%>, <% + %>) /* it's \`emit_count(terms)' */" cumulant 3
prints "a header alone" "u.h
moment 4" expands 'emit_header()emit_value(kind) emit_value(last_order)' moment 1..4
prints "a template cannot run a program" "u.c
m4_syscmd(touch ran)" expands 'm4_syscmd(touch ran)' moment 1
check "a template on standard input" sh -c \
    'echo emit_name | certab-gen emit moment 1 --template - && grep -x moment moment.c'
finish
