"""Loads the shared library, also in a child of fork().

The library holds a garbage collector, which keeps a list of the threads that have called it and stops them all to
collect. A forked child inherits that list and the collector's locks, but not the threads, so it would hang or crash
at a collection. The child therefore never touches the library that it inherited. It loads a copy of the file, which
the loader takes for another library, and which starts a runtime of its own.
"""

from __future__ import annotations

import ctypes
import os
import sys

ABI_VERSION = 1

_NAME = {"win32": "urduseg.dll", "darwin": "liburduseg.dylib"}.get(sys.platform, "liburduseg.so")
_PATH = os.path.join(os.path.dirname(os.path.abspath(__file__)), _NAME)

# More than any platform's struct sigaction.
_SIGACTION_SIZE = 256

_HEAP_RANGE_VARIABLE = "DOTNET_GCRegionRange"
_REGION_SIZE = 4 << 20
_MIN_FREE_ADDRESSES = 512 << 20

# How often this process and those that it was forked from have loaded the library.
_loads = 0
_first_signal_action = ctypes.create_string_buffer(_SIGACTION_SIZE)


def load_library() -> ctypes.CDLL:
    """Loads a library that nothing has called yet. Call it once in a process."""
    global _loads
    if not os.path.exists(_PATH):
        raise ImportError(f"{_PATH} is missing. Install urduseg from a wheel: src/python/build.sh builds one.")
    if sys.platform == "linux":
        _reset_stop_signal(is_first=_loads == 0)
    _loads += 1
    library = ctypes.CDLL(_PATH) if _loads == 1 else _load_copy()
    if _start(library) < ABI_VERSION:
        raise ImportError(f"{_PATH} is older than the Python package. Install urduseg again.")
    return library


def _start(library: ctypes.CDLL) -> int:
    """Makes the first call, which starts the runtime, and returns the library's ABI version."""
    heap_range = _heap_range() if sys.platform == "linux" and _HEAP_RANGE_VARIABLE not in os.environ else None
    if heap_range is None:
        return int(library.urduseg_abi_version())
    os.putenv(_HEAP_RANGE_VARIABLE, f"{heap_range:x}")
    try:
        return int(library.urduseg_abi_version())
    finally:
        os.unsetenv(_HEAP_RANGE_VARIABLE)


def _heap_range() -> int | None:
    """The addresses that the runtime should reserve for its heap, or None to leave that to it.

    Under `ulimit -v` it takes half of the limit, and ends the process if that much is not free, as in a forked child.
    """
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if limit == resource.RLIM_INFINITY:
        return None
    with open("/proc/self/statm", "rb") as sizes:
        free = limit - int(sizes.read().split()[0]) * resource.getpagesize()
    if free < _MIN_FREE_ADDRESSES:
        raise MemoryError(f"urduseg needs {_MIN_FREE_ADDRESSES >> 20} MiB of free address space. Raise `ulimit -v`.")
    return None if free > 0.75 * limit else free // 2 // _REGION_SIZE * _REGION_SIZE


def _reset_stop_signal(is_first: bool) -> None:
    """A runtime stops threads with SIGRTMIN, and passes it on to the handler before it. Take the inherited one away."""
    libc = ctypes.CDLL(None)
    number = libc["__libc_current_sigrtmin"]()
    if is_first:
        libc.sigaction(number, None, _first_signal_action)
    else:
        libc.sigaction(number, _first_signal_action, None)


def _load_copy() -> ctypes.CDLL:
    try:
        return _load_copy_in_memory()
    except (AttributeError, OSError):
        # Only Linux has files in memory, and it can be set to run no code from them.
        return _load_copy_on_disk()


def _load_copy_in_memory() -> ctypes.CDLL:
    import shutil

    with open(os.memfd_create(_NAME), "wb") as copy, open(_PATH, "rb") as original:
        shutil.copyfileobj(original, copy)
        copy.flush()
        # The loader knows a library by its path, and an ancestor's copy may have had the same descriptor.
        return ctypes.CDLL(f"/proc/self/fd/{'./' * _loads}{copy.fileno()}")


def _load_copy_on_disk() -> ctypes.CDLL:
    import shutil
    import tempfile

    with tempfile.TemporaryDirectory(prefix="urduseg-") as folder:
        return ctypes.CDLL(shutil.copy(_PATH, folder))
