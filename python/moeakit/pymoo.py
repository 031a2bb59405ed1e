"""Solves a pymoo problem with MoeaKit's algorithms: `optimize(problem, evaluations=20_000, seed=1)`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pymoo.core import variable as pymoo_variables
from pymoo.core.problem import LoopedElementwiseEvaluation, Problem

from . import _optimize, _result
from ._arrays import Floats
from ._outcomes import AtMost, EqualTo, Minimize
from ._variables import Binary, Choice, Integer, Real, Variable

__all__ = ["Result", "optimize"]

# pymoo's own default.
_EQUALITY_TOLERANCE = 1e-4


class Result(_result.Result):
    """A `moeakit.Result` that also has its front as pymoo gives it: X, F, G and H, with a row for each solution."""

    def __init__(self, result: _result.Result, model: _Model) -> None:
        vars(self).update(vars(result))
        self.X = model.pymoo_designs([solution.design for solution in self.front])
        self.F = self.points
        self.G = self._table(model.inequalities)
        self.H = self._table(model.equalities)

    def _table(self, names: list[str]) -> Floats:
        rows = [[solution[name] for name in names] for solution in self.front]
        return np.array(rows, np.float64).reshape(len(rows), len(names))


def optimize(
    problem: Problem, evaluations: int, seed: int = 1, *, variables: Sequence[Variable] | None = None, **options: Any
) -> Result:
    """Runs `moeakit.optimize`, with any of its options, on a pymoo problem.

    The columns are f1, g1, h1, x1 and so on, or the names of a mixed problem's `vars`. Give `variables` for what the
    problem does not declare, such as [Permutation("x", 20)].
    """
    if not isinstance(problem, Problem):
        raise TypeError(f"The problem is {problem!r}, but must be an instance of pymoo's Problem.")
    model = _Model(problem, variables or _variables_of(problem))
    objectives = [Minimize(name) for name in _numbered("f", problem.n_obj)]
    constraints = [
        *(AtMost(name, 0) for name in model.inequalities),
        *(EqualTo(name, 0, _EQUALITY_TOLERANCE) for name in model.equalities),
    ]
    has_jobs = options.get("jobs") not in (None, 1) or options.get("executor") is not None
    is_vectorized = options.setdefault("vectorized", _prefers_batches(problem) and not has_jobs)
    function = model.evaluate_many if is_vectorized else model.evaluate_one
    result = _optimize.optimize(
        function, model.variables, objectives, evaluations, seed, constraints=constraints, **options
    )
    return Result(result, model)


class _Model:
    """A class, and not a closure, so that it can be sent to other processes."""

    def __init__(self, problem: Problem, variables: Sequence[Variable]) -> None:
        self.variables = variables
        self.inequalities = _numbered("g", problem.n_ieq_constr)
        self.equalities = _numbered("h", problem.n_eq_constr)
        self._problem = problem
        self._is_mixed = _is_mixed(problem)

    def evaluate_one(self, /, **design: Any) -> Any:
        return self._evaluate(self.pymoo_designs([design]))[0]

    def evaluate_many(self, /, **columns: Any) -> Floats:
        if self._is_mixed:
            return self._evaluate(self.pymoo_designs([dict(zip(columns, row)) for row in zip(*columns.values())]))
        return self._evaluate(self._typed(np.column_stack(list(columns.values()))))

    def pymoo_designs(self, designs: list[dict[str, Any]]) -> NDArray[Any]:
        if self._is_mixed:
            return np.array([self._mixed(design) for design in designs], object)
        rows = [np.hstack(list(design.values())) for design in designs]
        return self._typed(np.array(rows).reshape(len(rows), self._problem.n_var))

    def _mixed(self, design: dict[str, Any]) -> dict[Any, Any]:
        return {
            name: bool(value) if isinstance(variable, pymoo_variables.Binary) else value
            for (name, variable), value in zip(self._problem.vars.items(), design.values())
        }

    def _typed(self, rows: NDArray[Any]) -> NDArray[Any]:
        return rows.astype(bool) if _is_of(self._problem, np.bool_) else rows

    def _evaluate(self, designs: NDArray[Any]) -> Floats:
        outputs = self._problem.evaluate(designs, return_as_dictionary=True)
        counts = {"F": self._problem.n_obj, "G": len(self.inequalities), "H": len(self.equalities)}
        return np.hstack([outputs[key] for key, count in counts.items() if count])


def _variables_of(problem: Problem) -> list[Variable]:
    if _is_mixed(problem):
        return [_mixed_variable(str(name), variable) for name, variable in problem.vars.items()]
    names = _numbered("x", problem.n_var)
    if _is_of(problem, np.bool_):
        return [Binary("x").repeat(len(names))]
    if not problem.has_bounds():
        raise ValueError("The problem has no bounds. Give it xl and xu, or pass 'variables'.")

    kind = Integer if _is_of(problem, np.integer) else Real
    lows = np.broadcast_to(problem.xl, len(names)).tolist()
    highs = np.broadcast_to(problem.xu, len(names)).tolist()
    # One array costs less for each call than a keyword for each variable, and has the same columns.
    if len(set(zip(lows, highs))) == 1:
        return [kind("x", lows[0], highs[0]).repeat(len(names))]
    return [kind(name, low, high) for name, low, high in zip(names, lows, highs)]


def _mixed_variable(name: str, variable: Any) -> Variable:
    if isinstance(variable, pymoo_variables.Real):
        return Real(name, *variable.bounds)
    if isinstance(variable, pymoo_variables.Integer):
        return Integer(name, *variable.bounds)
    if isinstance(variable, pymoo_variables.Binary):
        return Binary(name)
    if isinstance(variable, pymoo_variables.Choice):
        return Choice(name, variable.options)
    raise TypeError(f"Variable '{name}' is {variable!r}, but must be pymoo's Real, Integer, Binary or Choice.")


def _prefers_batches(problem: Problem) -> bool:
    """In a plain loop a batch would gain nothing, and one design's exception would fail them all."""
    return not problem.elementwise or not isinstance(problem.elementwise_runner, LoopedElementwiseEvaluation)


def _is_mixed(problem: Problem) -> bool:
    return getattr(problem, "vars", None) is not None


def _is_of(problem: Problem, kind: type) -> bool:
    return problem.vtype is not None and bool(np.issubdtype(problem.vtype, kind))


def _numbered(letter: str, count: int) -> list[str]:
    return [f"{letter}{number}" for number in range(1, count + 1)]
