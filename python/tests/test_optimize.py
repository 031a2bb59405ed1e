import itertools
import math
import os
import pickle
import threading
import traceback
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from support import OBJECTIVES, VARIABLES, beam, json_of, optimize_beam, rows_of

import moeakit
from moeakit import Minimize, Real


def recording(model, designs):
    def recorded(**design):
        designs.append(design)
        return model(**design)

    return recorded


def zdt1(x):
    g = 1 + 9 * x[..., 1:].mean(axis=-1)
    return x[..., 0], g * (1 - np.sqrt(x[..., 0] / g))


def test_the_default_run_gives_trade_offs_in_the_users_own_terms():
    designs = []
    result = moeakit.optimize(recording(beam, designs), VARIABLES, OBJECTIVES, evaluations=25, seed=1)
    assert len(designs) == result.evaluations == 25
    assert (result.stop_reason, result.failed_evaluations) == ("evaluations", 0)
    assert "ehvi" in result.algorithm
    assert len(result.front) > 3
    assert not moeakit.ranks(result.points, maximize=[False, True]).any()
    for solution in result.front:
        assert solution == {**beam(**solution.design), **designs[solution.id - 1]}
        assert [type(value) for value in solution.design.values()] == [float, int, str]


def test_one_seed_gives_one_result():
    assert optimize_beam(seed=3).front == optimize_beam(seed=3).front != optimize_beam(seed=4).front


def test_a_vectorised_zdt1_is_solved():
    variables = [Real("x", 0, 1).repeat(10)]
    objectives = [Minimize("f1"), Minimize("f2")]
    result = moeakit.optimize(zdt1, variables, objectives, 10_000, algorithm="nsga2", vectorized=True)
    # The true front has 1.21 - 1/3.
    assert 0.86 < moeakit.hypervolume(result.points, [1.1, 1.1]) < 0.8767


@pytest.mark.parametrize("form", [dict, pd.DataFrame, lambda a: list(a.values()), lambda a: pd.DataFrame(a).to_numpy()])
def test_a_vectorised_model_gives_the_same_result(form):
    assert optimize_beam(lambda **designs: form(beam(**designs)), vectorized=True).front == optimize_beam().front


