# `make check-flags`: the runtime's tests against libraries built by other compilers and flags.
# Only the library is rebuilt; the tests' objects and the tables come from this build.
set -e

# build FOLDER COMPILER CFLAGS CONFIGURE-OPTION [MAKE-ARGUMENT]: as far as the self-test.
build() {
    command -v $2 >/dev/null || { echo "$2 is not installed" >&2; exit 1; }
    echo "== libcertab built by $2 $3 $4 ${5-}"
    folder=$build_root/flag-matrix/$1
    rm -rf "$folder"
    mkdir -p "$folder/generated"
    cp "$build_root"/generated/*.[ch] "$folder/generated"
    (cd "$folder" && "$source_root/configure" --quiet --disable-shared --enable-werror \
        --disable-dependency-tracking $4 CC=$2 CFLAGS="$3" CERTAB_GEN="$build_root/gen/certab-gen" &&
        $MAKE -s V=0 ${5+"$5"} runtime/self-test.passed >/dev/null)
}

try() {
    build "$@"
    $MAKE -s check-runtime runtime_under_test="$folder/runtime/libruntime.la"
}

# Clang would split fma in the portable kernels, which the self-test notices.
build portable clang '-O2 -ffast-math -fno-finite-math-only' --disable-avx2
try unoptimised gcc '-O0 -ffast-math' ''
try small gcc '-Os -fstrict-aliasing' ''
# The proofs allow for fused products, although the build switches them off.
for compiler in gcc clang; do
    try fused-$compiler $compiler '-O3 -march=native' '' \
        IEEE_CFLAGS='-std=gnu11 -ffp-contract=fast -fno-strict-aliasing'
done
