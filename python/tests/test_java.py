"""Finding Java and the jar, with scripts in place of Java."""

import os
from pathlib import Path

import pytest

from despeckle import _java
from despeckle._java import java_command

pytestmark = pytest.mark.skipif(os.name == "nt", reason="The stand-ins are scripts.")


def script(path: Path, text: str = "exit 1") -> str:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return str(path)


def install(home: Path, version: str) -> str:
    program = script(home / "bin/java")
    (home / "release").write_text(f'IMPLEMENTOR="x"\r\nJAVA_VERSION="{version}"\r\n')
    return program


@pytest.fixture(autouse=True)
def bare_machine(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "despeckle.jar").touch()
    variables = {
        "HOME": str(tmp_path / "home"),
        "PATH": f"{tmp_path}/first/bin:{tmp_path}/second/bin",
        "DESPECKLE_JAR": str(tmp_path / "despeckle.jar"),
    }
    for name in "JAVA_HOME", "SNAP_HOME", *_java._OPTION_VARIABLES:
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(_java, "_SYSTEM_FOLDERS", ())


def test_java_home_comes_first_even_in_quotes(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    install(tmp_path / "first", "21.0.1")
    chosen = install(tmp_path / "my java", "17")
    monkeypatch.setenv("JAVA_HOME", f'"{tmp_path}/my java" ')
    command = java_command("Main", ["a b"])
    assert command[0] == chosen
    assert command[-4:] == ["-cp", str(tmp_path / "despeckle.jar"), "Main", "a b"]


def test_an_old_java_is_passed_over(tmp_path: Path) -> None:
    install(tmp_path / "first", "1.8.0_392")
    with pytest.raises(FileNotFoundError, match=r"^[^\n]*is Java 8\): install[^\n]*$"):
        java_command("Main")
    newer = install(tmp_path / "second", "17.0.9")
    assert java_command("Main")[0] == newer


@pytest.mark.parametrize(
    "home",
    [
        "home/esa-snap/jre",
        "home/Applications/esa-snap/.install4j/jre.bundle/Contents/Home",
        "Program Files/esa-snap/jre",
        "named/jre",
        "second/jre",
    ],
)
def test_the_java_of_snap_serves(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, home: str
) -> None:
    monkeypatch.setenv("ProgramFiles", str(tmp_path / "Program Files"))
    monkeypatch.setenv("SNAP_HOME", str(tmp_path / "named"))
    script(tmp_path / "second/bin/gpt")
    program = install(tmp_path / home, "21.0.6")
    assert java_command("Main")[0] == program


def test_a_stand_in_is_asked_for_the_real_java(tmp_path: Path) -> None:
    real = script(tmp_path / "real/bin/java")
    script(tmp_path / "first/bin/java", "echo 'No Java runtime present' >&2; exit 1")
    settings = f"java.home = {tmp_path}/real\n java.specification.version = 21"
    script(tmp_path / "second/bin/java", f"echo '{settings}' >&2")
    assert java_command("Main")[0] == real


def test_the_users_options_come_last_and_may_choose_a_collector(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    install(tmp_path / "first", "17")
    assert "-XX:+UseParallelGC" in java_command("Main")
    monkeypatch.setenv("JAVA_OPTS", '"-Xmx1g  -XX:+UseSerialGC"')
    command = java_command("Main")
    assert command[-5:-3] == ["-Xmx1g", "-XX:+UseSerialGC"]
    assert "-XX:+UseParallelGC" not in command


def test_a_new_java_may_load_native_code(tmp_path: Path) -> None:
    install(tmp_path / "first", "25-ea")
    assert "--enable-native-access=ALL-UNNAMED" in java_command("Main")


def test_a_missing_jar_is_named(tmp_path: Path) -> None:
    install(tmp_path / "first", "17")
    (tmp_path / "despeckle.jar").unlink()
    with pytest.raises(FileNotFoundError, match="DESPECKLE_JAR names .*despeckle.jar"):
        java_command("Main")
