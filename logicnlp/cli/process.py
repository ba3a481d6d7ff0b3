"""The process around a command: its signals, its standard streams and its exit.

Nothing heavy is imported before the signals are in hand, so Ctrl-C is clean from the start.
"""

import gc
import io
import os
import signal
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NoReturn

EXIT_ERROR = 2
EXIT_INTERRUPTED = 130
EXIT_PIPE_CLOSED = 141

_SIGNALLED = 128  # a shell's status for a signal is this, plus the signal's number


class Terminated(BaseException):
    """SIGTERM or SIGHUP came. Like Ctrl-C, it ends workers and removes drafts as it unwinds."""


def main(args: Sequence[str] | None = None) -> NoReturn:
    """Run a command and exit with its status."""
    received: list[int] = []
    # Or NumPy's idle threads would spin for a tenth of a second after it is imported.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "20")
    try:
        with _signals_raised(received):
            _open_streams()
            from logicnlp.cli.app import run

            status = run(sys.argv[1:] if args is None else args)
    except KeyboardInterrupt:
        status = EXIT_INTERRUPTED
    except BrokenPipeError:  # standard error, in reporting something else
        status = EXIT_PIPE_CLOSED
    except OSError:
        status = EXIT_ERROR
    except (Terminated, ImportError, RuntimeError, SystemError):
        if not received:  # a library that is interrupted as it loads raises one of the others
            raise
        status = _SIGNALLED + received[-1]
    _flush_or_discard()
    gc.freeze()  # or Python would walk all that was loaded, just to free it
    sys.exit(status)


@contextmanager
def _signals_raised(received: list[int]) -> Iterator[None]:
    def stop(number: int, _frame: object) -> NoReturn:
        received.append(number)
        raise KeyboardInterrupt if number == signal.SIGINT else Terminated

    before = {}
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) not in (signal.SIG_IGN, None):  # as under nohup
            with suppress(ValueError):  # not the main thread
                before[number] = signal.signal(number, stop)
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _open_streams() -> None:
    """A closed stream becomes an empty one, or the next file to be opened would take its place."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
            os.set_inheritable(getattr(sys, name).fileno(), True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _flush_or_discard() -> None:
    """Keep Python from failing again on unwritable output as it shuts down."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
