"""Lets Ctrl-C stop a native call.

Python runs a signal's handler only once the call has returned. But it writes the signal's number to the wake-up socket
at once, so a thread that listens there can cancel the call's token.
"""

from __future__ import annotations

import contextlib
import os
import selectors
import signal
import socket
import threading
from collections.abc import Callable
from ctypes import byref, c_int64

from ._interface import check
from ._loading import library

_NO_SOCKET = -1


def is_main_thread() -> bool:
    return threading.get_ident() == threading.main_thread().ident


class Interruptible:
    """A token for the calls in a `with` block. On the main thread, Ctrl-C cancels it."""

    def __init__(self, on_cancel: Callable[[], None] | None = None) -> None:
        self.token = c_int64()
        self._on_cancel = on_cancel
        self._listener: _Listener | None = None

    def __enter__(self) -> c_int64:
        check(library().moeakit_new_token(byref(self.token)))
        if is_main_thread():
            self._listener = _listener or _start_listener()
            self._listener.begin(self)
        return self.token

    def __exit__(self, error_type: object, *_: object) -> None:
        if self._listener:
            self._listener.end(has_failed=error_type is not None)
        library().moeakit_free(self.token)

    def catch_up(self) -> None:
        """Acts now on a Ctrl-C that the listening thread has yet to read."""
        if self._listener:
            self._listener.read()

    def cancel(self) -> None:
        # If the block has just ended, the library refuses the token, which is harmless.
        library().moeakit_cancel(self.token)
        if self._on_cancel:
            self._on_cancel()


class _Listener:
    def __init__(self) -> None:
        self._reader, self._writer = socket.socketpair()
        self._reader.setblocking(False)
        self._writer.setblocking(False)
        self._reading = threading.Lock()
        # The main thread's blocks, which nest when a model measures a set.
        self._blocks: list[Interruptible] = []
        self._usual_socket = _NO_SOCKET
        threading.Thread(target=self._listen, name="moeakit Ctrl-C", daemon=True).start()

    def begin(self, block: Interruptible) -> None:
        self._blocks.append(block)
        if len(self._blocks) == 1:
            self._usual_socket = signal.set_wakeup_fd(self._writer.fileno())

    def end(self, has_failed: bool) -> None:
        if len(self._blocks) == 1:
            signal.set_wakeup_fd(self._usual_socket)
        # A signal that the thread has yet to read belongs to this block, and must not stop the next.
        if has_failed or self._usual_socket != _NO_SOCKET:
            self.read()
        self._blocks.pop()

    def read(self) -> None:
        """Acts on the signals that have come, if another thread has not."""
        with self._reading, contextlib.suppress(OSError):
            numbers = self._reader.recv(4096)
            # A handler of the user's own decides for itself what Ctrl-C means.
            if signal.SIGINT in numbers and signal.getsignal(signal.SIGINT) is signal.default_int_handler:
                for block in self._blocks.copy():
                    block.cancel()
            # asyncio learns of signals by this socket. On Windows it is no file descriptor.
            if self._usual_socket != _NO_SOCKET and os.name == "posix":
                os.write(self._usual_socket, numbers)

    def abandon(self) -> None:
        """In the child of a fork, whose signals must not reach the parent."""
        if self._blocks:
            signal.set_wakeup_fd(_NO_SOCKET)
        self._reader.close()
        self._writer.close()

    def _listen(self) -> None:
        selector = selectors.DefaultSelector()
        selector.register(self._reader, selectors.EVENT_READ)
        while True:
            selector.select()
            self.read()


_listener: _Listener | None = None


def _start_listener() -> _Listener:
    global _listener
    _listener = _Listener()
    return _listener


def _after_fork() -> None:
    global _listener
    if _listener:
        _listener.abandon()
    _listener = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
