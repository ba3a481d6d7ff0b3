"""Top-down search over a list of possibilities, each a list of symbols and a position.

A symbol that is tabled is expanded once at each position; later goals wait for its results.
"""

from collections import deque
from collections.abc import Container, Iterator, Sequence
from typing import NamedTuple

from logicnlp.algorithms.watching import watched
from logicnlp.grammar.chart.states import Item, State
from logicnlp.grammar.chart.table import Fact, Node, Table
from logicnlp.grammar.labels import symbol_text, typed_word
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import Symbol
from logicnlp.grammar.strategies.trace import Step, Trace
from logicnlp.terms import Term

COLUMNS = ("Current state", "Backup states", "Comment")
_BACKUPS_SHOWN = 6


class _Possibility(NamedTuple):
    """One rule in progress, and the possibilities that wait for it."""

    state: State
    start: int
    position: int
    children: tuple[Fact, ...]
    callers: "_Callers | None"

    @property
    def item(self) -> Item:
        return self.state.items[0]

    def symbols(self) -> Iterator[Symbol]:
        current: _Possibility | None = self
        skip = 0
        while current is not None:
            yield from (
                part.symbol for part in current.item.rule.children[len(current.children) + skip :]
            )
            current, skip = current.callers and current.callers.waiting[0], 1

    def __str__(self) -> str:
        return f"(({' '.join(map(symbol_text, self.symbols()))}) {self.position + 1})"


class _Callers(NamedTuple):
    waiting: list[_Possibility]
    results: dict[Fact, None]


class _Search:
    def __init__(self, grammar: Prepared, words: Sequence[Term], tabled: Container[Symbol]) -> None:
        grammar.require_bottom_up()
        self.backbone = grammar.backbone
        self.table = Table(grammar.automaton, words, grammar.goal)
        self.automaton = self.table.automaton
        self.tabled = tabled
        self._calls: dict[tuple[Symbol, int], _Callers] = {}
        self.first = _Possibility(
            self.automaton.start(grammar.goal, [grammar.goal]), 0, 0, (), None
        )

    def successors(self, current: _Possibility) -> tuple[list[_Possibility], str]:
        """The states that follow, and a comment on the step."""
        if not current.state.waiting:
            return [], "words are left over"
        symbol, position = next(iter(current.state.waiting)), current.position
        name = symbol_text(symbol)
        if type(symbol) is tuple or self.backbone.is_lexical(symbol):
            return self._match(current, symbol)
        if (callers := self._calls.get((symbol, position))) is not None:
            callers.waiting.append(current)
            following = self._returned([(current, fact) for fact in callers.results])
            return following, f"{name} is tabled"
        return self._rewrite(current, symbol), f"rewrite {name}"

    def _match(self, current: _Possibility, symbol: Symbol) -> tuple[list[_Possibility], str]:
        """Take the next word, as itself or as a member of a word class."""
        word = facts = self.table.words[current.position : current.position + 1]
        if word and type(symbol) is not tuple:
            facts = self.table.derive(current.position, word)
        following = self._returned([(current, fact) for fact in facts])
        verdict = "matches" if following else "does not match"
        found = f"'{typed_word(word[0].category.term)}'" if word else "the end"
        return following, f"{symbol_text(symbol)} {verdict} {found}"

    def _rewrite(self, current: _Possibility, symbol: Symbol) -> list[_Possibility]:
        callers, position = _Callers([current], {}), current.position
        if symbol in self.tabled:
            self._calls[symbol, position] = callers
        following = []
        for rule in self.backbone.rules_for.get(symbol, ()):
            state = self.automaton.start(rule, [rule])
            if state.items:
                following += self._settled(_Possibility(state, position, position, (), callers))
        return following

    def _settled(self, possibility: _Possibility) -> list[_Possibility]:
        if possibility.state.waiting:
            return [possibility]
        return self._returned(self._results(possibility))

    def _results(self, done: _Possibility) -> list[tuple[_Possibility, Fact]]:
        assert done.callers is not None
        waiting, results = done.callers
        heads = {item.head for item in done.state.complete}
        facts = [
            f
            for f in self.table.derive(done.start, done.children)
            if f.category in heads and f not in results
        ]
        results.update(dict.fromkeys(facts))
        return [(caller, fact) for fact in facts for caller in waiting]

    def _returned(self, pending: list[tuple[_Possibility, Fact]]) -> list[_Possibility]:
        """Move each possibility over a fact, and on through every rule that this completes."""
        following = []
        for caller, fact in pending:  # the list grows
            state = self.automaton.step(caller.state, fact.category)
            if state is not None:
                moved = _Possibility(
                    state, caller.start, fact.end, (*caller.children, fact), caller.callers
                )
                if state.waiting or moved.callers is None:
                    following.append(moved)
                else:
                    pending += self._results(moved)
        return following


def parse(grammar: Prepared, words: Sequence[Term]) -> Node:
    """Breadth first. Every symbol is tabled, which changes the cost and not the result."""
    search = _Search(grammar, words, grammar.backbone.rules_for)
    possibilities, successors = deque([search.first]), watched(search.successors)
    while possibilities:
        possibilities += successors(possibilities.popleft())[0]
    return search.table.root()


def _record(grammar: Prepared, words: Sequence[Term], trace: Trace, *, depth_first: bool) -> None:
    search = _Search(
        grammar, words, {s for cycle in grammar.backbone.left_recursions for s in cycle}
    )
    possibilities: list[tuple[_Possibility, int | None]] = [(search.first, None)]
    while possibilities:
        current, parent = possibilities.pop(0)
        is_success = not current.state.waiting and current.position == len(words)
        following, comment = ([], "success") if is_success else search.successors(current)
        backups = [str(backup) for backup, _ in possibilities[:_BACKUPS_SHOWN]]
        backups += ["…"] * (len(possibilities) > _BACKUPS_SHOWN)
        cells = (str(current), " ".join(backups), comment)
        number = trace.add(Step(cells, (0, current.position), str(current), True, parent))
        if is_success:
            return
        place = 0 if depth_first else len(possibilities)
        possibilities[place:place] = [(possibility, number) for possibility in following]


def record_depth_first(
    grammar: Prepared, words: Sequence[Term], trace: Trace, _agenda: str
) -> None:
    _record(grammar, words, trace, depth_first=True)


def record_breadth_first(
    grammar: Prepared, words: Sequence[Term], trace: Trace, _agenda: str
) -> None:
    _record(grammar, words, trace, depth_first=False)
