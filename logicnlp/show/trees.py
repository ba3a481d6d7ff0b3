"""Trees: in the terminal, as SVG, for LaTeX's `forest` package, and as JSON."""

import json
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, field
from math import exp, isfinite
from typing import Any

from logicnlp.errors import text_width
from logicnlp.show.canvas import LINE_HEIGHT, Canvas, Svg, pixel_width, printable
from logicnlp.show.latex import latex_text
from logicnlp.trees import Tree
from logicnlp.trees.features import are_arguments, feature_text, label_text

# The names of the features to draw; None for all.
Chosen = Container[str] | None
Span = tuple[str, int, int]

_DEEPEST_INDENT = 60


def chosen_features(listed: str | None, usual: Chosen) -> Chosen:
    """What a list such as `agr,case`, `all` or `none` means; with no list, the usual ones."""
    if listed is None:
        return usual
    return None if listed == "all" else listed.split(",")


@dataclass
class _Box:
    lines: list[str]
    children: list["_Box"] = field(default_factory=list)
    span: Span | None = None  # None for a word
    number: int = 0  # its place in `spans`
    width: float = 0
    centre: float = 0  # from its own left edge
    left: float = 0  # from its parent's, and then from the picture's
    depth: int = 0


def _features(node: Tree, chosen: Chosen) -> dict[str, Any]:
    return {
        name: value for name, value in node.features.items() if chosen is None or name in chosen
    }


def _label_lines(node: Tree, chosen: Chosen) -> list[str]:
    features = _features(node, chosen)
    if are_arguments(features):
        return [printable(label_text(node.label, features))]
    return [printable(line) for line in (node.label, *(feature_text(*f) for f in features.items()))]


