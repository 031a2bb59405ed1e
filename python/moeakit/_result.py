"""What a run found. It is plain Python data, and can be pickled."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from ctypes import byref, c_char_p, c_int64
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _json
from ._arrays import Floats
from ._interface import check
from ._loading import library
from ._problem import Design, Problem

if TYPE_CHECKING:
    import pandas


class Solution(Mapping[str, Any]):
    """An evaluated design, as a mapping of its columns: objectives, constraints, then variables.

    Attributes:
        id: Its trial's number; negative for a result that was known or added.
        design: Its variables, as the model gets them.
        violation: The sum of its distances outside the limits, so 0 when it is feasible.
    """

    def __init__(self, problem: Problem, row: dict[str, Any]) -> None:
        slots = [float(number) for number in row["design"]]
        results = [float(number) for number in row["results"]]
        self.id: int = row["id"]
        self.design: Design = problem.design(slots)
        self.violation = float(row["violation"])
        self._columns = {**dict(zip(problem.result_names, results)), **problem.cells(slots)}
        self._row = row

    def __getitem__(self, name: str) -> Any:
        """A column, or the whole of a variable that has several."""
        return self._columns[name] if name in self._columns else self.design[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        return repr(self._columns)


class Result:
    """What a run found.

    Attributes:
        front: The Pareto front: feasible solutions that no other dominates, best first in the first objective.
        least_violating: Where nothing is feasible, up to ten of the nearest misses.
        evaluations: How many were made, failures included.
        failed_evaluations: How many of them failed.
        stop_reason: 'evaluations', 'exhausted', 'seconds', 'hypervolume', 'stagnation', 'canceled' or 'not-stopped'.
        algorithm: The algorithm that ran or, for 'auto', what it chose.
        is_estimated: Whether the front's results are the surrogate's estimates, as they are for a noisy model.
    """

    def __init__(self, problem: Problem, reply: c_char_p) -> None:
        found = json.loads(reply.value or b"")
        self.front = [Solution(problem, row) for row in found["front"]]
        self.least_violating = [Solution(problem, row) for row in found["least_violating"]]
        self.evaluations: int = found["evaluations"]
        self.failed_evaluations: int = found["failed_evaluations"]
        self.stop_reason: str = found["stop_reason"]
        self.algorithm: str = found["algorithm"]
        self.is_estimated: bool = found["is_estimated"]
        self._problem = problem

    def __repr__(self) -> str:
        return f"<Result: {len(self.front)} trade-offs from {self.evaluations} evaluations>"

    @property
    def points(self) -> Floats:
        """The front's objectives in their own signs, a row for each solution, as the indicators take them."""
        names = self._problem.objective_names
        return np.array([[solution[name] for name in names] for solution in self.front]).reshape(-1, len(names))

    def pick(
        self, weights: Iterable[float] | Mapping[str, float] | None = None, limits: str | Iterable[str] = ()
    ) -> Solution:
        """Chooses one design, as 'moeakit pick' does: by default the knee, or else the most balanced.

        Args:
            weights: How much each objective matters, in order or by name. One that is not named weighs 1.
            limits: Conditions on any column, such as "mass<=3" or "metal=steel".
        """
        request = {
            **self._problem.keys,
            "front": [solution._row for solution in self.front],
            "weights": weights,
            "limits": [limits] if isinstance(limits, str) else limits,
        }
        position = c_int64()
        check(library().moeakit_pick(_json.encode(request), byref(position)))
        return self.front[position.value]

    def to_pandas(self) -> pandas.DataFrame:
        """The front, with the columns of a results folder's front.csv."""
        import pandas

        columns = self._problem.result_names + self._problem.slot_names
        return pandas.DataFrame([dict(solution) for solution in self.front], columns=columns)
