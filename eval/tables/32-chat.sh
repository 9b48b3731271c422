#!/usr/bin/env bash
# Roman to Urdu on comments. Run it through eval/report.sh.
set -euo pipefail
printf '### Roman Urdu as people chat\n\n'
"$URDUSEG_TABLES" chat
