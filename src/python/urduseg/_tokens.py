"""Tokens, and reading them from the table that the library writes."""

from __future__ import annotations

from typing import NamedTuple

_TOKEN_FIELDS = 9
_PART_FIELDS = 4


class Part(NamedTuple):
    """What the matcher finds. A word is one or more parts."""

    text: str
    normalized: str
    start: int
    end: int


class Token(NamedTuple):
    """A word, number, address or sign. `original[start:end]` is where it was typed."""

    text: str
    """The typed characters without spacing. Inside a word, a ZWNJ follows a part that ends in a joining letter."""
    start: int
    end: int
    kind: str
    """Such as "urdu", "number", "latin", "url", "punctuation" or "emoji"."""
    parts: tuple[Part, ...]
    lemma: str
    """The dictionary form: a verb's infinitive, and otherwise the masculine direct singular."""
    normalized: str
    """Standard letters and ASCII digits, without diacritics."""
    standard: str
    """The word's standard spelling."""
    reason: str | None
    """Why its parts were joined, such as "compound" or "suffix". None for a single part."""
    starts_sentence: bool


def read_tokens(table: str) -> list[Token]:
    return [_read_token(line.split("\t")) for line in table.split("\n")[:-1]]


def _read_token(fields: list[str]) -> Token:
    text, normalized, start, end, kind, reason, starts_sentence, lemma, standard = fields[:_TOKEN_FIELDS]
    parts = tuple([
        Part(fields[i], fields[i + 1], int(fields[i + 2]), int(fields[i + 3]))
        for i in range(_TOKEN_FIELDS, len(fields), _PART_FIELDS)
    ])
    return Token(
        text, int(start), int(end), kind, parts, lemma, normalized, standard, reason or None, starts_sentence == "1")
