"""The quality of point sets. `points` has a row for each point, and is any array-like or a data frame.

Every objective is minimised, unless `maximize` is True or has a flag for each. Positions count from 0.
"""

from __future__ import annotations

import operator
import warnings
from collections.abc import Iterable
from ctypes import byref, c_double, c_int64
from typing import Any, Final, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, one_point, point_set, writable
from ._interface import Options, UndefinedScoreError, check
from ._interrupts import Interruptible
from ._loading import library

Directions = Union[bool, Iterable[bool], None]
Positions = NDArray[np.int64]

# A native function's arguments. Every function here begins with a set of points, whose sizes are at these places.
Arguments = tuple[Any, ...]
_COUNT: Final = 1
_OBJECTIVES: Final = 2

_OneDouble = c_double * 1
_OneInteger = c_int64 * 1


class Estimate(NamedTuple):
    """A hypervolume found by sampling."""

    volume: float
    standard_error: float


def hypervolume(
    points: ArrayLike, reference: ArrayLike, *, maximize: Directions = None, method: str | None = None, threads: int = 1
) -> float:
    """The volume that the points dominate, up to the reference point. The default method is exact."""
    inputs = point_set(points, "points") + one_point(reference, "reference")
    volume = _OneDouble()
    _measure(library().moeakit_hypervolume, inputs, volume, _options(inputs, maximize, method, threads))
    return volume[0]


def contributions(
    points: ArrayLike,
    reference: ArrayLike,
    *,
    maximize: Directions = None,
    method: str | None = None,
    threads: int = 1,
    ignore_dominated: bool = False,
) -> Floats:
    """For each point, the volume that the set would lose without it.

    A dominated point lowers the contribution of the only point that dominates it, unless `ignore_dominated`.
    """
    inputs = point_set(points, "points") + one_point(reference, "reference")
    options = _options(inputs, maximize, method, threads, ignore_dominated)
    each = np.empty(inputs[_COUNT])
    _measure(library().moeakit_contributions, inputs, writable(each), options)
    return each


def least_contributor(
    points: ArrayLike,
    reference: ArrayLike,
    *,
    maximize: Directions = None,
    method: str | None = None,
    threads: int = 1,
    ignore_dominated: bool = False,
) -> int:
    """The position of the point with the least contribution; among equals, the first."""
    inputs = point_set(points, "points") + one_point(reference, "reference")
    options = _options(inputs, maximize, method, threads, ignore_dominated)
    position = _OneInteger()
    _measure(library().moeakit_least_contributor, inputs, position, options)
    return int(position[0])


def estimate_hypervolume(
    points: ArrayLike,
    reference: ArrayLike,
    *,
    maximize: Directions = None,
    samples: int = 1_000_000,
    seed: int = 1,
    threads: int = 1,
) -> Estimate:
    """The hypervolume by Monte Carlo sampling, for sets too hard to do exactly."""
    inputs = point_set(points, "points") + one_point(reference, "reference")
    options = _options(inputs, maximize, threads=threads) or Options()
    options.samples = _positive(samples, "samples")
    options.seed = seed
    volume = _OneDouble()
    standard_error = _OneDouble()
    _call_long(library().moeakit_estimate_hypervolume, (*inputs, volume, standard_error), options)
    return Estimate(volume[0], standard_error[0])


def select_subset(points: ArrayLike, reference: ArrayLike, count: int, *, maximize: Directions = None) -> Positions:
    """The positions of `count` points that keep as much volume as can be found, or of all if there are fewer."""
    inputs = point_set(points, "points") + one_point(reference, "reference")
    size = min(operator.index(count), inputs[_COUNT])
    positions = np.empty(inputs[_COUNT], np.int64)
    _call_long(library().moeakit_select_subset, (*inputs, size, writable(positions)), _options(inputs, maximize))
    return positions[:size]


def ranks(points: ArrayLike, *, maximize: Directions = None) -> Positions:
    """Non-dominated sorting: each point's front, where 0 is the Pareto front."""
    inputs = point_set(points, "points")
    fronts = np.empty(inputs[_COUNT], np.int64)
    _sort(library().moeakit_ranks, (*inputs, writable(fronts)), _options(inputs, maximize))
    return fronts


def non_dominated(points: ArrayLike, *, maximize: Directions = None) -> Positions:
    """The positions of the points that no other dominates. All copies of such a point are kept."""
    inputs = point_set(points, "points")
    positions = np.empty(inputs[_COUNT], np.int64)
    found = _OneInteger()
    _sort(library().moeakit_non_dominated, (*inputs, writable(positions), found), _options(inputs, maximize))
    return positions[: found[0]]


