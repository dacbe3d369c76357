#!/bin/sh
# install.sh LIBRARY [FILE SED-SCRIPT]
#
# Installs a copy of the package, so that builds with different flags never
# share object files. The optional sed script first edits one file of the copy.
set -eu
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R DESCRIPTION LICENSE NAMESPACE R src man data inst "$copy"
if [ $# -gt 1 ]; then
  sed "$3" "$2" >"$copy/$2"
  if cmp -s "$2" "$copy/$2"; then
    echo "The edit changes nothing in $2: $3" >&2
    exit 1
  fi
fi
mkdir -p "$1"
MAKEFLAGS=-j2 R CMD INSTALL --preclean ${INSTALL_FLAGS:-} --library="$1" "$copy" \
  >"$copy/log" 2>&1 || {
  cat "$copy/log" >&2
  exit 1
}
