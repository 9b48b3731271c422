#!/usr/bin/env bash
# Measures the tool as a whole process and prints Markdown: start-up, threads, and growth of time and memory.
#   benchmarks/tool.sh [MB]    MB is the smaller input's size (default 100); the larger is ten times that
# URDUSEG is the tool to measure; without it the tool is built. The text is dev/search-news under
# URDUSEG_DATA, or else a sample.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [[ -z ${URDUSEG:-} ]]; then
    dotnet build "$root/src/UrduSegmenter.Cli" -c Release --nologo -v quiet >&2
    URDUSEG=$root/src/UrduSegmenter.Cli/bin/Release/net10.0/urduseg
fi

# The baseline is the SDK's console template with nothing in its Main.
dotnet new console --no-restore --no-update-check -o "$work/empty" >/dev/null
echo 'return;' >"$work/empty/Program.cs"
dotnet build "$work/empty" -c Release -o "$work/empty/out" --nologo -v quiet >&2

data=${URDUSEG_DATA:-$root/../shared/data}
python3 "$root/benchmarks/tool.py" "$URDUSEG" "$work/empty/out/empty" "$data" "$work" "${1:-100}"
