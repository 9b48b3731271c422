#!/usr/bin/env bash
# Measures speed beside the peers and prints the figures as Markdown. Run it on an idle machine.
#
#   benchmarks/run.sh                     everything; also rewrites results.json, and the docs' speed tables and chart
#   benchmarks/run.sh NAME...             only the benchmarks whose names hold one of these, such as Matchers.Fmm
#   benchmarks/run.sh --ratios [PAIR...]  only ratios: the docs' own, or pairs such as Matchers.Lattice/MeCab.Unigram
#   benchmarks/run.sh --quick ...         any of these roughly, for tuning: one process, and CPU time
#
# URDUSEG_DATA is the folder that holds train/ and dev/. Without it a built-in sample is read, and nothing is rewritten.
set -euo pipefail
cd "$(dirname "$0")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDTERMINALLOGGER=off
export URDUSEG_DATA=${URDUSEG_DATA:-$PWD/../shared/data}

measure=suite
mode=full
filters=()
for argument in "$@"; do
    case $argument in
        --quick) mode=quick ;;
        --ratios) measure=ratios ;;
        -*) sed -n '2,9s/^# \?//p' benchmarks/run.sh >&2; exit 2 ;;
        *) filters+=("$argument") ;;
    esac
done

work=$PWD/artifacts/benchmarks
suite=benchmarks/UrduSegmenter.Benchmarks/bin/Release/net10.0/UrduSegmenter.Benchmarks
rm -rf "$work"
mkdir -p "$work"

build() {
    dotnet build "$1" -c Release -v quiet -p:RunAnalyzers=false >&2
}

has_mecab() {
    command -v mecab >/dev/null && [[ -x /usr/lib/mecab/mecab-dict-index ]]
}

install_mecab() {
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    command -v apt-get >/dev/null && "${as_root[@]}" apt-get update -qq &&
        "${as_root[@]}" apt-get install -y -qq --no-install-recommends mecab mecab-utils >"$work/apt.log"
}

build benchmarks/UrduSegmenter.Benchmarks
if has_mecab || install_mecab >&2; then
    export URDUSEG_MECAB_DICTIONARY=$work/mecab
    "$suite" mecab-source "$work/mecab"
    /usr/lib/mecab/mecab-dict-index -d "$work/mecab" -o "$work/mecab" -f utf-8 -t utf-8 >"$work/mecab.log" 2>&1 ||
        { cat "$work/mecab.log" >&2; exit 1; }
else
    echo "run.sh: MeCab is left out. It needs Debian's mecab and mecab-utils." >&2
fi

echo "run.sh: measuring. The log goes to artifacts/benchmarks/run.log." >&2
"$suite" "$measure" "$mode" "$work" "${filters[@]}" >"$work/run.log" || { tail -n 30 "$work/run.log" >&2; exit 1; }

if (($# > 0)) || [[ ! -d $URDUSEG_DATA/dev || ! -d $work/mecab ]]; then
    python3 benchmarks/report.py "$work/speed.json"
    exit
fi

build src/UrduSegmenter.Cli
tool=src/UrduSegmenter.Cli/bin/Release/net10.0/urduseg
python3 benchmarks/accuracy.py "$tool" "$suite" "$work" >"$work/results.json"
cp "$work/results.json" benchmarks/results.json
mkdir -p docs/images
python3 benchmarks/chart.py benchmarks/results.json >docs/images/accuracy-speed.svg
python3 benchmarks/report.py benchmarks/results.json | tee "$work/speed.md"
sed -i -e '/^<!-- speed:/,/^<!-- end of speed/{/^<!--/!d}' -e "/^<!-- speed:/r $work/speed.md" docs/evaluation.md
