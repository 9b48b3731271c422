"""Prints TURF's accuracy table. Needs $URDUSEG and $URDUSEG_DATA."""
import hashlib
import re
import unicodedata
from collections import defaultdict

from translit import rows, run, share

CONSONANTS = "b p t T s2 j c h2 x d D z2 r R z Z s S s3 z3 t2 z4 a2 G f q k g l m n v h y h3 t3 Q A3 Y W H N n2".split()
IPA_VOWELS = {"ə": "a", "ɪ": "i", "ʊ": "u", "ɑ": "A", "a": "A", "i": "I", "u": "U", "e": "E", "o": "O", "ɛ": "ai", "ɔ": "au"}
SAME_SOUND = {"A2": "A", "A4": "A", "A5": "A", "E2": "E", "E3": "E", "u2": "u"}


def symbols(turf):
    return re.findall(r"[A-Za-z]\d|a[iu](?!\d)|[A-Za-z]", turf)


def vowels(turf):
    return [SAME_SOUND.get(symbol, symbol) for symbol in symbols(turf) if symbol not in CONSONANTS]


def heard(turf):
    """The vowels as spoken: a final ah is A, and a silent ain lengthens the vowel before it."""
    turf = re.sub(r"ah$", "A", turf)
    for short, long in (("a", "A"), ("i", "E"), ("u", "O")):
        turf = re.sub(short + r"a2(?![aiuAIUEO])", long, turf)
    return vowels(turf)


def ipa_vowels(phones):
    letters = (unicodedata.normalize("NFD", phone) for phone in phones.split(" ~ ")[0].split())
    return [IPA_VOWELS[phone[0]] for phone in letters if phone[0] in IPA_VOWELS and "\u032f" not in phone]


def devanagari_vowels(word):
    """Its vowels in order. An inherent a is left out, since the script does not say whether it is spoken."""
    names = {"AA": "A", "I": "i", "II": "I", "U": "u", "UU": "U", "E": "E", "AI": "ai", "O": "O", "AU": "au", "CANDRA O": "A", "VOCALIC R": "i"}
    found = (re.fullmatch(r"DEVANAGARI (?:VOWEL SIGN|LETTER) (.*)", unicodedata.name(letter, "")) for letter in word)
    return [names[match[1]] for match in found if match and match[1] in names]


def bare(word):
    return "".join(letter for letter in word if not unicodedata.combining(letter))


def round_trip():
    words = [word for row in rows("dev/zia-test.txt") for word in row[0].split() if re.search("[\u0621-\u064a\u0671-\u06d3]", word)]
    turf = run("urdu", "turf", words)
    back = run("turf", "urdu", turf)
    # A word that passed through untouched has not made the trip.
    print_row("Urdu to TURF and back, zia-test's Urdu words", [w == b and t != w for w, t, b in zip(words, turf, back)])


def held_out():
    gold = defaultdict(list)
    for word, phones in rows("train/phones/urdu.tsv"):
        if len(word) > 1 and hashlib.sha256(word.encode()).digest()[0] % 10 == 0:
            gold[word].append(ipa_vowels(phones))
    right = {word: vowels(turf) in gold[word] or heard(turf) in gold[word] for word, turf in zip(gold, run("urdu", "turf", gold))}
    elsewhere = {bare(row[0]) for row in rows("train/roman-words.tsv")}
    elsewhere |= {bare(word) for row in rows("train/phones/ghalib.csv") for word in row[0].split(",")[0].split()}
    print_row("Right vowels, the held-out tenth of phones/urdu.tsv", right.values())
    print_row("- those in no other training file (the default path)", [ok for word, ok in right.items() if word not in elsewhere])


def vowelled():
    entries = [row for row in rows("dev/hindi-urdu.tsv") if len(row) == 3]
    for label, column in (("with diacritics", 1), ("the same words without", 2)):
        turf = run("urdu", "turf", [row[column] for row in entries])
        print_row(f"Right vowels other than a, hindi-urdu.tsv, {label}",
                  [[v for v in heard(text) if v != "a"] == devanagari_vowels(row[0]) for text, row in zip(turf, entries)])


def print_row(label, results):
    results = list(results)
    print(f"| {label} | {len(results):,} | {share(results)} |")


print("## TURF\n\n| Measure | Words | Right |\n|---|--:|--:|")
round_trip()
held_out()
vowelled()
