import math
import pickle

import optuna
import pytest
from optuna.trial import TrialState

import moeakit
from moeakit.optuna import Sampler

optuna.logging.set_verbosity(optuna.logging.ERROR)

# Quicker than the default, which fits a model for each trial.
EVOLUTION = {"algorithm": "sms-mix", "population": 10}


def zdt1(trial):
    x = [trial.suggest_float(f"x{i}", 0, 1) for i in range(4)]
    g = 1 + 3 * sum(x[1:])
    return x[0], -g * (1 - math.sqrt(x[0] / g))


def new_study(sampler, **options):
    return optuna.create_study(directions=["minimize", "maximize"], sampler=sampler, **options)


def volume_of(study):
    return moeakit.hypervolume([trial.values for trial in study.best_trials], [1.1, -1.1], maximize=[False, True])


def params_of(study):
    return [tuple(trial.params.values()) for trial in study.trials]


def test_forty_trials_come_near_the_true_front():
    study = new_study(Sampler(seed=1))
    study.optimize(zdt1, n_trials=40)
    # The true front has 0.877, and random trials seldom pass 0.3.
    assert volume_of(study) > 0.75


def test_one_seed_gives_one_study_past_the_expected_number_of_trials():
    studies = [new_study(Sampler(seed=seed, evaluations=30, **EVOLUTION)) for seed in (1, 1, 2)]
    for study in studies:
        study.optimize(zdt1, n_trials=250)
    assert params_of(studies[0]) == params_of(studies[1]) != params_of(studies[2])
    assert volume_of(studies[0]) > 0.7


class Watched(Sampler):
    """Notes the parameters that are left to chance."""

    def __init__(self, **options):
        super().__init__(seed=1, **options)
        self.random = []

    def sample_independent(self, study, trial, param_name, param_distribution):
        self.random.append((trial.number, param_name))
        return super().sample_independent(study, trial, param_name, param_distribution)


@pytest.mark.parametrize("options", [{}, EVOLUTION], ids=["auto", "sms-mix"])
def test_every_kind_of_parameter_is_searched(options):
    def objective(trial):
        rate = trial.suggest_float("rate", 1e-6, 1, log=True)
        dropout = trial.suggest_float("drop out", 0.1, 0.7, step=0.1)
        width = trial.suggest_int("width", 1, 1024, log=True)
        depth = trial.suggest_int("f0", 2, 20, step=3)
        rule = trial.suggest_categorical("rule", [None, "", 1.5, True])
        trial.suggest_int("fixed", 3, 3)
        if rule is None:
            trial.suggest_float("conditional", 0, 1)
        return math.log(rate) ** 2 + dropout + depth, width

    sampler = Watched(**options)
    study = new_study(sampler)
    study.optimize(objective, n_trials=25)
    assert {name for number, name in sampler.random if number > 0} <= {"conditional"}
    assert {trial.params["f0"] for trial in study.trials} <= set(range(2, 21, 3))
    assert {trial.params["rule"] for trial in study.trials} == {None, "", 1.5, True}
    assert min(trial.params["rate"] for trial in study.trials) < 1e-3


def test_constraints_steer_the_search_and_the_best_trials():
    def constraints(trial):
        return [0.9 - trial.params["x0"], 0.8 - trial.params["x1"]]

    study = new_study(Sampler(seed=1, constraints_func=constraints, **EVOLUTION))
    study.optimize(zdt1, n_trials=200)
    assert study.best_trials
    assert all(max(constraints(trial)) <= 0 for trial in study.best_trials)
    # One random trial in fifty is feasible.
    assert sum(max(constraints(trial)) <= 0 for trial in study.trials[100:]) > 20


def test_failed_pruned_and_enqueued_trials_do_not_stop_a_study():
    def objective(trial):
        x = trial.suggest_float("x", 0, 1)
        if trial.number % 5 == 0:
            raise RuntimeError
        y = trial.suggest_float("y", 0, 1)
        if trial.number % 5 == 1:
            raise optuna.TrialPruned
        return math.inf if trial.number == 7 else (x - 0.3) ** 2 + (y - 0.6) ** 2

    study = optuna.create_study(sampler=Sampler(seed=1))
    study.optimize(objective, n_trials=12, catch=[RuntimeError])
    study.enqueue_trial({"x": 0.5})
    study.enqueue_trial({"x": 2, "y": 2})
    with pytest.warns(UserWarning, match="out of range"):
        study.optimize(objective, n_trials=28, catch=[RuntimeError])
    assert len(study.get_trials(states=[TrialState.COMPLETE])) == 24
    assert study.best_value < 0.01


def test_a_stored_study_is_built_on(tmp_path):
    storage = f"sqlite:///{tmp_path}/study.db"
    first = new_study(optuna.samplers.RandomSampler(1), storage=storage, study_name="zdt1")
    first.optimize(zdt1, n_trials=25)
    before = volume_of(first)
    for _ in range(2):
        study = optuna.load_study(study_name="zdt1", storage=storage, sampler=Sampler(seed=1))
        study.optimize(zdt1, n_trials=4)
    assert len(set(params_of(study))) == 33
    assert volume_of(study) > before + 0.2


def test_workers_with_one_seed_never_run_the_same_trial():
    def objective(trial):
        return trial.suggest_int("a", 0, 4), trial.suggest_int("b", 0, 3)

    storage = optuna.storages.InMemoryStorage()
    workers = [new_study(Sampler(seed=1), storage=storage, study_name="grid", load_if_exists=True) for _ in range(3)]
    workers[0].optimize(objective, n_trials=2)
    for _ in range(6):
        trials = [worker.ask() for worker in workers]
        for worker, trial, values in zip(workers, trials, [objective(trial) for trial in trials]):
            worker.tell(trial, values)
    assert len(set(params_of(workers[0]))) == 20
    workers[0].optimize(objective, n_trials=2)


@pytest.mark.parametrize("algorithm", ["sms-mix", "nsga2"])
def test_threads_share_a_sampler_which_can_be_pickled(algorithm):
    study = new_study(Sampler(seed=1, algorithm=algorithm, population=10))
    study.optimize(zdt1, n_trials=60, n_jobs=4)
    study = pickle.loads(pickle.dumps(study))
    study.optimize(zdt1, n_trials=5)
    assert len(set(params_of(study))) == 65
