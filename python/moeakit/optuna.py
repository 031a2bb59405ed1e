"""A sampler for Optuna: `optuna.create_study(directions=[...], sampler=Sampler(seed=1))`."""

from __future__ import annotations

import contextlib
import math
import os
import secrets
import threading
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from optuna.distributions import BaseDistribution, CategoricalDistribution, FloatDistribution, IntDistribution
from optuna.samplers import BaseSampler, RandomSampler
from optuna.search_space import IntersectionSearchSpace
from optuna.study import Study, StudyDirection
from optuna.trial import FrozenTrial, TrialState

from ._outcomes import AtMost, Maximize, Minimize
from ._search import Search, Trial
from ._setup import Algorithm
from ._variables import Choice, Integer, Real, Variable

__all__ = ["Sampler"]

# Where Optuna looks for a trial's constraints.
_CONSTRAINTS = "constraints"

_OPEN_BUDGET = 10**12


class Sampler(BaseSampler):
    """Chooses each trial with MoeaKit. All that it knows is in the study, so workers and restarts need no more.

    The parameters that every complete trial shares are searched together. Others, and the first trial's, are random.
    Failed and pruned trials count as failed evaluations.

    Args:
        seed: One seed gives one study, if its trials run one at a time.
        evaluations: About how many trials the study will have, which 'auto' chooses by. Past that, it takes the study
            for a very long one.
        algorithm: As for `moeakit.optimize`, with its `settings`.
        constraints_func: Gives a complete trial's constraints, each feasible at 0 or less.
        noisy: Whether the same parameters may get different values.
    """

    def __init__(
        self,
        seed: int | None = None,
        *,
        evaluations: int = 300,
        algorithm: Algorithm = "auto",
        constraints_func: Callable[[FrozenTrial], Sequence[float]] | None = None,
        noisy: bool = False,
        **settings: Any,
    ) -> None:
        if evaluations < 1:
            raise ValueError(f"'evaluations' is {evaluations}, but must be at least 1.")
        self._seed = secrets.randbits(31) if seed is None else seed
        self._evaluations = evaluations
        self._constraints_func = constraints_func
        self._options = {"algorithm": algorithm, "noisy": noisy, **settings}
        self._states: dict[tuple[int, str], _StudyState] = {}

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_states": {}}

    def infer_relative_search_space(self, study: Study, trial: FrozenTrial) -> dict[str, BaseDistribution]:
        state = self._state_of(study)
        with state.lock:
            shared = state.space.calculate(study)
        return {name: distribution for name, distribution in shared.items() if not distribution.single()}

    def sample_relative(
        self, study: Study, trial: FrozenTrial, search_space: dict[str, BaseDistribution]
    ) -> dict[str, Any]:
        if not search_space:
            return {}
        state = self._state_of(study)
        with state.lock:
            others = [other for other in study.get_trials(deepcopy=False) if other.number != trial.number]
            shape = _Shape(search_space, study.directions, self._constraint_count(others), self._budget_at(trial))
            if state.mirror is None or state.mirror.shape != shape or not state.mirror.try_follow(others):
                state.mirror = _Mirror(shape, others, self._seed_for(trial), self._options)
            return state.mirror.ask(trial)

    def sample_independent(
        self, study: Study, trial: FrozenTrial, param_name: str, param_distribution: BaseDistribution
    ) -> Any:
        sampler = RandomSampler(self._seed_for(trial, param_name))
        return sampler.sample_independent(study, trial, param_name, param_distribution)

    def after_trial(self, study: Study, trial: FrozenTrial, state: TrialState, values: Sequence[float] | None) -> None:
        if self._constraints_func is None or state != TrialState.COMPLETE:
            return
        constraints = [float(value) for value in self._constraints_func(trial)]
        if any(math.isnan(value) for value in constraints):
            raise ValueError(f"The constraints of trial {trial.number} are {constraints}, but none may be NaN.")
        # Optuna gives samplers no public way to do this.
        study._storage.set_trial_system_attr(trial._trial_id, _CONSTRAINTS, constraints)

    def _state_of(self, study: Study) -> _StudyState:
        # The child of a fork cannot use its parent's search.
        return self._states.setdefault((os.getpid(), study.study_name), _StudyState())

    def _seed_for(self, trial: FrozenTrial, name: str = "") -> int:
        """It depends on the trial, so that workers with one seed do not repeat each other."""
        return zlib.crc32(f"{self._seed} {trial.number} {name}".encode()) >> 1

    def _budget_at(self, trial: FrozenTrial) -> int:
        return self._evaluations if trial.number < self._evaluations else _OPEN_BUDGET

    def _constraint_count(self, trials: list[FrozenTrial]) -> int:
        if self._constraints_func is None:
            return 0
        stored = (trial.system_attrs.get(_CONSTRAINTS) for trial in reversed(trials))
        return len(next(filter(None, stored), ()))


