"""How often `urduseg suggest --corrections` puts the right word first, beside edit distance by frequency.

Arguments are passed to `urduseg index`, as in `suggest.py --term-rules v1`.
"""

import gzip
import json
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

SEED = 1
TYPOS_PER_ROW = 1000
SHORTEST_WORD = 3
# Rarer words of text as typed are often typos themselves.
FEWEST_DOCUMENTS = 5

LETTERS = "اآبپتٹثجچحخدڈذرڑزژسشصضطظعغفقکگلمنںوہھیےئؤء"
SAME_SOUNDS = ["سصث", "زذضظ", "تط", "ہح"]
WORD = re.compile(f"[{LETTERS}]+")
# Normalization respells a bari ye inside a word, so such a string is never a term.
INNER_BARI_YE = re.compile("\u06d2.")

Slip = Callable[[str, random.Random], str]


def count_words(corpus: Path) -> Counter[str]:
    """In how many documents each word is written."""
    counts: Counter[str] = Counter()
    with gzip.open(corpus, "rt", encoding="utf-8") if corpus.suffix == ".gz" else corpus.open(encoding="utf-8") as file:
        for record in map(json.loads, file):
            counts.update(set(re.findall(r"\w+", f"{record.get('title', '')} {record['text']}")))
    return Counter({word: n for word, n in counts.items() if WORD.fullmatch(word) and not INNER_BARI_YE.search(word)})


def one_letter(word: str, rng: random.Random) -> str:
    at, letter = rng.randrange(len(word)), rng.choice(LETTERS)
    wrong, missing, extra = letter, "", rng.choice([letter + word[at], word[at] + letter])
    return word[:at] + rng.choice([wrong, missing, extra]) + word[at + 1:]


def swapped(word: str, rng: random.Random) -> str:
    at = rng.randrange(len(word) - 1)
    return word[:at] + word[at + 1] + word[at] + word[at + 2:]


def same_sound(word: str, rng: random.Random) -> str:
    typos = [word[:at] + other + word[at + 1:]
             for at, letter in enumerate(word) for group in SAME_SOUNDS if letter in group
             for other in group if other != letter]
    return rng.choice(typos) if typos else word


def make_typos(counts: Counter[str], slip: Slip, by_use: bool) -> list[tuple[str, str]]:
    """Pairs of a typo that is no word of the collection, and the word that was meant."""
    rng = random.Random(SEED)
    words = sorted(word for word, n in counts.items() if len(word) >= SHORTEST_WORD and n >= FEWEST_DOCUMENTS)
    drawn = rng.choices(words, [counts[word] if by_use else 1 for word in words], k=10 * TYPOS_PER_ROW)
    pairs = [(slip(word, rng), word) for word in drawn]
    return [(typo, word) for typo, word in pairs
            if typo not in counts and not INNER_BARI_YE.search(typo)][:TYPOS_PER_ROW]


def neighbours(typo: str, swaps: bool) -> Iterator[str]:
    for at in range(len(typo) + 1):
        head, tail = typo[:at], typo[at:]
        yield head + tail[1:]
        for letter in LETTERS:
            yield head + letter + tail
            yield head + letter + tail[1:]
        if swaps and len(tail) > 1:
            yield head + tail[1] + tail[0] + tail[2:]


def deletions(word: str) -> set[str]:
    """The word with up to two letters left out. Words within two edits of each other share one of these."""
    once = {word[:at] + word[at + 1:] for at in range(len(word) + 1)}
    return {shorter[:at] + shorter[at + 1:] for shorter in once for at in range(len(shorter) + 1)}


class Baseline:
    """The commonest word at the least edit distance, up to two."""

    def __init__(self, counts: Counter[str]) -> None:
        self.counts = counts
        self.by_deletion: dict[str, list[str]] = {}
        for word in counts:
            for shorter in deletions(word):
                self.by_deletion.setdefault(shorter, []).append(word)

    def correct(self, typo: str, swaps: bool) -> str:
        near = set(neighbours(typo, swaps))
        words = near & self.counts.keys() or {
            word for shorter in deletions(typo) for word in self.by_deletion.get(shorter, [])}
        ranked = sorted(words, key=lambda word: (-self.counts[word], word))
        return next((word for word in ranked if not near.isdisjoint(neighbours(word, swaps))), "")


def run_tool(*arguments: str, text: str = "") -> list[str]:
    return subprocess.run([os.environ["URDUSEG"], *arguments], input=text, stdout=subprocess.PIPE,
                          encoding="utf-8", check=True).stdout.splitlines()


def score(index: str, baseline: Baseline, pairs: list[tuple[str, str]]) -> str:
    typos = [typo for typo, _ in pairs]
    ours = run_tool("suggest", index, "--corrections", "--top", "1", text="".join(f"{typo}\n" for typo in typos))
    plain, with_swaps = ([baseline.correct(typo, swaps) for typo in typos] for swaps in (False, True))
    right = [sum(answer.replace(" ", "") == word for answer, (_, word) in zip(answers, pairs, strict=True))
             for answers in (ours, plain, with_swaps)]
    return " | ".join(f"{100 * count / len(pairs):.1f}" for count in right)


def main() -> None:
    folder = Path(os.environ["URDUSEG_DATA"], "dev", "search-news")
    corpus = next(folder.glob("corpus.jsonl*"))
    counts = count_words(corpus)
    baseline = Baseline(counts)
    slips = [("A letter with the same sound", same_sound), ("A wrong, missing or extra letter", one_letter),
             ("Two letters swapped", swapped)]
    print("## Did you mean\n")
    print("| Typo | Words drawn | `suggest` | Levenshtein by frequency | The same, with a swap as one edit |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as index:
        run_tool("index", index, str(corpus), *sys.argv[1:])
        for name, slip in slips:
            for drawn, by_use in (("by use", True), ("evenly", False)):
                print(f"| {name} | {drawn} | {score(index, baseline, make_typos(counts, slip, by_use))} |", flush=True)


if __name__ == "__main__":
    main()
