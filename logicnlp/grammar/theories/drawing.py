"""The terms in which a theory's library gives its trees and figures, as plain data."""

from collections.abc import Mapping
from typing import Any

from logicnlp.algorithms.recursion import Recursive, recurse
from logicnlp.grammar.figures import (
    ArcsFigure,
    Figure,
    MatrixFigure,
    Picture,
    TableFigure,
    TreeFigure,
)
from logicnlp.grammar.labels import Labeller, term_text
from logicnlp.terms import Term, is_compound, list_parts
from logicnlp.trees import Tree
from logicnlp.trees.features import Members


def tree_of(node: Term) -> Tree:
    """From `node(Category, Children)`."""
    labeller = Labeller()

    def convert(term: Any) -> Recursive:
        if not is_compound(term, "node", 2):
            return term_text(term)
        children = []
        for child in _items(term[2]):
            children.append((yield convert(child)))
        label, features = labeller.label(term[1])
        return Tree(label, children, features)

    tree: Tree = recurse(convert(node))
    return tree


def picture_of(rows: Term) -> Picture:
    return [[_figure(*figure) for figure in _items(row)] for row in _items(rows)]


def _figure(kind: str, title: Term, *parts: Term) -> Figure:
    heading = term_text(title)
    if kind == "tree":
        return TreeFigure(heading, tree_of(parts[0]))
    if kind == "matrix":
        return MatrixFigure(heading, _matrix(Labeller().value(parts[0]), _texts(parts[1]), {}))
    if kind == "table":
        return TableFigure(heading, [_texts(row) for row in _items(parts[0])])
    words, arcs, notes = parts
    links = [(term_text(label), head - 1, word - 1) for _, label, head, word in _items(arcs)]
    return ArcsFigure(heading, _texts(words), links, _texts(notes))


def _matrix(value: Any, first: list[str], made: dict[int, dict[str, Any]]) -> Any:
    """With some features put first, and lists as sets. What was shared stays so."""
    if isinstance(value, list):
        return Members(_matrix(member, first, made) for member in value)
    if not isinstance(value, Mapping):
        return value
    if id(value) not in made:
        names = dict.fromkeys([*filter(value.__contains__, first), *value])
        made[id(value)] = {name: _matrix(value[name], first, made) for name in names}
    return made[id(value)]


def _items(term: Term) -> list[Any]:
    return list_parts(term)[0]


def _texts(term: Term) -> list[str]:
    return list(map(term_text, _items(term)))
