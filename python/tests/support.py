"""What several of the tests share. They run against the installed package."""

import csv
import json
import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np

import moeakit

ROOT = Path(__file__).resolve().parents[2]
NATIVE = Path(moeakit.__file__).parent / "native"

VARIABLES = [moeakit.Real("width", 10, 50), moeakit.Integer("ribs", 1, 8), moeakit.Choice("metal", ["steel", "alloy"])]
OBJECTIVES = [moeakit.Minimize("mass"), moeakit.Maximize("stiffness")]


def beam(width, ribs, metal):
    is_steel = metal == "steel"
    return {
        "mass": (2.7 + 5.15 * is_steel) * (width + 4 * ribs),
        "stiffness": (70 + 140 * is_steel) * width * np.sqrt(ribs),
    }


def optimize_beam(model=beam, evaluations=60, **options):
    """A quick run, unless the options name another algorithm."""
    options.setdefault("algorithm", {"name": "nsga2", "population": 10})
    return moeakit.optimize(model, VARIABLES, OBJECTIVES, evaluations, **options)


def sphere(count, objectives, seed=1):
    points = np.abs(np.random.default_rng(seed).normal(size=(count, objectives)))
    return points / np.linalg.norm(points, axis=1, keepdims=True)


def rows_of(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def json_of(relative_path):
    return json.loads((ROOT / relative_path).read_text(encoding="utf-8"))


def blocks_of(page, language):
    """Each code block of a language, with the text block that follows it at once, if one does."""
    pattern = rf"^```{language}\n(.*?)^```\n(?:\n```text\n(.*?)^```)?"
    return re.findall(pattern, page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def run(*command, **options):
    """Runs a program to its successful end, and gives its output."""
    ended = subprocess.run([str(word) for word in command], capture_output=True, text=True, timeout=120, **options)
    assert ended.returncode == 0, ended.stdout + ended.stderr
    return ended.stdout


def script(folder, code):
    """The command that runs some code as a program, which can import this module."""
    path = folder / "program.py"
    path.write_text(f"import sys; sys.path.append({str(Path(__file__).parent)!r})\n{textwrap.dedent(code)}")
    return [sys.executable, str(path)]


def without_dotnet():
    """An environment in which no program can be found."""
    return {name: value for name, value in os.environ.items() if not name.startswith("DOTNET")} | {"PATH": ""}
