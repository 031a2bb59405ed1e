import itertools
import math
import threading
import time

import numpy as np
import pandas as pd
import pytest
from pymoo.indicators.gd import GD
from pymoo.indicators.igd import IGD
from pymoo.indicators.igd_plus import IGDPlus
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting
from support import json_of, sphere

import moeakit

KNOWN_CASES = json_of("tests/Indicators/Oracles/hypervolume-cases.json")

# The example of K. Li et al., "A Novel Algorithm for Non-dominated Hypervolume-based Multiobjective Optimization".
POINTS = [[1, 8, 7], [2, 6, 3], [4, 5, 8], [5, 2, 5], [7, 3, 2], [10, 1, 9]]
REFERENCE = [12, 12, 12]


@pytest.mark.parametrize("case", KNOWN_CASES, ids=lambda case: case["name"])
def test_known_cases_are_met(case):
    points, reference = case["points"], case["reference"]
    assert moeakit.hypervolume(points, reference) == pytest.approx(case["hypervolume"], rel=1e-12, abs=0)
    assert list(moeakit.contributions(points, reference)) == pytest.approx(case["contributions"], rel=1e-9, abs=0)
    if points:
        least = case["contributions"][moeakit.least_contributor(points, reference)]
        assert least == pytest.approx(min(case["contributions"]), rel=1e-9, abs=0)


def read_only(array):
    array.flags.writeable = False
    return array


FORMS = {
    "list": lambda array: array.tolist(),
    "tuples": lambda array: [tuple(row) for row in array],
    "generator": lambda array: (row for row in array),
    "columns first": np.asfortranarray,
    "strided": lambda array: np.repeat(array, 2, axis=1)[:, ::2],
    "reversed": lambda array: array[::-1].copy()[::-1],
    "read-only": lambda array: read_only(array.copy()),
    "uint8": lambda array: array.astype(np.uint8),
    "float32": lambda array: array.astype(np.float32),
    "big-endian": lambda array: array.astype(">f8"),
    "data frame": pd.DataFrame,
    "nullable data frame": lambda array: pd.DataFrame(array).astype("Int64"),
}


@pytest.mark.parametrize("copies", [1, 1000], ids=["copied", "in place"])
@pytest.mark.parametrize("form", FORMS)
def test_any_array_like_is_taken(form, copies):
    points = np.tile(np.array(POINTS, float), (copies, 1))
    assert moeakit.hypervolume(FORMS[form](points), pd.Series(REFERENCE)) == 841


@pytest.mark.parametrize("count", [10, 10_000])
def test_the_input_is_left_as_it_was(count):
    points = sphere(count, 3)
    reference = np.array([1.0, 0, 1])
    moeakit.contributions(points, reference, maximize=[False, True, False])
    moeakit.ranks(points, maximize=True)
    assert np.array_equal(points, sphere(count, 3))
    assert reference.tolist() == [1, 0, 1]


def test_large_sets_of_one_size_do_not_mix():
    line = np.column_stack([np.arange(8192), np.arange(8192)[::-1]])
    volumes = [moeakit.hypervolume(scale * line, [scale * 8192] * 2) for scale in (1, 2, 1)]
    assert volumes == [scale**2 * 8192 * 8193 / 2 for scale in (1, 2, 1)]
    assert moeakit.epsilon(line + 3, line) == 3
    with pytest.raises(ValueError, match="Row 8191, column 0"):
        moeakit.ranks(np.where(line == [8191, -1], np.nan, line))


def test_maximised_objectives_mirror_minimised_ones():
    mirrored = np.array(POINTS) * [1, -1, 1]
    assert moeakit.hypervolume(mirrored, [12, -12, 12], maximize=np.array([False, True, False])) == 841
    assert moeakit.hypervolume(-np.array(POINTS), [-12] * 3, maximize=True) == 841


@pytest.mark.parametrize("method", ["wfg", "HSO", "lebmeasure", "inclusion-exclusion"])
def test_a_method_can_be_named(method):
    assert moeakit.hypervolume(POINTS, REFERENCE, method=method, threads=2) == 841


def test_dominated_points_can_be_ignored():
    points = [[1, 1], [2, 2]]
    assert moeakit.contributions(points, [3, 3]).tolist() == [3, 0]
    assert moeakit.contributions(points, [3, 3], ignore_dominated=True).tolist() == [4, 0]


def test_an_estimate_is_near_the_volume_and_follows_its_seed():
    points = sphere(40, 6)
    estimates = [moeakit.estimate_hypervolume(points, [1] * 6, samples=20_000, seed=seed) for seed in (1, 1, 2)]
    assert estimates[0] == estimates[1] != estimates[2]
    assert 0 < abs(estimates[0].volume - moeakit.hypervolume(points, [1] * 6)) < 5 * estimates[0].standard_error


