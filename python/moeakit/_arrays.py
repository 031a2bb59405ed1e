"""Turns what users pass as numbers into what the library reads. Their own arrays are never written to."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._interface import MOST_VALUES

Floats = NDArray[np.float64]

_ARRAY = np.ndarray
_FLOAT = np.dtype(np.float64)
_Memory = ctypes.c_char * 0

# Copying fewer values than this is quicker than asking numpy for an address.
_FEW_VALUES = 16_000


def floats(values: Any, name: str) -> Floats:
    """Any array-like of real numbers, as doubles."""
    array = _array(values, name)
    if array.dtype is _FLOAT:
        return array
    if array.dtype.kind in "biuf":
        return array.astype(_FLOAT)
    return np.array([_float(value, name) for value in array.ravel().tolist()], _FLOAT).reshape(array.shape)


def point_set(values: Any, name: str) -> tuple[Any, int, int]:
    """A set of points as three arguments: its values, its count and its objectives."""
    array = values if type(values) is _ARRAY and values.dtype is _FLOAT else floats(values, name)
    if array.ndim == 2:
        count, objectives = array.shape
        return array.tobytes() if count * objectives < _FEW_VALUES else _in_place(array, name), count, objectives
    if array.shape == (0,):
        return None, 0, 0
    raise ValueError(f"'{name}' has the shape {array.shape}, but must have a row for each point, as [[1, 2]] has.")


def one_point(values: Any, name: str) -> tuple[bytes, int]:
    """A point as two arguments: its values and its length."""
    array = values if type(values) is _ARRAY and values.dtype is _FLOAT else floats(values, name)
    if array.ndim == 1 or array.shape == (1, array.size):
        return array.tobytes(), array.size
    raise ValueError(f"'{name}' has the shape {array.shape}, but must be one list of numbers.")


def writable(array: Any) -> Any:
    """A new array as an argument. This is quicker than `array.ctypes`."""
    return _Memory.from_buffer(array)


def _in_place(array: Floats, name: str) -> Any:
    if array.size > MOST_VALUES:
        raise ValueError(f"'{name}' has {array.size:,} values, but may have at most {MOST_VALUES:,}.")
    return np.require(array, requirements=["C_CONTIGUOUS", "ALIGNED"]).ctypes


def _array(values: Any, name: str) -> NDArray[Any]:
    if not isinstance(values, (list, tuple)):
        if isinstance(values, Iterator):
            values = list(values)
        elif isinstance(values, np.ma.MaskedArray):
            values = np.where(values.mask, np.nan, values.data)
    try:
        return np.asarray(values)
    except ValueError:
        raise ValueError(f"The rows of '{name}' differ in length. Give each the same number of values.") from None


def _float(value: Any, name: str) -> float:
    # Text has no __float__, though float() would parse it.
    if hasattr(value, "__float__") and not isinstance(value, complex):
        return float(value)
    raise TypeError(f"'{name}' holds {value!r}, but must hold only real numbers.")
