#!/usr/bin/env bash
# Builds this platform's wheel of urduseg. It needs the .NET SDK, a C compiler and Python.
set -euo pipefail
[[ $# == 1 && $1 != -* ]] || { echo "Usage: src/python/build.sh FOLDER" >&2; exit 2; }
"${PYTHON:-python3}" "$(dirname "$0")/backend.py" "$1"
