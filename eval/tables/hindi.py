"""Prints the Hindi accuracy tables. Needs $URDUSEG and $URDUSEG_DATA."""
import re
import unicodedata
from collections import defaultdict

from translit import rows, run

# Both sides are reduced to a shape: C for a consonant, a for the short vowel, V for any other vowel.
DHVANI_SYMBOL = re.compile(r"\d+|chh|tth|ddh|nna|tt|dd|ll|an|[kgcjtdbs]h|[a-z]")
GOLD_SHAPES = {"a": "a", "Ei": "aV", "~": "", ".": ""}


def gold_shape(phones):
    return "".join(GOLD_SHAPES.get(phone, "V" if phone[0] in "aiueoEO" else "C") for phone in phones.split())


def dhvani_shape(units):
    symbols = DHVANI_SYMBOL.findall(re.sub(r"G\d+|\b0", "", units))
    return "".join("a" if symbol in ("1", "7") else "V" if symbol.isdigit() else "C" for symbol in symbols)


def has_right_inherent_vowels(found, gold):
    """Whether the alignment with the fewest edits adds and drops no short vowel. The gold has slips in other sounds."""
    def skip(cost, sound):
        return cost[0] + 1, cost[1] + (sound == "a")

    row = [(0, 0)]
    for theirs in gold:
        row.append(skip(row[-1], theirs))
    for ours in found:
        above, row = row, [skip(row[0], ours)]
        for at, theirs in enumerate(gold):
            ways = [skip(above[at + 1], ours), skip(row[at], theirs)]
            if (ours == "C") == (theirs == "C"):
                ways.append((above[at][0] + (ours != theirs), above[at][1]))
            row.append(min(ways))
    return row[-1][1] == 0


def has_same_vowels(found, gold):
    return found.replace("C", "") == gold.replace("C", "")


def print_table(title, columns, measures):
    print(f"| {title} |", " | ".join(f"{name} ({len(pairs):,})" for name, pairs in columns), "|\n|---|" + "--:|" * len(columns))
    for label, target, options, is_right in measures:
        cells = []
        for _, pairs in columns:
            lines = run("hindi", target, (word for word, _ in pairs), *options)
            right = sum(is_right(line, gold) for line, (_, gold) in zip(lines, pairs, strict=True))
            cells.append(f"{right / len(pairs):.1%}")
        print(f"| {label} |", " | ".join(cells), "|")


def untrained(pairs, *files):
    trained = {unicodedata.normalize("NFC", row[0]) for file in files for row in rows(file)}
    return [pair for pair in pairs if unicodedata.normalize("NFC", pair[0]) not in trained]


phones = [(row[0], gold_shape(row[1])) for row in rows("dev/hindi-phones.tsv") if len(row) > 1 and row[1].strip()]
syllables = [(row[0], gold_shape(row[2])) for row in rows("dev/hindi-syllables.tsv") if len(row) > 2]
print("## Hindi\n")
print_table(
    "Words with every inherent vowel right",
    [("hindi-phones", phones), ("of those, not in training", untrained(phones, "train/phones/hindi.tsv")), ("hindi-syllables", syllables)],
    [
        ("Default", "dhvani", [], lambda line, gold: has_right_inherent_vowels(dhvani_shape(line), gold)),
        ("`--method dhvani`", "dhvani", ["--method", "dhvani"], lambda line, gold: has_right_inherent_vowels(dhvani_shape(line), gold)),
        ("Default, with the gold's slips in other vowels counted as errors", "dhvani", [], lambda line, gold: has_same_vowels(dhvani_shape(line), gold)),
    ],
)

urdu = [(row[0], row[2]) for row in rows("dev/hindi-urdu.tsv")]
print()
print_table(
    "To Urdu",
    [("hindi-urdu", urdu), ("of those, not in training", untrained(urdu, "train/phones/hindi.tsv", "train/hindi-urdu.tsv"))],
    [
        ("First spelling exact", "urdu", [], lambda line, gold: line == gold),
        ("Among the first three", "urdu", ["--top", "3"], lambda line, gold: gold in line.split("\t")),
    ],
)

# No Hindi model is trained on the Roman lexicon, so both of its splits serve here.
typed = defaultdict(set)
for row in rows("train/roman-words.tsv") + rows("dev/roman-words.tsv"):
    typed[row[0]].add(row[1])
print()
print_table(
    "To Roman, as someone typed the Urdu word",
    [("hindi-urdu words in roman-words", [(word, typed[spelling]) for word, spelling in urdu if spelling in typed])],
    [
        ("First spelling", "roman", [], lambda line, gold: line in gold),
        ("Among the first three", "roman", ["--top", "3"], lambda line, gold: not gold.isdisjoint(line.split("\t"))),
    ],
)
