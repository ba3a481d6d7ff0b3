"""The grammars that were handed in: files, and what folders and zips hold. Nothing is unpacked."""

import io
import os
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import PurePath
from typing import IO, NamedTuple

from logicnlp.engine.loading.plugins import READERS
from logicnlp.engine.loading.sources import PROGRAMS, find_file
from logicnlp.errors import LimitError, Location, LogicNLPError, cut_short, warn
from logicnlp.grammar.loading import PROLOG_SUFFIXES
from logicnlp.grammar.marking import parts
from logicnlp.grammar.marking.parts import Folders, common_folder, place_of, rough_text
from logicnlp.text.files import Path, suffix_of
from logicnlp.text.folders import corpus_files, is_clutter

MAX_GRAMMAR_BYTES = 8 << 20
MAX_ZIP_BYTES = 256 << 20  # unpacked, with the zips inside it
MAX_ZIP_FILES = 10_000
MAX_ZIP_DEPTH = 2  # a course's zip of each student's zip

_SUFFIXES = (*PROLOG_SUFFIXES, *READERS, ".gr")
# A file with any other suffix is a grammar if it has a rule. These may only quote one.
_NEVER_READ = re.compile(
    r"(~|\.(pdf|docx?|odt|rtf|pages|md|tex|html?|py|ipynb|log|out|bak|png|jpe?g|gif|mp4|mov))$",
    re.IGNORECASE,
)
_RULE = re.compile(r"^[ \t]*[\w<][^\s(\[{]{0,99}([(\[{].{0,999}?)?[ \t]*(--?>|::=|→)", re.MULTILINE)
_ENCRYPTED, _NAME_IS_UTF8 = 0x1, 0x800  # a member's flags
_MAX_NAMED = 5
_MAX_NEIGHBOURS = 200  # files that are looked at, around a grammar that was named by itself
_DAMAGE = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError)


class Submission(NamedTuple):
    """`error` says why it has no `data`. If it `is_missing`, the marker named it wrongly.

    `parts` are the files that it may load, each by its name from the grammar's folder.
    """

    name: str
    data: bytes = b""
    error: str | None = None
    is_missing: bool = False
    parts: Sequence[tuple[str, bytes]] = ()


def find_submissions(places: Iterable[Path], suite: Path | None = None) -> list[Submission]:
    """In the order given, and by name inside a folder or a zip. The suite is never one."""
    finder = _Finder(suite)
    found = finder.with_parts([each for place in places for each in finder.at(os.fspath(place))])
    if others := finder.passed_over:
        more = f", and {len(others) - _MAX_NAMED:,} more" * (len(others) > _MAX_NAMED)
        names = ", ".join(map(repr, others[:_MAX_NAMED]))
        warn(f"not marked, as they do not look like grammars: {names}{more}")
    return found


