"""Builds the package for pip (PEP 517 and PEP 660) with nothing but the standard library and the .NET SDK.

The wheel holds src/Native, compiled ahead of time. Only Linux on x86-64 is tested.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import shutil
import subprocess
import sysconfig
import tarfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "python" / "moeakit"
BUILD = ROOT / "artifacts" / "native"
VERSION = ElementTree.parse(ROOT / "Directory.Build.props").findtext("PropertyGroup/Version")
DIST_INFO = f"moeakit-{VERSION}.dist-info"

METADATA = f"""\
Metadata-Version: 2.1
Name: moeakit
Version: {VERSION}
Summary: Multi-objective optimisation: fast exact hypervolume, evolutionary algorithms and Bayesian search
License: MIT
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Provides-Extra: optuna
Requires-Dist: optuna>=4; extra == "optuna"
Provides-Extra: pandas
Requires-Dist: pandas; extra == "pandas"
Provides-Extra: pymoo
Requires-Dist: pymoo>=0.6; extra == "pymoo"
"""

# Each build's folder, and the instructions that it may use beyond those that every such processor has.
X86_BUILDS = {"baseline": "", "x86-64-v3": "x86-64-v3", "x86-64-v4": "x86-64-v4"}

SOURCES = [
    "LICENSE",
    "pyproject.toml",
    "global.json",
    ".editorconfig",
    "Directory.*.props",
    "python/build_backend.py",
    "python/moeakit/*.py",
    "python/moeakit/py.typed",
    "src/Directory.Build.props",
    "src/PACKAGE.md",
    *(f"src/{project}/**/*" for project in ("Indicators", "Core", "Algorithms", "Native")),
]

Settings = dict[str, str]


def build_wheel(directory: str, config_settings: Settings | None = None, metadata_directory: str | None = None) -> str:
    files = {f"moeakit/{path.name}": path.read_bytes() for path in [*PACKAGE.glob("*.py"), PACKAGE / "py.typed"]}
    for name, path in _native_files(config_settings).items():
        files[f"moeakit/{name}"] = path.read_bytes()
    return _write_wheel(Path(directory), files)


def build_editable(
    directory: str, config_settings: Settings | None = None, metadata_directory: str | None = None
) -> str:
    native_files = _native_files(config_settings)
    shutil.rmtree(PACKAGE / "native", ignore_errors=True)
    for name, path in native_files.items():
        (PACKAGE / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, PACKAGE / name)
    return _write_wheel(Path(directory), {"moeakit.pth": f"{PACKAGE.parent}\n".encode()})


def prepare_metadata_for_build_wheel(directory: str, config_settings: Settings | None = None) -> str:
    """Lets pip resolve the dependencies without compiling."""
    folder = Path(directory, DIST_INFO)
    folder.mkdir()
    (folder / "METADATA").write_text(METADATA, encoding="utf-8")
    return DIST_INFO


prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel


def build_sdist(directory: str, config_settings: Settings | None = None) -> str:
    name = f"moeakit-{VERSION}"
    with tarfile.open(Path(directory, f"{name}.tar.gz"), "w:gz") as archive:
        for path in sorted(path for pattern in SOURCES for path in ROOT.glob(pattern)):
            relative = path.relative_to(ROOT)
            if path.is_file() and {"bin", "obj"}.isdisjoint(relative.parts):
                archive.add(path, f"{name}/{relative.as_posix()}")
        metadata = tarfile.TarInfo(f"{name}/PKG-INFO")
        metadata.size = len(METADATA)
        archive.addfile(metadata, io.BytesIO(METADATA.encode()))
    return f"{name}.tar.gz"


def _native_files(settings: Settings | None) -> dict[str, Path]:
    """Compiles the library, and gives each of its files by its place in the package."""
    dotnet = _find_sdk()
    files = {"native/moeakit.h": ROOT / "src" / "Native" / "moeakit.h"}
    for build in _builds(settings or {}):
        library = _compile(dotnet, build)
        files[f"native/{build}/{library.name}"] = library
    return files


def _builds(settings: Settings) -> list[str]:
    if not _runtime().endswith("-x64"):
        return ["baseline"]
    names = list(X86_BUILDS)
    best = settings.get("instructions", names[-1])
    if best not in names:
        raise SystemExit(f"error: 'instructions' is '{best}', but must be one of {', '.join(names)}.")
    return names[: names.index(best) + 1]


def _find_sdk() -> str:
    dotnet = shutil.which("dotnet")
    # Run in the root, this fails unless an SDK that global.json allows is installed.
    if dotnet and subprocess.run([dotnet, "--version"], cwd=ROOT, capture_output=True, check=False).returncode == 0:
        return dotnet
    raise SystemExit(
        "error: building moeakit from source needs the .NET 10 SDK, and none was found. Install it and put 'dotnet' "
        "on the PATH, or install a wheel that 'pip wheel' built on another machine: a wheel needs no .NET."
    )


def _compile(dotnet: str, build: str) -> Path:
    output = BUILD / build
    command = [
        dotnet,
        "publish",
        "src/Native",
        "--disable-build-servers",
        f"--runtime={_runtime()}",
        f"--artifacts-path={BUILD}",
        f"--output={output}",
        f"-p:IlcInstructionSet={X86_BUILDS[build]}",
        # The builds share their C#, and each keeps its own machine code for the next time.
        f"-p:NativeIntermediateOutputPath={output / 'obj'}{os.sep}",
        f"-p:NativeOutputPath={output / 'bin'}{os.sep}",
        "-p:RunAnalyzers=false",
    ]
    if subprocess.run(command, cwd=ROOT, check=False).returncode != 0:
        raise SystemExit(
            "error: 'dotnet publish' could not build moeakit, for the reason above. Besides the .NET 10 SDK it needs "
            "NuGet and a C toolchain: gcc or clang on Linux, Xcode's tools on macOS, Visual Studio's C++ on Windows."
        )
    return next(path for path in output.glob("libmoeakit.*") if path.suffix in (".so", ".dylib", ".dll"))


def _platform() -> str:
    """The wheel's platform tag."""
    if sysconfig.get_platform().startswith("macosx"):
        # Python may be built for both kinds of Mac, but the library is for one. .NET 10 links for macOS 12.
        return f"macosx_12_0_{os.uname().machine}"
    return sysconfig.get_platform().replace("-", "_").replace(".", "_")


