"""Runs pymoo's NSGA-II, NSGA-III and SMS-EMOA with their default operators, and saves the fronts."""

from itertools import product
from pathlib import Path

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.moo.sms import SMSEMOA
from pymoo.core.algorithm import Algorithm
from pymoo.optimize import minimize
from pymoo.problems import get_problem
from pymoo.util.ref_dirs import get_reference_directions

# These agree with the experiment files beside this one.
SEEDS = range(1, 11)
EVALUATIONS = 10_000
POPULATION = 100
PROBLEMS = {
    "zdt1": get_problem("zdt1", n_var=30),
    "zdt3": get_problem("zdt3", n_var=30),
    "zdt6": get_problem("zdt6", n_var=10),
    "wfg4": get_problem("wfg4", n_var=24, n_obj=2, k=4),
    "dtlz2": get_problem("dtlz2", n_var=12, n_obj=3),
    "wfg4-3d": get_problem("wfg4", n_var=24, n_obj=3, k=4),
}

# By the number of objectives, the most divisions that give no more directions than the population.
DIVISIONS = {2: 99, 3: 12}

FRONTS = Path(__file__).parent / "fronts"


def algorithms(objectives: int) -> dict[str, Algorithm]:
    directions = get_reference_directions("das-dennis", objectives, n_partitions=DIVISIONS[objectives])
    chosen = {"nsga2": NSGA2(pop_size=POPULATION), "nsga3": NSGA3(ref_dirs=directions)}
    # In three objectives one run of it takes over a minute.
    if objectives == 2:
        chosen["sms-emoa"] = SMSEMOA(pop_size=POPULATION)
    return chosen


def main() -> None:
    for seed, (problem_name, problem) in product(SEEDS, PROBLEMS.items()):
        for algorithm_name, algorithm in algorithms(problem.n_obj).items():
            result = minimize(problem, algorithm, ("n_eval", EVALUATIONS), seed=seed)
            path = FRONTS / algorithm_name / problem_name / f"{seed}.txt"
            path.parent.mkdir(parents=True, exist_ok=True)
            # The whole population, since NSGA-III's result.F has only the best point of each direction.
            np.savetxt(path, result.pop.get("F"))
            print(path, flush=True)


if __name__ == "__main__":
    main()
