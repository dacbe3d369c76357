#!/bin/sh
# sanitize.sh [PATTERN]
#
# The tests under AddressSanitizer and UBSan, then the .Call layer under
# gctorture(). It needs gcc on Linux. Enumeration keeps to the small spaces.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
settings='CC = gcc -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
CFLAGS = -g -O1 -fno-omit-frame-pointer'
runtime="$(gcc -print-file-name=libasan.so) $(gcc -print-file-name=libstdc++.so)"
ASAN_OPTIONS=verify_asan_link_order=0:detect_leaks=0 \
  INSTALL_FLAGS="--no-test-load --no-docs" MAKEVARS=$settings sh dev/install.sh "$work/lib"

# One test asks for more memory than there is, and must be refused as it would be.
options=malloc_context_size=3:allocator_may_return_null=1

# R never frees much of its own memory, so leaks count only if they are ours.
# R's launcher is a shell script: run the program itself, under the runtime.
sanitized() {
  script=$1
  shift
  status=0
  rm -f "$work"/report.*
  R_LIBS="$work/lib:${R_LIBS:-}" R CMD env LD_PRELOAD="$runtime" \
    ASAN_OPTIONS="log_path=$work/report:exitcode=0:$options" \
    "$(R RHOME)/bin/exec/R" --no-echo --no-restore --file="$script" --args "$@" ||
    status=$?
  if cat "$work"/report.* 2>/dev/null |
    grep -E -A 25 'ERROR: AddressSanitizer|LeakSanitizer has|runtime error|in ccm_grow'; then
    status=1
  fi
  return $status
}

NOT_CRAN=false sanitized dev/test.R --serial --copy "$@"
NOT_CRAN=true sanitized dev/test.R --serial --copy interrupt
R_DISABLE_BYTECODE=1 sanitized dev/torture.R
