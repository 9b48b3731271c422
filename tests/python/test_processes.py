"""Pickling, fork and spawn. Each script has a process of its own, so that a hang or a crash fails only its test."""

import os
import pickle
import signal
import subprocess
import sys
import textwrap

import pytest

import urduseg

PRELUDE = '''
import multiprocessing, os, sys, threading, traceback
import urduseg

TEXT = "شہرکےلوگ کام کررہے ہیں۔ " * 200

def churn(segmenter=urduseg.Segmenter(), calls=100):
    """Allocates some megabytes in the library, which with this test's settings is dozens of collections."""
    for _ in range(calls):
        assert len(segmenter.sentences(TEXT)) == 200
    return segmenter.words("کام کررہے")

def churn_in_threads():
    from concurrent.futures import ThreadPoolExecutor
    with ThreadPoolExecutor(3) as pool:
        assert len(set(map(tuple, pool.map(lambda _: churn(calls=30), range(3))))) == 1

def in_child(action):
    child = os.fork()
    if child == 0:
        try:
            action()
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0
'''


@pytest.fixture
def run_script(tmp_path):
    def run(script):
        path = tmp_path / "script.py"
        path.write_text(PRELUDE + textwrap.dedent(script), "utf-8")
        # The collector runs after each 64 KiB of allocation.
        environment = {**os.environ, "DOTNET_GCgen0size": "10000", "DOTNET_GCgen0MaxBudget": "10000"}
        with subprocess.Popen([sys.executable, path], env=environment, start_new_session=True) as process:
            try:
                assert process.wait(120) == 0
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL)
                raise

    return run


def test_a_pickle_carries_its_files(tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("کررہے", "utf-8")
    pickled = pickle.dumps(urduseg.Segmenter(user_dictionary=path))
    path.unlink()

    assert pickle.loads(pickled).words("کام کررہے") == ["کام", "کررہے"]


def test_functions_and_tokens_pickle():
    tokens = urduseg.tokenize("دہشتگردی")

    assert pickle.loads(pickle.dumps(urduseg.tokenize))("دہشتگردی") == pickle.loads(pickle.dumps(tokens)) == tokens


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
def test_a_pool_after_the_parent_used_the_library(method, run_script):
    run_script(f'''
        if __name__ == "__main__":
            segmenter = urduseg.Segmenter(user_dictionary=["کررہے"])
            expected = churn(segmenter)
            assert urduseg.transliterate("kitab") == "کتاب"
            with multiprocessing.get_context("{method}").Pool(2, maxtasksperchild=1) as pool:
                assert pool.map(churn, [segmenter] * 3) == [expected] * 3
                assert pool.map(urduseg.transliterate, ["kitab"]) == ["کتاب"]
            assert churn(segmenter) == expected
    ''')


def test_fork_while_other_threads_are_in_the_library(run_script):
    run_script('''
        stop = threading.Event()

        def keep_busy():
            while not stop.is_set():
                churn(calls=5)

        threads = [threading.Thread(target=keep_busy, daemon=True) for _ in range(3)]
        for thread in threads:
            thread.start()
        for _ in range(8):
            in_child(churn_in_threads)
        stop.set()
        for thread in threads:
            thread.join()
    ''')


@pytest.mark.parametrize("setup", ["", "del os.memfd_create"])
def test_a_child_of_a_child(setup, run_script):
    run_script(f'''
        {setup}
        def descend(generations):
            churn_in_threads()
            if generations > 0:
                in_child(lambda: descend(generations - 1))

        descend(3)
    ''')


def test_a_child_drops_inherited_segmenters_and_exits_normally(run_script):
    run_script('''
        inherited = urduseg.Segmenter(skip="all")
        child = os.fork()
        if child == 0:
            # It has the inherited handle's number, in the child's own library.
            own = urduseg.Segmenter(skip="names")
            del inherited
            churn(own)
            sys.exit(0)
        assert os.waitpid(child, 0)[1] == 0
    ''')


def test_under_a_limit_on_address_space(run_script):
    # Cluster schedulers set one, and the runtime reserves addresses for its heap at the start.
    run_script('''
        import resource
        resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
        churn()
        in_child(churn)
    ''')


def test_importing_loads_nothing_and_calling_loads_no_dotnet(run_script):
    run_script('''
        assert "liburduseg" not in open("/proc/self/maps").read()
        churn(calls=1)
        mapped = open("/proc/self/maps").read()
        assert "liburduseg" in mapped and "coreclr" not in mapped and "hostfxr" not in mapped
    ''')
