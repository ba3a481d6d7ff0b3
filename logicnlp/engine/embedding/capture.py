"""Keeps what a stranger's program prints and what is said about it, up to a limit."""

import io
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from logicnlp.engine.base.limits import Aborted
from logicnlp.errors import LogicNLPWarning

MAX_WARNINGS = 100


class Capture(io.TextIOBase):
    """A program that prints more than `limit` characters is stopped, as at any host's limit."""

    def __init__(self, limit: int) -> None:
        self.warnings: list[LogicNLPWarning] = []
        self._limit = self._room = limit
        self._pieces: list[str] = []

    @property
    def text(self) -> str:
        return "".join(self._pieces)

    def write(self, text: str) -> int:
        if text and self._room > 0:
            self._pieces.append(text[: self._room])
        self._room -= len(text)
        if self._room < 0:
            raise Aborted(f"output limit exceeded ({self._limit:,} characters)")
        return len(text)

    def _keep(self, message: Warning | str, *_details: object, **_named: object) -> None:
        if isinstance(message, LogicNLPWarning) and len(self.warnings) < MAX_WARNINGS:
            self.warnings.append(message)

    @contextmanager
    def in_place(self) -> Iterator[None]:
        """Within the block, this is the process's output, and its input is empty."""
        standard = sys.stdin, sys.stdout, sys.stderr
        sys.stdin, sys.stdout, sys.stderr = io.StringIO(), self, self
        try:
            with warnings.catch_warnings(action="always", category=LogicNLPWarning):
                warnings.showwarning = self._keep
                yield
        finally:
            sys.stdin, sys.stdout, sys.stderr = standard
