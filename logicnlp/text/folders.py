"""Where the files of a corpus are: named one by one, in folders, or among the shipped samples."""

import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import TypeAlias

from logicnlp.errors import Location, ReadError
from logicnlp.text.files import Path, read_lines

Paths: TypeAlias = Path | Iterable[Path]

SAMPLES = os.path.join(os.path.dirname(os.path.dirname(os.path.abspath(__file__))), "samples")
LOOK_AHEAD = 1000  # the lines from which a file's layout is judged

_NOT_CORPUS = re.compile(
    r"(?i)\.|__MACOSX$|(?:readme|licen[cs]e)(?:\.\w+)?$|thumbs\.db$|desktop\.ini$"
)


def corpus_files(paths: Paths) -> Iterator[Path]:
    """Each file, the files under each folder, and for the name of a shipped sample, its file."""
    for path in [paths] if isinstance(paths, str | os.PathLike) else paths:
        if os.path.isdir(path):
            yield from _files_under(path)
        else:
            yield path if os.path.exists(path) else sample_file(os.fspath(path)) or path


def sample_file(name: str) -> str | None:
    return next((path for path in folder_entries(SAMPLES) if _stem(path) == name), None)


def folder_entries(folder: Path) -> list[str]:
    """What a folder holds, in order, but for hidden files, a README and a licence."""
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        raise ReadError(f"cannot read it: {error.strerror}", Location(os.fspath(folder))) from None
    return [os.path.join(folder, name) for name in names if not is_clutter(name)]


def is_clutter(name: str) -> bool:
    return bool(_NOT_CORPUS.match(name))


def _files_under(folder: Path) -> Iterator[str]:
    waiting, seen = [os.fspath(folder)], set()
    while waiting:
        path = waiting.pop()
        if not os.path.isdir(path):
            yield path
        elif (real := os.path.realpath(path)) not in seen:  # a link may lead back up
            seen.add(real)
            waiting += reversed(folder_entries(path))


def _stem(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0]


def opened(
    path: Path, encoding: str | None, *, composed: bool = True
) -> tuple[list[str], Iterator[str]]:
    """The first lines of a file, and all its lines."""
    lines = read_lines(path, encoding, composed=composed)
    start = list(islice(lines, LOOK_AHEAD))
    return start, chain(start, lines)
