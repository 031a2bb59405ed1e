"""Keeps exceptions from crossing the library's loop. They stop the run, and are raised once it has returned."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, InvalidStateError, wait
from ctypes import c_int64
from typing import Any

from ._interrupts import Interruptible, is_main_thread


class Run:
    """One call of moeakit_optimize."""

    def __init__(self) -> None:
        self.reason_to_stop: BaseException | None = None
        self._stopped: Future[None] = Future()
        self._interruptible = Interruptible(on_cancel=self._stop_waiting)

    @property
    def is_stopped(self) -> bool:
        # Ctrl-C also ends the programs that a model runs, and their failures must not be taken for the designs'.
        self._interruptible.catch_up()
        return self._stopped.done()

    @contextlib.contextmanager
    def under_way(self) -> Iterator[c_int64]:
        """Gives the run's token."""
        with self._interruptible as token, self._catching_escapes():
            yield token

    def guarded(self, callback: Callable[..., None]) -> Callable[..., None]:
        """The callback, made safe for the library to call."""

        def guard(*arguments: Any) -> None:
            try:
                callback(*arguments)
            except BaseException as reason:
                self.stop(reason)

        return guard

    def stop(self, reason: BaseException) -> None:
        """Ends the run. An evaluation that fails from now on is not recorded."""
        self.reason_to_stop = self.reason_to_stop or reason
        self._interruptible.cancel()

    def result_of(self, future: Future[Any]) -> Any:
        """Waits for a future, unless the run is stopped first."""
        # Not every executor's futures are of the standard class, which `wait` needs.
        finished: Future[None] = Future()
        future.add_done_callback(lambda _: finished.set_result(None))
        wait([finished, self._stopped], return_when=FIRST_COMPLETED)
        if not future.done():
            future.cancel()
            raise CancelledError
        return future.result()

    def _stop_waiting(self) -> None:
        with contextlib.suppress(InvalidStateError):
            self._stopped.set_result(None)

    @contextlib.contextmanager
    def _catching_escapes(self) -> Iterator[None]:
        """A signal that came during native code is raised as a guard is entered, before its `try`.

        ctypes hands such an exception to sys.unraisablehook. Only the main thread handles signals.
        """
        if not is_main_thread():
            yield
            return
        usual_hook = sys.unraisablehook
        guard_code = self.guarded(print).__code__

        def hook(escape: sys.UnraisableHookArgs) -> None:
            if escape.exc_value and escape.exc_traceback and escape.exc_traceback.tb_frame.f_code is guard_code:
                self.stop(escape.exc_value)
            else:
                usual_hook(escape)

        sys.unraisablehook = hook
        try:
            yield
        finally:
            sys.unraisablehook = usual_hook
