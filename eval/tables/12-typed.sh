#!/usr/bin/env bash
# The good and the harm that segment does to typed text. Run it through eval/report.sh.
set -euo pipefail
printf '### Typed text: harm and repair\n\n'
"$URDUSEG_TABLES" harm typed
