"""Where programs are found: on a path, among the shipped programs, or in the library."""

import os
import re
from collections.abc import Iterable
from functools import cache

from logicnlp.engine.base.streams import ENCODINGS
from logicnlp.errors import Location
from logicnlp.terms import Key

_PACKAGE = os.path.normpath(os.path.join(os.path.abspath(__file__), "..", "..", ".."))
LIBRARY = os.path.join(_PACKAGE, "library")
# A wheel holds the programs inside the package; a checkout holds them beside it.
PROGRAMS = os.path.join(_PACKAGE, "programs")
if not os.path.isdir(PROGRAMS):
    PROGRAMS = os.path.join(os.path.dirname(_PACKAGE), "programs")

# Libraries of other Prologs whose common predicates are built in here, or load on demand.
_BUILT_IN = """ansi_term apply_macros arithmetic basics between charsio check dialect dif files
    format gensym listing main make occurs option portray_text prolog_stack
    process pure_input readln sets sort statistics streams system tables tabling time
    varnumbers"""
BUILT_IN_LIBRARIES = frozenset(_BUILT_IN.split())
# These, like the libraries in folders, define common names: a program has to ask for them.
_THEORIES = ("constituents", "dependency", "gb", "lfg", "paninian", "transformations")
_NOT_AUTOLOADED = frozenset({"atn", "corpus", "lambda", "lexicon", "prob", "record", *_THEORIES})
# What the theories' libraries are made of. It is not for programs, so no message suggests it.
_PARTS = ("theory", "gb/", "lfg/", "transformations/")

_IMMUTABLE = "terms cannot be changed here, so use nb_setval/2 or aggregate_all/3"
_NO_CLP = "constraint solving (CLP) is left out of logicnlp; between/3 and dif/2 may serve"
_NO_CHR = "Constraint Handling Rules (CHR) are left out of logicnlp"
# What to tell a program that asks for one of these predicates or libraries.
LEFT_OUT = {
    **dict.fromkeys(("setarg", "nb_setarg", "nb_linkarg"), _IMMUTABLE),
    **dict.fromkeys(("clpfd", "clp/clpfd", "clpb", "clpq", "clpr", "clpz"), _NO_CLP),
    **dict.fromkeys(("labeling", "all_different", "all_distinct", "#=", "ins"), _NO_CLP),
    **dict.fromkeys(("chr", "chr_constraint"), _NO_CHR),
    "qsave_program": "there are no saved states; start the program with `logicnlp run`",
}

_ENCODING = re.compile(rb"^:-\s*encoding\((\w+)\)\.", re.MULTILINE)
_HEADER = re.compile(r"^:-\s*module\(\s*\w+\s*,\s*\[(.*?)\]\s*\)\.", re.MULTILINE | re.DOTALL)
_EXPORT = re.compile(r"(?:\b([a-z]\w*)|'([^'\n]+)'|\(([^\s()]+)\))\s*(//?)\s*(\d+)")


def with_home(name: str) -> str:
    """A file name with its `~` spelt out."""
    return name if "\0" in name else os.path.expanduser(name)


def find_file(name: str, folders: Iterable[str], suffixes: Iterable[str]) -> str | None:
    """The first file that exists, in order of folder and then of suffix; the bare name is last."""
    names = [*(name + suffix for suffix in suffixes), name]
    if os.path.splitext(name)[1]:
        names.insert(0, name)
    paths = (_tidy(os.path.join(folder, name)) for folder in folders for name in names)
    return next((p for p in paths if os.path.exists(p) and not os.path.isdir(p)), None)


def _tidy(path: str) -> str:
    """Files that load one another by `../` would get ever longer names."""
    short = os.path.normpath(path)
    is_same = (
        ".." in path and "\0" not in path and os.path.realpath(short) == os.path.realpath(path)
    )
    return short if is_same else path


def declared_encoding(path: str) -> str | None:
    """The encoding, if it is not UTF-8, that a program names near its top."""
    if not os.path.isfile(path) or not os.access(path, os.R_OK):
        return None
    with open(path, "rb") as file:
        declared = _ENCODING.search(file.read(1 << 13))
    codec = ENCODINGS.get(declared[1].decode()) if declared else None
    return codec if codec == "latin-1" else None


def is_shipped(path: str) -> bool:
    return "\0" not in path and (is_inside(path, LIBRARY) or is_inside(path, PROGRAMS))


def shortened(location: Location) -> Location:
    """A file and line, where a shipped program goes by its own name."""
    return Location(location.file.removeprefix(PROGRAMS + os.sep), location.line)


def is_inside(path: str, folder: str) -> bool:
    return os.path.realpath(path).startswith(os.path.realpath(folder) + os.sep)


def shipped_programs() -> list[str]:
    names = (os.path.splitext(name) for name in os.listdir(PROGRAMS))
    return sorted({stem for stem, suffix in names if suffix in (".pl", ".cfg", ".fcfg", ".pcfg")})


@cache
def library_exports() -> dict[Key, str]:
    """The library, such as "lists" or "dcg/basics", that exports each predicate."""
    exports: dict[Key, str] = {}
    for folder, _, files in os.walk(LIBRARY):
        for file in sorted(file for file in files if file.endswith(".pl")):
            path = os.path.join(folder, file)
            library = os.path.relpath(path, LIBRARY)[:-3].replace(os.sep, "/")
            if library.startswith(_PARTS):
                continue
            with open(path, encoding="utf-8") as stream:
                header = _HEADER.search(stream.read())
            listed = re.sub("%.*", "", header[1]) if header else ""
            for *names, slashes, arity in _EXPORT.findall(listed):
                key = ("".join(names), int(arity) + 2 * (slashes == "//"))
                if key not in exports or (
                    is_autoloaded(library) and not is_autoloaded(exports[key])
                ):
                    exports[key] = library
    return exports


def is_autoloaded(library: str) -> bool:
    return "/" not in library and library not in _NOT_AUTOLOADED
