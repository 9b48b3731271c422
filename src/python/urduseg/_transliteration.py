from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from . import _native
from ._arguments import flag


@lru_cache(maxsize=64)
def _engine(source: str, target: str, method: str | None, keep_english: bool) -> _native.Engine:
    options = {
        "from": _native.encode(source, "source").lower(),
        "to": _native.encode(target, "target").lower(),
        "keep-english": flag(keep_english),
    }
    if method is not None:
        options["method"] = _native.encode(method, "method")
    return _native.Engine("urduseg_open_transliterator", options)


def transliterate(
    text: str, source: str = "roman", target: str = "urdu", *, method: str | None = None, keep_english: bool = False,
) -> str:
    """Rewrites text in another script. Numbers, addresses and other scripts pass through.

    source, target: "roman" and "urdu", "urdu" and "turf", or "persian" and "dabire", either way round; or "hindi"
        to "urdu", "roman" or "dhvani".
    method: another algorithm than the direction's default, such as "tafseer".
    keep_english: from Roman to Urdu, leave English words in Latin letters.
    """
    return _engine(source, target, method, keep_english).run(_native.TRANSLITERATE, text)


def transliterate_batch(
    texts: Iterable[str],
    source: str = "roman",
    target: str = "urdu",
    *,
    method: str | None = None,
    keep_english: bool = False,
) -> list[str]:
    """`transliterate` for each text."""
    return list(_engine(source, target, method, keep_english).run_batch(_native.TRANSLITERATE, texts))
