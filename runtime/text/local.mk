command_sources += \
	runtime/text/command/calculator.c runtime/text/command/calculator.h \
	runtime/text/command/command.c runtime/text/command/command.h \
	runtime/text/command/ends.c runtime/text/command/ends.h \
	runtime/text/command/files.c runtime/text/command/files.h \
	runtime/text/command/help.c runtime/text/command/help.h \
	runtime/text/command/input.c runtime/text/command/input.h \
	runtime/text/command/lines.c runtime/text/command/lines.h \
	runtime/text/command/options.c runtime/text/command/options.h \
	runtime/text/command/range.c runtime/text/command/range.h \
	runtime/text/command/report.c runtime/text/command/report.h \
	runtime/text/command/variables.c runtime/text/command/variables.h \
	runtime/text/input/brackets.c \
	runtime/text/input/cell.c runtime/text/input/cell.h \
	runtime/text/input/comments.c \
	runtime/text/input/grid.c runtime/text/input/grid.h \
	runtime/text/input/layout.c runtime/text/input/layout.h \
	runtime/text/input/markdown.c \
	runtime/text/input/markup.h \
	runtime/text/input/numbers.c runtime/text/input/numbers.h \
	runtime/text/input/remarks.c runtime/text/input/remarks.h \
	runtime/text/input/separator.c \
	runtime/text/input/table.c runtime/text/input/table.h \
	runtime/text/input/text.c runtime/text/input/text.h \
	runtime/text/input/value.c \
	runtime/text/output/format.h \
	runtime/text/output/json.c runtime/text/output/json.h \
	runtime/text/plot/plot.c runtime/text/plot/plot.h \
	runtime/text/plot/ticks.c runtime/text/plot/ticks.h \
	runtime/text/plot/xml.c runtime/text/plot/xml.h
