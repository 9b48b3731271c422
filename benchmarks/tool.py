"""Times whole runs of the tool. Run it through tool.sh."""
import filecmp
import gzip
import json
import os
import statistics
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

SENTENCE = "شہرکےلوگ دہشتگردی کےخلاف کام کررہے ہیں۔"
SAMPLE = [
    SENTENCE,
    "اس نے کہا کہ نئی کتاب اگلے مہینے شائع ہوگی، اور قیمت 500 روپے ہے۔",
    "بارش کےبعد موسم خوشگوار ہوگیا اور بچے باہرکھیلنے لگے۔",
]
START_UP_RUNS = 41
THREAD_RUNS = 3
MB = 1_000_000


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_mb: float


def run(*command: object) -> Run:
    """Runs a program with its output thrown away."""
    words = [str(word) for word in command]
    discard_output = (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)
    started = time.perf_counter()
    child = os.posix_spawnp(words[0], words, os.environ, file_actions=[discard_output])
    _, status, usage = os.wait4(child, 0)
    if status != 0:
        sys.exit(f"tool.py: {' '.join(words)} failed")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, peak_bytes / MB)


def medians(pairs: list[tuple[Run, Run]]) -> list[Run]:
    """The median of each figure, for the first runs of the pairs and for the second."""
    return [Run._make(statistics.median(figure) for figure in zip(*runs)) for runs in zip(*pairs)]


def read_lines(news: Path) -> Iterator[str]:
    if not news.exists():
        yield from SAMPLE
        return
    with gzip.open(news, "rt", encoding="utf-8") as file:
        yield from (json.loads(line)["text"] for line in file)


def write_input(path: Path, news: Path, megabytes: int, one_line: bool) -> None:
    """Repeats the text up to a size. It streams, because a child's peak memory starts from its parent's."""
    with path.open("wb") as file:
        while True:
            for line in read_lines(news):
                file.write(("".join(line.split()) if one_line else line + "\n").encode())
                if file.tell() >= megabytes * MB:
                    return


def row(measure: str, measured: str) -> None:
    print(f"| {measure} | {measured} |", flush=True)


def measure_start_up(tool: str, empty: str) -> None:
    pairs = [(run(tool, "segment", "--text", SENTENCE), run(empty)) for _ in range(START_UP_RUNS)]
    ours, baseline = medians(pairs)
    ratio, cpu_ratio = ours.seconds / baseline.seconds, ours.cpu_seconds / baseline.cpu_seconds
    times = f"{1000 * ours.seconds:.0f} ms and {1000 * baseline.seconds:.0f} ms"
    row("One sentence, against an empty .NET program", f"{ratio:.2f} × ({times}; CPU time {cpu_ratio:.2f} ×)")


def measure_threads(tool: str, text: Path, megabytes: int) -> None:
    outputs = [text.with_suffix(f".{threads}") for threads in (1, 2)]
    for threads, output in enumerate(outputs, 1):
        run(tool, "segment", text, "--threads", threads, "-o", output)
    if not filecmp.cmp(outputs[0], outputs[1], shallow=False):
        sys.exit("tool.py: two threads wrote other bytes than one")
    command = tool, "segment", text, "--threads"
    pairs = [(run(*command, 1), run(*command, 2)) for _ in range(THREAD_RUNS)]
    one, two = (median.seconds for median in medians(pairs))
    row(f"`--threads 2` against one thread, {megabytes} MB",
        f"{one / two:.2f} × ({megabytes / two:.1f} and {megabytes / one:.1f} MB/s), the same bytes")

    # Two cores that share caches, or one core's two hardware threads, cannot double anything.
    with ThreadPoolExecutor(2) as pool:
        together = statistics.mean(pool.map(lambda _: run(tool, "segment", text).seconds, range(2)))
    row("For comparison, two separate processes at once", f"{2 * one / together:.2f} ×")


def measure_growth(tool: str, text: Path, megabytes: int, shape: str) -> None:
    larger = text.with_suffix(".large")
    with larger.open("wb") as file:
        for _ in range(10):
            with text.open("rb") as source:
                while block := source.read(MB):
                    file.write(block)
    small, large = run(tool, "segment", text), run(tool, "segment", larger)
    larger.unlink()
    growth = large.seconds / small.seconds
    row(f"Time from {megabytes} to {10 * megabytes:,} MB, {shape}",
        f"{growth:.1f} × ({small.seconds:.1f} s and {large.seconds:.1f} s)")
    row(f"Peak memory for both, {shape}", f"{small.peak_mb:.0f} MB and {large.peak_mb:.0f} MB")


def main(tool: str, empty: str, data: str, work: str, size: str) -> None:
    news, text, megabytes = Path(data, "dev/search-news/corpus.jsonl.gz"), Path(work, "input.txt"), int(size)
    source = "typed news" if news.exists() else "a small sample"
    print(f"Whole runs of `urduseg segment` by the wall clock, on {os.cpu_count()} cores, with {source} repeated.")
    print(f"Start-up is the median of {START_UP_RUNS} runs, and threads of {THREAD_RUNS}.\n")
    print("| Measure | Measured |\n|---|---|")
    measure_start_up(tool, empty)
    write_input(text, news, megabytes, one_line=False)
    measure_threads(tool, text, megabytes)
    measure_growth(tool, text, megabytes, "in lines")
    write_input(text, news, megabytes, one_line=True)
    measure_growth(tool, text, megabytes, "one line with no spaces")


if __name__ == "__main__":
    main(*sys.argv[1:])
