"""Prints measured figures as Markdown. Usage: report.py RESULTS.json"""

import json
import sys
from pathlib import Path
from typing import Any

Results = dict[str, Any]
Figures = dict[str, float]

SEGMENTERS = {
    "Matchers.Lattice": "`lattice`, spaces ignored",
    "Matchers.DmmBigram": "`dmm-bigram`",
    "Matchers.Dmm": "`dmm`",
    "Matchers.Fmm": "`fmm`",
    "Matchers.FmmWithoutPasses": "`fmm`, merge passes off",
    "Matchers.LatticeTyped": "`lattice`, typed text: `EnumerateTokens`",
    "Matchers.Lemmas": "`lattice`, typed text: `EnumerateTokens`, reading each lemma",
    "Matchers.Words": "`lattice`, typed text: `Words`",
    "Matchers.Tokenize": "`lattice`, typed text: `Tokenize`",
    "Analyzers.Tokenizer": "UrduTokenizer",
    "Analyzers.Urdu": "UrduAnalyzer",
    "MeCab.Unigram": "Peer: MeCab, our words with unigram costs",
    "Analyzers.Persian": "Peer: PersianAnalyzer",
    "Analyzers.Standard": "Peer: StandardAnalyzer",
}

RATIOS = {
    "Matchers.Lattice/MeCab.Unigram": "`lattice`, spaces ignored, to MeCab",
    "Matchers.Lemmas/Matchers.LatticeTyped": "Typed text with lemmas, to the same without",
    "Matchers.Fmm/Analyzers.Persian": "`fmm` to PersianAnalyzer",
    "Analyzers.Urdu/Analyzers.Persian": "UrduAnalyzer to PersianAnalyzer",
}

LOADING = {
    "ModelLoading.Load": "`SegmenterModel.Load` of the shipped model's bytes, warm",
    "FirstUse.Segment": "First line through `Segmenter.Default`",
    "FirstUse.Analyze": "First line through UrduAnalyzer",
    "FirstUse.RomanToUrdu": "First line from Roman to Urdu",
    "FirstUse.PersianToDabire": "First line from Persian to Dabire",
    "FirstUse.HindiToUrdu": "First line from Hindi to Urdu",
}

SEGMENTER_NOTES = """
Every row reads the same {characters:,} characters, a line at a time on one thread, and is credited with all of them,
spaces included. Matchers run all merge passes unless the row says otherwise. F1 is on dev/zia-test.txt with every
space removed. Not like for like:

- MeCab runs in process through its C library. Its dictionary is loaded, and the text is stripped of spaces and encoded
  as UTF-8, before the clock starts; our matchers drop the spaces and normalize on the clock. It finds parts and merges
  none. It has our words but no bigrams, which it could use, and its native memory is not counted.
- Lucene's analyzers cut only at spaces and punctuation. Their speed is on typed text, and their F1 shows that they do
  not attempt text without spaces.
- UrduAnalyzer, under term rules V2, also segments and lemmatizes, and emits 2.3 times PersianAnalyzer's tokens. It
  remembers what it worked out for each word, and has met this text's words before the clock starts. Text with new
  words is slower. It also waits for memory more than PersianAnalyzer does, so other load moves their ratio.
"""

RATIO_NOTES = """
A ratio is the median of 25 turns in each of three processes, or in one where CPU time is counted. In a turn the two
systems read the text once each, so that a slow spell of the machine falls on both.
"""

TRANSLITERATION_NOTES = """
Each call reads the same text with a new transliterator, which has its models loaded and remembers no word. Urdu, Roman
and TURF are the start of a running text; a long one goes faster, as more of its words come from a cache. Persian,
Dabire and Hindi are lists of distinct words, which is the worst case.
"""

SAMPLE_NOTES = "The sample is short, so nearly every word comes from a cache."
LOADING_NOTES = "A first line is timed in a new process, and includes loading assemblies and compiling the code."


def characters_a_second(figures: Figures) -> float:
    return figures["characters"] / figures["milliseconds"] * 1000


def spread(figures: Figures) -> str:
    return f"{figures['deviation'] / figures['milliseconds']:.0%}"


def print_table(heading: list[str], rows: list[list[str]], note: str) -> None:
    if rows:
        for row in [heading, ["---"] + ["---:"] * (len(heading) - 1), *rows]:
            print(f"| {' | '.join(row)} |")
        print(f"\n{note.strip()}\n")


def print_segmenters(speed: dict[str, Figures], accuracy: dict[str, float]) -> None:
    # A benchmark without a label is listed last, under its own name.
    others = [name for name in speed if name not in SEGMENTERS | LOADING and not name.startswith("Transliterators.")]
    measured = [name for name in SEGMENTERS if name in speed] + [name for name in others if speed[name]["characters"]]
    rows = [
        [
            SEGMENTERS.get(name, name),
            f"{characters_a_second(speed[name]) / 1e6:.1f}",
            spread(speed[name]),
            "" if name.startswith("MeCab") else f"{speed[name]['allocated']:,}",
            f"{accuracy[name]:.2f}" if name in accuracy else "",
        ]
        for name in measured
    ]
    if rows:
        heading = ["System", "Million characters a second", "Deviation", "Bytes allocated in all", "Parts F1"]
        print_table(heading, rows, SEGMENTER_NOTES.format(characters=speed[measured[0]]["characters"]))


def print_ratios(ratios: dict[str, list[float]]) -> None:
    rows = [
        [RATIOS.get(pair, pair), f"{median:.2f}", f"{low:.2f} to {high:.2f}"]
        for pair, (low, median, high) in ratios.items()
    ]
    print_table(["Speed of", "Ratio", "Middle half of the turns"], rows, RATIO_NOTES)


def print_transliterators(speed: dict[str, Figures], is_sample: bool) -> None:
    rows = [
        [
            name.removeprefix("Transliterators."),
            f"{characters_a_second(figures) / 1e3:,.0f}",
            spread(figures),
            f"{figures['allocated'] / figures['characters']:,.0f}",
        ]
        for name, figures in speed.items()
        if name.startswith("Transliterators.")
    ]
    heading = ["Transliteration", "Thousand characters a second", "Deviation", "Bytes allocated a character"]
    print_table(heading, rows, SAMPLE_NOTES if is_sample else TRANSLITERATION_NOTES)


def print_loading(speed: dict[str, Figures]) -> None:
    rows = [
        [label, f"{speed[name]['milliseconds']:.1f}", spread(speed[name])]
        for name, label in LOADING.items()
        if name in speed
    ]
    print_table(["Loading", "Milliseconds", "Deviation"], rows, LOADING_NOTES)


def main(results: Results) -> None:
    print(f"Medians of {results['clock']} on {results['machine']}. The text is {results['text']}.\n")
    print_segmenters(results["speed"], results.get("parts-f1", {}))
    print_ratios(results["ratios"])
    print_transliterators(results["speed"], is_sample="sample" in results["text"])
    print_loading(results["speed"])


if __name__ == "__main__":
    main(json.loads(Path(sys.argv[1]).read_text("utf-8")))
