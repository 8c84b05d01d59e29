# `make check-portable` and `make check-aarch64`: the runtime's tests in a build of another kind.
# Its tables come from this build's certab-gen.
set -e
kind=$1 root=${2-} emulator=

case $kind in
portable) set -- --disable-avx2 CC="$CC" ;;
aarch64)
    for tool in aarch64-linux-gnu-gcc qemu-aarch64; do
        command -v $tool >/dev/null || { echo "$tool is not installed" >&2; exit 1; }
    done
    set -- --build="$("$source_root/build-aux/config.guess")" --host=aarch64-linux-gnu \
        CC=aarch64-linux-gnu-gcc
    emulator=qemu-aarch64
    if [ -n "$root" ]; then
        libraries=$root/usr/lib/aarch64-linux-gnu
        set -- "$@" CPPFLAGS="-isystem $root/usr/include -isystem $root/usr/include/aarch64-linux-gnu" \
            LDFLAGS="-L$libraries -Wl,-rpath-link,$libraries"
        emulator="$emulator -L /usr/aarch64-linux-gnu -E LD_LIBRARY_PATH=/usr/aarch64-linux-gnu/lib:$libraries"
    fi
    ;;
esac

mkdir -p "$build_root/other-builds/$kind"
cd "$build_root/other-builds/$kind"
"$source_root/configure" --quiet --disable-shared --enable-werror CFLAGS="$CFLAGS" \
    CERTAB_GEN="$build_root/gen/certab-gen" "$@"
$MAKE -s check-runtime EMULATOR="$emulator"
