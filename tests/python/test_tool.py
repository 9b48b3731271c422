"""The package gives what the tool gives."""

import json

import pytest

import urduseg


def joined(lines):
    return "".join(line + "\n" for line in lines)


def split(text):
    return text.split("\n")[:-1]


def test_words_on_every_dev_set(dev, tool, read_records):
    paths = [path for path in sorted(dev.rglob("*")) if path.suffix in (".txt", ".tsv", ".jsonl", ".gz")]
    assert len(paths) > 20
    for path in paths:
        is_records = ".jsonl" in path.suffixes
        text = joined(record["text"] for record in read_records(path)) if is_records else path.read_text("utf-8")
        lines = text.replace("\r", "\n").removeprefix("\ufeff").split("\n")

        assert [" ".join(urduseg.words(line)) for line in lines] == split(tool("segment", text=joined(lines))), path


@pytest.fixture(scope="module")
def typed(dev):
    return split((dev / "web.typed.txt").read_text("utf-8"))


@pytest.mark.parametrize("flags, options", [
    (["--spaces", "ignore"], {"ignore_spaces": True}),
    (["--algorithm", "fmm"], {"algorithm": "fmm"}),
    (["--algorithm", "dmm", "--skip", "names,prefixes"], {"algorithm": "dmm", "skip": ["names", "prefixes"]}),
    (["--algorithm", "dmm-bigram"], {"algorithm": "dmm-bigram"}),
])
def test_options(flags, options, typed, tool):
    words = urduseg.Segmenter(**options).words_batch(typed)

    assert list(map(" ".join, words)) == split(tool("segment", *flags, text=joined(typed)))


def test_a_model_of_format_1(root, typed, tool):
    model = root / "tests/UrduSegmenter.Tests/Fixtures/v1.model.gz"
    words = urduseg.Segmenter(model=model).words_batch(typed)

    assert list(map(" ".join, words)) == split(tool("segment", "--model", model, text=joined(typed)))


def test_tokens(typed, tool):
    expected = split(tool("segment", "--format", "jsonl", "--lemmas", text=joined(typed)))
    fields = "text", "normalized", "kind", "lemma"
    actual = [[getattr(token, name) for name in fields] for line in urduseg.tokenize_batch(typed) for token in line]

    assert actual == [[token[name] for name in fields] for line in expected for token in json.loads(line)["tokens"]]


def test_correct(typed, tool):
    assert urduseg.correct(joined(typed)) == tool("segment", "--format", "text", text=joined(typed))


def test_terms(typed, tool):
    assert urduseg.terms_batch(typed, stacked=True) == split(tool("analyze", "--format", "stacked", text=joined(typed)))


@pytest.mark.parametrize("source, target, file, column", [
    ("roman", "urdu", "roman-sentences.tsv", 1),
    ("urdu", "roman", "roman-sentences.tsv", 0),
    ("urdu", "turf", "roman-words.tsv", 0),
    ("persian", "dabire", "persian-words.tsv", 0),
    ("hindi", "urdu", "hindi-urdu.tsv", 0),
])
def test_transliterate(source, target, file, column, dev, tool):
    text = joined(line.split("\t")[column] for line in split((dev / file).read_text("utf-8"))[:40])

    assert urduseg.transliterate(text, source, target) == tool("translit", "--from", source, "--to", target, text=text)


def test_evaluate(dev, tool):
    assert urduseg.evaluate(dev / "cle.txt") == json.loads(tool("eval", dev / "cle.txt", "--json"))
