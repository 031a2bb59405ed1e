"""Translates between the library's rows of numbers and the names and values that Python code uses."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Mapping
from ctypes import byref, c_char_p
from typing import Any, TypeVar

import numpy as np

from . import _json
from ._arrays import Floats, floats
from ._interface import check
from ._loading import library
from ._outcomes import Constraint, Objective, Recorded
from ._variables import Variable

Design = dict[str, Any]
Part = TypeVar("Part")


class Problem:
    """A problem's variables, objectives and constraints. Its results are the objectives, then the constraints."""

    def __init__(
        self, variables: Iterable[Variable], objectives: Iterable[Objective], constraints: Iterable[Constraint]
    ) -> None:
        variables = _parts(variables, Variable, "variables", "Real('width', 10, 50)")
        objectives = _parts(objectives, Objective, "objectives", "Minimize('mass')")
        constraints = _parts(constraints, Constraint, "constraints", "AtMost('stress', 250)")
        self.keys = {
            "variables": [{"name": part.name, **part._keys} for part in variables],
            "objectives": [{"name": part.name, **part._keys} for part in objectives],
            "constraints": [{"name": part.name, **part._keys} for part in constraints],
        }
        self.slot_names = self._checked_slot_names()
        self.objective_names = [part.name for part in objectives]
        self.result_names = self.objective_names + [part.name for part in constraints]
        self._optional = {part.name for part in constraints if isinstance(part, Recorded)}
        self._layout = _layout_of(variables)

    def design(self, slots: list[float]) -> Design:
        return {variable.name: variable._value(slots[place]) for variable, place in self._layout}

    def designs(self, rows: Floats) -> Design:
        """Many designs at once: for each variable, an array with an entry for each design."""
        return {variable.name: variable._values(rows[:, place]) for variable, place in self._layout}

    def cells(self, slots: list[float]) -> dict[str, Any]:
        """A design by its columns."""
        cells = [variable._cell(number) for variable, place in self._layout for number in slots[place]]
        return dict(zip(self.slot_names, cells))

    def slots(self, design: Any) -> list[float]:
        """The numbers of a design that is given by its variables or by its columns."""
        if not hasattr(design, "keys"):
            raise TypeError(f"A design is {design!r}, but must be a dict of values by name.")
        slots: list[float] = []
        for variable, place in self._layout:
            columns = self.slot_names[place]
            if all(column in design for column in columns):
                cells = [design[column] for column in columns]
            else:
                cells = variable._spread(_value_of(variable.name, design, "A design"))
            if len(cells) != len(columns):
                raise ValueError(f"Variable '{variable.name}' has {len(cells)} values, but must have {len(columns)}.")
            slots.extend(variable._number(cell) for cell in cells)
        return slots

    def results(self, answer: Any) -> list[float]:
        """The numbers of what a model returns."""
        values = self._in_order(answer if hasattr(answer, "__len__") else [answer])
        return [_number(value, name) for value, name in zip(values, self.result_names)]

    def write_result(self, answer: Any, row: Any) -> None:
        row[: len(self.result_names)] = self.results(answer)

    def write_results(self, answer: Any, rows: Floats) -> None:
        """Writes what a vectorised model returns into a row for each design."""
        if isinstance(answer, np.ndarray):
            table = answer[:, np.newaxis] if answer.ndim == 1 else answer
            if table.shape != rows.shape:
                raise ValueError(
                    f"The model's array has the shape {answer.shape}, but must have {rows.shape}: a row for each "
                    f"design, with {', '.join(self.result_names)}."
                )
            rows[:] = floats(table, "the model's array")
            return
        for j, column in enumerate(self._in_order(answer)):
            rows[:, j] = column

    def _in_order(self, answer: Any) -> Any:
        """One entry for each result, from a sequence or from anything with names, such as a dict or a data frame."""
        names = self.result_names
        if isinstance(answer, Mapping) or (hasattr(answer, "keys") and names[0] in answer):
            return [
                answer.get(name, math.nan) if name in self._optional else _value_of(name, answer, "A result")
                for name in names
            ]
        if isinstance(answer, str) or not hasattr(answer, "__len__"):
            raise TypeError(f"A result is {answer!r}, but must be a dict or a sequence with {', '.join(names)}.")
        if len(answer) != len(names):
            raise ValueError(f"A result has {len(answer)} values, but must have {len(names)}: {', '.join(names)}.")
        return answer

    def _checked_slot_names(self) -> list[str]:
        names = c_char_p()
        check(library().moeakit_slot_names(_json.encode(self.keys), byref(names)))
        return list(json.loads(names.value or b""))


def _parts(given: Iterable[Part], kind: type[Part], name: str, example: str) -> list[Part]:
    parts = list(given) if isinstance(given, Iterable) else [given]
    for part in parts:
        if not isinstance(part, kind):
            raise TypeError(f"'{name}' holds {part!r}, but must be a list such as [moeakit.{example}].")
    return parts


def _layout_of(variables: list[Variable]) -> list[tuple[Variable, slice]]:
    layout = []
    names = set()
    start = 0
    for variable in variables:
        # The library compares columns, which need not have their variable's name.
        if variable.name in names:
            raise ValueError(f"The name '{variable.name}' is used twice. Give each variable its own.")
        names.add(variable.name)
        layout.append((variable, slice(start, start + variable._slots)))
        start += variable._slots
    return layout


def _value_of(name: str, values: Any, subject: str) -> Any:
    if name not in values:
        raise ValueError(f"{subject} has no '{name}'. It has: {', '.join(map(str, values.keys()))}.")
    return values[name]


def _number(value: Any, name: str) -> float:
    if isinstance(value, float):
        return value
    if value is None:
        return math.nan
    array = floats(value, name)
    if array.size != 1:
        raise TypeError(f"'{name}' is {value!r}, but must be one number.")
    return float(array.item())
