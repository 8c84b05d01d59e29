# CERTAB_IEEE_FLAGS: finds the flags that undo -ffast-math and its parts, and has make put them
# after the user's CFLAGS. Clang announces most of those parts by no macro, so the source cannot
# refuse them.
AC_DEFUN([CERTAB_IEEE_FLAGS], [
AC_MSG_CHECKING([for flags that keep IEEE 754 arithmetic])
IEEE_CFLAGS=
certab_saved_CFLAGS=$CFLAGS
# -fno-fast-math also brings back errno for sqrt, which no result needs and which costs a call.
# With strict aliasing, GCC 12 can move a store ahead of a block copy that still reads the same stack
# slot for another variable. That gave wrong enclosures in code optimised for size.
# Clang warns when one of these overrides a flag of the user's, which is what they are for.
for certab_flag in -fno-fast-math -fno-unsafe-math-optimizations -ffp-contract=off -fno-math-errno \
    -fno-strict-aliasing -Woverriding-t-option -Woverriding-option; do
  CFLAGS="-Werror $certab_flag"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[typedef int accepted;]])],
    [IEEE_CFLAGS="$IEEE_CFLAGS `echo $certab_flag | sed 's/^-W/-Wno-/'`"])
done
CFLAGS=$certab_saved_CFLAGS
AC_MSG_RESULT([$IEEE_CFLAGS])
AC_SUBST([IEEE_CFLAGS])

# Only GNU make can also append to the value of `make CFLAGS=...`.
APPEND_IEEE_CFLAGS='CFLAGS += $(IEEE_CFLAGS)'
AS_IF([${MAKE-make} --version 2>/dev/null | grep 'GNU Make' >/dev/null],
  [APPEND_IEEE_CFLAGS="override $APPEND_IEEE_CFLAGS"])
AC_SUBST([APPEND_IEEE_CFLAGS])
AM_SUBST_NOTMAKE([APPEND_IEEE_CFLAGS])
AM_CONDITIONAL([NATIVE], [test "$cross_compiling" != yes])
])
