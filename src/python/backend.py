"""Builds the wheel: the Python files, and src/UrduSegmenter.Native compiled ahead of time.

This is a build backend as PEP 517 defines one. It uses the standard library alone, so pip needs no package index.
"""

from __future__ import annotations

import base64
import hashlib
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]

METADATA = """\
Metadata-Version: 2.1
Name: urduseg
Version: {version}
Summary: Splits Urdu text into words, however it was spaced or spelled.
Author: The UrduSegmenter authors
License: MIT AND CC-BY-SA-4.0
Keywords: urdu,nlp,segmentation,tokenizer,transliteration,search
Classifier: Natural Language :: Urdu
Classifier: Topic :: Text Processing :: Linguistic
Classifier: Typing :: Typed
Requires-Python: >=3.10
Description-Content-Type: text/markdown

{readme}"""

WHEEL = """\
Wheel-Version: 1.0
Generator: urduseg
Root-Is-Purelib: false
Tag: {tag}
"""


class UnsupportedOperation(Exception):
    """PEP 517's name for what a backend does not build."""


def compile_library(folder: Path) -> Path:
    """Returns the folder that holds the shared library, its header and its notices."""
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        sys.exit("Building urduseg needs the .NET 10 SDK, and there is no `dotnet` on the path. A wheel needs none.")
    project = ROOT / "src" / "UrduSegmenter.Native"
    command = [dotnet, "publish", str(project), "-o", str(folder), "-v", "quiet", "--nologo", "-p:RunAnalyzers=false"]
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr).returncode != 0:
        sys.exit("The library did not compile. Besides the .NET 10 SDK it needs a C compiler, to link it.")
    return folder / "urduseg"


def compile_speedups(library: Path) -> bytes | None:
    """The optional module that makes short calls faster, or None where it cannot be built."""
    headers = Path(sysconfig.get_path("include"))
    has_stable_abi = sys.implementation.name == "cpython" and not sysconfig.get_config_var("Py_GIL_DISABLED")
    compiler = shutil.which("cc") or shutil.which("clang")
    if sys.platform == "win32" or not has_stable_abi or not compiler or not (headers / "Python.h").exists():
        print("Building without _speedups, which needs CPython's headers and a Unix C compiler.", file=sys.stderr)
        return None
    source, module = HERE / "urduseg" / "_speedups.c", library.parent / "_speedups.so"
    flags = ["-O2", "-shared", "-fPIC", f"-I{headers}", f"-I{library}"]
    flags += ["-undefined", "dynamic_lookup"] if sys.platform == "darwin" else []
    subprocess.run([compiler, *flags, str(source), "-o", str(module)], check=True)
    return module.read_bytes()


def read_files(folder: Path, pattern: str, prefix: str) -> dict[str, bytes]:
    paths = sorted(path for path in folder.glob(pattern) if path.is_file())
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in paths}


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(path: Path, files: dict[str, bytes], record: str) -> None:
    lines = [record_line(name, content) for name, content in files.items()] + [f"{record},,\n"]
    with ZipFile(path, "w") as wheel:
        for name, content in {**files, record: "".join(lines).encode()}.items():
            entry = ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, ZIP_DEFLATED)


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
    info = f"urduseg-{version}.dist-info"

    files = read_files(HERE / "urduseg", "*.py", "urduseg") | read_files(HERE / "urduseg", "*.pyi", "urduseg")
    files["urduseg/py.typed"] = b""
    files["urduseg/_version.py"] = f'__version__ = "{version}"\n'.encode()
    with tempfile.TemporaryDirectory() as work:
        library = compile_library(Path(work))
        files |= read_files(library, "*", "urduseg") | read_files(library / "notices", "**/*", f"{info}/licenses")
        if speedups := compile_speedups(library):
            files["urduseg/_speedups.abi3.so"] = speedups

    # Either kind of wheel serves every later version of Python.
    platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
    tag = f"cp310-abi3-{platform}" if speedups else f"py3-none-{platform}"
    readme = (HERE / "README.md").read_text("utf-8")
    files[f"{info}/METADATA"] = METADATA.format(version=version, readme=readme).encode()
    files[f"{info}/WHEEL"] = WHEEL.format(tag=tag).encode()

    name = f"urduseg-{version}-{tag}.whl"
    Path(wheel_directory).mkdir(parents=True, exist_ok=True)
    write_wheel(Path(wheel_directory, name), files, f"{info}/RECORD")
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The source of urduseg is the whole repository. Build a wheel from a clone.")


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
