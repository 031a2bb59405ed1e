"""A progress bar on standard error."""

from __future__ import annotations

import sys
import time
from datetime import timedelta

_WIDTH = 30
_SECONDS_BETWEEN_DRAWINGS = 0.2


def is_watched() -> bool:
    """Whether standard error goes to a terminal or a notebook."""
    return sys.stderr is not None and ("ipykernel" in sys.modules or sys.stderr.isatty())


class ProgressBar:
    def __init__(self, budget: int) -> None:
        self._budget = budget
        self._done = 0
        self._next_drawing = 0.0
        self._longest = 0
        # The first count and its time. The pace is taken from there, since a journal may have given many at once.
        self._first: tuple[int, float] | None = None

    def update(self, done: int) -> None:
        now = time.monotonic()
        self._done = done
        self._first = self._first or (done, now)
        if now >= self._next_drawing:
            self._next_drawing = now + _SECONDS_BETWEEN_DRAWINGS
            self._draw(self._time_left(*self._first, now), end="")

    def close(self) -> None:
        if self._first:
            self._draw("", end="\n")

    def _time_left(self, first_done: int, first_time: float, now: float) -> str:
        if self._done == first_done:
            return ""
        pace = (now - first_time) / (self._done - first_done)
        return f", {timedelta(seconds=round(pace * (self._budget - self._done)))} left"

    def _draw(self, note: str, end: str) -> None:
        filled = "#" * int(_WIDTH * min(self._done / self._budget, 1))
        line = f"[{filled:{_WIDTH}}] {self._done:,} of {self._budget:,.0f} evaluations{note}"
        self._longest = max(self._longest, len(line))
        print(f"\r{line:{self._longest}}", end=end, file=sys.stderr, flush=True)
