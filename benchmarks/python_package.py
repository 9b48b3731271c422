"""Times the Python package: beside C#, at start-up, and on Dask workers. Run it through python.sh."""

import gzip
import json
import statistics
import subprocess
import sys
import time
import timeit
from collections.abc import Callable
from pathlib import Path

import urduseg

ROOT = Path(__file__).resolve().parents[1]
SUITE = ROOT / "benchmarks/UrduSegmenter.Benchmarks/bin/Release/net10.0/UrduSegmenter.Benchmarks"
SETS = ["zia-test.txt", "cle.txt", "ud.txt", "web.typed.txt", "verse.txt"]
NEWS_LINES = 5_000
WARM_UP_SECONDS = 3
TURNS = 25
DASK_TURNS = 3
DASK_FILES = 8


def read_news(data: Path) -> list[str]:
    with gzip.open(data / "dev/search-news/corpus.jsonl.gz", "rt", encoding="utf-8") as file:
        return [" ".join(json.loads(line)["text"].splitlines()) for line in file]


def seconds(action: Callable[[], object]) -> float:
    """One run, with Python's garbage collector on."""
    return timeit.timeit(action, "import gc; gc.enable()", number=1)


def words_row(path: Path, time_csharp: Callable[[Path], float]) -> str:
    lines = path.read_text("utf-8").split("\n")[:-1]

    def by_line() -> None:
        for line in lines:
            urduseg.words(line)

    def by_batch() -> None:
        urduseg.words_batch(lines)

    turns = [(time_csharp(path), seconds(by_line), seconds(by_batch)) for _ in range(TURNS)]
    characters = sum(map(len, lines))
    speed = characters / statistics.median(line for _, line, _ in turns) / 1e6
    line_ratio = statistics.median(csharp / line for csharp, line, _ in turns)
    batch_ratio = statistics.median(csharp / batch for csharp, _, batch in turns)
    return f"| {path.stem} | {characters / len(lines):.0f} | {speed:.1f} | {line_ratio:.2f} | {batch_ratio:.2f} |"


def measure_words(data: Path, work: Path) -> None:
    news = work / "news.txt"
    news.write_text("".join(line + "\n" for line in read_news(data)[:NEWS_LINES]), "utf-8")
    with subprocess.Popen([SUITE, "words"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as csharp:
        def time_csharp(path: Path) -> float:
            assert csharp.stdout
            print(path, file=csharp.stdin, flush=True)
            return float(csharp.stdout.readline())

        # C# reaches its full speed only after it has been recompiled with a profile.
        warm = time.monotonic() + WARM_UP_SECONDS
        while time.monotonic() < warm:
            time_csharp(news)

        print("| Text | Characters a line | `words`, million characters a second | To C# | `words_batch` to C# |")
        print("|---|--:|--:|--:|--:|")
        for path in [news, *(data / "dev" / name for name in SETS)]:
            print(words_row(path, time_csharp), flush=True)


def measure_start_up(data: Path, work: Path) -> None:
    def run(code: str) -> float:
        return seconds(lambda: subprocess.run([sys.executable, "-c", code], check=True))

    print("| `import urduseg` and a first | Milliseconds | To an empty Python start |\n|---|--:|--:|")
    sentence = "شہرکےلوگ کام کررہے ہیں"
    for function, text in ("words", sentence), ("tokenize", sentence), ("terms", sentence), ("transliterate", "kitab"):
        turns = [(run(f"import urduseg; urduseg.{function}({text!r})"), run("pass")) for _ in range(TURNS)]
        first, ratio = statistics.median(ours for ours, _ in turns), statistics.median(a / b for a, b in turns)
        print(f"| `{function}` | {1000 * first:.0f} | {ratio:.1f} |", flush=True)


def measure_dask(data: Path, work: Path) -> None:
    from distributed import Client, LocalCluster

    sys.path.insert(0, str(ROOT / "examples"))
    from segment_corpus import segment_folder

    text = "".join(line + "\n" for line in read_news(data))
    corpus = work / "corpus"
    corpus.mkdir()
    for number in range(DASK_FILES):
        (corpus / f"{number}.txt").write_text(text, "utf-8")
    words = DASK_FILES * len(text.split())

    def run(workers: int) -> float:
        options = {"n_workers": workers, "threads_per_worker": 1, "host": "127.0.0.1", "local_directory": work}
        addresses = {"dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
        with LocalCluster(**options, **addresses) as cluster, Client(cluster) as client:
            return seconds(lambda: segment_folder(client, corpus, work / "tokens"))

    turns = [(run(1), run(2)) for _ in range(DASK_TURNS)]
    print(f"{DASK_FILES} files with {words:,} words as typed, {DASK_FILES * len(text.encode()) / 1e6:.0f} MB.\n")
    print("| Workers | Million words a second | To one worker |\n|---|--:|--:|")
    for workers in (1, 2):
        speed = words / statistics.median(turn[workers - 1] for turn in turns) / 1e6
        print(f"| {workers} | {speed:.2f} | {statistics.median(turn[0] / turn[workers - 1] for turn in turns):.2f} |")


if __name__ == "__main__":
    measures = {"words": measure_words, "start-up": measure_start_up, "dask": measure_dask}
    for name in sys.argv[3:] or list(measures):
        measures[name](Path(sys.argv[1]), Path(sys.argv[2]))
        print()
