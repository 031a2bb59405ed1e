"""What the optimiser may choose. The library checks the bounds, and holds a design as a number for each slot."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from numbers import Integral
from numbers import Real as Number
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats

Self = TypeVar("Self", bound="Variable")


class Variable:
    """The base of every kind of variable. The model gets its value as the keyword argument of its name."""

    def __init__(self, name: str, **keys: Any) -> None:
        self.name = name
        self._keys = {key: value for key, value in keys.items() if value is not None}

    def __repr__(self) -> str:
        keys = "".join(f", {key}={value!r}" for key, value in self._keys.items() if key != "type")
        return f"{type(self).__name__}({self.name!r}{keys})"

    def repeat(self: Self, count: int) -> Self:
        """This variable `count` times over. The model gets an array, and the columns are numbered from 1."""
        if "count" in self._keys:
            raise ValueError(f"Variable '{self.name}' is repeated already.")
        repeated = copy.copy(self)
        repeated._keys = {**self._keys, "count": count}
        return repeated

    @property
    def _is_array(self) -> bool:
        return "count" in self._keys

    @property
    def _slots(self) -> int:
        return int(self._keys.get("count", 1))

    def _cell(self, number: float) -> Any:
        """What a slot's number stands for."""
        return number

    def _cells(self, numbers: Floats) -> NDArray[Any]:
        """`_cell`, for a whole array."""
        return numbers

    def _number(self, cell: Any) -> float:
        """The reverse of `_cell`."""
        if isinstance(cell, (Number, np.bool_)):
            return float(cell)
        raise TypeError(f"Variable '{self.name}' is {cell!r}, but must be a number.")

    def _value(self, slots: list[float]) -> Any:
        """What a model gets."""
        return self._cells(np.array(slots)) if self._is_array else self._cell(slots[0])

    def _values(self, slots: Floats) -> Any:
        """What a vectorised model gets, from a row for each design."""
        return self._cells(slots if self._is_array else slots[:, 0])

    def _spread(self, value: Any) -> list[Any]:
        """The cells of what `_value` gives."""
        return list(value) if self._is_array else [value]


class Real(Variable):
    """Any number from `min` to `max`. With `log` the search works on its logarithm, and with `step` on a grid."""

    def __init__(self, name: str, min: float, max: float, *, log: bool = False, step: float | None = None) -> None:
        super().__init__(name, min=min, max=max, scale="log" if log else None, step=step)


class Log(Real):
    """A positive number that spans decades."""

    def __init__(self, name: str, min: float, max: float) -> None:
        super().__init__(name, min, max, log=True)


class Stepped(Real):
    """`min` plus a whole number of steps: 2.7, never 2.6999999999999997."""

    def __init__(self, name: str, min: float, max: float, step: float) -> None:
        super().__init__(name, min, max, step=step)


class _Whole(Variable):
    def _cell(self, number: float) -> int:
        return int(number)

    def _cells(self, numbers: Floats) -> NDArray[Any]:
        return numbers.astype(np.int64)


class Integer(_Whole):
    """A whole number from `min` to `max`, both included."""

    def __init__(self, name: str, min: int, max: int, *, log: bool = False, step: int | None = None) -> None:
        super().__init__(name, type="integer", min=min, max=max, scale="log" if log else None, step=step)


class Binary(_Whole):
    """0 or 1."""

    def __init__(self, name: str) -> None:
        super().__init__(name, type="binary")


class Permutation(_Whole):
    """An order of `length` items. The model gets an array that holds each of 0 to length - 1 once."""

    def __init__(self, name: str, length: int) -> None:
        super().__init__(name, type="permutation", length=length)

    @property
    def _is_array(self) -> bool:
        return True

    @property
    def _slots(self) -> int:
        return int(self._keys["length"])


class _Listed(Variable):
    """One of some Python objects, which the library knows by their text or, where they are `by_value`, as numbers."""

    def __init__(self, name: str, kind: str, values: list[Any], by_value: bool = False) -> None:
        super().__init__(name, type=kind, values=values if by_value else [str(value) for value in values])
        numbers = [float(value) for value in values] if by_value else range(len(values))
        self._by_number: dict[float, Any] = dict(zip(numbers, values))

    def _cell(self, number: float) -> Any:
        return self._by_number[number]

    def _cells(self, numbers: Floats) -> NDArray[Any]:
        values = self._by_number.values()
        if all(isinstance(value, Integral) for value in values):
            kind: type = np.int64
        else:
            kind = np.float64 if _are_numbers(values) else object
        return np.vectorize(self._cell, otypes=[kind])(numbers)  # type: ignore[no-any-return]

    def _number(self, cell: Any) -> float:
        # A table read from a file has the values as text.
        matches = [number for number, value in self._by_number.items() if str(value) == str(cell)]
        matches += [number for number, value in self._by_number.items() if _are_numbers([value]) and value == cell]
        if not matches:
            choices = ", ".join(repr(value) for value in self._by_number.values())
            raise ValueError(f"Variable '{self.name}' is {cell!r}, but must be one of {choices}.")
        return float(matches[0])


class Choice(_Listed):
    """A categorical variable: one of some values that have no order. A journal stores each as its text."""

    def __init__(self, name: str, values: Iterable[Any]) -> None:
        super().__init__(name, "choice", _listed(name, values))


class Ordered(_Listed):
    """One of some numbers, such as stock sizes, or of names in order. The search knows which are neighbours."""

    def __init__(self, name: str, values: Iterable[Any]) -> None:
        listed = _listed(name, values)
        super().__init__(name, "ordered", listed, by_value=_are_numbers(listed))


class Shares(Variable):
    """A mixture. The model gets a dict of its parts, of which none is negative and which sum to `total`."""

    def __init__(self, name: str, parts: Iterable[str], *, total: float | None = None) -> None:
        self._parts = _listed(name, parts)
        super().__init__(name, type="shares", values=self._parts, total=total)

    @property
    def _slots(self) -> int:
        return super()._slots * len(self._parts)

    def _value(self, slots: list[float]) -> dict[str, Any]:
        return {part: Variable._value(self, slots[i :: len(self._parts)]) for i, part in enumerate(self._parts)}

    def _values(self, slots: Floats) -> dict[str, Any]:
        return {part: Variable._values(self, slots[:, i :: len(self._parts)]) for i, part in enumerate(self._parts)}

    def _spread(self, value: Any) -> list[Any]:
        if not isinstance(value, Mapping) or set(value) != set(self._parts):
            raise ValueError(f"Variable '{self.name}' is {value!r}, but must be a dict of {', '.join(self._parts)}.")
        columns = [Variable._spread(self, value[part]) for part in self._parts]
        return [cell for mixture in zip(*columns) for cell in mixture]


def _listed(name: str, values: Iterable[Any]) -> list[Any]:
    # The order of a set of strings changes from process to process, and a seed's designs would change with it.
    if isinstance(values, (str, set, frozenset)) or not isinstance(values, Iterable):
        raise TypeError(f"The values of '{name}' are {values!r}, but must be a list.")
    return list(values)


def _are_numbers(values: Iterable[Any]) -> bool:
    return all(isinstance(value, Number) and not isinstance(value, bool) for value in values)
