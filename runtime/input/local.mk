command_sources += \
	runtime/input/brackets.c runtime/input/brackets.h \
	runtime/input/cell.c runtime/input/cell.h \
	runtime/input/comments.c runtime/input/comments.h \
	runtime/input/grid.c runtime/input/grid.h \
	runtime/input/layout.c runtime/input/layout.h \
	runtime/input/markdown.c runtime/input/markdown.h \
	runtime/input/numbers.c runtime/input/numbers.h \
	runtime/input/options.c runtime/input/options.h \
	runtime/input/remarks.c runtime/input/remarks.h \
	runtime/input/separator.c runtime/input/separator.h \
	runtime/input/table.c runtime/input/table.h \
	runtime/input/text.c runtime/input/text.h \
	runtime/input/value.c runtime/input/value.h
