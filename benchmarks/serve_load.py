"""Measures `urduseg serve` under load, and prints Markdown. Needs Linux.

    python3 benchmarks/serve_load.py TOOL [SECONDS]

It starts its own server on a free loopback port, and talks to nothing else. The index is dev/search-news under
URDUSEG_DATA, or else a sample. The exit code is 1 if a bound is missed.
"""
import http.client
import itertools
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

from tool import read_lines

CLIENTS = 32
DEFAULT_SECONDS = 15
MAX_SECONDS = 120
IDLE_PROBES = 100
PROBE_PAUSE = 0.02

MAX_MB = 600
MAX_SLOWDOWN = 10
ALWAYS_QUICK_MS = 100
MAX_ABANDONED_CPU_SECONDS = 0.5

Request = tuple[str, dict[str, object]]

ONE_WORD: list[Request] = [
    ("segment", {"text": "کتاب"}),
    ("translit", {"text": "kitab", "from": "roman", "to": "urdu"}),
    ("search", {"query": "hukumat"}),
]


def made_up_roman(length: int, seed: str) -> str:
    """Words that no cache or table has seen, which cost the most."""
    chance = random.Random(seed)
    syllables = [first + last for first in "b t j kh d r s sh f k g l m n h".split() for last in "a i u aa ar".split()]
    return " ".join("".join(chance.choices(syllables, k=3)) for _ in range(length // 6))[:length]


def largest_request(kind: int, urdu: str, seed: str) -> Request:
    if kind % 3 == 0:
        return "segment", {"text": urdu}
    if kind % 3 == 1:
        return "translit", {"text": made_up_roman(10_000, seed), "from": "roman", "to": "urdu", "top": 20}
    return "search", {"query": made_up_roman(4_096, seed), "top": 100}


def send(port: int, request: Request, patience: float) -> http.client.HTTPConnection:
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=patience)
    connection.request("POST", f"/api/{request[0]}", json.dumps(request[1]), {"Content-Type": "application/json"})
    return connection


def probe(port: int, request: Request) -> float:
    """The milliseconds that a request takes, with its connection."""
    started = time.perf_counter()
    with closing(send(port, request, MAX_SECONDS)) as connection:
        response = connection.getresponse()
        if response.status != 200:
            sys.exit(f"serve_load.py: a one-word request got {response.status}: {response.read().decode()}")
        response.read()
    return 1000 * (time.perf_counter() - started)


def run_client(port: int, client: int, urdu: str, deadline: float) -> Counter[str]:
    """Sends one large request after another, waits when told to, and hangs up at the deadline."""
    outcomes: Counter[str] = Counter()
    while (left := deadline - time.monotonic()) > 0:
        request = largest_request(client, urdu, f"{client} {outcomes.total()}")
        try:
            with closing(send(port, request, left)) as connection:
                response = connection.getresponse()
                while response.read(1 << 16):
                    pass
        except TimeoutError:
            outcomes["abandoned"] += 1
            break
        outcomes[str(response.status)] += 1
        time.sleep(max(0, min(int(response.getheader("Retry-After", "0")), deadline - time.monotonic())))
    return outcomes


def run_clients(port: int, urdu: str, deadline: float) -> Counter[str]:
    with ThreadPoolExecutor(CLIENTS) as pool:
        return sum(pool.map(lambda client: run_client(port, client, urdu, deadline), range(CLIENTS)), Counter())


def megabytes(pid: int, field: str) -> float:
    status = dict(line.split(":", 1) for line in Path(f"/proc/{pid}/status").read_text().splitlines())
    return int(status[field].split()[0]) * 1024 / 1e6


def cpu_seconds(pid: int) -> float:
    user, system = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


@contextmanager
def serving(tool: str, news: Path) -> Iterator[tuple[int, int]]:
    """The process and the port of a new server, with an index of the news."""
    with tempfile.TemporaryDirectory() as work:
        with open(f"{work}/news.jsonl", "w") as file:
            for number, text in enumerate(read_lines(news)):
                print(json.dumps({"_id": str(number), "text": text}), file=file)
        subprocess.run([tool, "index", f"{work}/index", file.name], check=True)
        command = [tool, "serve", "--index", f"{work}/index", "--urls", "http://127.0.0.1:0"]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
            try:
                assert server.stderr is not None
                listening = re.search(r"127\.0\.0\.1:(\d+)", note := server.stderr.readline())
                yield server.pid, int(listening[1]) if listening else sys.exit(note)
            finally:
                server.kill()


def measure(pid: int, port: int, urdu: str, seconds: float) -> bool:
    """Prints the figures, and returns whether all are within their bounds."""
    # The median passes over the first requests, which load the models.
    idle = [statistics.median(probe(port, request) for _ in range(IDLE_PROBES)) for request in ONE_WORD]
    idle_mb = megabytes(pid, "VmRSS")

    # The clients have a process of their own, so that they do not hold up this one's clock.
    loaded: list[list[float]] = [[] for _ in ONE_WORD]
    with ProcessPoolExecutor(1) as pool:
        clients = pool.submit(run_clients, port, urdu, time.monotonic() + seconds)
        while not clients.done():
            for times, request in zip(loaded, ONE_WORD):
                times.append(probe(port, request))
                time.sleep(PROBE_PAUSE)
    before = cpu_seconds(pid)
    time.sleep(3)
    abandoned, peak_mb = cpu_seconds(pid) - before, megabytes(pid, "VmHWM")

    print("| One-word request | Idle, median ms | Under load, median ms | Slowest, ms | Of |\n|---|--:|--:|--:|--:|")
    for (name, _), quiet, times in zip(ONE_WORD, idle, loaded):
        print(f"| `{name}` | {quiet:.1f} | {statistics.median(times):.1f} | {max(times):.0f} | {len(times)} |")
    print(f"\nMemory: {idle_mb:.0f} MB idle, {peak_mb:.0f} MB at most.")
    print("Large requests:", ", ".join(f"{name}: {count}" for name, count in sorted(clients.result().items())))
    print(f"CPU time in the 3 s after the clients left: {abandoned:.2f} s.")
    quick = all(max(times) <= max(MAX_SLOWDOWN * quiet, ALWAYS_QUICK_MS) for quiet, times in zip(idle, loaded))
    expected = set(clients.result()) <= {"200", "503", "abandoned"}
    return quick and expected and peak_mb < MAX_MB and abandoned < MAX_ABANDONED_CPU_SECONDS


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    seconds = min(float(sys.argv[2]), MAX_SECONDS) if len(sys.argv) == 3 else DEFAULT_SECONDS
    data = Path(os.environ.get("URDUSEG_DATA", Path(__file__).resolve().parents[2] / "shared/data"))
    news = data / "dev/search-news/corpus.jsonl.gz"
    urdu = " ".join(itertools.islice(itertools.cycle(read_lines(news)), 5_000))[:100_000]
    with serving(sys.argv[1], news) as (pid, port):
        if not measure(pid, port, urdu, seconds):
            sys.exit("serve_load.py: a bound was missed.")


if __name__ == "__main__":
    main()
