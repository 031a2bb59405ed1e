"""Loads the build of the native library that suits this processor, once in each process."""

from __future__ import annotations

import contextlib
import functools
import os
import shutil
import sys
import tempfile
import threading
from collections.abc import Iterator
from ctypes import CDLL, c_char_p
from pathlib import Path

BUILDS_FOLDER = Path(__file__).parent / "native"

# Each build, with the level of x86-64 that it needs.
BUILDS = {"baseline": 0, "x86-64-v3": 3, "x86-64-v4": 4}

_HEAP_VARIABLE = "DOTNET_GCRegionRange"

_loaded: CDLL | None = None
_lock = threading.Lock()
_is_inherited = False


def library() -> CDLL:
    """This process's library. Its functions release the GIL.

    They have no argtypes, which would double the cost of a small call. A bare int is passed as an int32_t.
    """
    return _loaded or _load()


def instructions() -> str:
    """The build in use: 'baseline', 'x86-64-v3' (AVX2) or 'x86-64-v4' (AVX-512)."""
    with _lock:
        return _best_build()


@functools.cache
def _best_build() -> str:
    most = os.environ.get("MOEAKIT_INSTRUCTIONS") or "x86-64-v4"
    if most not in BUILDS:
        raise ValueError(f"MOEAKIT_INSTRUCTIONS is '{most}', but must be one of {', '.join(BUILDS)}.")
    level = min(_open(_path_of("baseline")).moeakit_x86_level(), BUILDS[most])
    usable = [build for build, needed in BUILDS.items() if needed <= level and (BUILDS_FOLDER / build).is_dir()]
    return usable[-1]


def _path_of(build: str) -> Path:
    for path in (BUILDS_FOLDER / build).glob("libmoeakit.*"):
        return path
    raise ImportError(f"moeakit's native library is not in {BUILDS_FOLDER}. Install the package with pip to build it.")


def _load() -> CDLL:
    global _loaded
    with _lock:
        if _loaded is None:
            path = _path_of(_best_build())
            _loaded = _open_copy(path) if _is_inherited else _open(path)
        return _loaded


def _open(path: Path) -> CDLL:
    opened = CDLL(str(path))
    opened.moeakit_last_error.restype = c_char_p
    # The first call starts the library's runtime.
    with _modest_heap():
        opened.moeakit_x86_level()
    return opened


@contextlib.contextmanager
def _modest_heap() -> Iterator[None]:
    """Under 'ulimit -v' a runtime reserves half of the limit, and a second one would abort the process."""
    limit = _address_limit()
    if limit is None or _HEAP_VARIABLE in os.environ:
        yield
        return
    os.environ[_HEAP_VARIABLE] = f"{limit // 8:x}"
    try:
        yield
    finally:
        del os.environ[_HEAP_VARIABLE]


def _address_limit() -> int | None:
    if sys.platform == "win32":
        return None
    import resource

    limit, _ = resource.getrlimit(resource.RLIMIT_AS)
    return None if limit == resource.RLIM_INFINITY else limit


def _open_copy(path: Path) -> CDLL:
    """A fork leaves the library's runtime without its threads. Only a file of another name gets a fresh runtime."""
    try:
        with tempfile.TemporaryDirectory(prefix="moeakit-") as folder:
            return _open(Path(shutil.copy(path, folder)))
    except OSError as error:
        raise RuntimeError(
            f"After a fork moeakit loads a copy of its library from {tempfile.gettempdir()}, and that failed: {error}. "
            "Set TMPDIR to a folder where programs may run, or start processes by 'spawn'."
        ) from error


def _after_fork() -> None:
    global _loaded, _is_inherited
    _is_inherited = _best_build.cache_info().currsize > 0
    _loaded = None
    _lock.release()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_after_fork)
