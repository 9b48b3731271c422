import gzip
import random
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import urduseg
from urduseg import Part, Segmenter

TYPED = "شہرکےلوگ کام کررہے ہیں"
WORDS = "شہر کے لوگ کام کر رہے ہیں".split()
ZWNJ = "\u200c"

PIECES = [
    *WORDS, TYPED, "دہشتگردی", "لڑکیا ں", "كتاب", "1947ء", "۱۲", "kitab", "a|b", "https://x.pk/a|b", "۔", "؟", "ﷺ", "ﻻ",
    "😀", "👩‍👩‍👧", "𝐀", "é", " ", " ", " ", "\t", "\n", "\r\n", "\0", "\x1c", "\x85", "\u2028", "\u200f", ZWNJ, "\u064e",
]


@pytest.fixture(scope="module")
def texts():
    generator = random.Random(1)
    return ["".join(generator.choices(PIECES, k=generator.randrange(12))) for _ in range(1500)]


def without_spacing(text):
    # Python counts four control characters as white space, and Unicode does not.
    return "".join(c for c in text if c in "\x1c\x1d\x1e\x1f" or not (c.isspace() or c == ZWNJ))


def test_words():
    assert urduseg.words(TYPED) == WORDS
    assert urduseg.words("كام،۱۲", normalize=True) == ["کام", "،", "12"]


def test_a_token_has_its_parts_and_offsets_past_an_emoji():
    emoji, word = urduseg.tokenize("😀 دہشتگردی")

    assert (emoji.kind, emoji.start, emoji.end, emoji.reason, emoji.starts_sentence) == ("emoji", 0, 1, None, True)
    assert (word.text, word.kind, word.start, word.end) == (f"دہشت{ZWNJ}گردی", "urdu", 2, 10)
    assert word.parts == (Part("دہشت", "دہشت", 2, 6), Part("گردی", "گردی", 6, 10))
    assert word.reason and not word.starts_sentence


def test_lemmas_and_standard_spellings():
    assert [token.lemma for token in urduseg.tokenize("لڑکیوں نے کتابیں پڑھیں")] == ["لڑکی", "نے", "کتاب", "پڑھنا"]
    assert urduseg.tokenize("لاھور")[0].standard == "لاہور"


def test_sentences():
    assert urduseg.sentences("وہ آیا۔ ہم گئے۔\r\nکیوں؟") == ["وہ آیا۔", "ہم گئے۔", "کیوں؟"]


def test_normalize_and_correct():
    assert urduseg.normalize("كام کررہے ۱۲") == "کام کررہے 12"
    assert urduseg.correct(" كام کررہے،\r\n\tہیں\n") == " كام کر رہے،\r\n\tہیں\n"
    assert urduseg.correct("كام کررہے", normalize=True) == "کام کر رہے"


def test_transliterate():
    assert urduseg.transliterate("mujhe kitab\r\n\nchahiye") == "مجھے کتاب\r\n\nچاہیے"
    assert urduseg.transliterate("کتاب", "urdu", "roman") == "kitab"
    assert urduseg.transliterate("mera laptop", keep_english=True) == "میرا laptop"


def test_terms():
    assert urduseg.terms("نئی کتابیں") == ["نئی", "نیا", "کتابیں", "کتاب"]
    assert urduseg.terms("نئی کتابیں", stacked=True) == "نئی|نیا کتابیں|کتاب"


def test_evaluate():
    gold = ["کر رہے ہیں", "وہ آیا"]

    assert urduseg.evaluate(gold)["words"]["f1"] == 100
    assert urduseg.evaluate(gold, ["کررہے ہیں", "وہ آیا"])["words"]["recall"] == 60
    assert urduseg.evaluate(gold, typed=["کررہے ہیں", "وہ آیا"])["restored"] == 100


@pytest.mark.parametrize("function", [urduseg.words, urduseg.tokenize, urduseg.sentences, urduseg.terms])
def test_blank_text_gives_an_empty_list(function):
    assert function("") == function(" \n") == []


def test_offsets_index_the_string_and_nothing_is_lost(texts):
    for text in texts:
        tokens = urduseg.tokenize(text)

        assert [token.text for token in tokens] == urduseg.words(text)
        assert without_spacing("".join(token.text for token in tokens)) == without_spacing(text)
        assert without_spacing(urduseg.correct(text)) == without_spacing(text)
        for piece in [*tokens, *(part for token in tokens for part in token.parts)]:
            assert without_spacing(text[piece.start:piece.end]) == without_spacing(piece.text)


@pytest.mark.parametrize("name", ["words", "tokenize", "sentences", "normalize", "correct", "terms", "transliterate"])
def test_a_batch_gives_what_single_calls_do(name, texts):
    single, batch = getattr(urduseg, name), getattr(urduseg, f"{name}_batch")

    # Six times over, so that the batch takes more than one call.
    assert batch(iter(texts * 6)) == [single(text) for text in texts] * 6
    assert batch([]) == []


def test_ctypes_alone_gives_the_same(texts, monkeypatch):
    assert urduseg._native._run_directly is urduseg._speedups.run
    expected = [urduseg.words(text) for text in texts]
    monkeypatch.setattr(urduseg._native, "_run_directly", lambda *arguments: None)

    assert [urduseg.words(text) for text in texts] == expected


def test_a_long_text():
    tokens = urduseg.tokenize(f"😀 {TYPED} " * 5_000)

    assert len(tokens) == 8 * 5_000
    assert tokens[-1].end == (len(TYPED) + 3) * 5_000 - 1


def test_threads_share_a_segmenter(texts):
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(urduseg.tokenize, texts)) == urduseg.tokenize_batch(texts)
        assert list(pool.map(urduseg.terms, texts)) == urduseg.terms_batch(texts)


@pytest.mark.parametrize("call", [urduseg.words, lambda text: urduseg.words_batch([text])])
def test_calls_release_the_gil(call):
    text = TYPED * 50_000
    call(TYPED)
    finished = []
    thread = threading.Thread(target=lambda: finished.append(call(text)))
    interval = sys.getswitchinterval()
    # With no switching by time, this thread runs again only when the other gives the GIL up or ends.
    sys.setswitchinterval(1000)
    try:
        thread.start()
        ran_during_the_call = not finished
    finally:
        sys.setswitchinterval(interval)
    thread.join()

    assert ran_during_the_call and finished


def test_options():
    assert Segmenter(ignore_spaces=True).words("کت اب") == ["کتاب"]
    assert Segmenter(skip="all").words("دہشتگردی") == Segmenter(skip=["suffixes", "compounds"]).words("دہشتگردی")
    assert Segmenter(skip="all").words("دہشتگردی") == ["دہشت", "گردی"]
    assert Segmenter(algorithm="fmm", lexicon=["شہرکے", "لوگ"]).words("شہرکےلوگ") == ["شہرکے", "لوگ"]
    assert Segmenter(user_dictionary=["کررہے"]).words("کام کررہے") == ["کام", "کررہے"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_dictionary_file(encoding, pack, tmp_path):
    path = tmp_path / "الفاظ.txt"
    path.write_bytes(pack("کررہے\r\n# a note\r\n".encode(encoding)))

    assert Segmenter(user_dictionary=path).words("کام کررہے") == ["کام", "کررہے"]
