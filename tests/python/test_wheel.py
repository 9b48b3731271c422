import importlib.metadata
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import urduseg


def test_it_is_installed_away_from_the_checkout_and_dotnet(root):
    assert not urduseg.__file__.startswith(str(root))
    assert shutil.which("dotnet") is None


def test_its_metadata(root):
    distribution = importlib.metadata.distribution("urduseg")
    version = ElementTree.parse(root / "Directory.Build.props").findtext(".//Version")

    assert urduseg.__version__ == distribution.version == version
    assert not distribution.requires
    assert distribution.metadata["License"] == "MIT AND CC-BY-SA-4.0"
    assert distribution.read_text("licenses/NOTICE") == (root / "NOTICE").read_text("utf-8")
    assert "creativecommons.org/licenses/by-sa/4.0" in distribution.read_text("licenses/transliteration/NOTICE")
    assert ".NET Foundation" in distribution.read_text("licenses/dotnet/LICENSE.TXT")


def test_type_checkers_see_its_types(tmp_path):
    program = "import urduseg; reveal_type((urduseg.terms('', stacked=True), urduseg.tokenize('')[0].start))"
    report = subprocess.check_output([sys.executable, "-m", "mypy", "--strict", "-c", program], cwd=tmp_path, text=True)

    assert "[builtins.str, builtins.int]" in report
