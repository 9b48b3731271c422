"""Prints the Persian accuracy table. Needs $URDUSEG and $URDUSEG_DATA."""
import re

from translit import rows, run, share

# The gold phones in Dabire. ^ marks stress and _ a pause.
DABIRE = str.maketrans({"A": "â", "S": "š", "Z": "ž", "C": "c", "?": "'", " ": None, "^": None, "_": None})
SETS = [[(word, phones.translate(DABIRE)) for word, phones in rows(f"dev/persian-{name}.tsv")] for name in ("words", "verbs")]


def no_glottal(text):
    return text.replace("'", "")


def as_gold_writes(text):
    """The gold has no w, and seldom doubles a consonant."""
    return re.sub(r"([^aeoâiu])\1", r"\1", no_glottal(text).replace("ow", "o"))


def no_zwnj(text):
    return text.replace("\u200c", "")


def outputs(source, target, method, top=1):
    side = 0 if source == "persian" else 1
    return [
        [(line.split("\t"), pair[1 - side]) for line, pair in zip(run(source, target, (pair[side] for pair in pairs), "--method", method, "--top", str(top)), pairs)]
        for pairs in SETS
    ]


def print_row(label, results, fold, top=1):
    print(f"| {label} |", " | ".join(share(fold(gold) in map(fold, found[:top]) for found, gold in result) for result in results), "|")


print(f"## Persian\n\n| Measure | persian-words ({len(SETS[0]):,}) | persian-verbs ({len(SETS[1]):,}) |\n|---|--:|--:|")
first = outputs("persian", "dabire", "combined")
print_row("To Dabire, first reading", first, no_glottal)
print_row("- with ow as o, and doubling ignored", first, as_gold_writes)
print_row("- among the first five", outputs("persian", "dabire", "combined", 5), no_glottal, 5)
for method in ("finite-state", "statistical"):
    print_row(f"- `--method {method}`", outputs("persian", "dabire", method), no_glottal)
print_row("To Persian, first spelling", outputs("dabire", "persian", "combined"), no_zwnj)
print_row("- `--method finite-state`", outputs("dabire", "persian", "finite-state"), no_zwnj)
