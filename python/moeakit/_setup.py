"""The keys that `optimize` and `Search` both give the library."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, Union

from ._problem import Problem

if TYPE_CHECKING:
    import pandas

Algorithm = Union[str, Mapping[str, Any]]
Table = Union[Iterable[Mapping[str, Any]], "pandas.DataFrame"]
JournalPath = Union[str, "os.PathLike[str]"]


def search_keys(
    problem: Problem, algorithm: Algorithm, settings: Mapping[str, Any], known: Table, start: Table
) -> dict[str, Any]:
    named = algorithm if isinstance(algorithm, Mapping) else {"name": algorithm}
    return {
        **problem.keys,
        "algorithm": {**named, **settings},
        "known": [_known_row(problem, row) for row in _rows(known, "known")],
        "start": [problem.slots(row) for row in _rows(start, "start")],
    }


def _rows(table: Any, name: str) -> list[Any]:
    if hasattr(table, "to_dict"):
        return list(table.to_dict("records"))
    if isinstance(table, (str, os.PathLike, Mapping)):
        raise TypeError(f"'{name}' must be a list of dicts or a data frame, such as pandas.read_csv gives.")
    return [] if table is None else list(table)


def _known_row(problem: Problem, row: Mapping[str, Any]) -> dict[str, Any]:
    """As in a journal, a row with an error has failed, and any other with no results is still out."""
    design = problem.slots(row)
    error = None if "error" in problem.slot_names else row.get("error")
    if isinstance(error, str) and error:
        return {"design": design, "error": error}
    results = problem.results(row)
    if all(math.isnan(value) for value in results):
        return {"design": design}
    return {"design": design, "results": results}
