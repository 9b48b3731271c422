#!/usr/bin/env python3
"""Prints the words that people write both as one and as two, each with a space at the place.

usage: split-words.py COUNTS_FOLDER STOP_WORDS v1|v2 > lucene/split-words.VERSION.txt

The list of a released version of the term rules is frozen, so build.sh does not run this.
"""
import collections
import gzip
import pathlib
import sys

CORPORA = ("makhzan", "books")
LEAST_COUNT = 5
# V1 leaves out only slips of the finger. V2 keeps a word whole if most people do, so that its pieces do not find it.
LEAST_SPACED_SHARE = {"v1": 0.06, "v2": 0.4}
# The halves must meet this many times more often than by chance, or they are two words that happen to spell a third.
LEAST_ASSOCIATION = 8
BARI_YE, CHOTI_YE = "\u06d2", "\u06cc"
# The counts keep these letters, and the normalizer does not: alef and heh with hamza.
UNNORMALIZED = set("\u0623\u0625\u06c0\u06c2\u06d3")


def read_counts(folder: pathlib.Path, order: int) -> collections.Counter[str]:
    counts: collections.Counter[str] = collections.Counter()
    for corpus in CORPORA:
        with gzip.open(folder / f"{corpus}.{order}grams.tsv.gz", "rt", encoding="utf-8") as lines:
            for line in lines:
                *words, count = line.split()
                counts[" ".join(words)] += int(count)
    return counts


def joined(first: str, second: str) -> str:
    return first.replace(BARI_YE, CHOTI_YE) + second


def main() -> None:
    folder = pathlib.Path(sys.argv[1])
    stop_words = set(pathlib.Path(sys.argv[2]).read_text(encoding="utf-8").splitlines())
    version = sys.argv[3]
    words, pairs = read_counts(folder, 1), read_counts(folder, 2)
    total = sum(words.values())
    best: dict[str, str] = {}
    for pair, spaced in pairs.most_common():
        if spaced < LEAST_COUNT:
            break
        first, second = pair.split()
        word = joined(first, second)
        unspaced = sum(words[spelling] for spelling in {word, first + second})
        if (unspaced >= LEAST_COUNT
                and min(len(first), len(second)) > 1
                and not UNNORMALIZED & set(word)
                and BARI_YE not in first[:-1] + second[:-1]
                and not stop_words & {first, second, word}
                and spaced >= LEAST_SPACED_SHARE[version] * (spaced + unspaced)
                and spaced * total >= LEAST_ASSOCIATION * words[first] * words[second]):
            best.setdefault(word, pair)
    print(f"# Words that people write both as one and as two, under term rules {version.upper()}.",
          "Indexes depend on this list.")
    print("# Computed by split-words.py from the Makhzan and book counts.")
    print("\n".join(sorted(best.values())))


if __name__ == "__main__":
    main()
