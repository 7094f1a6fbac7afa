"""Finds Java and the jar, and makes the command that starts them."""

import os
import re
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

_OLDEST = 17
# From this version on, Java warns of Zstandard's native code unless it is allowed.
_GUARDS_NATIVE_CODE = 24
_PACKAGE = Path(__file__).resolve().parent
_PROGRAM = "java.exe" if os.name == "nt" else "java"
_LARGE_PAGES = Path("/sys/kernel/mm/transparent_hugepage/enabled")
_OPTION_VARIABLES = "JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS".split()
_SYSTEM_FOLDERS = ("/opt", "/usr/local", "/Applications")


class _Java(NamedTuple):
    program: Path
    version: int


def java_command(main_class: str, arguments: Sequence[str] = ()) -> list[str]:
    """The command that runs a class of the jar, with our options and JAVA_OPTS.

    Raises FileNotFoundError, with the remedy, if Java or the jar is missing.
    """
    java = _find_java()
    options = _options()
    if java.version >= _GUARDS_NATIVE_CODE:
        options.append("--enable-native-access=ALL-UNNAMED")
    options += _variable("JAVA_OPTS").split()
    return [str(java.program), *options, "-cp", str(_jar()), main_class, *arguments]


def _options() -> list[str]:
    chosen = " ".join(os.environ.get(name, "") for name in _OPTION_VARIABLES)
    applies = {
        "always": True,
        "collector": not re.search(r"\+Use[A-Za-z0-9]*GC", chosen),
        "madvise": "[madvise]" in _text(_LARGE_PAGES),
    }
    options: list[str] = []
    for line in (_PACKAGE / "jvm.options").read_text("utf-8-sig").splitlines():
        words = line.split()
        if words and applies.get(words[0]):
            options += words[1:]
    return options


def _jar() -> Path:
    if named := _folder_or_file("DESPECKLE_JAR"):
        if not named.is_file():
            raise FileNotFoundError(
                f"DESPECKLE_JAR names {named}, which is not a file:"
                " point it at despeckle.jar, or unset it."
            )
        return named
    built = _PACKAGE.parent.parent / "snap-sparse-despeckle-cli/target/despeckle.jar"
    for jar in _PACKAGE / "despeckle.jar", built:
        if jar.is_file():
            return jar
    raise FileNotFoundError(
        "Cannot find despeckle.jar: install the package with pip,"
        " run mvn package in its checkout, or set DESPECKLE_JAR."
    )


def _find_java() -> _Java:
    too_old = ""
    for program in _candidates():
        java = _identify(program)
        if java and java.version >= _OLDEST:
            return java
        if java and not too_old:
            too_old = f" ({program} is Java {java.version})"
    raise FileNotFoundError(
        f"Cannot find Java {_OLDEST} or later{too_old}: install it, such as"
        " OpenJDK or the one that comes with SNAP 12 or later, or set JAVA_HOME."
    )


def _candidates() -> Iterator[Path]:
    if home := _folder_or_file("JAVA_HOME"):
        yield home / "bin" / _PROGRAM
    path = [Path(each.strip('"')).absolute() for each in os.get_exec_path() if each]
    yield from (folder / _PROGRAM for folder in path)
    for snap in _snap_folders(path):
        yield snap / "jre/bin" / _PROGRAM
        yield snap / ".install4j/jre.bundle/Contents/Home/bin" / _PROGRAM


def _snap_folders(path: list[Path]) -> Iterator[Path]:
    if home := _folder_or_file("SNAP_HOME"):
        yield home
    for folder in path:
        for gpt in folder / "gpt", folder / "gpt.exe":
            if os.path.isfile(gpt):
                yield gpt.resolve().parent.parent
    windows = map(_folder_or_file, ("ProgramW6432", "ProgramFiles", "LOCALAPPDATA"))
    for parent in filter(None, (os.path.expanduser("~"), *windows, *_SYSTEM_FOLDERS)):
        for name in "esa-snap", "snap", "Programs/esa-snap", "Applications/esa-snap":
            yield Path(str(parent), name).absolute()


def _identify(program: Path) -> _Java | None:
    if not (os.path.isfile(program) and os.access(program, os.X_OK)):
        return None
    release = _text(program.resolve().parent.parent / "release")
    if version := re.search(r'(?m)^JAVA_VERSION="?(?:1\.)?(\d+)', release):
        return _Java(program, int(version[1]))
    return _ask(program)


def _ask(program: Path) -> _Java | None:
    """Finds the Java behind a stand-in, which might not pass on a signal."""
    try:
        answer = subprocess.run(
            [program, "-XshowSettings:properties", "-version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=30,
        )
    except (OSError, subprocess.TimeoutExpired):
        return None
    settings = answer.stderr.decode(errors="replace")
    version = re.search(r"java\.specification\.version = (?:1\.)?(\d+)", settings)
    if not version:
        return None
    home = re.search(r"java\.home = ([^\r\n]+)", settings)
    real = Path(home[1], "bin", _PROGRAM) if home else program
    return _Java(real if os.path.isfile(real) else program, int(version[1]))


def _variable(name: str) -> str:
    # cmd.exe keeps the quotes of: set JAVA_HOME="C:\Program Files\Java"
    value = os.environ.get(name, "").strip()
    return value[1:-1] if value.startswith('"') and value.endswith('"') else value


def _folder_or_file(variable: str) -> Path | None:
    value = _variable(variable)
    return Path(value).absolute() if value else None


def _text(file: Path) -> str:
    try:
        return file.read_text("utf-8-sig", errors="replace")
    except OSError:
        return ""
