"""Ctrl-C, forks and terminals, in real processes."""

import os
import pty
import signal
import subprocess
import time

import pytest
from support import rows_of, run, script

HEAD = """
import itertools, os, signal, time
import moeakit
from support import *

# A shell starts its background jobs with Ctrl-C ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)
"""

# It would take years.
HARD_VOLUME = "moeakit.hypervolume(sphere(2000, 20), [1] * 20)"


def interrupted(folder, code):
    """Presses Ctrl-C soon after the program prints a line, and gives what it prints from then on."""
    command = script(folder, HEAD + code)
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as program:
        try:
            assert program.stdout.readline() == "ready\n"
            time.sleep(0.2)
            program.send_signal(signal.SIGINT)
            return program.communicate(timeout=60)[0]
        finally:
            program.kill()


def test_ctrl_c_stops_an_indicator_and_the_next_call_works(tmp_path):
    code = f"""
try:
    print("ready", flush=True)
    {HARD_VOLUME}
except KeyboardInterrupt:
    print(moeakit.hypervolume([[0] * 9] * 200, [2] * 9), signal.set_wakeup_fd(-1))
"""
    assert interrupted(tmp_path, code) == "512.0 -1\n"


@pytest.mark.parametrize(
    ("wait", "options"),
    [("time.sleep(600)", ""), ("time.sleep(600)", "jobs=3"), (HARD_VOLUME, "")],
    ids=["in the model", "on threads", "in an indicator in the model"],
)
def test_ctrl_c_stops_a_run_and_the_journal_keeps_what_was_done(wait, options, tmp_path):
    code = f"""
calls = itertools.count(1)

def model(**design):
    call = next(calls)
    if call == 21:
        print("ready", flush=True)
    if call >= 21:
        {wait}
    return beam(**design)

try:
    optimize_beam(model, journal="run.csv", {options})
except KeyboardInterrupt as interrupt:
    print(interrupt.result.evaluations, interrupt.result.stop_reason)
"""
    assert interrupted(tmp_path, code) == "20 canceled\n"
    assert [row["error"] for row in rows_of(tmp_path / "run.csv")] == [""] * 20


def test_a_signal_between_evaluations_ends_the_run_with_no_failure_recorded(tmp_path):
    code = """
def time_out(*_):
    raise SystemExit

signal.signal(signal.SIGALRM, time_out)
for _ in range(20):
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.02)
        optimize_beam(evaluations=10**9, algorithm="sms-mix", journal="run.csv")
    except SystemExit:
        assert not os.path.exists("run.csv") or not any(row["error"] for row in rows_of("run.csv"))
"""
    assert run(*script(tmp_path, HEAD + code), cwd=tmp_path) == ""


def test_ctrl_c_stops_a_long_selection(tmp_path):
    code = """
objectives = [moeakit.Minimize(f"f{j}") for j in range(20)]
search = moeakit.Search([moeakit.Real("x", 0, 1)], objectives, 10**4, algorithm="hvea", population=300, method="hso")
try:
    for generation in range(2):
        trials = search.ask()
        if generation == 1:
            print("ready", flush=True)
        for trial, point in zip(trials, sphere(300, 20, seed=generation)):
            search.tell(trial, point)
except KeyboardInterrupt:
    print("stopped")
"""
    assert interrupted(tmp_path, code) == "stopped\n"


def test_asyncio_still_hears_its_signals(tmp_path):
    code = """
import asyncio

def model(**design):
    os.kill(os.getpid(), signal.SIGUSR1)
    return beam(**design)

async def main():
    heard = asyncio.Event()
    asyncio.get_running_loop().add_signal_handler(signal.SIGUSR1, heard.set)
    print(optimize_beam(model).evaluations)
    await heard.wait()

asyncio.run(main())
"""
    assert run(*script(tmp_path, HEAD + code)) == "60\n"


def test_other_processes_find_the_same_while_the_parent_is_busy(tmp_path):
    code = f"""
import multiprocessing, threading, joblib

def work(seed):
    # Threads, and enough garbage for a collection.
    for _ in range(10):
        moeakit.ranks(sphere(30_000, 2))
    return moeakit.hypervolume(sphere(100, 8), [1] * 8, threads=2), optimize_beam(seed=seed, jobs=2).front

if __name__ == "__main__":
    expected = [work(1), work(2)]
    threading.Thread(target=lambda: {HARD_VOLUME}, daemon=True).start()
    for method in ["fork", "spawn"]:
        with multiprocessing.get_context(method).Pool(2) as pool:
            print(pool.map(work, [1, 2]) == expected)
    print(joblib.Parallel(2)(joblib.delayed(work)(seed) for seed in [1, 2]) == expected)
"""
    assert run(*script(tmp_path, HEAD + code)) == "True\n" * 3


def test_after_a_fork_only_the_parent_can_use_its_search(tmp_path):
    code = """
search = moeakit.Search(VARIABLES, OBJECTIVES, 10)
for generation in range(2):
    if os.fork() != 0:
        assert os.wait()[1] == 0
        break
    own = moeakit.Search(VARIABLES, OBJECTIVES, 10)
    try:
        search.ask(1)
    except RuntimeError as error:
        print("after a fork" in str(error), len(own.ask(2)), flush=True)
else:
    generation = None
if generation == 0:
    print(len(search.ask(3)))
"""
    assert run(*script(tmp_path, HEAD + code)) == "True 2\nTrue 2\n3\n"


def test_a_terminal_gets_a_progress_bar(tmp_path):
    screen, terminal = pty.openpty()
    subprocess.run(script(tmp_path, HEAD + "optimize_beam()"), stderr=terminal, check=True)
    os.close(terminal)
    assert b"60 of 60 evaluations" in os.read(screen, 10_000)
    os.close(screen)
