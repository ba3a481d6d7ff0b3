"""The grammars that were handed in: files, and what folders and zips hold. Nothing is unpacked."""

import io
import os
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from typing import IO, NamedTuple

from logicnlp.engine.loading.plugins import READERS
from logicnlp.engine.loading.sources import PROGRAMS, find_file
from logicnlp.errors import LimitError, Location, LogicNLPError, warn
from logicnlp.grammar.loading import PROLOG_SUFFIXES
from logicnlp.text.files import Path, suffix_of
from logicnlp.text.folders import corpus_files, is_clutter

MAX_GRAMMAR_BYTES = 8 << 20
MAX_ZIP_BYTES = 256 << 20  # unpacked, with the zips inside it
MAX_ZIP_FILES = 10_000
MAX_ZIP_DEPTH = 2  # a course's zip of each student's zip

_SUFFIXES = (*PROLOG_SUFFIXES, *READERS, ".gr")
_DOUBTFUL_SUFFIXES = ("", ".txt")  # these are grammars if they have an arrow
_ARROW = re.compile(b"->|::=|" + "→".encode() + b"|" + "→".encode("utf-16-le"))
_MAX_NAMED = 5
_DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError)


class Submission(NamedTuple):
    """`error` says why it has no `data`. If it `is_missing`, the marker named it wrongly."""

    name: str
    data: bytes = b""
    error: str | None = None
    is_missing: bool = False


def find_submissions(places: Iterable[Path], suite: Path | None = None) -> list[Submission]:
    """In the order given, and by name inside a folder or a zip. The suite is never one."""
    finder = _Finder(suite)
    found = [each for place in places for each in finder.at(os.fspath(place))]
    if others := finder.passed_over:
        more = f", and {len(others) - _MAX_NAMED:,} more" * (len(others) > _MAX_NAMED)
        names = ", ".join(map(repr, others[:_MAX_NAMED]))
        warn(f"not marked, as they do not look like grammars: {names}{more}")
    return found


class _Finder:
    def __init__(self, suite: Path | None) -> None:
        self.passed_over: list[str] = []
        self._suite = suite and os.path.realpath(suite)
        self._bytes_left = self._files_left = 0  # of the outermost zip

    def at(self, place: str) -> list[Submission]:
        if os.path.isdir(place):
            found = [each for path in corpus_files(place) for each in self._in_folder(path, place)]
        else:
            path = find_file(place, ["", PROGRAMS], [".pl", *READERS])
            if path is None:
                return [Submission(place, error="there is no such file", is_missing=True)]
            found = self._file(place if os.path.exists(place) else path, place, is_named=True)
        return found or [Submission(place, error="it holds no grammar", is_missing=True)]

    def _in_folder(self, path: Path, folder: str) -> list[Submission]:
        name, real = os.fspath(path), os.path.realpath(path)
        if real == self._suite:
            return []
        # Through a link, a student could hand in the model answer, or another's work.
        direct = os.path.join(os.path.realpath(folder), os.path.relpath(path, folder))
        if os.path.normcase(real) != os.path.normcase(direct) or not os.path.isfile(path):
            return [Submission(name, error="it is a link or a device, which is not followed")]
        return self._file(name, name, is_named=False)

    def _file(self, path: str, name: str, *, is_named: bool) -> list[Submission]:
        try:
            with open(path, "rb") as file:
                if suffix_of(path) != ".zip":
                    return self._grammar(name, file, is_named=is_named)
                self._bytes_left, self._files_left = MAX_ZIP_BYTES, MAX_ZIP_FILES
                return list(self._zip(name, file, 1))
        except (*_DAMAGE, LogicNLPError) as error:
            return [Submission(name, error=_cause(error), is_missing=is_named)]

    def _grammar(self, name: str, file: IO[bytes], *, is_named: bool) -> list[Submission]:
        suffix = suffix_of(name)
        is_sure = is_named or suffix in _SUFFIXES
        data = file.read(MAX_GRAMMAR_BYTES + 1) if is_sure or suffix in _DOUBTFUL_SUFFIXES else b""
        if not is_sure and not _ARROW.search(data.replace(b"\0", b"")):
            self.passed_over.append(name)
            return []
        if len(data) > MAX_GRAMMAR_BYTES:
            return [Submission(name, error=f"it is over the limit of {MAX_GRAMMAR_BYTES >> 20} MB")]
        return [Submission(name, data)]

    def _zip(self, name: str, file: IO[bytes], depth: int) -> Iterator[Submission]:
        if depth > MAX_ZIP_DEPTH:
            raise LimitError(f"zips are opened only {MAX_ZIP_DEPTH} deep")
        with zipfile.ZipFile(file) as archive:
            members = [member for member in archive.infolist() if _is_content(member)]
            # What is read of a member stops at the size that it states, so these are true bounds.
            files_left = self._files_left - len(members)
            bytes_left = self._bytes_left - sum(map(_bytes_read, members))
            if files_left < 0 or bytes_left < 0:
                limit = f"{MAX_ZIP_FILES:,} files or {MAX_ZIP_BYTES >> 20} MB"
                raise LimitError(f"unpacked, it is over the limit of {limit}", Location(name))
            self._files_left, self._bytes_left = files_left, bytes_left
            for member in sorted(members, key=lambda member: member.filename):
                yield from self._member(archive, member, f"{name}/{member.filename}", depth)

    def _member(
        self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str, depth: int
    ) -> list[Submission]:
        if member.flag_bits & 1:
            return [Submission(name, error="it needs a password")]
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            # Python unpacks the other methods without a bound.
            return [Submission(name, error="it is packed by an unusual method; zip it again")]
        try:
            with archive.open(member) as file:
                if suffix_of(name) == ".zip":
                    return list(self._zip(name, io.BytesIO(file.read(member.file_size)), depth + 1))
                return self._grammar(name, file, is_named=False)
        except (*_DAMAGE, LogicNLPError) as error:
            return [Submission(name, error=_cause(error))]


def _is_content(member: zipfile.ZipInfo) -> bool:
    parts = [part for part in re.split(r"[/\\]", member.filename) if part not in (".", "..")]
    return bool(parts and parts[-1]) and not any(map(is_clutter, parts))


def _bytes_read(member: zipfile.ZipInfo) -> int:
    suffix = suffix_of(member.filename)
    if suffix == ".zip":
        return member.file_size
    is_read = suffix in (*_SUFFIXES, *_DOUBTFUL_SUFFIXES)
    return min(member.file_size, MAX_GRAMMAR_BYTES + 1) * is_read


def _cause(error: Exception) -> str:
    if isinstance(error, LogicNLPError):
        return error.message
    return f"cannot read it: {getattr(error, 'strerror', None) or error}"
