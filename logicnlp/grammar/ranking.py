"""Scores a grammar's constituents by a model's opinion of their spans, as `ranked_as/2` directs.

In "saw the man with the telescope", one parse has "the man with the telescope" as a `phrase`. The
other has "saw the man" as a `part`, which cuts across that span. So the first wins just if the
model thinks that the span is a phrase.
"""

from collections.abc import Callable, Sequence
from functools import cache

from logicnlp.grammar.advice import adviser
from logicnlp.grammar.chart.states import Item
from logicnlp.grammar.chart.table import Node
from logicnlp.grammar.labels import term_text
from logicnlp.grammar.program import Program
from logicnlp.grammar.rules import Symbol, name_of
from logicnlp.terms import Term, list_parts

_RULE_COST = 0.02  # of two parses that the model likes equally, the simpler comes first


def span_scorer(program: Program, words: Sequence[Term]) -> Callable[[Node, Item], float] | None:
    """None if the grammar does not ask to be ranked, or the model cannot run."""
    kinds = {str(label): kind for label, kind in program.rows("ranked_as", 2)}
    if not kinds or (advice := adviser(_as_written(words))) is None:
        return None

    @cache
    def score(symbol: Symbol, start: int, end: int) -> float:
        kind = kinds.get(name_of(symbol))
        if kind is None or start == end:
            return 0.0
        if kind not in ("phrase", "part"):
            tags = [term_text(tag) for tag in list_parts(kind)[0]]
            return advice.as_word(start, tags) if end == start + 1 else 0.0
        if end - start in (1, len(words)):
            return 0.0
        return (advice.as_phrase if kind == "phrase" else advice.as_part)(start, end)

    return lambda node, item: score(item.rule.symbol, node.start, node.end) - _RULE_COST


def _as_written(words: Sequence[Term]) -> list[str]:
    """The model has learned from sentences with a capital and a stop."""
    texts = list(map(term_text, words))
    return [texts[0][:1].upper() + texts[0][1:], *texts[1:], "."] if texts else []
