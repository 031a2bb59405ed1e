import math
import pickle
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
from support import OBJECTIVES, VARIABLES, beam, optimize_beam

import moeakit


def start(evaluations=60, **options):
    options.setdefault("algorithm", {"name": "nsga2", "population": 10})
    return moeakit.Search(VARIABLES, OBJECTIVES, evaluations, **options)


def test_ask_and_tell_in_any_order_find_what_optimize_finds():
    search = start()
    while not search.is_finished:
        for trial in reversed(search.ask()):
            search.tell(trial, beam(**trial.design))
    assert (search.evaluations, search.ask(3)) == (60, [])
    assert search.result().front == optimize_beam().front


def test_a_count_gives_new_trials_while_others_are_out():
    search = start(algorithm="auto")
    trials = search.ask(4) + search.ask(2)
    assert [trial.id for trial in trials] == [1, 2, 3, 4, 5, 6]
    assert len({tuple(trial.design.values()) for trial in trials}) == 6
    search.tell(2, beam(**trials[1].design))
    search.fail(trials[2], "the oven broke")
    search.tell(trials[3], [math.nan, None])
    assert [trial.design for trial in search.pending] == [trials[i].design for i in (0, 4, 5)]
    result = search.result()
    assert (result.evaluations, result.failed_evaluations, result.stop_reason) == (3, 2, "not-stopped")


def test_an_id_keeps_its_design_under_another_seed_and_algorithm(tmp_path):
    with start(journal=tmp_path / "run.csv") as search:
        trials = pickle.loads(pickle.dumps(search.ask(3)))
    with start(journal=tmp_path / "run.csv", seed=9, algorithm="sms-mix") as search:
        assert search.pending == trials
        search.tell(trials[1].id, [1, 2])
        assert search.result().front == [{"mass": 1, "stiffness": 2, **trials[1].design}]


def test_a_journal_can_be_read_as_known_results(tmp_path):
    with start(journal=tmp_path / "run.csv") as search:
        told, failed, out = search.ask(3)
        search.tell(told, [1, 2])
        search.fail(failed)
    search = start(known=pd.read_csv(tmp_path / "run.csv", float_precision="round_trip"))
    assert [solution.design for solution in search.result().front] == [told.design]
    assert not any(trial.design in (told.design, failed.design, out.design) for trial in search.ask())


def test_an_added_result_costs_no_budget():
    search = start()
    search.add({"width": 12.5, "ribs": 2, "metal": "alloy"}, {"mass": 1, "stiffness": 2})
    assert (search.evaluations, search.result().front[0]["width"]) == (0, 12.5)


def test_threads_may_share_a_search():
    search = start(200, algorithm="sms-mix", population=10)

    def work(_):
        (trial,) = search.ask(1)
        search.tell(trial, beam(**trial.design))
        return trial.id

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(work, range(200))) == list(range(1, 201))


def test_misuse_is_refused_and_changes_nothing():
    search = start()
    (trial,) = search.ask(1)
    with pytest.raises(ValueError, match="Candidate 7 is not waiting"):
        search.tell(7, [1, 2])
    with pytest.raises(ValueError, match="must have 2"):
        search.tell(trial, [1])
    with pytest.raises(ValueError, match="0 or more"):
        search.ask(-1)
    with pytest.raises(TypeError, match="cannot be copied or pickled"):
        pickle.dumps(search)
    assert search.pending == [trial]
    search.close()
    with pytest.raises(ValueError, match="closed"):
        search.ask()
