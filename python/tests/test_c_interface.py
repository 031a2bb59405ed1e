import ctypes
import json
import re
from ctypes import byref, c_double, c_int64

import pytest
from support import NATIVE, ROOT, blocks_of, run

import moeakit
from moeakit._interface import Model, Options, Trials
from moeakit._loading import library

BAD_VALUE = 1
CANCELED = 5

HEADER = (NATIVE / "moeakit.h").read_text()
SETUP = b'{"variables": [{"name": "x", "min": 0, "max": 1}], "objectives": [{"name": "f"}], "evaluations": 5}'


def build_and_run(source, folder, compiler=("cc", "-std=c99")):
    build = NATIVE / moeakit.instructions()
    warnings = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
    linking = [f"-L{build}", "-lmoeakit", f"-Wl,-rpath,{build}"]
    run(*compiler, *warnings, f"-I{NATIVE}", source, "-o", folder / "program", *linking)
    return run(folder / "program")


def test_the_sample_finds_what_python_finds(tmp_path):
    def beam(width, height):
        results.append([width * height, width * height * height * height / 12, 6e6 / (width * height * height)])
        return results[-1]

    results = []
    variables = [moeakit.Real("width", 10, 50), moeakit.Real("height", 10, 100)]
    objectives = [moeakit.Minimize("area"), moeakit.Maximize("stiffness")]
    options = {"constraints": [moeakit.AtMost("stress", 250)], "algorithm": "nsga2", "population": 20}
    expected = moeakit.optimize(beam, variables, objectives, 400, **options)

    optimized, told, volume = build_and_run(ROOT / "samples/C/beam.c", tmp_path).splitlines()
    assert optimized == told
    assert [row["results"][:2] for row in json.loads(told)["front"]] == expected.points.tolist()
    feasible = [row[:2] for row in results if row[2] <= 250]
    assert float(volume) == moeakit.hypervolume(feasible, [5000, 0], maximize=[False, True]) > 0


@pytest.mark.parametrize("compiler", [("cc", "-std=c99"), ("c++", "-std=c++11")], ids=["C", "C++"])
def test_the_manuals_example_prints_what_it_says(compiler, tmp_path):
    ((code, output),) = blocks_of(ROOT / "docs/c.md", "c")
    (tmp_path / "example.c").write_text(code)
    assert build_and_run(tmp_path / "example.c", tmp_path, compiler) == output


def test_the_manuals_setup_starts_a_search():
    ((setup, _),) = blocks_of(ROOT / "docs/c.md", "json")
    search = c_int64()
    assert library().moeakit_start(setup.encode(), c_int64(0), byref(search)) == 0
    assert library().moeakit_free(search) == 0


def test_the_header_declares_what_the_library_exports():
    symbols = run("nm", "--dynamic", "--defined-only", NATIVE / "baseline" / "libmoeakit.so")
    declared = re.findall(r"^(?!typedef)\w.*?\b(moeakit_\w+)\(", HEADER, re.MULTILINE)
    assert sorted(declared) == sorted(re.findall(r"moeakit_\w+", symbols))


def refusal(function, *arguments):
    assert getattr(library(), function)(*arguments) == BAD_VALUE
    return library().moeakit_last_error().decode()


DECLARATIONS = re.findall(r"^moeakit_status (\w+)\((.*?)\);", HEADER, re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("number", [0, 2, -1, 2**31 - 1])
@pytest.mark.parametrize(("function", "parameters"), DECLARATIONS, ids=[name for name, _ in DECLARATIONS])
def test_null_pointers_and_made_up_handles_are_errors(function, parameters, number):
    def argument(parameter):
        if "*" in parameter:
            return None
        return c_int64(-number) if "moeakit_handle" in parameter and number > 0 else c_int64(number)

    if (function, number) != ("moeakit_ranks", 0):
        assert refusal(function, *map(argument, parameters.split(",")))


@pytest.mark.parametrize(("count", "objectives"), [(-1, 2), (1, -2), (1, 0), (2**30, 64), (2**31 - 1, 2**31 - 1)])
def test_a_bad_size_is_an_error(count, objectives):
    values = (c_double * 2)()
    assert "must" in refusal("moeakit_hypervolume", values, count, objectives, values, 2, values, None)


def test_a_handle_is_good_for_one_thing_until_it_is_freed():
    search, token, none = c_int64(), c_int64(), c_int64(0)
    assert library().moeakit_start(SETUP, none, byref(search)) == library().moeakit_new_token(byref(token)) == 0
    assert "not the handle of a search" in refusal("moeakit_ask", token, 1, byref(Trials()), none)
    assert "not the handle of a token" in refusal("moeakit_cancel", search)
    assert library().moeakit_free(search) == library().moeakit_free(token) == 0
    assert "Was it freed?" in refusal("moeakit_ask", search, 1, byref(Trials()), none)
    assert "Was it freed?" in refusal("moeakit_free", search)


def test_a_cancelled_call_loses_nothing():
    search, token, none, trials = c_int64(), c_int64(), c_int64(0), Trials()
    library().moeakit_start(SETUP, none, byref(search))
    library().moeakit_ask(search, 2, byref(trials), none)
    designs = trials.designs[:2]
    library().moeakit_new_token(byref(token))
    library().moeakit_cancel(token)

    values = (c_double * 2)()
    assert library().moeakit_ranks(values, 1, 2, values, byref(Options(token=token))) == CANCELED
    library().moeakit_tell(search, c_int64(1), values, 1, token)
    assert library().moeakit_pending(search, byref(trials), none) == 0
    assert (trials.count, trials.ids[0], trials.designs[0]) == (1, 2, designs[1])


@pytest.mark.parametrize(
    ("setup", "message"),
    [(b"{", "not JSON"), (b"{}", "'setup' has no 'variables'"), (SETUP.replace(b"evalu", b"evlu"), "Did you mean")],
)
def test_a_bad_setup_is_an_error(setup, message):
    result = ctypes.c_char_p()
    assert message in refusal("moeakit_optimize", setup, Model(print), None, None, c_int64(0), byref(result))
