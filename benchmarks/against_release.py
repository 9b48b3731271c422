"""Times whole runs of the tool against an earlier build of it, in turns, and prints Markdown.

    against_release.py TOOL EARLIER_TOOL DATA [ROUNDS]

DATA is the folder that holds train/ and dev/.
"""
import gzip
import itertools
import json
import random
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SUMMARIES = 5_000
DISTINCT_WORDS = 18_000
WORDS_A_SUMMARY = 20


def write_roman(data: Path, path: Path) -> None:
    rows = (data / "dev/roman-sentences.tsv").read_text(encoding="utf-8").splitlines()
    path.write_text("".join(row.split("\t")[1] + "\n" for row in rows), encoding="utf-8")


def write_english(data: Path, path: Path) -> None:
    """Writes news summaries, each with some English words that are drawn evenly from a frequency list."""
    with gzip.open(data / "train/english/counts.tsv.gz", "rt", encoding="utf-8") as rows:
        listed = [word for row in rows if (word := row.split("\t")[0]).isascii() and word.isalpha()]
    generator = random.Random(1)
    words = itertools.cycle(generator.sample(listed, DISTINCT_WORDS))
    with gzip.open(data / "dev/search-news/corpus.jsonl.gz", "rt", encoding="utf-8") as corpus:
        summaries = [json.loads(line)["text"] for line in itertools.islice(corpus, SUMMARIES)]
    drawn = list(itertools.islice(words, SUMMARIES * WORDS_A_SUMMARY))
    generator.shuffle(drawn)
    with path.open("w", encoding="utf-8") as output:
        for number, summary in enumerate(summaries):
            text = " ".join([summary, *drawn[number * WORDS_A_SUMMARY:(number + 1) * WORDS_A_SUMMARY]])
            print(json.dumps({"_id": str(number), "text": text}, ensure_ascii=False), file=output)


def time_run(command: list[str], index: Path) -> tuple[float, float]:
    """Seconds by the wall clock and of CPU."""
    shutil.rmtree(index, ignore_errors=True)
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
    wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main(tool: str, earlier: str, data: Path, rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        roman, english, index = (Path(folder, name) for name in ("roman.txt", "english.jsonl", "index"))
        write_roman(data, roman)
        write_english(data, english)
        translit = ["translit", "--from", "roman", "--to", "urdu", str(roman)]
        indexing = ["index", str(index), str(english)]
        print("| Run | Seconds | Earlier | Speed-up | In CPU time |\n|---|---:|---:|---:|---:|")
        # Release 0.2 has no --threads here, and uses one.
        for name, ours, theirs in (("Roman sentences", [*translit, "--threads", "1"], translit),
                                   ("Summaries with English", indexing, indexing)):
            turns = [(time_run([tool, *ours], index), time_run([earlier, *theirs], index)) for _ in range(rounds)]
            seconds = [statistics.median(turn[side][0] for turn in turns) for side in (0, 1)]
            ratios = [statistics.median(old[clock] / new[clock] for new, old in turns) for clock in (0, 1)]
            print(f"| {name} | " + " | ".join(f"{figure:.1f}" for figure in seconds + ratios) + " |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) not in (4, 5):
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]), int(sys.argv[4]) if len(sys.argv) > 4 else 5)
