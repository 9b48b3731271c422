#!/usr/bin/env bash
# Lemmas against a treebank's. Run it through eval/report.sh.
set -euo pipefail
printf '### Lemmas\n\n'
"$URDUSEG_TABLES" lemmas
