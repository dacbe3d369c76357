#!/bin/sh
# R CMD check --as-cran, failing on any error, warning or note. The look-ups
# that need the web are left out, and so is the PDF manual without LaTeX.
set -eu
root=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset MAKEFLAGS
R CMD build "$root"
command -v pdflatex >/dev/null && manual= || manual=--no-manual
R_RD4PDF=times,hyper _R_CHECK_CRAN_INCOMING_REMOTE_=false \
  _R_CHECK_SYSTEM_CLOCK_=false \
  R CMD check --as-cran $manual ccmtest_*.tar.gz
mkdir -p "$root/out"
cp ccmtest_*.tar.gz ccmtest.Rcheck/00check.log "$root/out"
grep -qx 'Status: OK' ccmtest.Rcheck/00check.log
