"""Prints the Roman Urdu tables. The tool is $URDUSEG, and the data is in $URDUSEG_DATA."""
import unicodedata
from collections import defaultdict

from translit import rows, run

# Arabic kaf, yeh, alif maqsura, heh and teh marbuta; alif and heh with a hamza.
FOLDS = str.maketrans("\u0643\u064a\u0649\u0647\u0629\u0623\u0625\u06c2", "\u06a9\u06cc\u06cc\u06c1\u06c3\u0627\u0627\u06c1")


def normalize(text: str) -> str:
    """Drops marks and folds other keyboards' letters. It is not the library's normalizer, so that it cannot flatter it."""
    letters = (c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) not in ("Mn", "Cf"))
    return "".join(letters).translate(FOLDS)


def words_of(sentence: str) -> list[str]:
    return "".join(c if c.isalnum() else " " for c in normalize(sentence)).split()


def edit_distance(left: list[str], right: list[str]) -> int:
    row = list(range(len(right) + 1))
    for i, word in enumerate(left, 1):
        diagonal, row[0] = row[0], i
        for j, other in enumerate(right, 1):
            diagonal, row[j] = row[j], min(row[j] + 1, row[j - 1] + 1, diagonal + (word != other))
    return row[-1]


def percent(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}"


def roman_to_urdu(method: str, words: list[list[str]], sentences: list[list[str]]) -> list[str]:
    ranked = [normalize(line).split("\t") for line in run("roman", "urdu", (row[1] for row in words), "--method", method, "--top", "5")]
    found = [sum(normalize(row[0]) in candidates[:top] for row, candidates in zip(words, ranked)) for top in (1, 5)]
    gold = [words_of(row[0]) for row in sentences]
    errors = [edit_distance(right, words_of(line)) for right, line in zip(gold, run("roman", "urdu", (row[1] for row in sentences), "--method", method))]
    rates = [percent(sum(errors[part]), sum(map(len, gold[part]))) for part in (slice(None), slice(1, None, 2))]
    return [method, *(percent(count, len(words)) for count in found), *rates]


def urdu_to_roman(words: list[list[str]]) -> list[str]:
    spellings = defaultdict(set)
    for urdu, roman, _ in words:
        spellings[urdu].add(roman)
    first = run("urdu", "roman", spellings)
    return [str(len(spellings)), percent(sum(roman in attested for roman, attested in zip(first, spellings.values())), len(spellings))]


def main() -> None:
    words, sentences = rows("dev/roman-words.tsv"), rows("dev/roman-sentences.tsv")
    print("### Roman to Urdu\n")
    print("In percent. Each row of roman-words.tsv counts once; word error rates are on roman-sentences.tsv, without marks or punctuation.\n")
    print("| Method | Top-1 | Top-5 | WER, all sentences | WER, the half that chose no weight |\n|---|--:|--:|--:|--:|")
    for method in ("learned", "tafseer"):
        print("|", " | ".join(roman_to_urdu(method, words, sentences)), "|", flush=True)
    print("\n### Urdu to Roman\n")
    print("| Urdu words of roman-words.tsv | First output is an attested spelling, in percent |\n|--:|--:|")
    print("|", " | ".join(urdu_to_roman(words)), "|")


if __name__ == "__main__":
    main()
