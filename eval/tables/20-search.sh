#!/usr/bin/env bash
# Search quality on the dev collections, as typed and glued, beside Lucene's stock analyzers.
set -euo pipefail

row() {
    local label=$1 collection=$2
    shift 2
    "$URDUSEG" eval-search "$URDUSEG_DATA/dev/$collection" --json "$@" | python3 -c '
import json, sys
results = json.load(sys.stdin)["results"]
cells = [" / ".join("%.3f" % result[name] for name in ("mrr@10", "ndcg@10", "recall@100")) for result in results]
print("| " + " | ".join([sys.argv[1]] + cells) + " |")' "$label"
}

urdu_queries=$URDUSEG_DATA/dev/search-roman/queries.urdu.jsonl
echo "## Search"
echo
echo "Each cell is MRR@10 / nDCG@10 / recall@100."
echo
echo "| Collection | UrduAnalyzer, UrduQueryParser | UrduAnalyzer, stock parser | Standard | Persian | Arabic |"
echo "|---|---|---|---|---|---|"
row "Questions" search-questions
row "News" search-news
row "News, glued" search-news --glued
row "Wikipedia, Urdu queries" search-roman --queries "$urdu_queries"
row "Wikipedia, Urdu queries, glued" search-roman --queries "$urdu_queries" --glued
row "Wikipedia, Roman queries" search-roman
