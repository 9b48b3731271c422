"""These tests run against an installed wheel: `.ci/run wheel python` builds one and runs them."""

import gzip
import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def dev():
    folder = Path(os.environ.get("URDUSEG_DATA") or ROOT.parent / "shared/data", "dev")
    if not folder.is_dir():
        pytest.skip(f"Needs {folder}. Set URDUSEG_DATA to the folder that holds train/ and dev/.")
    return folder


@pytest.fixture(scope="session")
def read_records():
    def read(path):
        with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as file:
            return [json.loads(line) for line in file]

    return read


@pytest.fixture(scope="session")
def tool():
    """Runs the built tool, and gives what it wrote."""
    def run(*arguments, text=""):
        command = [ROOT / "src/UrduSegmenter.Cli/bin/Release/net10.0/urduseg", *arguments]
        return subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=True).stdout.decode()

    return run
