syntax_sources += runtime/functions/tuples.h
runtime_sources += runtime/functions/entries.h runtime/functions/kernels.h
EXTRA_DIST += runtime/functions/list.def runtime/functions/rows.def runtime/functions/rows_end.def
