#!/usr/bin/env bash
# TURF's round trip and vowels. Run it through eval/report.sh.
set -euo pipefail
"$URDUSEG_TABLES" turf
