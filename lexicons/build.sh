#!/usr/bin/env bash
# Rebuilds the models from the training data, the same bytes each time.
#   lexicons/build.sh              all of them
#   lexicons/build.sh segmenter    only the named ones
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
export URDUSEG_DATA=${URDUSEG_DATA:-$here/../../shared/data}
if [ ! -d "$URDUSEG_DATA/train" ]; then
  echo "No training data in $URDUSEG_DATA. Set URDUSEG_DATA to the folder that holds train/." >&2
  exit 1
fi

# Later models may be computed with earlier ones, which the tool embeds, so it is built afresh for each.
export URDUSEG=$here/../src/UrduSegmenter.Cli/bin/Release/net10.0/urduseg
[ $# -gt 0 ] || set -- morphology segmenter roman turf persian hindi
for name in "$@"; do
  dotnet build "$here/../src/UrduSegmenter.Cli" -c Release -v quiet >&2
  bash "$here/build-$name.sh"
done