def gd(points: ArrayLike, front: ArrayLike) -> float:
    """Generational distance: the mean distance from each point to the nearest of a sample of the true front."""
    return _score(library().moeakit_gd, points, point_set(front, "front"))


def igd(points: ArrayLike, front: ArrayLike) -> float:
    """Inverted generational distance: the mean distance from each point of the true front to the nearest point."""
    return _score(library().moeakit_igd, points, point_set(front, "front"))


def igd_plus(points: ArrayLike, front: ArrayLike, *, maximize: Directions = None) -> float:
    """IGD that counts only the objectives in which a point is worse."""
    return _score(library().moeakit_igd_plus, points, point_set(front, "front"), maximize)


def epsilon(points: ArrayLike, front: ArrayLike, *, maximize: Directions = None) -> float:
    """Additive epsilon: the least by which every objective must improve for the points to cover the true front."""
    return _score(library().moeakit_epsilon, points, point_set(front, "front"), maximize)


def r2(points: ArrayLike, ideal: ArrayLike, *, weights: ArrayLike | None = None, maximize: Directions = None) -> float:
    """The mean, over rows of weights, of the best point's largest weighted shortfall from the ideal point."""
    directions = (None, 0, 0) if weights is None else point_set(weights, "weights")
    return _score(library().moeakit_r2, points, one_point(ideal, "ideal") + directions, maximize)


def spacing(points: ArrayLike) -> float:
    """Schott's spacing: the deviation of the city-block distances from each point to its nearest neighbour."""
    return _score(library().moeakit_spacing, points, ())


def ua(points: ArrayLike) -> float:
    """Uniformity assessment, from 0 to 1. Higher is better."""
    return _score(library().moeakit_ua, points, ())


def sa(points: ArrayLike, ideal: ArrayLike, *, maximize: Directions = None) -> float:
    """Spread assessment. Higher is better."""
    return _score(library().moeakit_sa, points, one_point(ideal, "ideal"), maximize)


def _measure(function: Any, inputs: Arguments, output: Any, options: Options | None) -> None:
    # The default method takes some milliseconds at worst on such a set, so listening for Ctrl-C would be a waste.
    is_small = inputs[_COUNT] <= 16 or inputs[_COUNT] << inputs[_OBJECTIVES] <= 64_000
    if not is_small or (options and options.method):
        _call_long(function, (*inputs, output), options)
    elif status := function(*inputs, output, options and byref(options)):
        check(status)


def _sort(function: Any, arguments: Arguments, options: Options | None) -> None:
    if arguments[_COUNT] > 2000:
        _call_long(function, arguments, options)
    else:
        check(function(*arguments, options and byref(options)))


def _score(function: Any, points: ArrayLike, others: Arguments, maximize: Directions = None) -> float:
    inputs = point_set(points, "points") + others
    score = _OneDouble()
    try:
        _call_long(function, (*inputs, score), _options(inputs, maximize))
    except UndefinedScoreError as undefined:
        warnings.warn(str(undefined), RuntimeWarning, stacklevel=3)
    return float(score[0])


def _call_long(function: Any, arguments: Arguments, options: Options | None) -> None:
    options = options or Options()
    with Interruptible() as token:
        options.token = token
        check(function(*arguments, byref(options)))


def _options(
    inputs: Arguments, maximize: Directions, method: str | None = None, threads: int = 1, ignore_dominated: bool = False
) -> Options | None:
    """None for the defaults, which is quicker."""
    if maximize is None and method is None and threads == 1 and not ignore_dominated:
        return None
    options = Options(threads=_positive(threads, "threads"), ignore_dominated=bool(ignore_dominated))
    # An empty list has no objectives to give a direction.
    if maximize is not None and inputs[_OBJECTIVES] > 0:
        flags = _flags(maximize, inputs[_OBJECTIVES])
        options.maximize = flags
        options.maximize_length = len(flags)
    if method is not None:
        options.method = str(method).encode()
    return options


def _flags(maximize: Any, objectives: int) -> bytes:
    flags = list(maximize) if hasattr(maximize, "__iter__") else [maximize] * objectives
    if flags.count(True) + flags.count(False) != len(flags):
        raise TypeError(f"'maximize' is {maximize!r}, but must be True, False, or one of those for each objective.")
    return bytes(map(bool, flags))


def _positive(number: int, name: str) -> int:
    if operator.index(number) < 1:
        raise ValueError(f"'{name}' is {number}, but must be at least 1.")
    return number
