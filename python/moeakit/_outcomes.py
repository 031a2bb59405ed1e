"""What the model returns: objectives, and constraints on plain values."""

from __future__ import annotations

import copy
from typing import Any, TypeVar

Self = TypeVar("Self", bound="Objective")


class _Outcome:
    def __init__(self, name: str, **keys: Any) -> None:
        self.name = name
        self._keys = keys

    def __repr__(self) -> str:
        keys = "".join(f", {key}={value!r}" for key, value in self._keys.items() if key not in ("goal", "recorded"))
        return f"{type(self).__name__}({self.name!r}{keys})"


class Objective(_Outcome):
    """The base of `Minimize` and `Maximize`."""

    def at_most(self: Self, limit: float) -> Self:
        """This objective, with a design infeasible where it is above the limit."""
        return self._with(max=limit)

    def at_least(self: Self, limit: float) -> Self:
        """This objective, with a design infeasible where it is below the limit."""
        return self._with(min=limit)

    def _with(self: Self, **keys: float) -> Self:
        limited = copy.copy(self)
        limited._keys = {**self._keys, **keys}
        return limited


class Minimize(Objective):
    """An objective in which smaller is better."""

    def __init__(self, name: str) -> None:
        super().__init__(name)


class Maximize(Objective):
    """An objective in which larger is better. The model returns its plain value, with no change of sign."""

    def __init__(self, name: str) -> None:
        super().__init__(name, goal="maximize")


class Constraint(_Outcome):
    """The base of every kind of constraint. The model returns the plain value, and the limits are applied to it."""


class AtMost(Constraint):
    """Feasible up to and including the limit."""

    def __init__(self, name: str, limit: float) -> None:
        super().__init__(name, max=limit)


class AtLeast(Constraint):
    """Feasible from the limit up."""

    def __init__(self, name: str, limit: float) -> None:
        super().__init__(name, min=limit)


class Between(Constraint):
    """Feasible from `min` to `max`, both included."""

    def __init__(self, name: str, min: float, max: float) -> None:
        super().__init__(name, min=min, max=max)


class EqualTo(Constraint):
    """Feasible within `tolerance` of `target`."""

    def __init__(self, name: str, target: float, tolerance: float) -> None:
        super().__init__(name, equals=target, tolerance=tolerance)


class Recorded(Constraint):
    """An output that is stored and steers nothing. It may be NaN, or left out of the model's dict."""

    def __init__(self, name: str) -> None:
        super().__init__(name, recorded=True)
