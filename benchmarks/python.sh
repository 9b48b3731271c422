#!/usr/bin/env bash
# Measures the Python package and prints Markdown. It needs the data, and for `dask` Debian's python3-distributed.
#   benchmarks/python.sh [words] [start-up] [dask]    all three by default
# WHEEL is the wheel to measure; without it one is built. PYTHON is the interpreter.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

wheel=${WHEEL:-$("$root/src/python/build.sh" "$work")}
dotnet build "$root/benchmarks/UrduSegmenter.Benchmarks" -c Release --nologo -v quiet -p:RunAnalyzers=false >&2
"${PYTHON:-/usr/bin/python3}" -m venv --system-site-packages --without-pip "$work/venv"
"$work/venv/bin/python" -m pip install -q --no-index "$wheel" >&2
"$work/venv/bin/python" "$root/benchmarks/python_package.py" "${URDUSEG_DATA:-$root/../shared/data}" "$work" "$@"
