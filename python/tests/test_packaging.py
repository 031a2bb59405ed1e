import importlib.metadata
import os
import platform
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest
from support import NATIVE, ROOT, blocks_of, run, script, without_dotnet

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    f"{page.stem} {number}": block
    for page in PAGES
    for number, block in enumerate(blocks_of(page, "python"), 1)
    if "moeakit" in block[0]
}

on_x86 = pytest.mark.skipif(platform.machine() != "x86_64", reason="The builds are for levels of x86-64.")


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_of_the_manual_runs_without_dotnet(example, tmp_path):
    code, expected = EXAMPLES[example]
    (tmp_path / "example.py").write_text(code, encoding="utf-8")
    output = run(sys.executable, "example.py", cwd=tmp_path, env=without_dotnet())
    if expected:
        assert output == expected


def test_numpy_is_the_only_dependency(tmp_path):
    assert [need for need in importlib.metadata.requires("moeakit") if "extra" not in need] == ["numpy>=1.21"]
    code = """
        import numpy
        before = set(sys.modules)
        from support import optimize_beam
        optimize_beam(progress=True, jobs=2).pick()
        print(*{name.split(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)
    """
    assert set(run(*script(tmp_path, code)).split()) <= {"moeakit", "numpy", "support"}
    assert (NATIVE.parent / "py.typed").exists()


def test_the_source_archive_builds_nothing_without_the_sdk_and_says_why(tmp_path):
    build = f"import build_backend; print(build_backend.build_sdist({str(tmp_path)!r}))"
    archive = tmp_path / run(sys.executable, "-c", build, cwd=ROOT / "python").strip()
    with tarfile.open(archive) as files:
        assert any(name.endswith("src/Native/moeakit.h") for name in files.getnames())

    for source in (archive, ROOT / "python"):
        command = [sys.executable, "-m", "pip", "wheel", "--no-deps", "--no-index", source]
        pip = subprocess.run(command, cwd=tmp_path, env=without_dotnet(), capture_output=True, text=True)
        assert pip.returncode != 0
        assert "needs the .NET 10 SDK, and none was found" in pip.stdout + pip.stderr
        assert "Traceback" not in pip.stdout + pip.stderr


# numpy reserves addresses for each of its threads.
ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}

# Vector kernels, an evolutionary search and the surrogate.
WORK = """
    import moeakit
    from support import optimize_beam, sphere
    optimize_beam(algorithm="sms-mix", population=10)
    optimize_beam(algorithm="ehvi", evaluations=12)
    print(moeakit.instructions(), round(moeakit.hypervolume(sphere(30, 7), [1] * 7), 12))
"""


@on_x86
def test_each_build_that_this_processor_can_run_gives_the_same_volume(tmp_path):
    flags = set(Path("/proc/cpuinfo").read_text().split())
    needs = {"baseline": set(), "x86-64-v3": {"avx2", "bmi2", "fma"}, "x86-64-v4": {"avx512bw", "avx512vl"}}
    builds = [build for build, needed in needs.items() if needed <= flags and (NATIVE / build).exists()]
    outputs = [run(*script(tmp_path, WORK), env=os.environ | {"MOEAKIT_INSTRUCTIONS": most}).split() for most in needs]
    assert [build for build, _ in outputs] == builds + builds[-1:] * (len(needs) - len(builds))
    assert len({volume for _, volume in outputs}) == 1


@on_x86
@pytest.mark.skipif(not shutil.which("qemu-x86_64"), reason="It needs qemu-user.")
@pytest.mark.parametrize(
    ("processor", "build"), [("qemu64", "baseline"), ("Haswell,-bmi2", "baseline"), ("Haswell", "x86-64-v3")]
)
def test_an_old_processor_with_limited_addresses_gets_a_build_that_it_can_run(processor, build, tmp_path):
    limited = ["prlimit", f"--as={8 << 30}"]
    output = run(*limited, "qemu-x86_64", "-cpu", processor, *script(tmp_path, WORK), env=os.environ | ONE_THREAD)
    assert output.split()[0] == build
