"""Which other files a grammar may load: those that it names, in a folder that is one student's.

    class/ann/hw.pl        :- include(lexicon).          is marked with class/ann/lexicon.pl
    class/bo/hw.pl         :- include('../ann/hw').      is refused: that is outside class/bo
    class/cy.pl            :- include(di).               is refused: class holds the work of many

The sandbox is given copies of just these files, so a name that is missed here is only refused.
"""

import codecs
import os
import re
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from pathlib import PurePath

from logicnlp.engine.loading.plugins import READERS
from logicnlp.text.files import normalise

MAX_DRAFTS = 3  # a folder with more separate grammars than this is taken for a class's

_SUFFIXES = ("", ".pl", ".prolog", *READERS)
_LOADERS = "include|consult|ensure_loaded|use_module|reexport|load_files|load_lexicon|word_table"
_LOAD = re.compile(rf"(?:\b(?:{_LOADERS})\(|[:?]-\s*\[)([^()]*)")
_NAME = re.compile(r"""'([^'\n]+)'|"([^"\n]+)"|([\w/.]+)""")
_COMMENT = re.compile(r"^[ \t]*%.*", re.MULTILINE)


def rough_text(data: bytes) -> str:
    """Good enough to search, whatever the encoding."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return normalise(data.decode("utf-16", "ignore"))
    return normalise(data.replace(b"\0", b"").decode(errors="ignore"))


def place_of(name: str) -> PurePath:
    """A zip counts as a folder."""
    return PurePath(os.path.abspath(name.replace("\\", "/")))


def common_folder(files: Collection[PurePath]) -> PurePath | None:
    try:
        return PurePath(os.path.commonpath([file.parent for file in files]))
    except ValueError:  # there are none, or they are on two drives
        return None


def names_loaded(data: bytes) -> Iterator[str]:
    for arguments in _LOAD.findall(_COMMENT.sub("", rough_text(data))):
        yield from map("".join, _NAME.findall(arguments))


class Folders:
    """`files` are all that were read; `grammars` are those of them that look like one."""

    def __init__(self, files: Mapping[PurePath, bytes], grammars: Collection[PurePath]) -> None:
        self._files, self._grammars = files, grammars
        self.parts_of = cache(self._parts_of)
        self.separate_grammars = cache(self._separate_grammars)

    def _parts_of(self, grammar: PurePath) -> list[PurePath]:
        """What it loads from its folder or below, and what those files load."""
        reached = [grammar]
        for file in reached:
            for name in names_loaded(self._files.get(file, b"")):
                tries = (place_of(os.path.join(file.parent, name + end)) for end in _SUFFIXES)
                part = next((place for place in tries if place in self._files), None)
                if part and part.is_relative_to(grammar.parent) and part not in reached:
                    reached.append(part)
        return reached[1:]

    def _separate_grammars(self, folder: PurePath) -> set[PurePath]:
        """Those in a folder, at any depth, that are no part of another."""
        inside = {grammar for grammar in self._grammars if grammar.is_relative_to(folder)}
        return inside.difference(*map(self.parts_of, inside))
