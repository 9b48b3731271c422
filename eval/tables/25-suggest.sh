#!/usr/bin/env bash
# Did-you-mean on seeded typos of the news collection's words. Run it through eval/report.sh.
set -euo pipefail
exec python3 -B "$(dirname "$0")/suggest.py"