class _Finder:
    def __init__(self, suite: Path | None) -> None:
        self.passed_over: list[str] = []
        self._suite = suite and os.path.realpath(suite)
        self._files: dict[PurePath, bytes] = {}
        self._grammars: set[PurePath] = set()
        self._named: set[str] = set()
        self._bytes_left = self._files_left = 0  # of the outermost zip

    def at(self, place: str) -> list[Submission]:
        earlier = len(self.passed_over)
        if os.path.isdir(place):
            found = [each for path in corpus_files(place) for each in self._in_folder(path, place)]
        else:
            path = find_file(place, ["", PROGRAMS], [".pl", *READERS])
            if path is None:
                return [Submission(place, error="there is no such file", is_missing=True)]
            found = self._file(place if os.path.exists(place) else path, place, is_named=True)
        if not found:
            return [Submission(place, error="it holds no grammar", is_missing=True)]
        empty_handed = list(_empty_handed(place, found, self.passed_over[earlier:]))
        return sorted(found + empty_handed, key=lambda each: PurePath(each.name).parts)

    def with_parts(self, found: list[Submission]) -> list[Submission]:
        """A file that is part of a grammar has no row of its own, unless it was named."""
        of_all = common_folder([place_of(each.name) for each in found])
        for each in found:
            if each.name in self._named and any(parts.names_loaded(each.data)):
                self._read_around(each.name)
        folders, absorbed, joined = Folders(self._files, self._grammars), set(), []
        for each in found:
            place = place_of(each.name)
            if (loaded := folders.parts_of(place)) and self._is_own(folders, each, of_all):
                copies = [(p.relative_to(place.parent).as_posix(), self._files[p]) for p in loaded]
                joined.append(each._replace(parts=copies))
                if place in folders.separate_grammars(place.parent):
                    absorbed.update(loaded)
            else:
                joined.append(each)
        self.passed_over = [name for name in self.passed_over if place_of(name) not in absorbed]
        return [s for s in joined if s.name in self._named or place_of(s.name) not in absorbed]

    def _is_own(self, folders: Folders, grammar: Submission, of_all: PurePath | None) -> bool:
        """Whether a grammar's folder is one student's."""
        folder = place_of(grammar.name).parent
        if self._suite and PurePath(self._suite).is_relative_to(os.path.realpath(folder)):
            return False
        separate = len(folders.separate_grammars(folder))
        if folder == of_all:  # one student's work, or a class of two of whom one loads the other's
            return separate == 1 and _has_rule(grammar.data)
        return separate <= parts.MAX_DRAFTS

    def _read_around(self, name: str) -> None:
        folder, earlier = os.path.dirname(name) or ".", len(self.passed_over)
        with suppress(LogicNLPError):
            for path in islice(corpus_files(folder), _MAX_NEIGHBOURS):
                if suffix_of(path) != ".zip" and place_of(os.fspath(path)) not in self._files:
                    self._in_folder(path, folder)
        del self.passed_over[earlier:]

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
        if is_named:
            self._named.add(name)
        is_sure = is_named or suffix_of(name) in _SUFFIXES
        data = file.read(MAX_GRAMMAR_BYTES + 1) if is_sure or not _NEVER_READ.search(name) else b""
        if 0 < len(data) <= MAX_GRAMMAR_BYTES:
            self._files[place_of(name)] = data
        if not is_sure and not _has_rule(data):
            self.passed_over.append(name)
            return []
        if len(data) > MAX_GRAMMAR_BYTES:
            return [Submission(name, error=f"it is over the limit of {MAX_GRAMMAR_BYTES >> 20} MB")]
        self._grammars.add(place_of(name))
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
                yield from self._member(archive, member, f"{name}/{_member_name(member)}", depth)

    def _member(
        self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, name: str, depth: int
    ) -> list[Submission]:
        if member.flag_bits & _ENCRYPTED:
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
    names = [name for name in re.split(r"[/\\]", member.filename) if name not in (".", "..")]
    return bool(names and names[-1]) and not any(map(is_clutter, names))


def _member_name(member: zipfile.ZipInfo) -> str:
    """With no `..`, by which a file could pass for one in another student's folder."""
    name = member.filename
    if not member.flag_bits & _NAME_IS_UTF8:
        with suppress(UnicodeError):  # macOS writes UTF-8, and does not say so
            name = name.encode("cp437").decode()
    return "/".join("__" if part == ".." else part for part in re.split(r"[/\\]", name))


def _bytes_read(member: zipfile.ZipInfo) -> int:
    if suffix_of(member.filename) == ".zip":
        return member.file_size
    is_read = not _NEVER_READ.search(member.filename)
    return min(member.file_size, MAX_GRAMMAR_BYTES + 1) * is_read


def _has_rule(data: bytes) -> bool:
    return bool(_RULE.search(rough_text(data)))


def _empty_handed(place: str, found: list[Submission], others: list[str]) -> Iterator[Submission]:
    """A row for each student's folder that holds only other files, so that no one is left out."""
    marked, unmarked = [place_of(each.name) for each in found], list(map(place_of, others))
    of_all = common_folder(marked + unmarked)
    if of_all is None or not of_all.is_relative_to(place_of(place)):
        return
    held = defaultdict[str, list[str]](list)
    for file in unmarked:
        if file.parent != of_all:
            held[file.relative_to(of_all).parts[0]].append(file.name)
    for student in held.keys() - {file.relative_to(of_all).parts[0] for file in marked}:
        name = os.path.join(place, (of_all / student).relative_to(place_of(place)))
        yield Submission(name, error=f"it holds no grammar: {cut_short(', '.join(held[student]))}")


def _cause(error: Exception) -> str:
    if isinstance(error, LogicNLPError):
        return error.message
    return f"cannot read it: {getattr(error, 'strerror', None) or error}"
