"""Writes the JSON that the library reads."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any


def encode(keys: Mapping[str, Any]) -> bytes:
    return json.dumps({key: _plain(value, key) for key, value in keys.items()}).encode()


def _plain(value: Any, key: str) -> Any:
    if isinstance(value, float):
        # JSON has no NaN or infinity, so the library takes their names as text.
        return value if math.isfinite(value) else json.dumps(value)
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return {str(inner): _plain(item, inner) for inner, item in value.items()}
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), key)
    if isinstance(value, Iterable):
        return [_plain(item, key) for item in value]
    if hasattr(value, "__float__"):
        return _plain(float(value), key)
    raise TypeError(f"'{key}' is {value!r}, but must be made of numbers, text, lists and dicts.")