class _StudyState:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.space = IntersectionSearchSpace()
        self.mirror: _Mirror | None = None


@dataclass(frozen=True)
class _Shape:
    """What a search is made for. Its columns are numbered, since a parameter may have any name."""

    space: dict[str, BaseDistribution]
    directions: list[StudyDirection]
    constraints: int
    budget: int

    def start(self, **options: Any) -> Search:
        variables = [_variable(f"x{i}", distribution) for i, distribution in enumerate(self.space.values())]
        goals = [Maximize if direction == StudyDirection.MAXIMIZE else Minimize for direction in self.directions]
        objectives = [goal(f"f{j}") for j, goal in enumerate(goals)]
        constraints = [AtMost(f"g{k}", 0) for k in range(self.constraints)]
        return Search(variables, objectives, self.budget, constraints=constraints, **options)

    @property
    def no_results(self) -> dict[str, float]:
        names = [f"f{j}" for j in range(len(self.directions))] + [f"g{k}" for k in range(self.constraints)]
        return dict.fromkeys(names, math.nan)

    def design_of(self, trial: FrozenTrial) -> dict[str, float]:
        """As much of its design as a trial has."""
        return {
            f"x{i}": distribution.to_internal_repr(trial.params[name])
            for i, (name, distribution) in enumerate(self.space.items())
            if trial.distributions.get(name) == distribution
        }

    def params_of(self, design: dict[str, float]) -> dict[str, Any]:
        values = zip(self.space.items(), design.values())
        return {name: distribution.to_external_repr(value) for (name, distribution), value in values}

    def results_of(self, trial: FrozenTrial) -> Any:
        constraints = (trial.system_attrs.get(_CONSTRAINTS) or ()) if self.constraints else ()
        if trial.state == TrialState.COMPLETE and len(constraints) == self.constraints:
            return [*trial.values, *constraints]
        return self.no_results


class _Mirror:
    """A search that is kept up to date with a study."""

    def __init__(self, shape: _Shape, trials: list[FrozenTrial], seed: int, options: dict[str, Any]) -> None:
        self.shape = shape
        self._asked: dict[int, Trial] = {}
        self._finished: set[int] = set()
        self._out_elsewhere = self._running_elsewhere(trials)
        without_results = [{**design, **shape.no_results} for design in self._out_elsewhere.values()]
        self._search = shape.start(seed=seed, known=without_results, **options)
        self.try_follow(trials)

    def ask(self, trial: FrozenTrial) -> dict[str, Any]:
        """Gives nothing where the space is used up, or a generation waits for its last results."""
        for asked in self._search.ask(1):
            self._asked[trial.number] = asked
            return self.shape.params_of(asked.design)
        return {}

    def try_follow(self, trials: list[FrozenTrial]) -> bool:
        """Takes in the trials that have finished. False if only a new search can be told what has happened."""
        news = [trial for trial in trials if trial.number not in self._finished]
        finished = [trial for trial in news if trial.state.is_finished()]
        has_new_workers = not self._running_elsewhere(news).keys() <= self._out_elsewhere.keys()
        if has_new_workers or not all(map(self._ran_as_asked, finished)):
            return False
        for trial in finished:
            self._take(trial)
        return True

    def _running_elsewhere(self, trials: list[FrozenTrial]) -> dict[int, dict[str, float]]:
        running = [trial for trial in trials if trial.state == TrialState.RUNNING and trial.number not in self._asked]
        designs = {trial.number: self.shape.design_of(trial) for trial in running}
        return {number: design for number, design in designs.items() if len(design) == len(self.shape.space)}

    def _ran_as_asked(self, trial: FrozenTrial) -> bool:
        """An enqueued trial may fix some of its parameters."""
        asked = self._asked.get(trial.number)
        return asked is None or self.shape.design_of(trial).items() <= asked.design.items()

    def _take(self, trial: FrozenTrial) -> None:
        self._finished.add(trial.number)
        results = self.shape.results_of(trial)
        if trial.number in self._asked:
            self._search.tell(self._asked.pop(trial.number), results)
            return
        # A trial that lacks a parameter, or has one outside its range, is no design of this space.
        with contextlib.suppress(ValueError):
            self._search.add(self.shape.design_of(trial), results)


def _variable(name: str, distribution: BaseDistribution) -> Variable:
    if isinstance(distribution, FloatDistribution):
        return Real(name, distribution.low, distribution.high, log=distribution.log, step=distribution.step)
    if isinstance(distribution, IntDistribution):
        step = None if distribution.step == 1 else distribution.step
        return Integer(name, distribution.low, distribution.high, log=distribution.log, step=step)
    if isinstance(distribution, CategoricalDistribution):
        return Choice(name, range(len(distribution.choices)))
    raise TypeError(f"{distribution} is not a float, an integer or a categorical distribution.")
