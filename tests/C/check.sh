#!/usr/bin/env bash
# Compiles interface_test.c against the header and the library in a wheel, and runs it with an empty environment.
#   tests/C/check.sh WHEEL
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

python3 -m zipfile -e "$1" "$work"
library=$work/urduseg
cc -std=c11 -Wall -Wextra -Wpedantic -Werror -pthread "$(dirname "$0")/interface_test.c" -o "$work/test" \
    -I "$library" -L "$library" -lurduseg -Wl,-rpath,"$library"
env -i "$work/test"
