"""Ask and tell."""

from __future__ import annotations

import operator
import os
import weakref
from collections.abc import Iterable, Mapping
from ctypes import byref, c_char_p, c_int32, c_int64
from dataclasses import dataclass, field
from typing import Any, NoReturn

from . import _json
from ._arrays import one_point
from ._interface import MOST_VALUES, WHOLE_STEP, Trials, check
from ._interrupts import Interruptible
from ._loading import library
from ._outcomes import Constraint, Objective
from ._problem import Design, Problem
from ._result import Result
from ._setup import Algorithm, JournalPath, Table, search_keys
from ._variables import Variable


@dataclass(frozen=True)
class Trial:
    """A design that a search wants evaluated. With a journal, its id stays valid in another process."""

    id: int
    design: Design = field(compare=False)


class Search:
    """A run that you drive: `ask` for trials, evaluate them as you like, and `tell` their results in any order.

    The arguments are those of `optimize`. Any thread may call it. A journal is open until `close`, or the end of a
    `with` block, and holds every trial and result as soon as the call that made it returns.
    """

    def __init__(
        self,
        variables: Iterable[Variable],
        objectives: Iterable[Objective],
        evaluations: int,
        seed: int = 1,
        *,
        constraints: Iterable[Constraint] = (),
        algorithm: Algorithm = "auto",
        known: Table = (),
        start: Table = (),
        journal: JournalPath | None = None,
        noisy: bool = False,
        **settings: Any,
    ) -> None:
        self._problem = Problem(variables, objectives, constraints)
        setup = search_keys(self._problem, algorithm, settings, known, start)
        setup.update(evaluations=evaluations, seed=seed, journal=journal, noisy=noisy)
        self._handle = c_int64()
        self._process = os.getpid()
        with Interruptible() as token:
            check(library().moeakit_start(_json.encode(setup), token, byref(self._handle)))
        self._free = weakref.finalize(self, _free, self._handle, self._process)

    def __enter__(self) -> Search:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> NoReturn:
        raise TypeError("A Search cannot be copied or pickled. Send its trials, or open another on the same journal.")

    @property
    def pending(self) -> list[Trial]:
        """The trials that were asked for and not yet told."""
        return self._trials("moeakit_pending")

    @property
    def evaluations(self) -> int:
        """How many results it has been told, failures included."""
        return self._progress()[0]

    @property
    def is_finished(self) -> bool:
        """Whether its budget is spent, or every design has been evaluated."""
        return self._progress()[1]

    def ask(self, count: int | None = None) -> list[Trial]:
        """Up to `count` new trials, without waiting for those that are out. With no count, the step's untold ones.

        There are fewer where the budget or the space ends, and a generational algorithm gives no more than its
        generation has left.
        """
        if count is None:
            return self._trials("moeakit_ask", WHOLE_STEP)
        if operator.index(count) < 0:
            raise ValueError(f"The count is {count}, but must be 0 or more.")
        return self._trials("moeakit_ask", min(int(count), MOST_VALUES))

    def tell(self, trial: Trial | int, results: Any) -> None:
        """Gives a trial's objectives and constraints, as a model returns them. NaN counts as a failed evaluation."""
        self._call("moeakit_tell", _id_of(trial), *one_point(self._problem.results(results), "results"))

    def fail(self, trial: Trial | int, reason: str = "failed") -> None:
        """Records that a trial could not be evaluated. It counts against the budget."""
        self._call("moeakit_fail", _id_of(trial), str(reason).encode(errors="replace"))

    def add(self, design: Mapping[str, Any], results: Any) -> None:
        """Gives the results of a design that it never asked for. They cost no budget, and the search builds on them."""
        slots = one_point(self._problem.slots(design), "design")
        self._call("moeakit_add", *slots, *one_point(self._problem.results(results), "results"))

    def result(self) -> Result:
        """The best solutions so far."""
        reply = c_char_p()
        self._call("moeakit_result", byref(reply))
        return Result(self._problem, reply)

    def close(self) -> None:
        """Closes the journal and frees the search."""
        self._free()

    def _trials(self, function: str, *arguments: Any) -> list[Trial]:
        trials = Trials()
        self._call(function, *arguments, byref(trials))
        rows = [trials.designs[i * trials.slots : (i + 1) * trials.slots] for i in range(trials.count)]
        return [Trial(id, self._problem.design(row)) for id, row in zip(trials.ids[: trials.count], rows)]

    def _progress(self) -> tuple[int, bool]:
        evaluations = c_int64()
        is_finished = c_int32()
        self._call("moeakit_progress", byref(evaluations), byref(is_finished))
        return evaluations.value, bool(is_finished)

    def _call(self, function: str, *arguments: Any) -> None:
        if os.getpid() != self._process:
            raise RuntimeError(
                "This Search belongs to the process that made it, and cannot be used after a fork. "
                "Ask and tell in that process, and send only the trials to the others."
            )
        if not self._free.alive:
            raise ValueError("This Search is closed.")
        with Interruptible() as token:
            check(getattr(library(), function)(self._handle, *arguments, token))


def _id_of(trial: Trial | int) -> c_int64:
    return c_int64(trial.id if isinstance(trial, Trial) else operator.index(trial))


def _free(handle: c_int64, process: int) -> None:
    # In the child of a fork, the same number may stand for something else.
    if os.getpid() == process:
        library().moeakit_free(handle)
