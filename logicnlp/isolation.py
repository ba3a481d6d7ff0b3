"""A job in a process of its own, which can be ended whatever it is doing.

The parent sends requests and the child sends replies, each a line of JSON. A job is a function
from a request to its replies. What the job reads or prints never touches those two pipes.
"""

import io
import json
import os
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from importlib import import_module
from tempfile import TemporaryDirectory
from typing import IO, Any, Self

from logicnlp.errors import LimitError, LogicNLPError

_START_SECONDS = 120
_READY = "ready"
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
_ROOM_FOR_PYTHON = 1 << 30  # bytes of address space for the interpreter, NumPy and a model


class ChildEndedError(LogicNLPError):
    """The process died, or was killed, before it had replied."""


class Child:
    """A process that runs `job`, a function at the top of a module, on each request.

    It works in an empty folder, so that no name can mean one of the user's files. Where the
    system can, it refuses the process much more than `memory` bytes.
    """

    def __init__(self, job: Callable[[Any], Iterable[Any]], memory: int) -> None:
        self._folder = TemporaryDirectory(ignore_cleanup_errors=True)
        path = os.pathsep.join(map(os.path.abspath, sys.path))
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, job.__module__, job.__name__, str(memory)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=self._folder.name,
            env=os.environ | _ONE_THREAD | {"PYTHONPATH": path},
        )
        self._is_ready = False
        self._lines = _lines_of(self._process.stdout, at_end=lambda: None)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.kill()

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, request: object) -> None:
        """Waits for the process to start, so that its start is not counted against a reply."""
        try:
            self._is_ready = self._is_ready or self.receive(_START_SECONDS) == _READY
        except LogicNLPError:
            raise ChildEndedError("a process for it could not be started") from None
        assert self._process.stdin is not None
        with suppress(OSError, ValueError):  # it has ended, as `receive` will say
            _write_line(self._process.stdin, request)

    def receive(self, seconds: float) -> Any:
        """The next reply. If none comes in time, the process is killed."""
        try:
            line = self._lines.get(timeout=min(max(seconds, 0), threading.TIMEOUT_MAX))
        except queue.Empty:
            self.kill()
            raise LimitError("it did not stop at its time limit, and was killed") from None
        if not line.endswith(b"\n"):
            self._lines.put(b"")
            self.kill()
            raise ChildEndedError("its process ended, perhaps for want of memory")
        return json.loads(line)

    def kill(self) -> None:
        """From any thread."""
        self._process.kill()
        self._process.wait()
        assert self._process.stdin is not None
        with suppress(OSError):
            self._process.stdin.close()
        self._folder.cleanup()


def _write_line(pipe: IO[bytes], message: object) -> None:
    pipe.write(json.dumps(message).encode() + b"\n")
    pipe.flush()


def _lines_of(pipe: Any, at_end: Callable[[], object]) -> queue.SimpleQueue[bytes]:
    """A pipe's lines and then an empty one. Only with a thread can Windows wait for a while."""
    lines = queue.SimpleQueue[bytes]()

    def read() -> None:
        with pipe:
            for line in pipe:
                lines.put(line)
        lines.put(b"")
        at_end()

    threading.Thread(target=read, daemon=True).start()
    return lines


def _cap_memory(memory: int) -> None:
    """A second guard, behind the engine's own. Windows has none, and macOS may refuse."""
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError, OverflowError):
            resource.setrlimit(resource.RLIMIT_AS, (2 * memory + _ROOM_FOR_PYTHON,) * 2)


def _serve(module: str, function: str, memory: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends it
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for standard in (0, 1):
        os.dup2(nowhere, standard)
    sys.stdin = io.StringIO()
    job = getattr(import_module(module), function)
    requests = _lines_of(incoming, at_end=lambda: os._exit(0))  # it never outlives its parent
    _cap_memory(int(memory))
    _write_line(outgoing, _READY)
    while line := requests.get():
        for reply in job(json.loads(line)):
            _write_line(outgoing, reply)


if __name__ == "__main__":
    _serve(*sys.argv[1:])
