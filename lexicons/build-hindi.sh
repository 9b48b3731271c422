#!/usr/bin/env bash
# Rebuilds the models of hindi/. Build the tool first: it reads hindi/letters.tsv as it was embedded.
set -euo pipefail
for model in vowels urdu; do
    "$URDUSEG" train-translit "hindi-$model" --data "$URDUSEG_DATA" -o "$(dirname "$0")/hindi/$model.model"
done
