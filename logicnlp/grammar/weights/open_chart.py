"""A chart of every sentence that begins with some words.

After the words comes one more position, with a loop that reads any word. An exit is a word that
leads there. For `the dog` with the exits `ran` and `cried`, the forest holds each parse of
`the dog ran ...` and of `the dog cried ...`: infinitely many, in a finite graph with cycles.
"""

from collections.abc import Hashable, Iterable, Sequence

from logicnlp.engine.base.errors import PrologError
from logicnlp.grammar.chart.automaton import Automaton
from logicnlp.grammar.chart.states import Category, Item, State, instance
from logicnlp.grammar.chart.table import MAX_CHAIN, Fact
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import ANY_WORD, Rule
from logicnlp.grammar.strategies.charts import Chart
from logicnlp.grammar.weights.tested_slots import TestedSlots
from logicnlp.terms import Term, fresh, is_ground, variant_key

_MAX_DEPTH = 40  # of the shallowest tree of a category, past the number of symbols


class OpenAutomaton(Automaton):
    """Can step over `any_word`, and notes the `words` that it stood for."""

    def __init__(self, grammar: Prepared) -> None:
        rules = list(grammar.rules_in_reach())
        super().__init__(rules, grammar.goals, grammar.automaton.filters)
        self._tested = TestedSlots([*rules, grammar.goal])
        self.any_word = Category(ANY_WORD, fresh())
        self.any_word.symbols = tuple(grammar.backbone.words)
        self.words: dict[Hashable, Term] = {}

    def head_of(self, rule: Rule) -> Term:
        return self._tested.kept(rule.symbol, rule.head)

    def waiting_for(self, state: State, category: Category) -> list[Item]:
        if category is not self.any_word:
            return super().waiting_for(state, category)
        awaited = [symbol for symbol in state.waiting if type(symbol) is tuple]
        items = [item for symbol in awaited for item in state.waiting[symbol]]
        self._note(item.rule.body[item.dot].term for item in items if item.rule.is_plain)
        return items

    def advance(self, item: Item, category: Category) -> Sequence[Item]:
        if category.symbol != ANY_WORD:
            return super().advance(item, category)
        try:
            advanced = super().advance(item, category)
        except PrologError as error:
            if error.kind != "instantiation_error":
                raise
            return ()  # the goal can test a word, but not supply one
        self._note(instance(new)[2 + item.dot] for new in advanced)
        return advanced

    def _note(self, words: Iterable[Term]) -> None:
        for word in filter(is_ground, words):
            self.words.setdefault(variant_key(word), word)


class OpenChart(Chart):
    def __init__(self, grammar: Prepared, words: Sequence[Term], automaton: OpenAutomaton) -> None:
        super().__init__(grammar, [*words, "..."], look_ahead=False, automaton=automaton)
        self.last = len(words) + 1
        self.words[-1] = Fact(automaton.any_word, self.last, self.last)
        self._max_chain = _MAX_DEPTH + min(len(grammar.backbone.rules_for), MAX_CHAIN)
        # Oldest first, so that a long chain of rules means that categories grow without end.
        self.take = self.agenda.popleft
        self.fill()

    def add_exits(self, exits: Iterable[tuple[int, Term]]) -> list[Fact]:
        """Let each word lead from its position to the last."""
        facts = [Fact(self.automaton.word(word), start, self.last) for start, word in exits]
        self.agenda += facts
        while self.agenda:
            self.enter(self.take())
        return facts
