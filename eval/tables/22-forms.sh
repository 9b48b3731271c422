#!/usr/bin/env bash
# Which forms of a word a search finds. Run it through eval/report.sh.
set -euo pipefail
printf '### Forms of a word in search\n\n'
"$URDUSEG_TABLES" forms
