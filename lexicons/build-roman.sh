#!/usr/bin/env bash
# Computes the Roman Urdu models. The other two number words as words.model does, so the three go together.
set -euo pipefail
cd "$(dirname "$0")"
for model in words bigrams spelling; do
    "$URDUSEG" train-translit "roman-$model" --data "$URDUSEG_DATA" -o "roman/$model.model"
done
