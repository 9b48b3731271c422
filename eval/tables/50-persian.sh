#!/usr/bin/env bash
# Persian to Dabire and back. Run it through eval/report.sh.
set -euo pipefail
"$URDUSEG_TABLES" persian
