# The installed manual has the layout of this folder, so that its links work there too.
dist_doc_DATA = doc/README.md doc/tutorial.md
dist_doc_DATA += doc/architecture.md doc/performance.md doc/testing.md

guidedir = $(docdir)/guide
dist_guide_DATA =
dist_guide_DATA += doc/guide/analyse-series.md
dist_guide_DATA += doc/guide/compile-equations.md
dist_guide_DATA += doc/guide/compute-cumulants.md
dist_guide_DATA += doc/guide/compute-in-c.md
dist_guide_DATA += doc/guide/decaying-solutions.md
dist_guide_DATA += doc/guide/evaluate-formulas.md
dist_guide_DATA += doc/guide/find-eigenvalues.md
dist_guide_DATA += doc/guide/find-singularities.md
dist_guide_DATA += doc/guide/generate-tables.md
dist_guide_DATA += doc/guide/guarantees.md
dist_guide_DATA += doc/guide/holomorphy.svg
dist_guide_DATA += doc/guide/initial-values.md
dist_guide_DATA += doc/guide/install.md
dist_guide_DATA += doc/guide/print-listings.md
dist_guide_DATA += doc/guide/special-functions.md

proofsdir = $(docdir)/proofs
dist_proofs_DATA =
dist_proofs_DATA += doc/proofs/README.md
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

EXTRA_DIST += README.md doc/demo.sh
demo: all
	+@$(test_environment) $(SHELL) $(srcdir)/doc/demo.sh
.PHONY: demo