@pytest.mark.parametrize(("settings", "size"), [({}, 3), ({"batch": 1}, 1)])
def test_a_vectorised_model_gets_a_tenth_of_a_steady_population_unless_a_batch_is_given(settings, size):
    calls = []
    optimize_beam(recording(beam, calls), vectorized=True, algorithm="sms-mix", population=30, **settings)
    assert [len(call["width"]) for call in calls] == [30] + [size] * (30 // size)


@pytest.mark.parametrize("form", [pd.Series, lambda a: tuple(a.values()), lambda a: np.array([*a.values()])])
def test_an_answer_may_have_any_form(form):
    assert optimize_beam(lambda **design: form(beam(**design))).front == optimize_beam().front


def test_one_objective_may_be_a_bare_number():
    result = moeakit.optimize(lambda n: (n - 3) ** 2, [moeakit.Integer("n", 0, 9)], [Minimize("f")], 50)
    assert (result.front, result.stop_reason) == ([{"f": 0, "n": 3}], "exhausted")


EVERY_KIND = [
    moeakit.Log("resistance", 100, 1e6),
    moeakit.Stepped("gap", 1, 5, step=0.1),
    moeakit.Integer("turns", 10, 50, step=20),
    moeakit.Binary("coated"),
    moeakit.Choice("rule", [None, 2, "three"]),
    moeakit.Ordered("bolt", [16, 6, 8.5]),
    moeakit.Ordered("grade", ["low", "high"]),
    moeakit.Shares("mix", ["sand", "water"], total=100),
    moeakit.Permutation("order", 3),
    moeakit.Integer("h", 0, 4).repeat(2),
    moeakit.Choice("ply", ["glass", "carbon"]).repeat(2),
]


@pytest.mark.parametrize("vectorized", [False, True])
def test_the_model_gets_every_kind_of_variable_as_declared(vectorized):
    calls = []
    model = recording(lambda gap, resistance, **_: (gap, -gap * resistance), calls)
    objectives = [Minimize("f"), Minimize("g")]
    result = moeakit.optimize(model, EVERY_KIND, objectives, 100, algorithm="random", vectorized=vectorized)

    def seen(pick):
        return np.concatenate([pick(call) if vectorized else np.array([pick(call)]) for call in calls])

    assert 20 < np.sum(seen(lambda d: d["resistance"]) < 1e4) < 80
    assert set(seen(lambda d: d["gap"])) <= {tenths / 10 for tenths in range(10, 51)}
    for name, values in [("turns", {10, 30, 50}), ("coated", {0, 1}), ("bolt", {6, 8.5, 16})]:
        assert set(seen(lambda d, name=name: d[name])) == values
    assert set(map(str, seen(lambda d: d["rule"]))) == {"None", "2", "three"}
    assert set(seen(lambda d: d["grade"])) == {"low", "high"}
    assert seen(lambda d: d["mix"]["sand"] + d["mix"]["water"]) == pytest.approx(100)
    assert set(map(tuple, seen(lambda d: d["order"]))) == set(itertools.permutations(range(3)))
    assert (seen(lambda d: d["h"]).shape, seen(lambda d: d["h"]).dtype) == ((100, 2), np.int64)
    assert set(seen(lambda d: d["ply"]).ravel()) == {"glass", "carbon"}
    assert list(result.to_pandas())[-9:] == ["sand", "water", "order1", "order2", "order3", "h1", "h2", "ply1", "ply2"]


def test_every_kind_of_variable_comes_back_as_a_known_result():
    variables = [*EVERY_KIND, moeakit.Shares("layer", ["resin", "fibre"]).repeat(2)]
    objectives = [Minimize("f"), moeakit.Maximize("g")]
    first = moeakit.optimize(lambda gap, **_: (gap, gap), variables, objectives, 9, algorithm="random")
    by_variable = [{**solution.design, "f": solution["f"], "g": solution["g"]} for solution in first.front]
    for known in (first.front, by_variable):
        front = moeakit.Search(variables, objectives, 9, known=known).result().front
        assert [dict(solution) for solution in front] == [pytest.approx(dict(solution)) for solution in first.front]


# What the command's schema says of each algorithm's settings.
SETTINGS = {
    entry["properties"]["name"]["const"]: entry["properties"]
    for entry in json_of("experiments/experiment.schema.json")["definitions"]["algorithm"]["anyOf"]
    if "const" in entry.get("properties", {}).get("name", {})
}


@pytest.mark.parametrize("name", SETTINGS)
def test_every_algorithm_has_the_settings_of_an_experiment_file(name):
    def front(**settings):
        variables = [Real("x", 0, 1).repeat(3)]
        budget = 12 if name in ("auto", "ehvi") else 250
        return moeakit.optimize(
            zdt1, variables, [Minimize("f"), Minimize("g")], budget, algorithm=name, **settings
        ).front

    settings = {key: rule for key, rule in SETTINGS[name].items() if "default" in rule}
    assert front(**{key.replace("-", "_"): rule["default"] for key, rule in settings.items()}) == front() != []
    for key in (key for key, rule in settings.items() if "minimum" in rule):
        with pytest.raises(ValueError, match="but must be"):
            front(**{key: settings[key]["minimum"] - 1})


def test_a_setting_changes_only_what_it_names():
    usual = optimize_beam(algorithm="NSGA-II", population=10).front
    assert optimize_beam(crossover={"probability": 1}).front == usual != optimize_beam(crossover={"index": 2}).front


def test_every_limit_is_met():
    def model(x, y):
        return {"x+y": x + y, "x-y": x - y, "low": x, "high": y, "band": x * y, "level": x + 2 * y, "note": 7}

    constraints = [
        moeakit.AtLeast("low", 1),
        moeakit.AtMost("high", 3),
        moeakit.Between("band", 2, 8),
        moeakit.EqualTo("level", 7, tolerance=1),
        moeakit.Recorded("note"),
        moeakit.Recorded("absent"),
    ]
    objectives = [Minimize("x+y").at_least(4), moeakit.Maximize("x-y").at_most(3)]
    variables = [Real("x", 0, 9), Real("y", 0, 9)]
    result = moeakit.optimize(model, variables, objectives, 900, constraints=constraints, algorithm="sms-mix")
    front = result.to_pandas()
    assert len(front) > 5
    assert front.eval("1 <= x and y <= 3 and 2 <= x * y <= 8 and 6 <= x + 2 * y <= 8 and note == 7").all()
    assert front.eval("x + y >= 4 and x - y <= 3").all()
    assert front["absent"].isna().all()


def test_where_nothing_is_feasible_the_nearest_misses_are_given():
    result = optimize_beam(lambda **d: {**beam(**d), "size": d["width"]}, constraints=[moeakit.AtMost("size", 5)])
    assert (result.front, result.points.shape, result.to_pandas().shape) == ([], (0, 2), (0, 6))
    assert result.least_violating[0].violation == result.least_violating[0]["width"] - 5
    with pytest.raises(ValueError, match="no feasible design"):
        result.pick()


def test_known_results_cost_nothing_and_start_designs_come_first():
    designs = []
    known = pd.DataFrame([{"width": 20, "ribs": 2, "metal": "steel", "mass": 1, "stiffness": 1e5, "by": "Ann"}])
    start = [{"width": 33, "ribs": 3, "metal": "alloy"}]
    result = optimize_beam(recording(beam, designs), known=known, start=start)
    assert (len(designs), designs[0]) == (60, start[0])
    assert [(solution.id, solution["mass"]) for solution in result.front] == [(-1, 1)]


def test_a_journal_resumes_a_run_with_nothing_paid_twice(tmp_path):
    designs = []
    journal = tmp_path / "läufe.csv"
    optimize_beam(recording(beam, designs), evaluations=30, journal=journal)
    resumed = optimize_beam(recording(beam, designs), journal=str(journal))
    assert len(designs) == len(rows_of(journal)) == 60
    assert resumed.front == optimize_beam().front


def test_another_file_is_not_taken_for_a_journal(tmp_path):
    notes = tmp_path / "notes.csv"
    notes.write_text("name,age\n")
    with pytest.raises(ValueError, match="Line 1 of the journal"):
        optimize_beam(journal=notes)
    assert notes.read_text() == "name,age\n"
    with pytest.raises(OSError, match="absent"):
        optimize_beam(journal=tmp_path / "absent" / "run.csv")


def test_a_stop_rule_ends_a_run():
    result = optimize_beam(evaluations=100_000, stop={"hypervolume": 1000, "reference": [700, 0]})
    assert (result.stop_reason, result.evaluations) == ("hypervolume", 10)


def test_a_pick_follows_its_weights_and_limits_also_after_pickling():
    result = pickle.loads(pickle.dumps(optimize_beam()))
    assert result.pick() in result.front
    assert result.pick(weights=[1, 0]) == result.pick(weights={"stiffness": 0}) == result.front[0]
    light = [solution for solution in result.front if solution["mass"] <= 300]
    assert result.pick(limits="mass<=300") == light[-1]
    with pytest.raises(ValueError, match="Did you mean 'mass'"):
        result.pick(weights={"mas": 2})


def fragile(**design):
    if design["ribs"] == 3:
        raise ZeroDivisionError("three ribs")
    return beam(**design) if design["ribs"] != 4 else (math.nan, 1)


def test_a_failure_is_shown_once_and_the_run_goes_on(tmp_path, caplog):
    result = optimize_beam(fragile, algorithm="random", journal=tmp_path / "run.csv")
    errors = {row["ribs"]: row["error"] for row in rows_of(tmp_path / "run.csv")}
    assert (errors["3"], errors["5"]) == ("ZeroDivisionError: three ribs", "")
    assert "NaN" in errors["4"]
    assert 2 < result.failed_evaluations < result.evaluations == 60
    assert caplog.text.count('raise ZeroDivisionError("three ribs")') == 1


@pytest.mark.parametrize("options", [{}, {"jobs": 2}, {"vectorized": True}])
def test_a_model_that_never_works_shows_its_own_traceback(options):
    def broken(**design):
        return design["height"]

    with pytest.raises(moeakit.EvaluationError, match=r"all failed.*KeyError: 'height'") as failure:
        optimize_beam(broken, **options)
    assert traceback.extract_tb(failure.value.__cause__.__traceback__)[-1].line == 'return design["height"]'


def test_a_crash_is_retried():
    tries = itertools.count()
    flaky = optimize_beam(lambda **design: beam(**design) if next(tries) % 2 else 1 / 0, retries=1, jobs=1)
    assert flaky.failed_evaluations < flaky.evaluations == 60
    assert next(tries) > 100


@pytest.mark.parametrize(
    ("answer", "error", "message"),
    [
        ({"mass": 1, "stifness": 2}, ValueError, "no 'stiffness'. It has: mass, stifness"),
        ([1, 2, 3], ValueError, "3 values, but must have 2: mass, stiffness"),
        ([1, "2"], TypeError, "'stiffness' holds '2'"),
        ([1, [2, 3]], TypeError, "must be one number"),
    ],
)
def test_a_first_answer_of_the_wrong_form_ends_the_run_at_once(answer, error, message, tmp_path):
    designs = []
    with pytest.raises(error, match=message):
        optimize_beam(recording(lambda **_: answer, designs), journal=tmp_path / "run.csv")
    assert (len(designs), rows_of(tmp_path / "run.csv")) == (1, [])


def test_an_array_with_a_row_for_each_objective_is_refused():
    with pytest.raises(ValueError, match=r"shape \(2, 10\), but must have \(10, 2\)"):
        optimize_beam(lambda **designs: np.array([*beam(**designs).values()]), vectorized=True)


def test_leaving_python_from_the_model_ends_the_run():
    def leave(**_):
        raise SystemExit(3)

    with pytest.raises(SystemExit):
        optimize_beam(leave, jobs=2)


@pytest.mark.parametrize("options", [{}, {"asynchronous": True, "algorithm": "sms-mix"}])
def test_jobs_evaluate_at_once(options):
    together = threading.Barrier(5, timeout=60)
    calls = itertools.count()

    def meet(**design):
        if next(calls) < 5:
            together.wait()
        return beam(**design)

    assert optimize_beam(meet, jobs=5, **options).failed_evaluations == 0


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_an_executor_gives_the_same_result(kind):
    with kind(2) as executor:
        assert optimize_beam(fragile, executor=executor).front == optimize_beam(fragile, jobs=3).front
    assert optimize_beam(fragile, jobs=3).front == optimize_beam(fragile).front


def die(**_):
    os._exit(1)


def test_a_broken_executor_ends_the_run():
    with ProcessPoolExecutor(1) as executor, pytest.raises(BrokenExecutor):
        optimize_beam(die, executor=executor)


def test_jobs_that_would_be_idle_are_warned_of():
    with pytest.warns(UserWarning, match="batch"):
        optimize_beam(algorithm="sms-mix", jobs=4)


def test_a_progress_bar_counts_what_a_journal_held(tmp_path, capsys):
    optimize_beam(evaluations=30, journal=tmp_path / "run.csv")
    assert capsys.readouterr().err == ""
    optimize_beam(journal=tmp_path / "run.csv", progress=True)
    drawings = capsys.readouterr().err.split("\r")
    assert drawings[1].startswith(f"[{'#' * 15}{' ' * 15}] 30 of 60")
    assert drawings[-1].rstrip() == f"[{'#' * 30}] 60 of 60 evaluations"


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"variables": [Real("x", 2, 1)]}, ValueError, "Variable 'x' has min 2 above max 1"),
        ({"variables": [Real("x", 0, math.inf)]}, ValueError, "finite bounds"),
        ({"variables": [Real("x", "0", 1)]}, TypeError, "'x.min' is '0', but must be a number"),
        ({"variables": [moeakit.Integer("x", 0, 1.5)]}, ValueError, "whole number"),
        ({"variables": [moeakit.Choice("x", [1, "1"])]}, ValueError, "lists '1' twice"),
        ({"variables": [Real("x", 0, 1), Real("x", 0, 1).repeat(2)]}, ValueError, "'x' is used twice"),
        ({"variables": [("x", 0, 1)]}, TypeError, "must be a list such as"),
        ({"objectives": []}, ValueError, "0 objectives"),
        ({"model": "beam"}, TypeError, "must be a function"),
        ({"evaluations": 0}, ValueError, "at least 1"),
        ({"evaluations": "many"}, TypeError, "must be a number"),
        ({"algorithm": "sms-emao"}, ValueError, "Did you mean 'sms-emoa'"),
        ({"algorithm": "nsga2", "populaton": 5}, ValueError, "Did you mean 'population'"),
        ({"algorithm": "nsga2", "crossover": {"index": -1}}, ValueError, "Index is -1"),
        ({"algorithm": "smpso"}, ValueError, "cannot search the"),
        ({"jobs": 0}, ValueError, "Jobs must be 1 or more"),
        ({"stop": {"minutes": 1}}, ValueError, "'minutes'"),
        ({"known": "earlier.csv"}, TypeError, "pandas.read_csv"),
        ({"known": [{"width": 20, "ribs": 1, "metal": "tin"}]}, ValueError, "must be one of 'steel', 'alloy'"),
        ({"known": [{"width": 99, "ribs": 1, "metal": "steel", "mass": 1, "stiffness": 1}]}, ValueError, "width = 99"),
    ],
)
def test_bad_input_is_refused_and_leaves_no_journal(arguments, error, message, tmp_path):
    usual = {"model": beam, "variables": VARIABLES, "objectives": OBJECTIVES, "evaluations": 9}
    with pytest.raises(error, match=message):
        moeakit.optimize(**{**usual, **arguments}, journal=tmp_path / "run.csv")
    assert not (tmp_path / "run.csv").exists()
