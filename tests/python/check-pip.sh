#!/usr/bin/env bash
# Installs the last commit with pip from its git URL, with no package index, and calls it.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

"${PYTHON:-/usr/bin/python3}" -m venv venv
venv/bin/pip install -q --no-index --no-cache-dir "git+file://$root@$(git -C "$root" rev-parse HEAD)"
venv/bin/python -c 'import urduseg; assert urduseg.words("کام کررہے") == ["کام", "کر", "رہے"]'
echo "ok: pip installs the package from a git URL"
