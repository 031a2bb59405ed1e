"""The Python side of a run, which the library's loop calls for each evaluation."""

from __future__ import annotations

import ctypes
import logging
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future
from typing import Any

import numpy as np

from ._arrays import Floats
from ._interface import ERROR_SIZE
from ._problem import Design, Problem
from ._run import Run

# As much of the library's memory as there may be at an address.
_Memory = ctypes.c_double * (1 << 40)

_log = logging.getLogger("moeakit")


class Evaluation:
    """Calls a model. An exception from it fails that evaluation, and the run goes on."""

    def __init__(
        self, model: Callable[..., Any], problem: Problem, run: Run, executor: Executor | None, vectorized: bool
    ) -> None:
        self._model = model
        self._problem = problem
        self._run = run
        self._executor = executor
        self._evaluate = self._evaluate_many if vectorized else self._evaluate_one
        self._slots = len(problem.slot_names)
        self._width = len(problem.result_names)
        self._has_worked = False
        self._first_crashes: dict[type, Exception] = {}

    @property
    def first_crash(self) -> Exception | None:
        return next(iter(self._first_crashes.values()), None)

    def evaluate(self, _context: None, count: int, designs: int, results: int, error: int) -> None:
        """The moeakit_model."""
        try:
            self._evaluate(count, _Memory.from_address(designs), _Memory.from_address(results))
        except Exception as crash:
            if not self._run.is_stopped:
                self._report(crash, error)

    def _evaluate_one(self, _count: int, designs: Any, results: Any) -> None:
        answer = self._answer(self._problem.design(designs[: self._slots]))
        self._store(self._problem.write_result, answer, results)

    def _evaluate_many(self, count: int, designs: Any, results: Any) -> None:
        # A copy, since the model may keep its arrays.
        rows: Floats = np.ndarray((count, self._slots), np.float64, designs).copy()
        answer = self._answer(self._problem.designs(rows))
        self._store(self._problem.write_results, answer, np.ndarray((count, self._width), np.float64, results))

    def _answer(self, design: Design) -> Any:
        if self._executor is None:
            return self._model(**design)
        try:
            return self._run.result_of(self._executor.submit(_call, self._model, design))
        except BrokenExecutor as fault:
            # Every later evaluation would fail too, through no fault of its design.
            self._run.stop(fault)
            raise

    def _store(self, write: Callable[[Any, Any], None], answer: Any, results: Any) -> None:
        if answer is None:
            raise ValueError(f"The model returned None, and not {', '.join(self._problem.result_names)}.")
        try:
            write(answer, results)
        except (TypeError, ValueError) as mistake:
            # If no answer has had the right form yet, no evaluation should be spent on finding that out again.
            if not self._has_worked:
                self._run.stop(mistake)
            raise
        self._has_worked = True

    def _report(self, crash: Exception, error: int) -> None:
        text = f"{type(crash).__name__}: {crash}".encode(errors="replace")[:ERROR_SIZE]
        ctypes.memmove(error, text, len(text))
        if self._first_crashes.setdefault(type(crash), crash) is crash:
            _log.warning("An evaluation failed. Later errors of this type are not shown.", exc_info=crash)


class DaemonThreads(Executor):
    """Runs each call on a thread that does not keep the process alive after Ctrl-C, as a ThreadPoolExecutor's do."""

    def submit(self, function: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_running_or_notify_cancel()

        def work() -> None:
            try:
                future.set_result(function(*arguments, **keywords))
            except BaseException as error:
                future.set_exception(error)

        threading.Thread(target=work, name="moeakit job", daemon=True).start()
        return future


def _call(model: Callable[..., Any], design: Design) -> Any:
    """Some executors take keywords of their own, which a variable's name could clash with."""
    return model(**design)
