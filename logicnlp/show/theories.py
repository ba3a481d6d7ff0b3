"""A theory's picture of a reading: titled trees, matrices, arcs and tables, in rows."""

from collections.abc import Sequence
from itertools import zip_longest

from logicnlp.errors import text_width
from logicnlp.grammar.figures import (
    ArcsFigure,
    Figure,
    MatrixFigure,
    Picture,
    TableFigure,
    TreeFigure,
)
from logicnlp.show import arcs, matrices, tables, trees
from logicnlp.show.canvas import LINE_HEIGHT, Svg, pad, printable

_GAP = 6  # columns between figures


def picture_text(picture: Picture, width: int) -> str:
    """Figures that do not fit side by side stand one under the other."""
    blocks = []
    for row in picture:
        texts = [_titled(figure, width) for figure in row]
        blocks += [_side_by_side(texts)] if _width(_side_by_side(texts)) <= width else texts
    return "\n\n".join(blocks)


def _titled(figure: Figure, width: int) -> str:
    text = _text(figure, width)
    return f"{printable(figure.title)}\n\n{text}" if figure.title else text


def _text(figure: Figure, width: int) -> str:
    if isinstance(figure, TreeFigure):
        return trees.tree_text(figure.tree, None, width)
    if isinstance(figure, MatrixFigure):
        return matrices.matrix_text("", figure.features)
    if isinstance(figure, TableFigure):
        return tables.table_text(figure.rows)
    return arcs.dependency_text(figure.words, _arcs(figure), [figure.notes])


def arcs_in(picture: Picture) -> list[tuple[list[str], list[arcs.Arc]]]:
    """The words and arcs of its dependency trees, which may cross as those of a `Tree` cannot."""
    return [(f.words, _arcs(f)) for row in picture for f in row if isinstance(f, ArcsFigure)]


def _arcs(figure: ArcsFigure) -> list[arcs.Arc]:
    return [arcs.Arc(*arc) for arc in figure.arcs]


def _width(text: str) -> int:
    return max(map(text_width, text.split("\n")))


def _side_by_side(texts: Sequence[str]) -> str:
    widths = [_width(text) + _GAP for text in texts]
    rows = zip_longest(*(text.split("\n") for text in texts), fillvalue="")
    return "\n".join("".join(map(pad, row, widths)).rstrip() for row in rows)


def picture_svg(picture: Picture) -> Svg:
    whole = Svg()
    for row in picture:
        strip = Svg()
        for figure in row:
            left, top = strip.width + 3 * LINE_HEIGHT * bool(strip.parts), 0.0
            if figure.title:
                strip.text(left, 0, figure.title, centred=False, colour="#666", bold=True)
                top = 1.6 * LINE_HEIGHT
            strip.place(_svg(figure), left, top)
        whole.below(strip)
    return whole


def _svg(figure: Figure) -> Svg:
    if isinstance(figure, TreeFigure):
        return trees.tree_svg(figure.tree)
    if isinstance(figure, MatrixFigure):
        return matrices.matrix_svg("", figure.features)
    if isinstance(figure, TableFigure):
        return tables.table_svg(figure.rows)
    return arcs.dependency_svg(figure.words, _arcs(figure), [figure.notes])


def picture_latex(picture: Picture) -> list[str]:
    """Its trees and matrices, since LaTeX is written for nothing else."""
    return [
        trees.tree_latex(figure.tree)
        if isinstance(figure, TreeFigure)
        else matrices.matrix_latex("", figure.features)
        for row in picture
        for figure in row
        if isinstance(figure, (TreeFigure, MatrixFigure))
    ]


def picture_json(picture: Picture) -> str:
    """A list of its figures, each an object with its `title` and what it holds."""
    return f"[{', '.join(_json(figure) for row in picture for figure in row)}]"


def _json(figure: Figure) -> str:
    if isinstance(figure, TreeFigure):
        return f'{{"title": {trees.to_json(figure.title)}, "tree": {trees.tree_json(figure.tree)}}}'
    return trees.to_json(figure._asdict())
