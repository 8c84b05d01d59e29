certab_sources += \
	runtime/cli/commands.h \
	runtime/cli/cumulants.c \
	runtime/cli/eval.c \
	runtime/cli/explain.c runtime/cli/explain.h \
	runtime/cli/holo.c \
	runtime/cli/holo_draw.c \
	runtime/cli/holo_map.h \
	runtime/cli/holo_print.c \
	runtime/cli/main.c
