#!/usr/bin/env bash
# Computes the Roman Urdu models. Each stage reads the models before it from the tool, which is built again in between.
set -euo pipefail
cd "$(dirname "$0")"
for stage in "words spelling" "bigrams chat classes" english readings; do
    dotnet build ../src/UrduSegmenter.Cli -c Release -v quiet >&2
    for model in $stage; do
        "$URDUSEG" train-translit "roman-$model" --data "$URDUSEG_DATA" -o "roman/$model.model"
    done
done
