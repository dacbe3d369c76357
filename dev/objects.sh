#!/bin/sh
# Prints src/Makevars, with every C file in the OBJECTS that ends it.
set -eu
sed '/^OBJECTS/,$d' src/Makevars
printf '%s\n' "OBJECTS = \\"
(cd src && find . -name '*.c') | LC_ALL=C sort |
  sed 's|^\./\(.*\)c$|  \1o|; $!s/$/ \\/'
