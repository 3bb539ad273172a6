# make                 build the kernel extension into bin/
# make setup [goal]    install the Debian packages that the goal lacks; nothing else installs
# make demo            compute some 2-closures, and Theorem 9 of Churikov's thesis
# make test            the Rust, C and GAP tests, and the manual's examples
# make test-properties tst/properties/, plain and in the two test modes
# make test-extended   the slow sweeps
# make doc             the manual
# make dist            the release archive of the last commit, with its crates, in target/
# make bench           the benchmarks, or those in BENCHMARKS
# make lib             target/libclosures.so, the C library without GAP
# make lint            formatting, clippy, gaplint, C warnings, and the crates' licenses

-include config.mk
export GAPROOT GAP_INCLUDE

CARGO ?= cargo
TARGET = $(or $(CARGO_TARGET_DIR),target)
SUFFIX = $(if $(filter Darwin,$(shell uname -s)),dylib,so)
BUILT = $(TARGET)/release/libclosures.$(SUFFIX)
BENCHMARKS = closure families large cliffs hunt configuration nearfield kclosure involutions \
  fusion schur circulant extensions graphs total pilength weisfeiler spectra inside regular
RUN_GAP = etc/gap -A -q -r --quitonbreak
TEST = CARGO="$(CARGO)" CC="$(CC)" etc/test

.PHONY: all setup demo test test-rust test-c test-gap test-properties test-extended doc dist \
  bench lib lint clean
# `make setup test` must install first, and the targets share cargo's output.
.NOTPARALLEL:

# The library is replaced, not overwritten: a running GAP may have it mapped.
all:
	etc/with-gap $(CARGO) build --release --locked -p closures
	@etc/with-gap sh -ec 'dir="bin/$$CLOSURES_GAP_ARCH"; mkdir -p "$$dir"; \
	  cp "$(BUILT)" "$$dir/closures.new"; mv "$$dir/closures.new" "$$dir/closures.so"'

setup:
	etc/setup $(filter-out setup clean,$(MAKECMDGOALS))

demo: all
	$(RUN_GAP) examples/demo.g examples/theorem9.g -c 'QuitGap(0);' < /dev/null

test: doc lib
	$(TEST) gap rust c

test-rust:
	$(TEST) rust

test-c: lib
	$(TEST) c

test-gap: doc
	$(TEST) gap

test-properties: all
	$(TEST) properties

test-extended: all
	$(TEST) extended

doc: all
	$(RUN_GAP) makedoc.g -c 'QuitGap(0);' < /dev/null

dist: doc
	CARGO="$(CARGO)" etc/dist

# Without -r, GAP finds a COCO2P in the user's own root.
bench: all
	$(CARGO) build --release --locked -p closures-core --example encode
	for name in $(BENCHMARKS); do CLOSURES_ENCODE="$(abspath $(TARGET))/release/examples/encode" \
	  $(filter-out -r,$(RUN_GAP)) bench/$$name.g < /dev/null || exit 1; done

lib:
	$(CARGO) build --release --locked -p closures
	mkdir -p target
	cp "$(BUILT)" target/libclosures.$(SUFFIX)

lint:
	$(CARGO) fmt --check
	CARGO="$(CARGO)" etc/check-crates
	$(CARGO) check --locked --workspace
	etc/with-gap $(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	etc/with-gap sh -c 'eval "$(CC) -Wall -Werror -fsyntax-only $$CLOSURES_GAP_CPPFLAGS" \
	  -Irust/kernel/include rust/kernel/shim/*.c'
	gaplint $$(git ls-files '*.g' '*.gd' '*.gi' '*.tst')

clean:
	rm -rf bin target
