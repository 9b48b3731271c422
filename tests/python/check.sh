#!/usr/bin/env bash
# Tests a wheel as a user has it: in a new environment outside the checkout, with no `dotnet` on the path.
#   tests/python/check.sh WHEEL [PYTEST ARGUMENT...]
# Some tests compare the package with the tool, so build that first.
set -euo pipefail
tests=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The system's packages give pip, pytest, pandas and Dask.
"${PYTHON:-/usr/bin/python3}" -m venv --system-site-packages --without-pip "$work/venv"
"$work/venv/bin/python" -m pip install -q --no-index "$1"
shift
cd "$work"
env -u PYTHONPATH PATH="$work/venv/bin" PYTHONDONTWRITEBYTECODE=1 \
    python -m pytest -q -p no:cacheprovider --basetemp "$work/temp" "$tests" "$@"
