"""A trace as plain data for `stepper.js`, with the steps marked that a parse uses."""

from collections.abc import Container, Iterator
from typing import Any

from logicnlp.grammar.chart.hypergraph import Hypergraph
from logicnlp.grammar.chart.states import Item
from logicnlp.grammar.chart.table import Arc, Fact
from logicnlp.grammar.labels import rule_text
from logicnlp.grammar.packed import PackedForest
from logicnlp.grammar.strategies import search
from logicnlp.grammar.strategies.chart_trace import fact_label
from logicnlp.grammar.strategies.charts import Chart
from logicnlp.grammar.strategies.trace import Step, Trace

_Edge = tuple[str, tuple[int, int]]  # a label and a span, as a step has them


def used_steps(forest: PackedForest, trace: Trace) -> set[int]:
    """The places of the steps that build a parse. A walk through networks has none marked."""
    steps = trace.steps
    if not forest.root.ways or not steps:
        return set()
    if trace.columns == search.COLUMNS:
        return set(_path_to(steps, len(steps) - 1)) if steps[-1].cells[-1] == "success" else set()
    if any(step.parent is not None for step in steps) or forest.grammar.outline.obstacle:
        return set()
    edges = set(_used_edges(forest))
    # A parser that backtracks may build an edge many times, and keeps the last.
    last = {(step.label, step.span): place for place, step in enumerate(steps)}
    return {place for edge, place in last.items() if edge in edges}


def _path_to(steps: list[Step], place: int | None) -> Iterator[int]:
    while place is not None:
        yield place
        place = steps[place].parent


def _used_edges(forest: PackedForest) -> Iterator[_Edge]:
    """From a chart of the rules that the trace ran, which may lack their cuts."""
    root = Chart(forest.grammar.outline, forest.words).fill().root()
    for component in Hypergraph(root).components:
        for fact in (node for node in component if type(node) is Fact):
            yield fact_label(fact) if fact.ways else "", (fact.start, fact.end)
            for arc, item in fact.ways:
                yield from _dotted_rules(arc, item)


def _dotted_rules(whole: Arc, completed: Item) -> Iterator[_Edge]:
    """One rule at each stage of its way across the words."""
    rule, arcs = completed.rule, [whole]
    yield rule_text(rule, 0), (whole.start, whole.start)
    for arc in arcs:  # the list grows
        arcs += {shorter for shorter, _ in arc.ways}.difference(arcs)
        for item in (item for item in arc.state.items if item.rule is rule):
            yield rule_text(rule, item.dot), (arc.start, arc.end)


def stepper_data(
    tokens: list[str],
    trace: Trace,
    used: Container[int],
    cells: dict[tuple[int, int], list[str]] | None,
) -> dict[str, Any]:
    """With the `cells` of CKY, a step that fills one has its `entry`."""
    steps = []
    for place, step in enumerate(trace.steps):
        entries = cells.get(step.span, ()) if cells and not step.is_active else ()
        entry = next((e for e in entries if step.label in (e, e.rpartition(" ")[0])), None)
        fields = {"number": place + 1, "is_used": place in used, "entry": step.label and entry}
        steps.append(step._asdict() | fields)
    return {
        "tokens": tokens,
        "columns": trace.columns,
        "steps": steps,
        "has_table": cells is not None,
        "is_cut": trace.is_cut,
    }
