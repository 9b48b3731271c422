"""examples/segment_corpus.py, on a scheduler and two worker processes that listen on loopback only."""

import csv
import gzip
import json
import signal
import subprocess
import sys
import time
from contextlib import ExitStack

import psutil
import pytest
from distributed import Client

TIMEOUT = 120
SENTENCES = ["شہرکےلوگ کام کررہے ہیں۔", "لڑکیا ں سکول گئیں 😀", "", 'اس نے کہا، "دہشتگردی کےخلاف",']


def wait_for(condition):
    deadline = time.monotonic() + TIMEOUT
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


class Cluster:
    def __init__(self, folder, cleanup):
        self.folder, self.cleanup = folder, cleanup
        contact = folder / "scheduler.json"
        common = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        self.scheduler = self.start("-m", "distributed.cli.dask_scheduler", *common, "--port", "0",
                                    "--scheduler-file", contact)
        wait_for(lambda: contact.exists() and contact.read_text().rstrip().endswith("\n}"))
        self.address = json.loads(contact.read_text())["address"]
        self.workers = [
            self.start("-m", "distributed.cli.dask_worker", self.address, *common, "--nthreads", "1", "--no-nanny",
                       "--local-directory", folder, "--name", name)
            for name in ("victim", "survivor")
        ]
        self.client = cleanup.enter_context(Client(self.address))
        self.client.wait_for_workers(2, timeout=TIMEOUT)

    def start(self, *arguments):
        process = self.cleanup.enter_context(subprocess.Popen([sys.executable, *arguments], cwd=self.folder))
        self.cleanup.callback(process.kill)
        return process

    def kill_a_worker_that_has_tasks(self):
        workers = self.client.scheduler_info()["workers"]
        address = next(address for address, worker in workers.items() if worker["name"] == "victim")

        def stopped_with_tasks():
            if not self.client.processing()[address]:
                return False
            self.workers[0].send_signal(signal.SIGSTOP)
            time.sleep(0.1)
            if self.client.processing()[address]:
                return True
            self.workers[0].send_signal(signal.SIGCONT)

        wait_for(stopped_with_tasks)
        self.workers[0].kill()


@pytest.fixture
def cluster(tmp_path):
    with ExitStack() as cleanup:
        yield Cluster(tmp_path, cleanup)


@pytest.fixture
def run(cluster, root):
    def run(source, target, kill=False):
        program = cluster.start(root / "examples/segment_corpus.py", cluster.address, source, target)
        if kill:
            cluster.kill_a_worker_that_has_tasks()
        return program.wait(TIMEOUT)

    return run


def lines(count, first=0):
    return [f"{SENTENCES[number % 4]} {number}" if number % 7 else "" for number in range(first, first + count)]


def test_a_folder_gives_the_bytes_of_one_run_also_when_a_worker_is_killed(cluster, run, tool, tmp_path):
    listening = [
        connection.laddr.ip
        for process in [cluster.scheduler, *cluster.workers]
        for connection in psutil.Process(process.pid).connections() if connection.status == psutil.CONN_LISTEN
    ]
    assert set(listening) == {"127.0.0.1"}

    corpus = tmp_path / "corpus"
    (corpus / "old").mkdir(parents=True)
    for number in range(8):
        (corpus / f"{number}.txt").write_text("\n".join(lines(40_000, number)), "utf-8")
    (corpus / "old/windows.txt.gz").write_bytes(gzip.compress("\r\n".join(lines(50)).encode("utf-8-sig")))
    expected = tool("segment", *sorted(corpus.rglob("*.txt*"))).encode()

    for kill in False, True:
        output = tmp_path / f"tokens-{kill}"
        assert run(corpus, output, kill) == 0
        assert b"".join(path.read_bytes() for path in sorted(output.rglob("*")) if path.is_file()) == expected


def test_a_table_gives_the_words_of_one_run_also_when_a_worker_is_killed(run, tool, tmp_path):
    texts = lines(150_000)
    rows = [[str(number), text, 'a "note",\non two lines'] for number, text in enumerate(texts)]
    with open(tmp_path / "table.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["id", "text", "note"], *rows])
    words = tool("segment", text="".join(text + "\n" for text in texts)).split("\n")

    for kill in False, True:
        assert run(tmp_path / "table.csv", tmp_path / f"{kill}.csv", kill) == 0
    with open(tmp_path / "False.csv", encoding="utf-8", newline="") as file:
        assert list(csv.reader(file)) == [["id", "text", "note", "words"], *([*a, b] for a, b in zip(rows, words))]
    assert (tmp_path / "True.csv").read_bytes() == (tmp_path / "False.csv").read_bytes()