def test_a_subset_of_a_plane_is_the_best_of_all():
    points = sphere(9, 2)
    best = max(itertools.combinations(range(9), 3), key=lambda kept: moeakit.hypervolume(points[list(kept)], [1, 1]))
    assert tuple(moeakit.select_subset(points, [1, 1], 3)) == best
    assert len(moeakit.select_subset(points, [1, 1], 50)) == 9


@pytest.mark.parametrize("count", [200, 2500])
def test_fronts_agree_with_pymoo(count):
    points = np.random.default_rng(1).integers(0, 30, (count, 3)).astype(float)
    fronts, ranks = NonDominatedSorting().do(points, return_rank=True)
    assert moeakit.ranks(points).tolist() == ranks.tolist()
    assert moeakit.non_dominated(-points, maximize=True).tolist() == sorted(fronts[0])


def test_distances_agree_with_pymoo():
    points = 1.1 * sphere(20, 3)
    front = sphere(50, 3, seed=2)
    assert moeakit.gd(points, front) == pytest.approx(GD(front)(points))
    assert moeakit.igd(points, front) == pytest.approx(IGD(front)(points))
    assert moeakit.igd_plus(-points, -front, maximize=True) == pytest.approx(IGDPlus(front)(points))


def test_the_other_indicators_give_what_their_definitions_do():
    line = [[0, 4], [1, 3], [4, 0]]
    assert moeakit.epsilon(line, [[2, 1]]) == 2
    assert moeakit.r2(line, [0, 0], weights=[[0.5, 0.5], [1, 0]]) == 0.75
    assert moeakit.r2([[1, 1]], [0, 0]) == pytest.approx(0.75, abs=1e-3)
    assert moeakit.spacing(line) == pytest.approx(np.std([2, 2, 6], ddof=1))
    assert moeakit.ua(line) == pytest.approx(1 / 3)
    assert moeakit.sa(line, [0, 0]) == pytest.approx(math.sqrt(4 / (5 / 3) * 4 / (7 / 3)))


@pytest.mark.parametrize("empty", [[], np.empty((0, 2))])
def test_an_empty_set_has_no_volume_and_no_distance(empty):
    assert moeakit.hypervolume(empty, [1, 1], maximize=True) == 0
    assert len(moeakit.contributions(empty, [1, 1])) == len(moeakit.non_dominated(empty)) == 0
    with pytest.warns(RuntimeWarning, match="the set is empty"):
        assert math.isnan(moeakit.igd(empty, [[0, 1]]))


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"reference": [1, 1]}, ValueError, "reference.* 2 values"),
        ({"reference": 12}, ValueError, "one list of numbers"),
        ({"points": [[1, 2, math.nan]]}, ValueError, r"Row 0, column 2 \(counted from 0\) is NaN"),
        ({"points": np.ma.masked_equal(POINTS, 8)}, ValueError, "Row 0, column 1"),
        ({"points": [[1, 2, 3], [1, 2]]}, ValueError, "differ in length"),
        ({"points": [1, 2, 3]}, ValueError, "a row for each point"),
        ({"points": np.ones((2, 65))}, ValueError, "65 objectives"),
        ({"points": [["1", "2", "3"]]}, TypeError, "only real numbers"),
        ({"points": [[1j, 2, 3]]}, TypeError, "only real numbers"),
        ({"points": None}, TypeError, "holds None"),
        ({"maximize": [True]}, ValueError, "Maximize has 1 values, but there are 3"),
        ({"maximize": ["min", "max", "min"]}, TypeError, "must be True, False"),
        ({"method": "wfgg"}, ValueError, "Did you mean 'wfg'"),
        ({"threads": 0}, ValueError, "at least 1"),
    ],
)
def test_bad_input_is_refused(arguments, error, message):
    with pytest.raises(error, match=message) as refusal:
        moeakit.hypervolume(**{"points": POINTS, "reference": REFERENCE, **arguments})
    assert "Parameter" not in str(refusal.value)


def test_other_threads_run_during_a_call():
    points = sphere(150, 9)
    worker = threading.Thread(target=moeakit.hypervolume, args=(points, [1] * 9), kwargs={"method": "wfg"})
    worker.start()
    clock = time.pthread_getcpuclockid(worker.ident)
    # With the GIL held, no reading could fall within the call.
    while time.clock_gettime(clock) < 0.01:
        time.sleep(0.001)
    assert worker.is_alive()
    worker.join()
