"""Turns Python's arguments into the bytes that the library's options take."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import Union

from ._native import encode

Path = Union[str, "os.PathLike[str]"]
PathOrLines = Union[Path, Iterable[str]]

_GZIP_MAGIC = b"\x1f\x8b"

# One more than the library takes, so that it refuses a longer file and this never reads all of one.
_MAX_FILE_BYTES = (256 << 20) + 1


def flag(value: bool) -> bytes:
    return b"true" if value else b"false"


def read_file(path: Path) -> bytes:
    """A file's bytes, unpacked if it is gzip."""
    with open(os.fspath(path), "rb") as file:
        if not file.peek().startswith(_GZIP_MAGIC):
            return file.read(_MAX_FILE_BYTES)

        import gzip
        import zlib
        try:
            return gzip.GzipFile(fileobj=file).read(_MAX_FILE_BYTES)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise ValueError(f"{os.fspath(path)}: the gzip file is damaged or cut short ({error})") from None


def file_options(name: str, source: PathOrLines | None) -> dict[str, bytes]:
    """The options for a file, or for lines in its place. The second is what error messages call it."""
    if source is None:
        return {}
    if isinstance(source, (str, os.PathLike)):
        return {name: read_file(source), f"{name}-name": os.fspath(source).encode(errors="replace")}
    return {name: b"\n".join(encode(line, f"each line of {name}").rstrip(b"\r\n") for line in source)}
