pkginclude_HEADERS += runtime/include/certab/holo.h

runtime_sources += \
	runtime/proofs/holo/cover.c \
	runtime/proofs/holo/region.c runtime/proofs/holo/region.h

certab_sources += runtime/proofs/holo/groups.c runtime/proofs/holo/groups.h