def _layout(tree: Tree, chosen: Chosen, measure: Callable[[str], float], gap: float) -> list[_Box]:
    """The boxes, parents first. Each subtree has a column of its own, so nothing overlaps."""

    def leaf(word: str) -> _Box:
        width = measure(printable(word))
        return _Box([printable(word)], width=width, centre=width // 2)

    def combine(node: Tree, below: list[Any]) -> _Box:
        box = _Box(
            _label_lines(node, chosen),
            [leaf(c) if isinstance(c, str) else c for c in below or ["ε"]],
        )
        for child in box.children:
            child.left, box.width = box.width, box.width + child.width + gap
        first, last, own = box.children[0], box.children[-1], max(map(measure, box.lines))
        box.centre = (first.left + first.centre + last.left + last.centre) // 2
        shift = max(0, own // 2 - box.centre)
        for child in box.children:
            child.left += shift
        box.centre += shift
        box.width = max(box.width - gap + shift, box.centre + own - own // 2)
        box.number, box.span = next(places)
        return box

    places = enumerate(spans(tree))
    boxes = [tree.fold(combine)]
    for box in boxes:  # the list grows
        for child in box.children:
            child.left, child.depth = child.left + box.left, box.depth + 1
        boxes += box.children
    return boxes


def spans(tree: Tree) -> list[Span]:
    """The label, start and end of each node, children first."""
    found: list[Span] = []
    position = 0
    pending: list[Tree | str | tuple[str, int]] = [tree]
    while pending:
        node = pending.pop()
        if isinstance(node, Tree):
            pending += [(node.label, position), *node.children[::-1]]
        elif isinstance(node, str):
            position += 1
        else:
            found.append((*node, position))
    return found


def _tops(boxes: list[_Box], gap: float) -> list[float]:
    """The first line of each level."""
    heights = [0] * (boxes[-1].depth + 1)
    for box in boxes:
        heights[box.depth] = max(heights[box.depth], len(box.lines))
    tops = [0.0]
    for height in heights:
        tops.append(tops[-1] + height + gap)
    return tops


def tree_text(tree: Tree, chosen: Chosen = None, width: int = 100) -> str:
    """The root at the top; or if that is too wide, an outline."""
    boxes = _layout(tree, chosen, text_width, 2)
    if boxes[0].width > width or boxes[-1].depth > _DEEPEST_INDENT:
        return "\n".join(_outline(tree, chosen))
    canvas, tops = Canvas(), _tops(boxes, 1)
    for box in boxes:
        top, centre = int(tops[box.depth]), int(box.left + box.centre)
        for row, line in enumerate(box.lines, top):
            canvas.put(row, centre - text_width(line) // 2, line)
        ends = [int(child.left + child.centre) for child in box.children]
        fork = int(tops[box.depth + 1]) - 1
        for row in range(top + len(box.lines), fork + (len(ends) == 1)) if ends else ():
            canvas.put(row, centre, "│")
        if len(ends) > 1:
            marks = dict.fromkeys(ends, "┬") | {
                ends[0]: "┌",
                ends[-1]: "┐",
                centre: "┴┼"[centre in ends],
            }
            canvas.put(
                fork, ends[0], "".join(marks.get(x, "─") for x in range(ends[0], ends[-1] + 1))
            )
    return str(canvas)


def _outline(tree: Tree, chosen: Chosen) -> Iterator[str]:
    pending: list[tuple[Tree | str, str, str]] = [(tree, "", "")]
    while pending:
        node, branch, stem = pending.pop()
        if isinstance(node, str):
            yield branch + printable(node)
            continue
        line = branch + label_text(node.label, _features(node, chosen))
        if all(isinstance(child, str) for child in node.children):
            yield printable(f"{line}  {' '.join(node.leaves()) or 'ε'}")
            continue
        yield printable(line)
        stem = stem[-3 * _DEEPEST_INDENT :]
        pending.append((node.children[-1], stem + "└─ ", stem + "   "))
        pending += [(child, stem + "├─ ", stem + "│  ") for child in node.children[-2::-1]]


def tree_svg(
    tree: Tree, chosen: Chosen = None, marked: Container[Span] = (), *, clickable: bool = False
) -> Svg:
    """If `clickable`, each node has an unseen box with its place in `spans`, for a script."""
    svg, boxes = Svg(), _layout(tree, chosen, pixel_width, 16)
    tops = [top * LINE_HEIGHT for top in _tops(boxes, 1.4)]
    for box in boxes:
        x, top = box.left + box.centre, tops[box.depth]
        if box.span in marked:
            width = pixel_width(box.lines[0]) + 10
            svg.box(x - width / 2, top, width, LINE_HEIGHT, "#ffe08a", "#d9a400", 4)
        if clickable and box.span:
            width = max(map(pixel_width, box.lines)) + 12
            svg.target(x - width / 2, top - 1, width, len(box.lines) * LINE_HEIGHT + 2, box.number)
        svg.text(
            x, top, box.lines[0], colour="#14508c" if box.span else "#111", bold=bool(box.span)
        )
        for row, line in enumerate(box.lines[1:], 1):
            svg.text(x, top + row * LINE_HEIGHT, line, colour="#666")
        bottom, fork = (
            top + len(box.lines) * LINE_HEIGHT + 1,
            tops[box.depth + 1] - 1.4 * LINE_HEIGHT + 1,
        )
        for child in box.children:
            svg.path("M", x, bottom, "L", x, fork, child.left + child.centre, tops[child.depth] - 1)
    return svg


def tree_latex(tree: Tree, chosen: Chosen = None) -> str:
    def combine(node: Tree, below: list[Any]) -> tuple[str]:
        children = (
            f"[{{{latex_text(c)}}}]" if isinstance(c, str) else c[0] for c in below or ["ε"]
        )
        label = r"\\".join(map(latex_text, _label_lines(node, chosen)))
        return (f"[{{{label}}} {' '.join(children)}]",)

    return f"\\begin{{forest}} for tree={{align=center}}\n{tree.fold(combine)[0]}\n\\end{{forest}}"


def tree_json(tree: Tree) -> str:
    def combine(node: Tree, below: list[Any]) -> tuple[str]:
        fields: dict[str, Any] = {"label": node.label, "features": node.features}
        if node.log_probability is not None:
            fields |= probability_fields(node.log_probability)
        children = ", ".join(to_json(c) if isinstance(c, str) else c[0] for c in below)
        return (f'{to_json(fields)[:-1]}, "children": [{children}]}}',)

    return tree.fold(combine)[0]


def to_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)


def probability_fields(logarithm: float) -> dict[str, float | None]:
    """JSON has no infinities; the logarithm is there for when the probability underflows."""
    return {
        "probability": exp(logarithm) if logarithm < 709 else None,
        "log_probability": logarithm if isfinite(logarithm) else None,
    }


def leftmost_derivation(tree: Tree) -> list[str]:
    """Each line rewrites the first non-terminal of the line above."""
    done: list[str] = []
    pending: list[Tree | str] = [tree]
    lines = [tree.label]
    while pending:
        node = pending.pop()
        if isinstance(node, str):
            done.append(node)
            continue
        pending += node.children[::-1]
        lines.append(
            "⇒ " + " ".join([*done, *(n if isinstance(n, str) else n.label for n in pending[::-1])])
        )
    return [printable(line) for line in lines]


def reduction(tree: Tree) -> list[str]:
    """From the words up to the root: first each word's class, then the phrases."""
    form: list[tuple[int, int, str]] = [(i, i + 1, word) for i, word in enumerate(tree.leaves())]
    nodes: list[Tree] = []
    tree.fold(lambda node, _: nodes.append(node))
    lines = [" ".join(tree.leaves())]
    steps = zip(nodes, spans(tree), strict=True)
    for _, (label, start, end) in sorted(
        steps, key=lambda step: any(isinstance(c, Tree) for c in step[0].children)
    ):
        if start < end:
            form = sorted(
                [*(part for part in form if not start <= part[0] < end), (start, end, label)]
            )
            lines.append("⇐ " + " ".join(text for _, _, text in form))
    return [printable(line) for line in lines]
