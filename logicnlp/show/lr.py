"""An LR table: its states as text, as SVG and in DOT; its cells; and a parse by it."""

import textwrap
from collections import defaultdict

from logicnlp.errors import text_width
from logicnlp.grammar.labels import symbol_text
from logicnlp.grammar.rules import Symbol
from logicnlp.grammar.workbench.lr import LRTable, Run
from logicnlp.show.canvas import LINE_HEIGHT, Svg, pixel_width, printable
from logicnlp.show.networks import dot_text
from logicnlp.show.tables import table_text
from logicnlp.show.trees import tree_text

_MAX_COLUMNS = 40  # a wider table is mostly empty, and is listed by state
_PADDING = 8
_BLUE, _RED = "#14508c", "#b3261e"


def table_report(table: LRTable, conflicts: int, width: int) -> str:
    verdict = f"{conflicts or 'no'} conflict{'s' * (conflicts > 1)}"
    summary = f"{len(table.states):,} LR(0) states; the SLR table has {verdict}"
    return "\n\n".join([states_text(table), _actions_text(table, width), summary])


def states_text(table: LRTable) -> str:
    """Each state's items; beside the first that has a symbol after its dot, where that leads."""
    rows = [["State", "Items", "Goes on"]]
    for number, state in enumerate(table.states):
        unshown = dict(state.moves)
        for place, item in enumerate(state.items):
            following = table.productions[item.production].body[item.dot : item.dot + 1]
            moves = (f"{symbol_text(s)} to {unshown.pop(s)}" for s in following if s in unshown)
            rows.append(["" if place else str(number), table.item_text(item), "".join(moves)])
    return table_text(rows)


def _actions_text(table: LRTable, width: int) -> str:
    """The numbered productions, and a row of actions and gotos for each state."""
    rules = [[str(n), production.text()] for n, production in enumerate(table.productions) if n]
    symbols = [*table.words, *table.categories]
    cells = [_cells(table, number) for number in range(len(table.states))]
    grid = ""
    if len(symbols) <= _MAX_COLUMNS:
        rows = [[str(n), *(row.get(s, "") for s in symbols)] for n, row in enumerate(cells)]
        grid = table_text([["State", *map(symbol_text, symbols)], *rows])
    if not grid or max(map(text_width, grid.split("\n"))) > width:
        grid = _listed(cells, width)
    return f"{table_text([['Rule', ''], *rules])}\n\n{grid}"


def _cells(table: LRTable, number: int) -> dict[Symbol, str]:
    gotos = {s: str(to) for s, to in table.states[number].moves.items() if type(s) is not tuple}
    return {word: "/".join(map(str, all_)) for word, all_ in table.actions[number].items()} | gotos


def _listed(cells: list[dict[Symbol, str]], width: int) -> str:
    rows = [["State", "Action", "On"]]
    for number, row in enumerate(cells):
        grouped = defaultdict(list)
        for symbol, cell in row.items():
            grouped[f"goto {cell}" if cell.isdigit() else cell].append(symbol_text(symbol))
        for place, (cell, names) in enumerate(grouped.items()):
            listed = textwrap.fill(" ".join(names), max(20, width - 24))
            rows.append(["" if place else str(number), cell, listed])
    return table_text(rows)


def run_text(run: Run, width: int) -> str:
    rows = [
        [str(n), " ".join(map(str, states)), " ".join(symbols), " ".join(rest), action]
        for n, (states, symbols, rest, action) in enumerate(run.steps, 1)
    ]
    steps = table_text([["Step", "Stack", "Symbols", "Input", "Action"], *rows])
    return f"{steps}\n\n{tree_text(run.tree, None, width)}" if run.tree else steps


def states_dot(table: LRTable) -> str:
    lines = ["digraph states {", "  rankdir=LR;", "  node [shape=box];"]
    for number, state in enumerate(table.states):
        texts = [str(number), *map(table.item_text, state.items)]
        label = "".join(dot_text(text)[1:-1] + r"\l" for text in texts)
        colour = ", color=red" * _has_conflict(table, number)
        lines.append(f'  {number} [label="{label}"{colour}];')
        lines += [
            f"  {number} -> {to} [label={dot_text(symbol_text(symbol))}];"
            for symbol, to in state.moves.items()
        ]
    return "\n".join([*lines, "}"])


def _has_conflict(table: LRTable, number: int) -> bool:
    return any(len(actions) > 1 for actions in table.actions[number].values())


def states_svg(table: LRTable) -> Svg:
    """From left to right, each state after the one that first led to it. A move to a state that
    stands elsewhere ends at that state's number, so no two arrows cross."""
    parents: dict[int, int | None] = {0: None}
    depths = {0: 0}
    for number, state in enumerate(table.states):
        for to in state.moves.values():
            parents.setdefault(to, number)
            depths.setdefault(to, depths[number] + 1)
    boxes = [[printable(table.item_text(item)) for item in state.items] for state in table.states]
    box_width = max(pixel_width(line) for lines in boxes for line in lines) + 2 * _PADDING
    gap = max(pixel_width(symbol_text(s)) for state in table.states for s in state.moves) + 50

    # Children have higher numbers than their parents, so heights are found from the last state up.
    heights = [0.0] * len(boxes)
    offsets: list[list[float]] = [[] for _ in boxes]
    for number in reversed(range(len(boxes))):
        for to in table.states[number].moves.values():
            offsets[number].append(heights[number])
            heights[number] += heights[to] if parents[to] == number else LINE_HEIGHT + 14
        heights[number] = max(heights[number], _box_height(boxes[number]) + 14)

    svg, tops = Svg(), {0: 0.0}
    for number, state in enumerate(table.states):
        left, top = depths[number] * (box_width + gap), tops[number]
        _draw_state(svg, table, number, boxes[number], (left, top, box_width))
        right, middle = left + box_width, top + LINE_HEIGHT
        for (symbol, to), offset in zip(state.moves.items(), offsets[number], strict=True):
            y, end = middle + offset, right + gap
            svg.path("M", right, middle, "L", right + 14, middle, right + 14, y, end, y)
            svg.arrow_head(end, y, 1, 0)
            svg.text(right + 22, y - LINE_HEIGHT, symbol_text(symbol), centred=False, colour=_BLUE)
            if parents[to] == number:
                tops[to] = top + offset
            else:
                svg.text(end + 6, y - LINE_HEIGHT / 2, f"to {to}", centred=False, colour="#666")
    return svg


def _box_height(lines: list[str]) -> float:
    return (len(lines) + 1) * LINE_HEIGHT + _PADDING


def _draw_state(
    svg: Svg, table: LRTable, number: int, lines: list[str], place: tuple[float, float, float]
) -> None:
    """Predicted items are grey, and a state with a conflict is red."""
    (left, top, width), is_torn = place, _has_conflict(table, number)
    colour, fill = (_RED, "#fdeeec") if is_torn else (_BLUE, "#eef3f8")
    svg.box(left, top, width, _box_height(lines), fill, colour, 4)
    title = f"{number}{' conflict' * is_torn}"
    svg.text(left + _PADDING, top + 3, title, centred=False, colour=colour, bold=True)
    for row, line in enumerate(lines, 1):
        shade = "#111" if row <= table.states[number].kernel_size else "#666"
        svg.text(left + _PADDING, top + 3 + row * LINE_HEIGHT, line, centred=False, colour=shade)
