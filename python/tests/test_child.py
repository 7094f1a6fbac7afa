"""The child JVM, from programs of their own."""

import os
import signal
import subprocess
import sys
import textwrap
import zipfile
from contextlib import contextmanager
from pathlib import Path

import psutil
import pytest
from processes import assert_gone

HERE = Path(__file__).parent
START = """
import os, sys, time, psutil
from despeckle import despeckle
from scenes import speckled
chip = speckled(48, 64)
def run(_=None):
    return despeckle(chip, unit="intensity", preset="fast").tobytes()
"""
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork or signals")


@contextmanager
def program(text, **variables):
    path = os.pathsep.join((str(HERE), str(HERE.parent)))
    with subprocess.Popen(
        [sys.executable, "-u", "-c", START + textwrap.dedent(text)],
        env=os.environ | {"PYTHONPATH": path} | variables,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def output(text, **variables):
    with program(text, **variables) as process:
        return process.communicate(timeout=120)[0].strip()


def test_imports_neither_xarray_nor_dask():
    text = "import sys; from despeckle import despeckle; print(*sys.modules)"
    found = subprocess.check_output([sys.executable, "-c", text], cwd=HERE.parent)
    assert not {b"xarray", b"dask"} & set(found.split())


@posix
def test_threads_share_one_java_and_forks_have_their_own():
    text = """
    from concurrent.futures import ThreadPoolExecutor
    import multiprocessing
    with ThreadPoolExecutor(4) as threads:
        first = threads.map(run, range(8))
        with multiprocessing.get_context("fork").Pool(1) as pool:
            results = [*pool.map(run, range(2)), *first]
    print(len({*results, run()}), len(psutil.Process().children()))
    """
    assert output(text) == "1 1"


def test_runs_beside_another_jvm():
    pytest.importorskip("jpype")
    text = """
    import jpype
    jpype.startJVM(classpath=["/usr/share/java/org.jpype.jar"])
    print(len(run()), jpype.JClass("java.lang.Math").abs(-2))
    """
    assert output(text) == f"{48 * 64 * 4} 2"


@posix
def test_ctrl_c_stops_the_work_and_the_next_call_runs():
    text = """
    import signal, threading
    signal.signal(signal.SIGINT, signal.default_int_handler)
    before, large = run(), speckled(3000, 3000)
    (java,) = psutil.Process().children()
    threading.Timer(1, os.killpg, (0, signal.SIGINT)).start()
    try:
        despeckle(large, unit="intensity", preset="best", passes=6, stride=1)
    except KeyboardInterrupt:
        print("caught")
    while java.cpu_percent(0.2) > 10:
        pass
    print(run() == before, psutil.Process().children() == [java])
    """
    assert output(text) == "caught\nTrue True"


@posix
def test_listens_on_no_port_and_ends_with_a_killed_python():
    text = """
    run()
    if os.fork():
        print(os.getpid())
        despeckle(speckled(3000, 3000), preset="best", passes=6, stride=1)
    sys.stdin.read()
    """
    with program(text) as process:
        python = psutil.Process(int(process.stdout.readline()))
        (java,) = (each for each in python.children() if each.name() == "java")
        assert not java.connections("inet")
        python.send_signal(signal.SIGKILL)
        assert_gone([java])


def test_starts_java_again_after_its_death():
    text = """
    import threading
    before = run()
    threading.Timer(0.5, psutil.Process().children()[0].kill).start()
    try:
        despeckle(speckled(2000, 2000), unit="intensity", passes=6, stride=1)
    except RuntimeError as error:
        print(str(error)[:10])
    print(run() == before)
    """
    assert output(text) == "Java ended\nTrue"


@pytest.mark.parametrize(
    "options, message",
    [
        ("-Xmx1z", "Invalid maximum heap size"),
        ("-verbose:class", "if JAVA_OPTS makes it print"),
        ("-Xmx8m", "JAVA_OPTS=-Xmx4g"),
    ],
)
def test_says_why_java_failed(options, message):
    text = "despeckle(speckled(600, 600), preset='best')"
    assert message in output(text, JAVA_OPTS=options).splitlines()[-1]


def test_says_that_a_jar_is_too_old(tmp_path):
    zipfile.ZipFile(tmp_path / "old.jar", "w").close()
    assert "too old" in output("run()", DESPECKLE_JAR=str(tmp_path / "old.jar"))