def _runtime() -> str:
    """.NET's name for the platform of this Python."""
    tag = _platform()
    system = {"macosx": "osx", "win": "win", "linux": "linux"}.get(tag.split("_")[0])
    if "musl" in (sysconfig.get_config_var("HOST_GNU_TYPE") or ""):
        system = "linux-musl"
    if system and tag.endswith(("x86_64", "amd64")):
        return f"{system}-x64"
    if system and tag.endswith(("aarch64", "arm64")):
        return f"{system}-arm64"
    raise SystemExit(f"error: moeakit cannot be built for {tag}. It needs Linux, macOS or Windows on x86-64 or Arm64.")


def _write_wheel(directory: Path, contents: dict[str, bytes]) -> str:
    tag = f"py3-none-{_platform()}"
    wheel = f"Wheel-Version: 1.0\nGenerator: moeakit\nRoot-Is-Purelib: false\nTag: {tag}\n"
    files = {
        **contents,
        f"{DIST_INFO}/LICENSE": (ROOT / "LICENSE").read_bytes(),
        f"{DIST_INFO}/METADATA": METADATA.encode(),
        f"{DIST_INFO}/WHEEL": wheel.encode(),
    }
    record = "".join(f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items())
    files[f"{DIST_INFO}/RECORD"] = f"{record}{DIST_INFO}/RECORD,,\n".encode()

    name = f"moeakit-{VERSION}-{tag}.whl"
    with zipfile.ZipFile(directory / name, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, data in files.items():
            archive.writestr(path, data)
    return name


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
