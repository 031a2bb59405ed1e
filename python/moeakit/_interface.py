"""What moeakit.h declares, and its statuses as exceptions."""

from __future__ import annotations

from ctypes import CFUNCTYPE, POINTER, Structure, c_char_p, c_double, c_int64, c_void_p

from ._loading import library

ERROR_SIZE = 512
MOST_VALUES = 2_000_000_000
WHOLE_STEP = -1


class EvaluationError(ValueError):
    """A run gave up because its first evaluations all failed. Its cause is the model's first exception."""


class UndefinedScoreError(ValueError):
    """An indicator has no value for a valid set."""


class Options(Structure):
    _fields_ = (
        ("token", c_int64),
        ("maximize", c_char_p),
        ("maximize_length", c_int64),
        ("method", c_char_p),
        ("ignore_dominated", c_int64),
        ("threads", c_int64),
        ("samples", c_int64),
        ("seed", c_int64),
    )


class Trials(Structure):
    _fields_ = (("count", c_int64), ("slots", c_int64), ("ids", POINTER(c_int64)), ("designs", POINTER(c_double)))


Model = CFUNCTYPE(None, c_void_p, c_int64, c_void_p, c_void_p, c_void_p)
Observer = CFUNCTYPE(None, c_void_p, c_int64)

_ERRORS: dict[int, type[BaseException]] = {
    1: ValueError,
    2: TypeError,
    3: UndefinedScoreError,
    4: OSError,
    5: KeyboardInterrupt,
    6: EvaluationError,
    7: MemoryError,
}


def check(status: int) -> None:
    """Raises the exception for the status that this thread's last call returned, unless it is 0."""
    if status:
        raise _ERRORS.get(status, RuntimeError)(library().moeakit_last_error().decode())
