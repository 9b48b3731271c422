"""Splits Urdu text into words, however it was spaced or spelled, and normalizes, transliterates and indexes it.

The functions here are the methods of a `Segmenter` with the default options.
"""

from ._segmenter import Segmenter
from ._tokens import Part, Token
from ._transliteration import transliterate, transliterate_batch
from ._version import __version__

__all__ = [
    "Part", "Segmenter", "Token", "__version__", "correct", "correct_batch", "evaluate", "normalize", "normalize_batch",
    "sentences", "sentences_batch", "terms", "terms_batch", "tokenize", "tokenize_batch", "transliterate",
    "transliterate_batch", "words", "words_batch",
]

_default = Segmenter()

words = _default.words
words_batch = _default.words_batch
tokenize = _default.tokenize
tokenize_batch = _default.tokenize_batch
sentences = _default.sentences
sentences_batch = _default.sentences_batch
normalize = _default.normalize
normalize_batch = _default.normalize_batch
correct = _default.correct
correct_batch = _default.correct_batch
terms = _default.terms
terms_batch = _default.terms_batch
evaluate = _default.evaluate
