"""What a theory draws of one reading, as plain data. `show/theories.py` draws it."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from logicnlp.trees import Tree


class TreeFigure(NamedTuple):
    title: str
    tree: Tree


class MatrixFigure(NamedTuple):
    title: str
    features: Mapping[str, Any]


class ArcsFigure(NamedTuple):
    """An arc is a label, a head and a dependent, from 0. `notes` has a cell for each word."""

    title: str
    words: list[str]
    arcs: list[tuple[str, int, int]]
    notes: list[str]


class TableFigure(NamedTuple):
    """The first row is the header."""

    title: str
    rows: list[list[str]]


Figure: TypeAlias = TreeFigure | MatrixFigure | ArcsFigure | TableFigure
Picture: TypeAlias = list[list[Figure]]  # rows, each of figures that stand side by side
