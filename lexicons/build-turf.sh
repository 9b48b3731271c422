#!/usr/bin/env bash
# Rebuilds turf/turf.model. Build the tool first: it reads the tables of turf/ as they were embedded.
set -euo pipefail
"$URDUSEG" train-translit turf --data "$URDUSEG_DATA" -o "$(dirname "$0")/turf/turf.model"
