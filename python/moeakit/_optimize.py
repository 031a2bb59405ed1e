"""A whole run in one call."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor
from ctypes import byref, c_char_p
from typing import Any

from . import _json
from ._evaluation import DaemonThreads, Evaluation
from ._interface import EvaluationError, Model, Observer, check
from ._loading import library
from ._outcomes import Constraint, Objective
from ._problem import Problem
from ._progress import ProgressBar, is_watched
from ._result import Result
from ._run import Run
from ._setup import Algorithm, JournalPath, Table, search_keys
from ._variables import Variable


def optimize(
    model: Callable[..., Any],
    variables: Iterable[Variable],
    objectives: Iterable[Objective],
    evaluations: int,
    seed: int = 1,
    *,
    constraints: Iterable[Constraint] = (),
    algorithm: Algorithm = "auto",
    known: Table = (),
    start: Table = (),
    journal: JournalPath | None = None,
    noisy: bool = False,
    vectorized: bool = False,
    jobs: int | None = None,
    executor: Executor | None = None,
    asynchronous: bool = False,
    retries: int = 0,
    stop: Mapping[str, Any] | None = None,
    progress: bool | None = None,
    **settings: Any,
) -> Result:
    """Searches for the best trade-offs between a model's objectives. One seed gives one result.

    Args:
        model: Takes the variables as keyword arguments. It returns the objectives and constraints as a dict, or as a
            sequence in that order. An exception or a NaN fails that evaluation, and the run goes on.
        evaluations: The budget, which is never exceeded.
        algorithm: A name such as "nsga2", or a dict with its "name" and settings as in an experiment file.
        known: Earlier designs with their results, by name. They cost no budget, and count towards the front.
        start: Designs to evaluate first.
        journal: A CSV file that keeps every evaluation. The same call resumes from it.
        noisy: Whether the same design may get different answers, and so be evaluated again.
        vectorized: Whether the model takes and returns arrays, with an entry for each of a step's designs.
        jobs: How many evaluations may be under way at once, on threads or in the executor.
        executor: Where to evaluate, such as a ProcessPoolExecutor. `jobs` is then by default its number of workers.
        asynchronous: Whether a job gets its next design as soon as it is free. The result then depends on timing.
        retries: How many more times a design is tried when the model raises an exception.
        stop: Rules for ending early: "seconds", "stagnation" with "tolerance", or "hypervolume" with "reference".
        progress: Whether to draw a progress bar; by default, in a terminal or a notebook.
        settings: The algorithm's, such as population=50.

    Raises:
        EvaluationError: The first evaluations all failed.
        KeyboardInterrupt: Ctrl-C was pressed. Its `result` has the best found so far.
    """
    if not callable(model):
        raise TypeError(f"The model is {model!r}, but must be a function of the variables.")
    if jobs is None:
        jobs = _workers_of(executor)
    if executor is None and jobs != 1 and not vectorized:
        executor = DaemonThreads()

    problem = Problem(variables, objectives, constraints)
    setup = search_keys(problem, algorithm, settings, known, start)
    setup.update(evaluations=evaluations, seed=seed, journal=journal, noisy=noisy, stop=stop)
    setup.update(vectorized=vectorized, jobs=jobs, asynchronous=asynchronous, retries=retries)
    if jobs != 1:
        _warn_of_idle_jobs(setup)

    has_bar = is_watched() if progress is None else progress
    run = Run()
    evaluation = Evaluation(model, problem, run, executor, vectorized)
    reply = c_char_p()
    try:
        _run_loop(run, _json.encode(setup), evaluation, ProgressBar(evaluations) if has_bar else None, reply)
    except EvaluationError as error:
        raise error from evaluation.first_crash
    except KeyboardInterrupt as interrupt:
        interrupt.result = Result(problem, reply) if reply else None  # type: ignore[attr-defined]
        raise
    return Result(problem, reply)


def _run_loop(run: Run, setup: bytes, evaluation: Evaluation, bar: ProgressBar | None, reply: c_char_p) -> None:
    model = Model(run.guarded(evaluation.evaluate))
    observer = Observer(run.guarded(lambda _, done: bar.update(done))) if bar else None
    try:
        with run.under_way() as token:
            status = library().moeakit_optimize(setup, model, observer, None, token, byref(reply))
            if run.is_stopped:
                raise run.reason_to_stop or KeyboardInterrupt()
            check(status)
    finally:
        if bar:
            bar.close()


def _warn_of_idle_jobs(setup: Mapping[str, Any]) -> None:
    advice = c_char_p()
    check(library().moeakit_advice(_json.encode(setup), byref(advice)))
    if advice.value:
        warnings.warn(advice.value.decode(), stacklevel=3)


def _workers_of(executor: Executor | None) -> int:
    if executor is None:
        return 1
    # Executors have no public way to say.
    return getattr(executor, "_max_workers", None) or os.cpu_count() or 1
