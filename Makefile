# `make` lists the targets. Whatever they build goes under out/.
DATA ?= ../shared/data
REFERENCE ?= validation/reference
CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/ccmtest
LIB := $(CURDIR)/out/lib
RUN := R_LIBS="$(LIB):$$R_LIBS" Rscript
C_FILES := $(sort $(shell find src bench -name '*.[ch]'))
C_LINTS := $(addprefix lint/,$(filter %.c,$(C_FILES)))
CHECKS := validation/run.R $(sort $(wildcard validation/check-*.R))
STRICT := -std=gnu11 -O2 -Wall -Wextra -Wpedantic -Wconversion -Wshadow \
  -Wcast-qual -Wstrict-prototypes -Wmissing-prototypes -Werror
R_INCLUDE = -Isrc -isystem "$$(R CMD sh -c 'echo $$R_INCLUDE_DIR')"

.PHONY: help demo clean test test-long document lint lint-r lint-current \
  lint-format $(C_LINTS) check sanitize validate $(CHECKS:%=full/%) \
  validate-quick $(CHECKS:%=quick/%) bench paper site mutants test-igraph \
  test-minimal test-install test-deps dev-deps installed

# These targets run several processes at once, and a library's thread that spins
# while it waits would take a core from another process.
test test-long test-igraph check sanitize validate-quick: \
  export OPENBLAS_NUM_THREADS := 1

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1	/p' Makefile | expand -t 16

demo: ## install what is missing, install ccmtest, and run a real test
	sh dev/setup.sh run
	sh dev/clean.sh
	R CMD INSTALL .
	sh dev/clean.sh
	Rscript dev/demo.R

clean: ## delete out/, and every compiled file in src/
	sh dev/clean.sh
	rm -rf out

test: installed ## install what is missing, and run the tests; TESTS picks files
	NOT_CRAN=true $(RUN) dev/test.R --short "$(TESTS)"

test-long: installed ## the long enumerations and simulations
	NOT_CRAN=true $(RUN) dev/test.R --long "$(TESTS)"

document: dev-deps ## rewrite NAMESPACE, man/ and the list of C files
	made=$$(sh dev/objects.sh) && printf '%s\n' "$$made" >src/Makevars
	sh dev/clean.sh
	Rscript -e 'roxygen2::roxygenise()'
	sh dev/clean.sh

lint: lint-r lint-current lint-format $(C_LINTS) ## style, strict warnings, stale lists

lint-r: installed dev-deps
	$(RUN) dev/lint.R
	Rscript dev/circles.R

lint-current: installed dev-deps
	$(RUN) dev/current.R
	sh dev/mutants.sh --edits

lint-format: dev-deps
	clang-format --dry-run --Werror $(C_FILES)

$(C_LINTS): lint/%: dev-deps
	@clang-tidy --quiet $* -- -std=gnu11 $(R_INCLUDE)
	@$(CC) $(STRICT) -pthread $(R_INCLUDE) -c $* -o /dev/null

check: dev-deps ## R CMD check --as-cran on the built tarball
	sh dev/check.sh

sanitize: dev-deps ## the tests under ASan and UBSan, then gctorture()
	sh dev/sanitize.sh "$(TESTS)"

validate: $(CHECKS:%=full/%) ## every reference value, on the real networks

$(CHECKS:%=full/%): full/%: installed
	$(RUN) $* "$(DATA)" "$(REFERENCE)"

validate-quick: $(CHECKS:%=quick/%) ## the part of that which CI runs

$(CHECKS:%=quick/%): quick/%: installed
	$(RUN) $* "$(DATA)" "$(REFERENCE)" quick

bench: installed ## speed and memory, as ratios from one run
	$(RUN) bench/run.R "$(DATA)" "$(REFERENCE)" $(PARTS)

paper: installed ## redo the paper's experiments on the networks in DATA
	$(RUN) validation/paper.R "$(DATA)" out/paper $(NSIM)

site: installed dev-deps ## build the pkgdown site in out/site
	$(RUN) -e 'options(pkgdown.internet = FALSE); pkgdown::build_site(new_process = FALSE, install = FALSE)'

mutants: test-deps ## check that the tests fail on deliberate faults; MUTANTS picks some
	sh dev/mutants.sh $(MUTANTS)

test-igraph: installed ## the tests with CRAN's current igraph, kept in CACHE
	mkdir -p "$(CACHE)/igraph-current"
	Rscript dev/packages.R igraph "$(CACHE)/igraph-current"
	NOT_CRAN=true R_LIBS="$(LIB):$(CACHE)/igraph-current:$$R_LIBS" \
	  Rscript dev/test.R --short --copy "$(TESTS)"

test-minimal: dev-deps ## the tests with clang and no suggested package
	sh dev/minimal.sh "$(TESTS)"

test-install: dev-deps ## install from the tarball and from git, and run the demo
	Rscript dev/install-routes.R

test-deps:
	sh dev/setup.sh test

dev-deps: test-deps
	sh dev/setup.sh develop

installed: test-deps
	sh dev/install.sh "$(LIB)"
