"""Transition networks: as text, as SVG, and in Graphviz's DOT."""

from collections.abc import Sequence

from logicnlp.grammar.workbench.conversion import Network
from logicnlp.show.canvas import LINE_HEIGHT, Svg, pixel_width, printable
from logicnlp.show.tables import table_text


def _arcs(network: Network) -> list[tuple[str, str, str]]:
    return [(source, " ".join(label).strip(), target) for source, label, target in network.arcs]


def network_text(networks: Sequence[Network]) -> str:
    def rows(network: Network) -> list[list[str]]:
        arcs = [[source, f"── {label} ──▶", target] for source, label, target in _arcs(network)]
        return [[network.name, "", ""], *arcs, *([node, "── pop", ""] for node in network.finals)]

    return "\n\n".join(table_text(rows(network)) for network in networks)


def dot_text(text: str) -> str:
    return (
        '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
    )


def network_dot(networks: Sequence[Network]) -> str:
    lines = ["digraph networks {", "  rankdir=LR;"]
    for number, network in enumerate(networks):
        ids = {node: f"n{number}_{place}" for place, node in enumerate(network.nodes)}
        lines.append(f"  subgraph cluster{number} {{ label={dot_text(network.name)};")
        for node, name in ids.items():
            lines.append(
                f"    {name} [label={dot_text(node)}, peripheries={1 + (node in network.finals)}];"
            )
        lines += [
            f"    {ids[a]} -> {ids[b]} [label={dot_text(label)}];" for a, label, b in _arcs(network)
        ]
        lines.append("  }")
    return "\n".join([*lines, "}"])


def network_svg(networks: Sequence[Network]) -> Svg:
    whole = Svg()
    for network in networks:
        whole.below(_one_svg(network))
    return whole


def _one_svg(network: Network) -> Svg:
    """The nodes stand in a row. Arcs that go on are drawn above it, and the others below."""
    svg, step = Svg(), LINE_HEIGHT + 10
    gap = max((pixel_width(label) for _, label, _ in _arcs(network)), default=0) + 16
    centres, x = {}, pixel_width(network.name) + 30
    for node in network.nodes:
        centres[node] = x + pixel_width(node) / 2 + 22
        x += pixel_width(node) + 44 + gap
    placed: list[tuple[str, str, str, int]] = []
    for source, label, target in sorted(
        _arcs(network), key=lambda arc: abs(centres[arc[2]] - centres[arc[0]])
    ):
        low, high = sorted((centres[source], centres[target]))
        side = -1 if centres[target] > centres[source] else 1
        inside = [
            level * side
            for a, _, b, level in placed
            if level * side > 0
            and (
                (min(centres[a], centres[b]) < high and max(centres[a], centres[b]) > low)
                or a == b in (source, target)
            )
        ]
        placed.append((source, label, target, side * (1 + max(inside, default=0))))
    middle = -min([0, *(level for *_, level in placed)]) * step + 2 * LINE_HEIGHT
    for source, label, target, level in placed:
        side = 1 if level > 0 else -1
        reach = 4 + 14 / abs(level) if source != target else 8
        start, end = centres[source] - side * reach, centres[target] + side * reach
        rim, far = middle + side * 14, middle + side * 14 + level * step
        svg.path("M", start, rim, "L", start, far, end, far, end, rim)
        svg.arrow_head(end, rim, 0, -side)
        # In the gap beside the source, where no other arc rises.
        beside = centres[source] - side * (pixel_width(source) / 2 + 22 + gap / 2)
        svg.text(
            centres[source] if source == target else beside,
            far - LINE_HEIGHT * (side < 0),
            label,
            colour="#14508c",
        )
    svg.text(0, middle - 9, network.name + ":", centred=False, bold=True)
    for node, centre in centres.items():
        half = pixel_width(node) / 2 + 22
        for inset in (0, 3) if node in network.finals else (0,):
            svg.box(
                centre - half + inset,
                middle - 14 + inset,
                2 * (half - inset),
                28 - 2 * inset,
                "#eef3f8",
                radius=12,
            )
        svg.text(centre, middle - 9, node)
    return svg
