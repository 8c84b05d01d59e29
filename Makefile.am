# Each folder lists its own files in a local.mk; doc/architecture.md explains the variables.
ACLOCAL_AMFLAGS = -I m4
ARFLAGS = cr
.DELETE_ON_ERROR:
.PRECIOUS: test-suite.log

AM_CPPFLAGS = -D_POSIX_C_SOURCE=200809L -I$(srcdir)/runtime/include
AM_CFLAGS = -std=c11 -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes $(WERROR)
@APPEND_IEEE_CFLAGS@

bin_PROGRAMS =
EXTRA_PROGRAMS =
noinst_LIBRARIES =
noinst_LTLIBRARIES =
EXTRA_LTLIBRARIES =
BUILT_SOURCES =
CLEANFILES = $(EXTRA_PROGRAMS)
EXTRA_DIST = CONTRIBUTING.md LICENSE README.md quickstart

pkgconfigdir = $(libdir)/pkgconfig
EXTRA_DIST += certab.pc.in

# Written at installation, so that it follows `make install prefix=...`.
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(pkgconfigdir)'
	{ printf '%s\n' 'prefix=$(prefix)' 'libdir=$(libdir)' 'includedir=$(includedir)' '' | \
	    sed 's/ /\\ /g' && \
	  sed -e 's/[@]PACKAGE_VERSION@/$(PACKAGE_VERSION)/' -e 's/[@]DROP_UNUSED@/$(DROP_UNUSED)/' \
	    $(srcdir)/certab.pc.in; \
	} >'$(DESTDIR)$(pkgconfigdir)/certab.pc'
	chmod 644 '$(DESTDIR)$(pkgconfigdir)/certab.pc'
uninstall-local:
	rm -f '$(DESTDIR)$(pkgconfigdir)/certab.pc'

include runtime/local.mk
include gen/local.mk
include generated/local.mk
include tests/local.mk
include doc/local.mk
include doc/examples/local.mk
include doc/reference/local.mk
include doc/shell/local.mk
