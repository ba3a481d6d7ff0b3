"""What the page is made of, in either form: its files, and its settings with the examples."""

import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.plugins import READERS
from logicnlp.engine.loading.sources import PROGRAMS, find_file
from logicnlp.engine.machine import Machine
from logicnlp.errors import LimitError, Location
from logicnlp.grammar.strategies import STRATEGIES
from logicnlp.grammar.workbench.suite import cases_in
from logicnlp.text import files
from logicnlp.text.files import read_text

SECONDS = 30
MAX_TEXT = 2_000_000  # characters in the editor

# No inline script or style, nothing from another origin, and no way to send a form.
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
    " base-uri 'none'; form-action 'none'"
)

_PAGE = Path(__file__).with_name("page")
_SHARED = ("stepper.js", "stepper.css")
# A comment suggests a sentence in a command or after a colon; one with brackets is not for parsing.
_SENTENCE = re.compile(
    r'(?:logicnlp \w+ [^"\n]+|^[#%] [^"\n]+: )"([^"\[\n]+)"|Try: (?!logicnlp)(.+)'
)
_QUERY = re.compile(r"^%.*?\?- (.+)", re.MULTILINE)


class Document(NamedTuple):
    """A program, with what is typed beside it."""

    name: str
    text: str
    sentences: str = ""
    suite: str = ""
    queries: str = ""


def page_files() -> dict[str, Path]:
    """Each by its name in the site."""
    own = {path.relative_to(_PAGE).as_posix(): path for path in sorted(_PAGE.rglob("*.*"))}
    return own | {name: _PAGE.parents[1] / name for name in _SHARED}


def settings(opening: Document | None, seconds: float, pyodide: str | None) -> dict[str, object]:
    """`pyodide` is the address of its folder, in the static site."""
    return {
        "opening": opening and opening._asdict(),
        "examples": [example._asdict() for example in _documents_in(Path(PROGRAMS))],
        "exercises": [each._asdict() for each in _documents_in(Path(PROGRAMS, "course"))],
        "strategies": list(STRATEGIES),
        "seconds": seconds,
        "max_text": MAX_TEXT,
        "pyodide": pyodide,
    }


def open_document(
    file: files.Path | None, suite: files.Path | None, encoding: str | None
) -> Document | None:
    """A file or a shipped program, and a suite for it; a shipped program has its own."""
    if file is None and suite is None:
        return None
    suite_file = suite and (find_file(os.fspath(suite), ["", PROGRAMS], []) or suite)
    if file is None:
        return _document("grammar.cfg", "", _text(suite_file, encoding))
    path = Path(Machine().state(Loader).find(file))
    if suite_file is None and path.is_relative_to(PROGRAMS):
        return _shipped(path)
    return _document(path.name, _text(path, encoding), _text(suite_file, encoding))


def _text(path: files.Path | None, encoding: str | None) -> str:
    text = "" if path is None else read_text(os.fspath(path), encoding)
    if path is not None and len(text) > MAX_TEXT:
        cause = f"it is over the playground's limit of {MAX_TEXT:,} characters"
        raise LimitError(cause, Location(os.fspath(path)))
    return text


def _documents_in(folder: Path) -> Iterator[Document]:
    return (_shipped(p) for p in sorted(folder.glob("*.*")) if p.suffix in (".pl", *READERS))


def _shipped(path: Path) -> Document:
    suite = path.with_suffix(".txt")
    return _document(path.name, read_text(path), read_text(suite) if suite.exists() else "")


def _document(name: str, text: str, suite: str) -> Document:
    """Its first sentences and queries are those that its comments suggest, or from its suite."""
    suggested = [quoted or plain for quoted, plain in _SENTENCE.findall(text)]
    cases = list(cases_in(suite.split("\n"), "the suite")) if suite.strip() else []
    good = (case.sentence for case in cases if case.expected != 0)
    bad = (case.sentence for case in cases if case.expected == 0)
    sentences = dict.fromkeys([*islice(good, 1), *suggested[:1], *islice(bad, 1)])
    return Document(name, text, "\n".join(sentences), suite, "\n".join(_QUERY.findall(text)))
