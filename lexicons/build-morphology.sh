#!/usr/bin/env bash
# Rebuilds morphology/urdu.model from the tables beside it. Run it through build.sh.
set -euo pipefail
tables=$(dirname "$0")/morphology
"$URDUSEG" train-morphology "$tables" --data "$URDUSEG_DATA" -o "$tables/urdu.model"
