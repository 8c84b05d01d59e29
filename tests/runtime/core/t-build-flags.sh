# No compiler flag breaks the guarantee silently, in the library or in its caller.
. "$source_root/tests/support/tap.sh"

includes="-I$source_root -I$source_root/runtime/include -I$build_root"
refuses "the library does not compile with -ffast-math" 1 "without -ffast-math" \
    $CC -ffast-math $includes -c "$source_root/runtime/core/interval.c"
refuses "nor with -ffinite-math-only" 1 "without -ffast-math" \
    $CC -ffinite-math-only $includes -c "$source_root/runtime/core/interval.c"

if $CC -dM -E - </dev/null | grep -q __GCC_IEC_559; then
    refuses "nor with anything else that gcc calls a departure from IEEE 754" 1 "IEEE 754" \
        $CC -fno-signed-zeros $includes -c "$source_root/runtime/core/interval.c"
fi

# The portable interval arithmetic under the given flags, linked into the build's self-test.
self_test() {
    $CC -std=c11 "$@" $includes -c "$source_root/runtime/core/interval.c" &&
        $CC $CFLAGS $includes "$source_root/runtime/self_test.c" interval.o \
            "$build_root/runtime/.libs/libruntime.a" -lm -o self-test && ./self-test
}
printf '#include <math.h>\n#define fma(a, b, c) ((a) * (b) + (c))\n' >split.h
refuses "the self-test notices a split fma" 1 "div (portable kernel)" self_test -include split.h

# What make really passes, when these are the user's flags.
flags_of_make() {
    unset MAKEFLAGS MAKELEVEL
    printf 'show-flags:\n\t@echo $(CFLAGS)\n' |
        $MAKE -s -C "$build_root" -f Makefile -f - show-flags CFLAGS="$1"
}
for flags in -Ofast -funsafe-math-optimizations '-ffast-math -fno-finite-math-only' \
    '-freciprocal-math -fno-signed-zeros -ffp-contract=fast'; do
    check "the build undoes $flags" self_test $(flags_of_make "-O2 $flags")
done

run_caller() {
    $CC $CFLAGS -O2 -ffast-math $includes "$source_root/tests/runtime/core/fast-math-caller.c" \
        "$build_root/runtime/.libs/libruntime.a" -lm -o caller && ./caller
}
prints "a caller built with -ffast-math gets the tightest results" \
    "[8.0947715414629833e-320, 8.0947715414629834e-320]
[0.099999999999999991, 0.10000000000000002]
[2.2227587494850774e-162, 2.2227587494850775e-162]" run_caller
finish
