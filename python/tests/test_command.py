"""The command with the real jar, also in the way in which Windows runs it."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import pytest
import tifffile

from despeckle._command import windows_line
from despeckle._java import java_command

ROOT = Path(__file__).resolve().parents[2]
MAIN = "org.sparsedespeckle.cli.Main"
COMMAND = [sys.executable, "-m", "despeckle"]
AS_ON_WINDOWS = [
    sys.executable,
    "-c",
    "import sys; from despeckle._command import java_command, run_as_child;"
    f"sys.exit(run_as_child(java_command('{MAIN}', sys.argv[1:])))",
]
SLOW = "filter in.tif out.tif --preset paper --tile-size 16 --threads 1".split()

pytestmark = pytest.mark.skipif(os.name == "nt", reason="These send POSIX signals.")
both_ways = pytest.mark.parametrize("command", [COMMAND, AS_ON_WINDOWS])


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "python"))
    speckle = np.random.default_rng(1).exponential(size=(512, 512))
    tifffile.imwrite("in.tif", speckle.astype(np.float32))


def run(*command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120)


@contextmanager
def filtering(command: list[str]) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(
        command + SLOW,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        # A shell starts its background jobs with Ctrl-C ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            assert process.stdout and process.stdout.readline().startswith("Band 1")
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


@both_ways
def test_arguments_errors_and_the_exit_code_pass(command: list[str]) -> None:
    result = run(*command, "filter", "it's $a b.tif", "out.tif")
    assert result.stderr == "despeckle: it's $a b.tif does not exist: check the name.\n"
    assert result.returncode == 2


@both_ways
def test_ctrl_c_leaves_no_draft_and_no_traceback(command: list[str]) -> None:
    with filtering(command) as process:
        os.killpg(process.pid, signal.SIGINT)
        errors = process.communicate(timeout=60)[1]
    assert errors.strip() == "despeckle: Interrupted: out.tif was not written."
    assert process.returncode == 130
    assert os.listdir() == ["in.tif"]


def test_java_ends_with_a_launcher_that_is_killed() -> None:
    with filtering(AS_ON_WINDOWS) as process:
        process.kill()
        process.wait()
        assert "out.tif was not written" in process.communicate(timeout=60)[1]
    assert os.listdir() == ["in.tif"]


def test_a_missing_jar_is_one_line(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("DESPECKLE_JAR", "none.jar")
    result = run(*COMMAND, "--version")
    assert result.stderr.startswith("despeckle: DESPECKLE_JAR names")
    assert (result.stderr.count("\n"), result.returncode) == (1, 1)


def test_names_keep_their_letters_in_an_ascii_locale(
    monkeypatch: pytest.MonkeyPatch,
) -> None:
    monkeypatch.setenv("LC_ALL", "C")
    assert "ä.tif does not exist" in run(*COMMAND, "filter", "ä.tif", "b.tif").stderr


def test_advice_on_memory_fits_the_start(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("JAVA_OPTS", "-Xmx40m")
    cramped = "filter in.tif out.tif --tile-size 512 --preset best".split()
    assert "as in JAVA_OPTS=-Xmx4g." in run(*COMMAND, *cramped).stderr
    java, *_, jar, _ = java_command(MAIN)
    bare = run(java, "-Xmx40m", "-jar", jar, *cramped)
    assert "as in java -Xmx4g -jar despeckle.jar." in bare.stderr


def test_java_exe_gets_each_word_in_quotes() -> None:
    words = ["*.tif", "", "C:\\my chips\\", 'clean"', 'a\\"b']
    assert windows_line(words) == r'"*.tif" "" "C:\my chips\\" "clean\"" "a\\\"b"'
