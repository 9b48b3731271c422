from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Any, Literal, overload

from . import _native
from ._arguments import Path, PathOrLines, file_options, flag
from ._tokens import Token, read_tokens


def _split(joined: str, separator: str) -> list[str]:
    return joined.split(separator) if joined else []


class Segmenter:
    """Splits Urdu text into words. It is immutable, threads may share it, and it pickles.

    Each `_batch` method gives a list with the result for each of its texts, in fewer calls to the library.
    """

    def __init__(
        self,
        *,
        algorithm: Literal["lattice", "fmm", "dmm", "dmm-bigram"] = "lattice",
        ignore_spaces: bool = False,
        skip: str | Iterable[str] = (),
        model: Path | None = None,
        lexicon: PathOrLines | None = None,
        user_dictionary: PathOrLines | None = None,
    ) -> None:
        """Files are read here, and a pickle carries their contents.

        algorithm: the matcher.
        ignore_spaces: drop the spaces between Urdu letters first, instead of reading them as evidence.
        skip: merge passes to switch off: "compounds", "prefixes", "suffixes", "reduplication", "names",
            "abbreviations" or "all".
        model: the path of a model from `urduseg train`.
        lexicon: words to match against in place of the model's: a path, or a list of words.
        user_dictionary: words to keep whole and compounds to join: a path, or a list of entries.
        """
        self._engine = _native.Engine("urduseg_open_segmenter", {
            "algorithm": _native.encode(algorithm, "algorithm"),
            "spaces": b"ignore" if ignore_spaces else b"use",
            "skip": _native.encode(skip if isinstance(skip, str) else ",".join(skip)),
            "offsets": b"code-points",
            **file_options("model", None if model is None else os.fspath(model)),
            **file_options("lexicon", lexicon),
            **file_options("user-dictionary", user_dictionary),
        })
        # Opening finds bad options now. Options that cannot be bad wait for the first call, so that a process which
        # only imports the package and forks leaves the library for its children to load and share.
        if algorithm != "lattice" or skip or any(file is not None for file in (model, lexicon, user_dictionary)):
            self._engine.open()

    def words(self, text: str, *, normalize: bool = False) -> list[str]:
        """The words, numbers and punctuation of a text."""
        joined = self._engine.run(_native.NORMALIZED_WORDS if normalize else _native.WORDS, text)
        return joined.split(" ") if joined else []

    def words_batch(self, texts: Iterable[str], *, normalize: bool = False) -> list[list[str]]:
        """`words` for each text."""
        operation = _native.NORMALIZED_WORDS if normalize else _native.WORDS
        return [_split(joined, " ") for joined in self._engine.run_batch(operation, texts)]

    def tokenize(self, text: str) -> list[Token]:
        """The tokens of a text, with their offsets, kinds, parts and lemmas."""
        return read_tokens(self._engine.run(_native.TOKENS, text))

    def tokenize_batch(self, texts: Iterable[str]) -> list[list[Token]]:
        """`tokenize` for each text."""
        return [read_tokens(table) for table in self._engine.run_batch(_native.TOKENS, texts)]

    def sentences(self, text: str) -> list[str]:
        """The sentences of a text, as they were typed. A line break always ends one."""
        return _split(self._engine.run(_native.SENTENCES, text), "\n")

    def sentences_batch(self, texts: Iterable[str]) -> list[list[str]]:
        """`sentences` for each text."""
        return [_split(joined, "\n") for joined in self._engine.run_batch(_native.SENTENCES, texts)]

    def normalize(self, text: str) -> str:
        """The text in standard letters and ASCII digits, without diacritics. No space is added or removed."""
        return self._engine.run(_native.NORMALIZE, text)

    def normalize_batch(self, texts: Iterable[str]) -> list[str]:
        """`normalize` for each text."""
        return list(self._engine.run_batch(_native.NORMALIZE, texts))

    def correct(self, text: str, *, normalize: bool = False) -> str:
        """The text with the spacing between Urdu letters corrected, and all else as it was typed."""
        return self._engine.run(_native.CORRECT_NORMALIZED if normalize else _native.CORRECT, text)

    def correct_batch(self, texts: Iterable[str], *, normalize: bool = False) -> list[str]:
        """`correct` for each text."""
        return list(self._engine.run_batch(_native.CORRECT_NORMALIZED if normalize else _native.CORRECT, texts))

    @overload
    def terms(self, text: str, *, stacked: Literal[False] = False) -> list[str]: ...

    @overload
    def terms(self, text: str, *, stacked: Literal[True]) -> str: ...

    def terms(self, text: str, *, stacked: bool = False) -> list[str] | str:
        """The search terms of a document or a query, by term rules V2.

        With `stacked`, one string for Elasticsearch, OpenSearch or Solr: a space between positions, and | between
        the terms of one position.
        """
        if stacked:
            return self._engine.run(_native.STACKED_TERMS, text)
        return _split(self._engine.run(_native.TERMS, text), " ")

    @overload
    def terms_batch(self, texts: Iterable[str], *, stacked: Literal[False] = False) -> list[list[str]]: ...

    @overload
    def terms_batch(self, texts: Iterable[str], *, stacked: Literal[True]) -> list[str]: ...

    def terms_batch(self, texts: Iterable[str], *, stacked: bool = False) -> list[list[str]] | list[str]:
        """`terms` for each text."""
        if stacked:
            return list(self._engine.run_batch(_native.STACKED_TERMS, texts))
        return [_split(joined, " ") for joined in self._engine.run_batch(_native.TERMS, texts)]

    def evaluate(
        self,
        gold: PathOrLines,
        predicted: PathOrLines | None = None,
        *,
        typed: PathOrLines | None = None,
        normalize: bool = False,
    ) -> dict[str, Any]:
        """Scores a segmentation, and gives what `urduseg eval --json` writes. Figures are in percent.

        Each input is a path, or a list of sentences with spaces between words and ZWNJs between parts.

        predicted: another system's output. Without it, this segmenter is scored.
        typed: the gold's sentences as their author typed them. Without it, the gold is read with its spaces ignored.
        normalize: let the inputs differ in diacritics and letter variants.
        """
        import json

        report: dict[str, Any] = json.loads(self._engine.evaluate({
            **file_options("gold", gold),
            **file_options("predicted", predicted),
            **file_options("typed", typed),
            "normalize": flag(normalize),
        }))
        return report
