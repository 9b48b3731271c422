#!/usr/bin/env bash
# Rebuilds persian/persian.model. Build the tool first: it reads the tables of persian/ as they were embedded.
set -euo pipefail
"$URDUSEG" train-translit persian --data "$URDUSEG_DATA" -o "$(dirname "$0")/persian/persian.model"
