from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pytest
from pymoo.core.problem import ElementwiseProblem, Problem
from pymoo.core.variable import Binary, Choice, Integer, Real
from pymoo.indicators.igd import IGD
from pymoo.problems import get_problem

import moeakit
from moeakit.pymoo import optimize


def test_zdt1_is_solved():
    problem = get_problem("zdt1")
    result = optimize(problem, evaluations=20_000, seed=1)
    assert np.allclose(problem.evaluate(result.X), result.F)
    assert IGD(problem.pareto_front())(result.F) < 0.006
    assert list(result.front[0])[:4] == ["f1", "f2", "x1", "x2"]


def test_inequalities_are_met():
    problem = get_problem("osy")
    result = optimize(problem, evaluations=3000, algorithm="nsga2")
    objectives, constraints = problem.evaluate(result.X)
    assert len(result.front) > 10
    assert np.allclose(objectives, result.F)
    assert np.allclose(constraints, result.G)
    assert (result.G <= 0).all()


class Split(ElementwiseProblem):
    """Ten in two whole parts, which fails where the first is 3."""

    def __init__(self):
        super().__init__(n_var=2, n_obj=2, n_eq_constr=1, xl=0, xu=[10, 12], vtype=int)

    def _evaluate(self, x, out):
        if x[0] == 3:
            raise ValueError("three")
        out["F"] = x
        out["H"] = x.sum() - 10


def test_an_elementwise_problem_fails_one_design_at_a_time():
    result = optimize(Split(), evaluations=500, algorithm="nsga2")
    assert result.X.tolist() == [[n, 10 - n] for n in range(11) if n != 3]
    assert (result.failed_evaluations, result.H.any()) == (13, False)


def test_a_problem_can_be_sent_to_other_processes():
    with ProcessPoolExecutor(2) as executor:
        result = optimize(Split(), evaluations=60, algorithm="nsga2", executor=executor)
    assert result.front == optimize(Split(), evaluations=60, algorithm="nsga2").front


class Mixed(ElementwiseProblem):
    def __init__(self):
        variables = {"b": Binary(), "c": Choice(options=["on", "off"]), "n": Integer(bounds=(0, 2))}
        super().__init__(vars={**variables, "r": Real(bounds=(1, 5))}, n_obj=1)

    def _evaluate(self, x, out):
        out["F"] = x["r"] + x["n"] + (x["b"] is not True) + (x["c"] == "on")


@pytest.mark.parametrize("vectorized", [False, True])
def test_mixed_variables_keep_their_names(vectorized):
    result = optimize(Mixed(), evaluations=600, algorithm="nsga2", population=20, vectorized=vectorized)
    assert result.X[0] == {"b": True, "c": "off", "n": 0, "r": pytest.approx(1, abs=0.05)}


class Bits(Problem):
    def __init__(self):
        super().__init__(n_var=5, n_obj=1, vtype=bool)

    def _evaluate(self, x, out):
        out["F"] = (~x).sum(axis=1)


def test_bits_are_booleans():
    assert optimize(Bits(), evaluations=100, algorithm="nsga2").X.tolist() == [[True] * 5]


class Order(Problem):
    def __init__(self):
        super().__init__(n_var=4, n_obj=1)

    def _evaluate(self, x, out):
        out["F"] = x @ np.arange(4)


def test_variables_that_pymoo_leaves_to_its_operators_can_be_given():
    with pytest.raises(ValueError, match="no bounds"):
        optimize(Order(), evaluations=50)
    result = optimize(Order(), evaluations=50, algorithm="nsga2", variables=[moeakit.Permutation("x", 4)])
    assert result.X.tolist() == [[3, 2, 1, 0]]
