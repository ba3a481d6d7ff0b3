"""The strategies. Each fills the same kind of table by the same step, in its own order."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from logicnlp.errors import GrammarError, warn
from logicnlp.grammar.chart.table import Node
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.refusals import TopDownOnlyError
from logicnlp.grammar.strategies import (
    chart_trace,
    charts,
    network_walk,
    search,
    shift_reduce,
    top_down,
)
from logicnlp.grammar.strategies.trace import Trace, TraceFullError
from logicnlp.terms import Term


class Strategy(NamedTuple):
    """`prepare` gives the function that parses with a grammar; `record` fills a trace."""

    prepare: Callable[[Prepared], Callable[[Sequence[Term]], Node]]
    columns: tuple[str, ...]
    record: Callable[[Prepared, Sequence[Term], Trace, str], object]
    tables_left_recursion: bool = False


def _chart(kind: type[charts.Chart], traced: type[chart_trace.TracedChart]) -> Strategy:
    return Strategy(
        lambda grammar: lambda words: kind(grammar, words).fill().root(),
        chart_trace.COLUMNS,
        lambda *arguments: traced(*arguments).fill(),
    )


STRATEGIES = {
    # What no parse can use is left out, unless a trace is to show it.
    "chart": _chart(charts.LeftCorner, chart_trace.TracedChart),
    "top-down": Strategy(
        lambda grammar: top_down.TopDown(grammar).parse,
        search.COLUMNS,
        search.record_depth_first,
        tables_left_recursion=True,
    ),
    "breadth-first": Strategy(
        lambda grammar: partial(search.parse, grammar),
        search.COLUMNS,
        search.record_breadth_first,
        tables_left_recursion=True,
    ),
    "earley": _chart(charts.Earley, chart_trace.TracedEarley),
    "left-corner": _chart(charts.LeftCorner, chart_trace.TracedLeftCorner),
    "shift-reduce": Strategy(
        lambda grammar: partial(shift_reduce.parse, grammar),
        shift_reduce.COLUMNS,
        shift_reduce.record,
    ),
    "cky": _chart(charts.Cky, chart_trace.TracedCky),
}


def strategy_named(name: str) -> Strategy:
    spelling = name.replace("_", "-").replace("bottom-up", "chart")
    if spelling not in STRATEGIES:
        raise GrammarError(f"there is no strategy {name}; choose from {', '.join(STRATEGIES)}")
    return STRATEGIES[spelling]


def trace_of(name: str, grammar: Prepared, words: Sequence[Term], agenda: str) -> Trace:
    """A run of its own, without the filters that hide true but useless facts."""
    if name == "top-down" and grammar.networks and grammar.starts_at_network:
        return network_walk.trace(grammar.networks, grammar.start, words)
    strategy = strategy_named(name)
    trace = Trace(*strategy.columns)
    if grammar.outline is not grammar:
        warn("the trace leaves out cuts and negations")
    try:
        with suppress(TraceFullError):
            strategy.record(grammar.outline, words, trace, agenda)
    except TopDownOnlyError as error:
        warn("the trace stops at this rule; trace/0 and phrase/2 can follow it", error.location)
    return trace
