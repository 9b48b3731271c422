#!/usr/bin/env bash
# Roman Urdu accuracy on Dakshina's development sets. Run it through eval/report.sh.
set -euo pipefail
"$URDUSEG_TABLES" roman
