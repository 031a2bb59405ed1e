"""Times a Python library as a peer program, or over a whole run on ZDT1.

python_peer.py LIBRARY hv|all|least|rank FILE "r1 r2 ..."
python_peer.py LIBRARY run ALGORITHM[:BATCH] EVALUATIONS SEED
"""

import math
import os
import sys
import time

import numpy as np

ZDT1_VARIABLES = 30

# Reading the clock is a system call, so quicker jobs are timed several at a go.
SHORTEST_BATCH = 1e-4

SLOW = 0.5


def moeakit_jobs(points, reference):
    import moeakit

    return {
        "hv": lambda: moeakit.hypervolume(points, reference),
        "all": lambda: moeakit.contributions(points, reference),
        "least": lambda: moeakit.least_contributor(points, reference),
        "rank": lambda: moeakit.ranks(points),
    }


def pygmo_jobs(points, reference):
    import pygmo

    return {
        "hv": lambda: pygmo.hypervolume(points).compute(reference),
        "all": lambda: pygmo.hypervolume(points).contributions(reference),
        "least": lambda: pygmo.hypervolume(points).least_contributor(reference),
        "rank": lambda: pygmo.fast_non_dominated_sorting(points)[3],
    }


def pymoo_jobs(points, reference):
    from pymoo.indicators.hv import HV
    from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

    indicator = HV(ref_point=reference, nds=False)
    sorting = NonDominatedSorting()
    return {"hv": lambda: indicator(points), "rank": lambda: sorting.do(points, return_rank=True)[1]}


def optuna_jobs(points, reference):
    from optuna._hypervolume import compute_hypervolume
    from optuna.study._multi_objective import _fast_non_domination_rank

    return {
        "hv": lambda: compute_hypervolume(points, reference, assume_pareto=True),
        "rank": lambda: _fast_non_domination_rank(points),
    }


def zdt1(x):
    g = 1 + 9 / (ZDT1_VARIABLES - 1) * x[:, 1:].sum(axis=1)
    return x[:, 0], g * (1 - np.sqrt(x[:, 0] / g))


def moeakit_run(algorithm, evaluations, seed):
    import moeakit

    variables = [moeakit.Real("x", 0, 1).repeat(ZDT1_VARIABLES)]
    objectives = [moeakit.Minimize("f1"), moeakit.Minimize("f2")]
    name, _, batch = algorithm.partition(":")
    options = {"algorithm": name, "batch": int(batch) if batch else None, "vectorized": True, "progress": False}
    return lambda: moeakit.optimize(zdt1, variables, objectives, evaluations, seed, **options).points


def pymoo_run(_algorithm, evaluations, seed):
    from pymoo.algorithms.moo.nsga2 import NSGA2
    from pymoo.core.problem import Problem
    from pymoo.optimize import minimize

    class Zdt1(Problem):
        def _evaluate(self, x, out):
            out["F"] = np.column_stack(zdt1(x))

    problem = Zdt1(n_var=ZDT1_VARIABLES, n_obj=2, xl=0, xu=1)
    return lambda: minimize(problem, NSGA2(), ("n_eval", evaluations), seed=seed).F


def best_of(job, seconds):
    """The job's answer, and its least processor time in some seconds of repeats."""
    start = time.thread_time()
    answer = job()
    best = time.thread_time() - start
    # The first call pays for imports, so all but slow jobs get a second.
    end = time.thread_time() + (seconds if best < SLOW else 0)
    while time.thread_time() < end:
        batch = math.ceil(SHORTEST_BATCH / max(best, 1e-7))
        before = time.thread_time()
        for _ in range(batch):
            job()
        best = min(best, (time.thread_time() - before) / batch)
    return answer, best


def main(library, word, *arguments):
    if word == "run":
        algorithm, evaluations, seed = arguments
        job = {"moeakit": moeakit_run, "pymoo": pymoo_run}[library](algorithm, int(evaluations), int(seed))
    else:
        file, reference = arguments
        jobs_of = {"moeakit": moeakit_jobs, "pygmo": pygmo_jobs, "pymoo": pymoo_jobs, "optuna": optuna_jobs}[library]
        job = jobs_of(np.loadtxt(file), np.array(reference.split(), float))[word]

    answer, seconds = best_of(job, float(os.environ["PEER_MILLISECONDS"]) / 1000)
    print(*np.ravel(answer).tolist())
    print(f"{seconds * 1000} ms", file=sys.stderr)


if __name__ == "__main__":
    main(*sys.argv[1:])
