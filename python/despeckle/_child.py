"""The child JVM, which all threads of a process share.

Only threads of our own touch its pipes, so Ctrl-C never cuts a message in two. Java
ends when its input does, and so with this process, however that ends. Wire.java
describes the messages.
"""

import atexit
import itertools
import json
import os
import struct
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._java import java_command

Samples = NDArray[np.float32]

_MAIN = "org.sparsedespeckle.cli.pipe.PipeMain"
_MARK = struct.pack("<I", 0x01F5D5FE)
_HEAD = struct.Struct("<3i")
_NO_SAMPLES: Samples = np.empty(0, np.float32)
_ERRORS = {"input": ValueError, "memory": MemoryError}
# On Windows, Ctrl-C does not end a wait.
_WAKE_SECONDS = 0.2


class Message(NamedTuple):
    type: str
    body: Any
    samples: Samples = _NO_SAMPLES


class _Child:
    def __init__(self) -> None:
        command = java_command(_MAIN)
        self._stderr = tempfile.TemporaryFile(buffering=0)
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        # Apart from the terminal, Java outlives a Ctrl-C that Python catches.
        self._process = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._stderr,
            start_new_session=True,
            creationflags=flags,
        )
        assert self._process.stdin and self._process.stdout
        self._stdin, self._stdout = self._process.stdin, self._process.stdout
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self.inboxes: dict[int, SimpleQueue[Message]] = {}
        self.failure: str | None = None
        for loop in self._write, self._read:
            threading.Thread(target=loop, name="despeckle", daemon=True).start()

    def send(self, number: int, message: Message) -> None:
        text = json.dumps({"type": message.type, "body": message.body}).encode()
        samples = np.ascontiguousarray(message.samples, "<f4")
        head = _HEAD.pack(number, len(text), samples.size)
        self._outbox.put(b"".join((head, text, samples.data, _MARK)))

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()

    def disown(self) -> None:
        """Lets go, in a fork, of what is the parent's."""
        self.failure = "A call cannot go on in a fork: call again."
        self._process.returncode = 0
        for file in self._stdin, self._stdout, self._stderr:
            file.close()

    def _write(self) -> None:
        with self._stdin, suppress(OSError):
            while frame := self._outbox.get():
                rest = memoryview(frame)
                while rest:
                    rest = rest[self._stdin.write(rest) :]

    def _read(self) -> None:
        greeting = bytearray()
        cause = ""
        try:
            while not greeting.endswith(_MARK):
                greeting += self._take(1)
            greeting.clear()
            while True:
                self._deliver()
        except EOFError:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(1)
        except (ValueError, OverflowError, MemoryError, OSError) as error:
            cause = (
                f"Cannot read Java's answer ({error!r}): if JAVA_OPTS makes it print,"
                " send that to a file."
            )
        self.stop()
        self.failure = cause or self._last_words(greeting)
        self._outbox.put(None)
        self._stdout.close()
        self._stderr.close()

    def _deliver(self) -> None:
        head = self._take(_HEAD.size)
        number, length, count = _HEAD.unpack(head)
        # Where text stands in place of the head, its last byte is no small number.
        if head[7] > 8 or head[11] > 8:
            raise ValueError(bytes(head))
        text, data = self._take(length), self._take(4 * count)
        if self._take(len(_MARK)) != _MARK:
            raise ValueError("a damaged message")
        if inbox := self.inboxes.get(number):
            inbox.put(Message(**json.loads(text), samples=np.frombuffer(data, "<f4")))

    def _take(self, length: int) -> bytearray:
        data = bytearray()
        while len(data) < length:
            part = self._stdout.read(min(length - len(data), 1 << 16))
            if not part:
                raise EOFError
            data += part
        return data

    def _last_words(self, printed: bytearray) -> str:
        self._stderr.seek(0)
        words = (printed + self._stderr.read()).decode(errors="replace")
        if "ClassNotFoundException: " + _MAIN in words:
            return "despeckle.jar is too old: build it again, or unset DESPECKLE_JAR."
        said = " ".join(words.split())[-500:]
        return f"Java ended with code {self._process.returncode}: " + (
            said or "if the system lacked memory, lower -Xmx in JAVA_OPTS."
        )


_lock = threading.RLock()
_numbers = itertools.count()
_child: _Child | None = None


def call(request: Message, serve: Callable[[Message], Samples | None]) -> None:
    """Makes a call, during which `serve` gets Java's messages and answers its reads."""
    global _child
    with _lock:
        if _child is None or _child.failure:
            _child = _Child()
        child, number = _child, next(_numbers) % 2**31
    inbox = child.inboxes[number] = SimpleQueue()
    try:
        child.send(number, request)
        while (message := _receive(child, inbox)).type != "done":
            if message.type == "failed":
                error = _ERRORS.get(message.body["cause"], RuntimeError)
                raise error(message.body["message"])
            if (samples := serve(message)) is not None:
                child.send(number, Message("samples", None, samples))
    except BaseException:
        child.send(number, Message("cancel", None))
        raise
    finally:
        del child.inboxes[number]


def _receive(child: _Child, inbox: SimpleQueue[Message]) -> Message:
    while True:
        try:
            return inbox.get(timeout=_WAKE_SECONDS)
        except Empty:
            pass
        if child.failure:
            raise RuntimeError(child.failure)


@atexit.register
def _stop() -> None:
    if _child:
        _child.stop()


def _after_fork() -> None:
    global _child, _lock
    _lock = threading.RLock()
    if _child:
        _child.disown()
    _child = None


if sys.platform != "win32":
    # The lock keeps a fork from inheriting pipes that are not yet on record.
    os.register_at_fork(
        before=lambda: _lock.acquire(),
        after_in_parent=lambda: _lock.release(),
        after_in_child=_after_fork,
    )
