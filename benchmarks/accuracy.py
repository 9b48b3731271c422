"""Adds each system's parts F1 on zia-test to the speeds in WORK/speed.json, and prints the whole.

Usage: accuracy.py URDUSEG SUITE WORK

Every system reads the gold text with its spaces and ZWNJs removed, and `urduseg eval` scores its output.
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

MATCHERS = {"Lattice": "lattice", "DmmBigram": "dmm-bigram", "Dmm": "dmm", "Fmm": "fmm"}

Command = list[str | Path]


def main(urduseg: str, suite: str, work: Path) -> None:
    gold = Path(os.environ["URDUSEG_DATA"], "dev", "zia-test.txt")
    unspaced, predicted = work / "unspaced.txt", work / "predicted.txt"
    unspaced.write_text(re.sub(r"[^\S\n]|\u200c", "", gold.read_text("utf-8")), "utf-8")

    segment: Command = [urduseg, "segment", unspaced, "--spaces", "ignore", "--format", "parts", "-o", predicted]
    systems: dict[str, Command] = {
        f"Matchers.{name}": [*segment, "--algorithm", algorithm] for name, algorithm in MATCHERS.items()
    }
    systems["MeCab.Unigram"] = ["mecab", "-r", os.devnull, "-d", work / "mecab", "-Owakati", "-o", predicted, unspaced]
    systems["Analyzers.Persian"] = [suite, "cut", "persian", unspaced, predicted]
    systems["Analyzers.Standard"] = [suite, "cut", "standard", unspaced, predicted]

    def score(command: Command) -> float:
        predicted.unlink(missing_ok=True)
        subprocess.run(command, check=True)
        report = subprocess.check_output([urduseg, "eval", gold, "--predicted", predicted, "--json"])
        return round(float(json.loads(report)["parts"]["f1"]), 2)

    results = json.loads((work / "speed.json").read_text("utf-8"))
    results["parts-f1"] = {name: score(command) for name, command in systems.items()}
    print(json.dumps(results, indent=2))


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]))
