"""Charts that keep a record of their steps, and the table of CKY."""

import math
from collections.abc import Sequence

from logicnlp.grammar.chart.hypergraph import BEST, Hypergraph
from logicnlp.grammar.chart.states import Item, State
from logicnlp.grammar.chart.table import Arc, Fact, Node
from logicnlp.grammar.labels import category_text, rule_text, symbol_text, typed_word
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import is_hidden
from logicnlp.grammar.strategies.charts import Chart, Cky, Earley, LeftCorner
from logicnlp.grammar.strategies.trace import Step, Trace
from logicnlp.terms import Term

COLUMNS = ("Key", "Adds", "Agenda")


class TracedChart(Chart):
    """Adds a row for each key, and then one for each arc and constituent that the key made."""

    def __init__(self, grammar: Prepared, words: Sequence[Term], trace: Trace, agenda: str) -> None:
        super().__init__(grammar, words, look_ahead=False)
        self._trace = trace
        self._is_queue = agenda == "queue"
        self.take = self.agenda.popleft if self._is_queue else self.agenda.pop
        self._unwritten: list[Step] = []

    def add_arc(self, state: State, start: int, end: int, chain: int = 0) -> Arc:
        arc = super().add_arc(state, start, end, chain)
        for item in state.items:
            if item.head is None and item.dot:
                self._note("arc", item, start, end)
            elif item.head is not None and (item.head, start, end) in self.facts:
                self._note("complete", item, start, end)
        return arc

    def enter(self, fact: Fact) -> None:
        self._write_notes()
        super().enter(fact)
        agenda = self.agenda if self._is_queue else reversed(self.agenda)
        cells = (_fact_text(fact), "", ", ".join(map(_fact_text, agenda)))
        self._trace.add(Step(cells, (fact.start, fact.end), fact_label(fact) if fact.chain else ""))
        self._write_notes()

    def leave(self, position: int) -> None:
        super().leave(position)
        self._write_notes()

    def _note(self, what: str, item: Item, start: int, end: int) -> None:
        text = rule_text(item.rule, item.dot)
        cells = ("", f"{what} {text}  {_span_text(start, end)}", "")
        self._unwritten.append(Step(cells, (start, end), text, is_active=True))

    def _write_notes(self) -> None:
        for step in self._unwritten:
            self._trace.add(step)
        self._unwritten.clear()


class TracedLeftCorner(TracedChart, LeftCorner):
    pass


class TracedCky(TracedChart, Cky):
    pass


class TracedEarley(TracedChart, Earley):
    def leave(self, position: int) -> None:
        super().leave(position)
        for rule in self.automaton.rules if position < len(self.words) else ():
            if self.is_predicted(rule.symbol, position) and not rule.is_lexical:
                self._note("predict", Item(rule, 0), position, position)
        self._write_notes()


def fact_label(fact: Fact) -> str:
    symbol = fact.category.symbol
    return symbol_text(symbol) if is_hidden(symbol) else category_text(fact.category.term)


def _span_text(start: int, end: int) -> str:
    return f"{start + 1}–{end + 1}"


def _fact_text(fact: Fact) -> str:
    label = fact_label(fact) if fact.ways or fact.chain else f"'{typed_word(fact.category.term)}'"
    return f"{label} {_span_text(fact.start, fact.end)}"


def cky_cells(grammar: Prepared, words: Sequence[Term]) -> dict[tuple[int, int], list[str]]:
    """The categories of each span, with their best probability if the grammar is weighted."""
    facts = list(Cky(grammar, words, look_ahead=False).fill().facts.values())
    everything = Node(0, len(words))
    everything.ways = [(fact, Item(grammar.goal, 0)) for fact in facts]
    best = Hypergraph(everything).fold(BEST) if grammar.backbone.is_weighted else {}
    cells: dict[tuple[int, int], list[str]] = {}
    for fact in facts:
        score = f" {math.exp(best[fact]):.5g}" if best else ""
        cells.setdefault((fact.start, fact.end), []).append(fact_label(fact) + score)
    return cells
