import gzip
import random

import pytest

import urduseg
from urduseg import Segmenter

NAMES = ["words", "tokenize", "sentences", "normalize", "correct", "terms", "transliterate"]


@pytest.fixture(scope="module")
def model(root):
    return gzip.decompress((root / "tests/UrduSegmenter.Tests/Fixtures/v1.model.gz").read_bytes())


@pytest.mark.parametrize("name", NAMES)
def test_what_is_no_text(name):
    single, batch = getattr(urduseg, name), getattr(urduseg, f"{name}_batch")
    for value in None, b"bytes", 1.5, ["list"]:
        with pytest.raises(TypeError, match=f"must be a str, not {type(value).__name__}"):
            single(value)
        with pytest.raises(TypeError, match="index 1"):
            batch(["", value])
    with pytest.raises(TypeError, match="not one str"):
        batch("one text")


@pytest.mark.parametrize("name", NAMES)
def test_a_lone_surrogate(name):
    with pytest.raises(UnicodeEncodeError):
        getattr(urduseg, name)("کتاب\ud83d")
    with pytest.raises(UnicodeEncodeError):
        getattr(urduseg, f"{name}_batch")(["\udc00"])


@pytest.mark.parametrize("options, error, message", [
    ({"algorithm": "best"}, ValueError, "lattice, fmm, dmm, dmm-bigram; not 'best'"),
    ({"algorithm": None}, TypeError, "algorithm must be a str"),
    ({"skip": ["verbs"]}, ValueError, "not 'verbs'"),
    ({"skip": 3}, TypeError, "iterable"),
    ({"model": 0}, TypeError, "PathLike"),
    ({"model": "absent.model"}, FileNotFoundError, "absent.model"),
    ({"user_dictionary": ["کتاب", "abc"]}, ValueError, "user-dictionary: line 2"),
    ({"user_dictionary": [1]}, TypeError, "must be a str"),
])
def test_bad_options(options, error, message):
    with pytest.raises(error, match=message):
        Segmenter(**options)


def test_bad_directions():
    with pytest.raises(ValueError, match="not 'klingon'"):
        urduseg.transliterate("a", "klingon")
    with pytest.raises(ValueError, match="no transliterator from roman to hindi"):
        urduseg.transliterate("a", "roman", "hindi")
    with pytest.raises(ValueError, match="no method 'guess'"):
        urduseg.transliterate("a", method="guess")


def test_gold_and_predicted_that_differ():
    with pytest.raises(ValueError, match="line 1"):
        urduseg.evaluate(["وہ آیا"], ["ہم گئے"])
    with pytest.raises(ValueError, match="not both"):
        urduseg.evaluate(["وہ آیا"], ["وہ آیا"], typed=["وہ آیا"])


def test_a_list_in_another_encoding(tmp_path):
    path = tmp_path / "words.txt"
    path.write_bytes("# words\nکتاب".encode("cp1256"))

    with pytest.raises(ValueError, match="words.txt: line 2: it is not UTF-8"):
        Segmenter(user_dictionary=path)


def test_damaged_models(model, tmp_path):
    generator = random.Random(1)
    flipped = [model[:at] + bytes([model[at] ^ 4]) + model[at + 1:] for at in generator.sample(range(len(model)), 20)]
    path = tmp_path / "my.model"
    for damaged in [b"", b"text", model[:64], model[:-64], model + bytes(64), gzip.compress(model)[:-9], *flipped]:
        path.write_bytes(damaged)
        with pytest.raises(ValueError, match="my.model"):
            Segmenter(model=path)

    path.write_bytes(model)
    assert Segmenter(model=path).words("وہ، ہم") == ["وہ", "،", "ہم"]
