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
dist_doc_DATA += doc/holomorphy.md doc/holomorphy.svg
dist_doc_DATA += doc/number-files.md doc/series.md doc/statistics.md

proofsdir = $(docdir)/proofs
dist_proofs_DATA = doc/proofs/README.md
dist_proofs_DATA += doc/proofs/airy.md
dist_proofs_DATA += doc/proofs/arithmetic.md
dist_proofs_DATA += doc/proofs/confluent.md
dist_proofs_DATA += doc/proofs/cumulants.md
dist_proofs_DATA += doc/proofs/eigen.md
dist_proofs_DATA += doc/proofs/elementary.md
dist_proofs_DATA += doc/proofs/expansions.md
dist_proofs_DATA += doc/proofs/gamma.md
dist_proofs_DATA += doc/proofs/holomorphy.md
dist_proofs_DATA += doc/proofs/patches.md
dist_proofs_DATA += doc/proofs/piecewise.md
dist_proofs_DATA += doc/proofs/q-functions.md
dist_proofs_DATA += doc/proofs/series-analysis.md
dist_proofs_DATA += doc/proofs/shared-tools.md
dist_proofs_DATA += doc/proofs/solve.md
dist_proofs_DATA += doc/proofs/sources.md
dist_proofs_DATA += doc/proofs/stepping.md
dist_proofs_DATA += doc/proofs/taylor-bounds.md

EXTRA_DIST += doc/demo.sh
demo: all
	+@$(test_environment) $(SHELL) $(srcdir)/doc/demo.sh
.PHONY: demo
