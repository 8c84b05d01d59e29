gen_sources += gen/patches/box.c gen/patches/box.h
gen_sources += gen/patches/cover.c gen/patches/cover.h
gen_sources += gen/patches/fit.c gen/patches/fit.h
gen_sources += gen/patches/emit.c gen/patches/emit.h
gen_sources += gen/patches/expand.c gen/patches/expand.h
