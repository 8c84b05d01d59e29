referencedir = $(docdir)/reference
dist_reference_DATA = doc/reference/README.md
dist_reference_DATA += doc/reference/commands.md doc/reference/formulas.md
dist_reference_DATA += doc/reference/number-files.md doc/reference/templates.md
dist_reference_DATA += doc/reference/c-library.md doc/reference/c-arithmetic.md
dist_reference_DATA += doc/reference/c-elementary.md doc/reference/c-special.md
dist_reference_DATA += doc/reference/c-formulas.md doc/reference/c-series.md
dist_reference_DATA += doc/reference/c-tables.md
