"""The installed command, which starts the jar's command line."""

import locale
import os
import re
import signal
import subprocess
import sys

from ._java import java_command


def main() -> int:
    """Runs the program's arguments in Java, and returns the exit code."""
    terminal = os.isatty(2) and os.environ.get("TERM") != "dumb"
    try:
        java, *rest = java_command("org.sparsedespeckle.cli.Main", sys.argv[1:])
        command = [java, f"-Ddespeckle.terminal={str(terminal).lower()}", *rest]
        if sys.platform == "win32":
            return run_as_child(command)
        else:
            _leave_ascii_locale()
            os.execv(java, command)
    except OSError as failure:
        print(f"despeckle: {failure}", file=sys.stderr)
        return 1


def run_as_child(command: list[str]) -> int:
    """Waits for Java, since on Windows no process can take another's place."""
    # The console tells Java of these keys too, and Java then removes its drafts.
    for key in signal.SIGINT, getattr(signal, "SIGBREAK", signal.SIGINT):
        signal.signal(key, lambda *_: None)
    java, *rest = command
    child = [java, f"-Ddespeckle.parent={os.getpid()}", *rest]
    return subprocess.call(windows_line(child) if os.name == "nt" else child)


def windows_line(command: list[str]) -> str:
    """Quotes every word, or java.exe would expand a wildcard, even into an output."""
    doubled = (re.sub(r'(\\+)(?="|\Z)', r"\1\1", word) for word in command)
    return " ".join('"' + word.replace('"', '\\"') + '"' for word in doubled)


def _leave_ascii_locale() -> None:
    """In an ASCII locale, Java cannot open a file whose name has other letters."""
    try:
        locale.setlocale(locale.LC_ALL, "")
        only_ascii = locale.nl_langinfo(locale.CODESET) == "ANSI_X3.4-1968"
    except locale.Error:
        only_ascii = True
    if only_ascii:
        os.environ["LC_ALL"] = "C.UTF-8"
