# CERTAB_AVX2: decides whether the kernels get a second build for AVX2 and FMA.
AC_DEFUN([CERTAB_AVX2], [
AC_ARG_ENABLE([avx2],
  [AS_HELP_STRING([--disable-avx2], [leave out the AVX2+FMA kernels that are chosen at run time])])
AS_IF([test "$enable_avx2" != no], [
  AC_MSG_CHECKING([whether $CC builds AVX2+FMA code])
  certab_saved_CFLAGS=$CFLAGS
  CFLAGS="-mavx2 -mfma $CFLAGS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#include <immintrin.h>
#if !defined __x86_64__ || !defined __AVX2__ || !defined __FMA__
#error no AVX2
#endif
]], [[return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");]])],
    [enable_avx2=yes], [enable_avx2=no])
  CFLAGS=$certab_saved_CFLAGS
  AC_MSG_RESULT([$enable_avx2])
])
AS_IF([test "$enable_avx2" = yes],
  [AC_DEFINE([CT_HAVE_AVX2], [1], [The kernels are built a second time, for AVX2 and FMA.])])
AM_CONDITIONAL([AVX2], [test "$enable_avx2" = yes])
])
