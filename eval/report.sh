#!/usr/bin/env bash
# Prints the accuracy tables as Markdown: all of them, or those named, as in `eval/report.sh segmentation`.
# URDUSEG_DATA is the folder that holds train/ and dev/. URDUSEG is the tool to measure; without it the tool is built.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

export URDUSEG_DATA=${URDUSEG_DATA:-$root/../shared/data}
if [[ ! -d $URDUSEG_DATA/dev ]]; then
    echo "report.sh: no dev/ in $URDUSEG_DATA. Set URDUSEG_DATA to the folder that holds train/ and dev/." >&2
    exit 1
fi

tables=()
for name in "${@:-*}"; do
    # shellcheck disable=SC2206 # The name may be a pattern.
    found=("$root"/eval/tables/[0-9][0-9]-$name.sh)
    if [[ ! -f ${found[0]} ]]; then
        echo "report.sh: no table is called '$name'. See eval/tables/." >&2
        exit 2
    fi
    tables+=("${found[@]}")
done

if [[ -z ${URDUSEG:-} ]]; then
    dotnet build "$root/src/UrduSegmenter.Cli" -c Release --nologo -v quiet >&2
    URDUSEG=$root/src/UrduSegmenter.Cli/bin/Release/net10.0/urduseg
fi
export URDUSEG

dotnet build "$root/eval/UrduSegmenter.Evaluation.Tables" -c Release --nologo -v quiet >&2
export URDUSEG_TABLES=$root/eval/UrduSegmenter.Evaluation.Tables/bin/Release/net10.0/urduseg-tables

for table in "${tables[@]}"; do
    bash "$table"
    echo
done
