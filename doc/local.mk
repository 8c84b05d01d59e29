dist_doc_DATA = README.md doc/architecture.md doc/arithmetic.md doc/performance.md
dist_doc_DATA += doc/eval.md
dist_doc_DATA += doc/guarantees.md
dist_doc_DATA += doc/install.md
dist_doc_DATA += doc/ode.md doc/equations.md
dist_doc_DATA += doc/differential.md
dist_doc_DATA += doc/eigen.md
dist_doc_DATA += doc/pade.md
dist_doc_DATA += doc/solve.md
dist_doc_DATA += doc/band.md doc/emit.md doc/listings.md
dist_doc_DATA += doc/expansions.md
dist_doc_DATA += doc/stepping.md
dist_doc_DATA += doc/compile.md
dist_doc_DATA += doc/functions.md
dist_doc_DATA += doc/airy.md
dist_doc_DATA += doc/gamma.md
dist_doc_DATA += doc/testing.md
dist_doc_DATA += doc/confluent.md
dist_doc_DATA += doc/q-functions.md
dist_doc_DATA += doc/taylor-bounds.md
dist_doc_DATA += doc/holomorphy.md doc/holomorphy.svg
dist_doc_DATA += doc/number-files.md doc/series.md doc/statistics.md

EXTRA_DIST += doc/demo.sh
demo: all
	+@$(test_environment) $(SHELL) $(srcdir)/doc/demo.sh
.PHONY: demo
