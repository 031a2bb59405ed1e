"""Multi-objective optimisation: fast exact hypervolume and other indicators, `optimize`, and `Search` for ask and tell.

`moeakit.optuna` has a sampler for Optuna, and `moeakit.pymoo` solves pymoo's problems.
"""

from ._indicators import (
    Estimate,
    contributions,
    epsilon,
    estimate_hypervolume,
    gd,
    hypervolume,
    igd,
    igd_plus,
    least_contributor,
    non_dominated,
    r2,
    ranks,
    sa,
    select_subset,
    spacing,
    ua,
)
from ._interface import EvaluationError
from ._loading import instructions
from ._optimize import optimize
from ._outcomes import AtLeast, AtMost, Between, Constraint, EqualTo, Maximize, Minimize, Objective, Recorded
from ._result import Result, Solution
from ._search import Search, Trial
from ._variables import Binary, Choice, Integer, Log, Ordered, Permutation, Real, Shares, Stepped, Variable

__all__ = [
    "AtLeast",
    "AtMost",
    "Between",
    "Binary",
    "Choice",
    "Constraint",
    "EqualTo",
    "Estimate",
    "EvaluationError",
    "Integer",
    "Log",
    "Maximize",
    "Minimize",
    "Objective",
    "Ordered",
    "Permutation",
    "Real",
    "Recorded",
    "Result",
    "Search",
    "Shares",
    "Solution",
    "Stepped",
    "Trial",
    "Variable",
    "contributions",
    "epsilon",
    "estimate_hypervolume",
    "gd",
    "hypervolume",
    "igd",
    "igd_plus",
    "instructions",
    "least_contributor",
    "non_dominated",
    "optimize",
    "r2",
    "ranks",
    "sa",
    "select_subset",
    "spacing",
    "ua",
]
