#!/usr/bin/env bash
# Hindi to phones, Urdu and Roman. Run it through eval/report.sh.
set -euo pipefail
"$URDUSEG_TABLES" hindi
