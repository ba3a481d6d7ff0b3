"""Reads bracketed trees, as `str(tree)` and the Penn Treebank write them."""

import re
from collections.abc import Iterable, Iterator

from logicnlp.errors import LimitError, Location, ReadError
from logicnlp.trees.tree import Tree

MAX_TREE_SIZE = 1_000_000  # brackets and words in one tree, which also bounds its depth

# A no-break space separates, as when pasted from a slide, except inside a word.
# A backslash escapes a bracket, a backslash or white space, but for the space in `(SYM \ )`.
_PIECE = r"(?>(?:[^()\\\s]++|\\(?:(?! \))[()\\\s])?)+)"
_TOKEN = re.compile(rf"(\()\s*+({_PIECE})?|(\))|({_PIECE}(?:[^\S \t\n\r\f\v]++{_PIECE})*)")
_ESCAPE = re.compile(r"\\([()\\\s])")
_LONGEST_RUN = 5000  # lines
COMMENT_MARKS = ("*x*", "#", ";;", "%%", "<")


def read_trees(lines: Iterable[str], file: str = "<text>") -> Iterator[Tree]:
    """The trees in some lines. A bracket with no label, as around a Penn tree, is labelled ""."""
    return (tree for tree, _ in located_trees(lines, file))


def located_trees(lines: Iterable[str], file: str) -> Iterator[tuple[Tree, Location]]:
    """Each tree, with the place of its first bracket."""
    labels: list[str] = []
    children: list[Tree | str] = []  # of all the open brackets: a list for each would cost more
    starts: list[int] = []  # where those of each begin
    opened, size = Location(file), 0
    for number, line in _joined(_with_plain_backslashes(lines)):
        if not labels and line.lstrip().startswith(COMMENT_MARKS):
            continue
        for match in _TOKEN.finditer(line):
            opening, label, closing, word = match.groups("")
            if not labels:
                opened, size = Location(file, number, match.start() + 1, line), 0
                if not opening:
                    fault = "this bracket closes nothing" if closing else "expected `(`"
                    raise ReadError(fault, opened)
            if closing:
                start = starts.pop()
                tree = Tree(labels.pop(), children[start:])
                del children[start:]
                if labels:
                    children.append(tree)
                else:
                    yield tree, opened
                continue
            size += 1
            if size > MAX_TREE_SIZE:
                limit = f"this tree is over the limit of {MAX_TREE_SIZE:,} nodes; is a `)` missing?"
                raise LimitError(limit, opened)
            if opening:
                labels.append(_unescape(label))
                starts.append(len(children))
            elif labels[-1] or len(children) > starts[-1]:
                children.append(_unescape(word))
            else:  # a label on the line after its bracket
                labels[-1] = _unescape(word)
    if labels:
        raise ReadError("this bracket is never closed", opened)


def _with_plain_backslashes(lines: Iterable[str]) -> Iterator[str]:
    r"""A backslash may be `(SYM \)`. Where only that closes a tree, it is no escape."""
    for tree_lines in _from_margin_to_margin(lines):
        text = "\n".join(tree_lines)
        if "\\)" in text and _depth(_ESCAPE.sub("", text)) and not _depth(text):
            yield from (re.sub(r"\\(?=\))", r"\\\\", line) for line in tree_lines)
        else:
            yield from tree_lines


def _from_margin_to_margin(lines: Iterable[str]) -> Iterator[list[str]]:
    """Runs of lines, each up to the next that starts with a bracket."""
    run: list[str] = []
    for line in lines:
        if run and (line.startswith("(") or len(run) == _LONGEST_RUN):
            yield run
            run = []
        run.append(line)
    yield run


def _depth(text: str) -> int:
    return text.count("(") - text.count(")")


def _joined(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Numbered lines, of which one that ends in a backslash runs on: a word may hold a line end."""
    held: list[str] = []
    number = 0
    for number, line in enumerate(lines, 1):
        held.append(line)
        if (len(line) - len(line.rstrip("\\"))) % 2 == 0:
            yield number + 1 - len(held), "\n".join(held)
            held = []
    if held:
        yield number + 1 - len(held), "\n".join(held)


def _unescape(text: str) -> str:
    return _ESCAPE.sub(r"\1", text) if "\\" in text else text
