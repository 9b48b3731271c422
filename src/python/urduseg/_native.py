"""Calls the C interface, urduseg.h. Every call releases the GIL."""

from __future__ import annotations

import _thread
import ctypes
import os
from collections.abc import Iterable, Iterator, Mapping

from ._loading import load_library

try:
    from ._speedups import run as _run_directly
except ImportError:
    # The wheel was built without Python's headers.
    def _run_directly(run_address: int, free_address: int, handle: int, operation: int, text: str, /) -> str | None:
        return None

# urduseg_operation
WORDS = 0
NORMALIZED_WORDS = 1
TOKENS = 2
SENTENCES = 3
NORMALIZE = 4
CORRECT = 5
CORRECT_NORMALIZED = 6
TERMS = 7
STACKED_TERMS = 8
TRANSLITERATE = 32

# By urduseg_status.
_ERRORS: dict[int, type[Exception]] = {1: ValueError, 2: ValueError, 3: MemoryError}

# A batch goes to the library in calls of about this many bytes, so that Ctrl-C is noticed between them.
_BATCH_BYTES = 1 << 18


class _Buffer(ctypes.Structure):
    _fields_ = [("data", ctypes.POINTER(ctypes.c_char)), ("length", ctypes.c_size_t), ("capacity", ctypes.c_size_t)]


class _Option(ctypes.Structure):
    _fields_ = [("name", ctypes.c_char_p), ("value", ctypes.c_char_p), ("length", ctypes.c_size_t)]


class _Runtime:
    """The library as one process has loaded it."""

    def __init__(self) -> None:
        self.library = load_library()
        self.run_address = ctypes.cast(self.library.urduseg_run, ctypes.c_void_p).value or 0
        self.free_address = ctypes.cast(self.library.urduseg_free_buffer, ctypes.c_void_p).value or 0

    def call(self, function: str, *arguments: object, after: tuple[object, ...] = ()) -> bytes:
        """Calls a function with a buffer between its other arguments, and returns what the buffer received."""
        buffer = _Buffer()
        try:
            status = getattr(self.library, function)(*arguments, ctypes.byref(buffer), *after)
            result: bytes = buffer.data[:buffer.length]
        finally:
            self.library.urduseg_free_buffer(ctypes.byref(buffer))
        if status:
            raise _ERRORS.get(status, RuntimeError)(result.decode())
        return result


_runtime: _Runtime | None = None
_loading = _thread.allocate_lock()


def _current_runtime() -> _Runtime:
    global _runtime
    with _loading:
        _runtime = _runtime or _Runtime()
        return _runtime


def _forget_runtime() -> None:
    global _runtime, _loading
    _runtime, _loading = None, _thread.allocate_lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_runtime)


def _option_arguments(options: Mapping[str, bytes]) -> tuple[object, object]:
    entries = [_Option(name.encode(), value, len(value)) for name, value in options.items()]
    return (_Option * len(entries))(*entries), ctypes.c_size_t(len(entries))


def encode(text: str, name: str = "text") -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"{name} must be a str, not {type(text).__name__}")
    return text.encode()


class _Handle:
    """An open handle of one runtime. It closes when the last call that uses it has let go of it."""

    def __init__(self, opener: str, options: Mapping[str, bytes]) -> None:
        self.number = 0
        self.runtime = _current_runtime()
        opened = ctypes.c_uint64()
        self.runtime.call(opener, *_option_arguments(options), ctypes.byref(opened))
        self.number = opened.value

    def call(self, function: str, *arguments: object, after: tuple[object, ...] = ()) -> bytes:
        return self.runtime.call(function, ctypes.c_uint64(self.number), *arguments, after=after)

    def __del__(self) -> None:
        if self.number and self.runtime is _runtime:
            self.runtime.library.urduseg_close(ctypes.c_uint64(self.number))


class Engine:
    """A segmenter or a transliterator. It keeps its options, so that it can open again in another process."""

    def __init__(self, opener: str, options: Mapping[str, bytes]) -> None:
        self._opener = opener
        self._options = options
        self._handle: _Handle | None = None

    def __reduce__(self) -> tuple[type[Engine], tuple[str, Mapping[str, bytes]]]:
        return Engine, (self._opener, self._options)

    def open(self) -> _Handle:
        handle = self._handle
        if handle is None or handle.runtime is not _runtime:
            handle = self._handle = _Handle(self._opener, self._options)
        return handle

    def run(self, operation: int, text: str) -> str:
        # Every line of a corpus comes through here, so the usual case calls no other Python function.
        handle = self._handle
        if handle is None or handle.runtime is not _runtime:
            handle = self.open()
        result = _run_directly(handle.runtime.run_address, handle.runtime.free_address, handle.number, operation, text)
        if result is None:
            data = encode(text)
            result = handle.call("urduseg_run", operation, data, ctypes.c_size_t(len(data))).decode()
        return result

    def run_batch(self, operation: int, texts: Iterable[str]) -> Iterator[str]:
        if isinstance(texts, (str, bytes)):
            raise TypeError(f"texts must be an iterable of str, not one {type(texts).__name__}")
        batch: list[bytes] = []
        size = 0
        for index, text in enumerate(texts):
            if not isinstance(text, str):
                raise TypeError(f"the text at index {index} must be a str, not {type(text).__name__}")
            data = text.encode()
            batch.append(data)
            size += len(data) + 1
            if size >= _BATCH_BYTES:
                yield from self._run_encoded(operation, batch)
                batch, size = [], 0
        yield from self._run_encoded(operation, batch)

    def evaluate(self, options: Mapping[str, bytes]) -> bytes:
        return self.open().call("urduseg_evaluate", *_option_arguments(options))

    def _run_encoded(self, operation: int, texts: list[bytes]) -> Iterator[str]:
        lengths, result_lengths = (ctypes.c_size_t * len(texts))(), (ctypes.c_size_t * len(texts))()
        lengths[:] = list(map(len, texts))
        arguments = operation, b"".join(texts), lengths, ctypes.c_size_t(len(texts))
        results = self.open().call("urduseg_run_batch", *arguments, after=(result_lengths,))
        start = 0
        for length in result_lengths[:]:
            yield results[start:start + length].decode()
            start += length
