"""Journals that move between Python, C# and the command. They use what 'dotnet build' has built."""

import math

import pytest
from support import ROOT, optimize_beam, rows_of, run

import moeakit


def dotnet_program(project, name):
    program = ROOT / project / "bin/Debug/net10.0" / f"{name}.dll"
    if not program.exists():
        pytest.skip(f"{project} is not built.")
    return ["dotnet", program]


def lab_day_in_python(journal):
    """What one start of samples/AskAndTell does."""
    variables = [moeakit.Real("temperature", 60, 140), moeakit.Integer("minutes", 5, 90)]
    objectives = [moeakit.Maximize("yield"), moeakit.Minimize("energy")]
    with moeakit.Search(variables, objectives, 24, seed=1, algorithm="nsga2", population=8, journal=journal) as search:
        for trial in search.ask():
            temperature, minutes = trial.design.values()
            converted = 1 - math.exp(-minutes * 2 ** ((temperature - 120) / 15) / 20)
            search.tell(trial, [100 * converted, (temperature - 20) * (minutes + 15) / 2000])


def test_python_and_csharp_take_turns_at_one_journal_and_find_the_same_designs(tmp_path):
    sample = dotnet_program("samples/AskAndTell", "AskAndTell")
    for _ in range(3):
        run(*sample, tmp_path / "csharp.csv")
    lab_day_in_python(tmp_path / "both.csv")
    run(*sample, tmp_path / "both.csv")
    lab_day_in_python(tmp_path / "both.csv")
    assert sum(row["yield"] != "" for row in rows_of(tmp_path / "both.csv")) == 24
    assert (tmp_path / "both.csv").read_text() == (tmp_path / "csharp.csv").read_text()


def test_the_command_picks_from_a_journal_what_python_picks(tmp_path):
    result = optimize_beam(algorithm="ehvi", evaluations=20, journal=tmp_path / "run.csv")
    flags = ["--columns", "mass,stiffness", "--maximize", "stiffness"]
    output = run(*dotnet_program("src/Runner", "moeakit"), "pick", tmp_path / "run.csv", *flags)
    assert output.split()[:2] == ["evaluation", str(result.pick().id)]
