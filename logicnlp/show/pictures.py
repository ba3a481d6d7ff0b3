"""The pictures of a parse, each in the forms that it has."""

from collections.abc import Callable, Iterator
from typing import Any

from logicnlp.grammar.strategies.trace import Step, Trace
from logicnlp.show import arcs, matrices, tables, theories, trees
from logicnlp.show.canvas import Svg
from logicnlp.show.report import Report
from logicnlp.trees import Tree
from logicnlp.trees.heads import head_child

PICTURES = ("theory", "tree", "matrix", "dependencies", "chart", "search", "cky")
# The strategies whose trace a picture is drawn from; the first is the usual one.
TRACED_FOR = {
    "chart": ("chart", "earley", "left-corner"),
    "search": ("top-down", "breadth-first"),
    "cky": ("cky",),
}
_MATRICES: dict[str, Callable[[str, Any], str | Svg]] = {
    "pretty": matrices.matrix_text,
    "svg": matrices.matrix_svg,
    "latex": matrices.matrix_latex,
}


def _chart_arcs(trace: Trace) -> list[arcs.Arc]:
    steps = (step for step in trace.steps if step.label and not step.label.endswith("•"))
    return list(dict.fromkeys(arcs.Arc(step.label, *step.span, step.is_active) for step in steps))


def search_tree(trace: Trace) -> Tree:
    """Each state under the one that it came from, numbered in the order of the search."""
    below: list[list[Tree | str]] = [[] for _ in trace.steps]
    for number, step in reversed(list(enumerate(trace.steps))):
        node = Tree(f"{number + 1}. {step.label}", below[number][::-1] or [_ending(step)])
        if step.parent is not None:
            below[step.parent].append(node)
    return node


def _ending(step: Step) -> str:
    """What stands under a state that nothing follows."""
    comment = step.cells[-1]
    if comment == "success":
        return comment
    return "✗" if "match" in comment or "left" in comment else "…"


def dependencies(tree: Tree) -> list[arcs.Arc]:
    """A phrase's own word is its head; with none, the Penn Treebank's head rules choose."""
    found: list[arcs.Arc] = []
    places = iter(trees.spans(tree))

    def combine(
        node: Tree, below: list[str | tuple[str, int, int] | None]
    ) -> tuple[str, int, int] | None:
        """The label, the head's position and the end of a phrase."""
        _, position, end = next(places)
        parts: list[tuple[str, int]] = []
        for child in filter(None, below):
            parts.append(("", position) if isinstance(child, str) else child[:2])
            position = position + 1 if isinstance(child, str) else child[2]
        if not parts:
            return None
        labels = [label.upper() for label, _ in parts]
        place = labels.index("") if "" in labels else head_child(node.label.upper(), labels)
        head = parts[place][1]
        found.extend(arcs.Arc(label, head, word) for label, word in parts if word != head)
        return node.label, head, end

    tree.fold(combine)
    return found


def pictures(
    report: Report, kind: str, form: str, chosen: trees.Chosen, width: int
) -> Iterator[str | Svg]:
    """A picture for each tree, or one for the parse; `form` is pretty, svg or latex.

    `theory` is what the grammar's theory draws, and the tree if it has none.
    """
    is_text, words = form == "pretty", report.tokens
    if kind == "theory" and report.pictures:
        yield from _theory_pictures(report, form, chosen, width)
    elif kind == "cky":
        rows = tables.cky_rows(words, report.cells or {})
        yield tables.table_text(rows, ruled=True) if is_text else tables.table_svg(rows)
    elif kind == "chart" and report.trace:
        yield (arcs.chart_text if is_text else arcs.chart_svg)(words, _chart_arcs(report.trace))
    elif kind == "search" and report.trace:
        yield _tree_picture(search_tree(report.trace), form, chosen, width)
    elif kind == "matrix":
        yield from (_MATRICES[form](tree.label, tree.features) for tree in report.trees)
    elif kind == "dependencies" and words:
        draw = arcs.dependency_text if is_text else arcs.dependency_svg
        own = [arcs_of for picture in report.pictures for arcs_of in theories.arcs_in(picture)]
        for found in own or [(words, dependencies(tree)) for tree in report.trees]:
            yield draw(*found)
    elif kind not in TRACED_FOR:
        yield from (_tree_picture(tree, form, chosen, width) for tree in report.trees)


def _theory_pictures(
    report: Report, form: str, chosen: trees.Chosen, width: int
) -> Iterator[str | Svg]:
    for picture, tree in zip(report.pictures, report.trees, strict=True):
        if form == "pretty":
            yield theories.picture_text(picture, width)
        elif form == "svg":
            yield theories.picture_svg(picture)
        else:
            yield from theories.picture_latex(picture) or [trees.tree_latex(tree, chosen)]


def _tree_picture(tree: Tree, form: str, chosen: trees.Chosen, width: int) -> str | Svg:
    if form == "pretty":
        return trees.tree_text(tree, chosen, width)
    return trees.tree_svg(tree, chosen) if form == "svg" else trees.tree_latex(tree, chosen)
