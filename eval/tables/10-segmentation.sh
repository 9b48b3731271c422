#!/usr/bin/env bash
# Segmentation accuracy. Run it through eval/report.sh.
set -euo pipefail
dev=$URDUSEG_DATA/dev
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# row LABELS MEASURES EVAL-ARGUMENTS...: one table row. These gold sets do not join personal names.
row() {
    local labels=$1 measures=$2
    shift 2
    "$URDUSEG" eval "$@" --skip names | awk -v labels="$labels" -v measures="$measures" '
        { figure[$1] = $NF }
        END {
            line = "| " labels " |"
            count = split(measures, names, " ")
            for (i = 1; i <= count; i++) line = line " " (names[i] in figure ? figure[names[i]] : "n/a") " |"
            print line
        }'
}
f1="parts words word-gap part-gap"

echo "### Segmentation, spaces ignored"
echo
echo 'F1 in percent, by `urduseg eval GOLD --skip names`.'
echo
echo "| Gold | Matcher | Vocabulary or model | Parts | Words | Word gaps | Part gaps |"
echo "|---|---|---|--:|--:|--:|--:|"
for matcher in fmm dmm dmm-bigram; do
    row "zia-test | $matcher | closed: every test word known" "$f1" "$dev/zia-test.txt" \
        --algorithm "$matcher" --closed-vocabulary
done
for matcher in fmm dmm dmm-bigram lattice; do
    row "zia-test | $matcher | shipped" "$f1" "$dev/zia-test.txt" --algorithm "$matcher"
done
"$URDUSEG" train --base default --gold "$URDUSEG_DATA/train/zia.txt" -o "$work/zia.model"
row "zia-test | lattice | adapted on Zia's training split" "$f1" "$dev/zia-test.txt" --model "$work/zia.model"
for gold in cle web ud; do
    row "$gold | lattice | shipped" "$f1" "$dev/$gold.txt"
done

echo
echo "### Segmentation of text as typed"
echo
echo 'By `urduseg eval web.txt --input web.typed.txt --skip names`.' \
    'Restored is the share of omitted spaces put back; false spaces are per 1,000 words.'
echo
echo "| System | Parts F1 | Words F1 | Restored | False spaces |"
echo "|---|--:|--:|--:|--:|"
typed="parts words restored false-spaces"
row "the text left alone" "$typed" "$dev/web.txt" --predicted "$dev/web.typed.txt"
row "lattice, shipped model" "$typed" "$dev/web.txt" --input "$dev/web.typed.txt"
