"""Runs Optuna's samplers on problems that the benchmarks evaluate through a pipe.

Each line of standard input that starts a run is a JSON object. For each evaluation this
prints a design and reads its objectives and constraints. It ends a run by printing the
processor seconds that the run took.
"""

import json
import sys
import time
from collections.abc import Sequence
from typing import Any

import optuna
import torch


def constraints_of(trial: optuna.trial.FrozenTrial) -> Sequence[float]:
    values: list[float] = trial.user_attrs["constraints"]
    return values


def sampler_for(run: dict[str, Any]) -> optuna.samplers.BaseSampler:
    constraints = constraints_of if run["constraints"] else None
    if run["sampler"] == "TPESampler":
        return optuna.samplers.TPESampler(seed=run["seed"], constraints_func=constraints)
    return optuna.samplers.GPSampler(
        seed=run["seed"],
        constraints_func=constraints,
        deterministic_objective=not run["noisy"],
    )


def optimize(run: dict[str, Any]) -> None:
    bounds = list(zip(run["min"], run["max"], strict=True))

    def evaluate(trial: optuna.Trial) -> list[float]:
        design = [trial.suggest_float(f"x{i}", *pair) for i, pair in enumerate(bounds)]
        print(json.dumps(design), flush=True)
        values: list[float] = json.loads(sys.stdin.readline())
        trial.set_user_attr("constraints", values[run["objectives"] :])
        return values[: run["objectives"]]

    study = optuna.create_study(directions=["minimize"] * run["objectives"], sampler=sampler_for(run))
    study.optimize(evaluate, n_trials=run["evaluations"])


def main() -> None:
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    torch.set_num_threads(1)
    while line := sys.stdin.readline():
        start = time.process_time()
        optimize(json.loads(line))
        print(time.process_time() - start, flush=True)


if __name__ == "__main__":
    main()
