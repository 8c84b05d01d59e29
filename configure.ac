AC_PREREQ([2.69])
AC_INIT([certab], [0.1.0])
AC_CONFIG_SRCDIR([runtime/include/certab.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AC_REQUIRE_AUX_FILE([tap-driver.sh])
AM_INIT_AUTOMAKE([1.15 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_AWK
AM_PROG_AR
LT_INIT

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat warnings in the source as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

CERTAB_IEEE_FLAGS
CERTAB_GENERATOR
CERTAB_AVX2

AC_MSG_CHECKING([how a static link drops unused functions])
CERTAB_LINKS([-Wl,--gc-sections], [], [], [DROP_UNUSED=-Wl,--gc-sections])
AC_MSG_RESULT([${DROP_UNUSED:-no way}])
AC_SUBST([DROP_UNUSED])

AS_IF([test "$enable_generator" = yes], [
  CERTAB_GNU_M4
  CERTAB_FLINT
  CERTAB_PEERS
])
AM_CONDITIONAL([CMOCKA], [test "$certab_cmocka" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
