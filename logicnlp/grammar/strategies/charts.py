"""Forward chaining with an agenda: the bottom-up chart, and left-corner, Earley and CKY on it."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Sequence
from typing import Self

from logicnlp.grammar.chart.automaton import Automaton
from logicnlp.grammar.chart.filters import ANYTHING, EVERYTHING
from logicnlp.grammar.chart.states import Awaited, Branch, Category, State
from logicnlp.grammar.chart.table import Arc, Fact, Table, chain_of
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import Symbol
from logicnlp.terms import Term


class Chart(Table):
    """Takes a key from the agenda, starts the rules that it begins, and extends the arcs that
    wait for it.

    With `look_ahead`, an arc waits only for what can begin with the next word, and a constituent
    is made only if the next word can follow it. So right recursion costs no more than left.
    """

    is_left_to_right = True  # so only an empty fact can be there before an arc that needs it

    def __init__(
        self,
        grammar: Prepared,
        words: Sequence[Term],
        *,
        look_ahead: bool = True,
        automaton: Automaton | None = None,
    ) -> None:
        grammar.require_bottom_up()
        super().__init__(automaton or grammar.automaton, words, grammar.goal)
        self.grammar = grammar
        self.agenda: deque[Fact] = deque()
        positions = range(len(words) + 1)
        self.waiting: list[defaultdict[Symbol, list[Arc]]] = [defaultdict(list) for _ in positions]
        self.entered: list[defaultdict[Symbol, list[Fact]]] = [defaultdict(list) for _ in positions]
        self.ahead = [ANYTHING for _ in positions]
        if look_ahead:
            self.ahead[:-1] = (self.automaton.ahead(word.category) for word in self.words)
            self.ahead[-1] = self.automaton.filters.at_end(grammar.symbol)
        # At each position, the heads of the rules that may begin there; and of those that would
        # be of use to the arcs which end there.
        self.predicted = [EVERYTHING for _ in positions]
        self.wanted = [0 for _ in positions]
        self._bits = self.automaton.filters.bits
        self._root = self.automaton.root  # its arcs wait for nothing: each key is offered to them
        self.openings: list[Arc] = []  # at each position, the rules that a key may begin
        self._meetings: list[tuple[Arc, Fact]] = []  # of new arcs with facts that were there first
        self.found: Callable[[Fact], None] = self.agenda.append
        self.take: Callable[[], Fact] = self.agenda.pop

    def fill(self) -> Self:
        for position in range(len(self.words) + 1):
            self.openings.append(self.origin(position))
            if position:
                self.agenda.append(self.words[position - 1])
            while self.agenda:
                self.enter(self.take())
            self.leave(position)
        return self

    def leave(self, position: int) -> None:
        """Called when everything that ends here is in the chart."""

    def enter(self, fact: Fact) -> None:
        symbols, start = fact.category.symbols, fact.start
        arcs, waiting = [self.openings[start]], self.waiting[start]
        for symbol in symbols:
            if symbol in waiting:
                arcs += waiting[symbol]
            if start == fact.end or not self.is_left_to_right:
                self.entered[start][symbol].append(fact)
        # An arc meets a word once, though one of its rules names it and another takes any word.
        self.extend(dict.fromkeys(arcs) if len(symbols) > 1 else arcs, fact)
        while self._meetings:
            arc, earlier = self._meetings.pop()
            self.extend((arc,), earlier)
        if self.ways >= self.next_check:
            self.check_growth()

    def extend(self, arcs: Iterable[Arc], fact: Fact) -> None:
        category, end, known, ways = fact.category, fact.end, self.arcs, 0
        starters, enders = self.ahead[end]
        for arc in arcs:
            branches = arc.state.branches.get(category)
            if branches is None:
                branches = self.automaton.branches(arc.state, category)
            start = arc.start
            predicted = self.predicted[start]
            for branch in branches:
                if (branch.nexts & starters and branch.heads & predicted) or (
                    branch.ends & enders & predicted
                ):
                    state = branch.state or self._follow(arc.state, category, branch)
                    if state is not None:
                        longer = known.get((state, start, end))
                        longer = longer or self.add_arc(state, start, end, chain_of(arc, fact))
                        longer.ways.append((arc, fact))
                        ways += 1
        self.ways += ways

    def _follow(self, state: State, category: Category, branch: Branch) -> State | None:
        if self.automaton.work > self.max_work:
            self.check_growth()
        return self.automaton.follow(state, category, branch)

    def add_arc(self, state: State, start: int, end: int, chain: int = 0) -> Arc:
        """Make an arc and the facts that it completes, and have it wait for what it needs."""
        arc = self.arcs[state, start, end] = Arc(state, start, end, chain)
        (starters, enders), predicted = self.ahead[end], self.predicted[start]
        if state.ends and (useful := state.ends & enders & predicted):
            bits, facts, is_all = self._bits, self.facts, useful == state.ends
            for item in state.complete:
                if is_all or bits[item.rule.symbol] & useful:
                    fact = facts.get((item.head, start, end))
                    if fact is None:
                        self.found(fact := self.add_fact(item, arc))
                    fact.ways.append((arc, item))
        if (allowed := state.nexts & starters) and state is not self._root:
            waiting, wanted = self.waiting[end], self.wanted[end]
            awaited = state.awaited.get(allowed) or self.automaton.awaited(state, allowed)
            for symbol, heads, corners in awaited:
                if heads & predicted:
                    waiting[symbol].append(arc)
                    wanted |= corners
            if start < end:
                self.wanted[end] = wanted
            if self.entered[end]:
                self._meet_earlier_facts(arc, awaited)
        return arc

    def _meet_earlier_facts(self, arc: Arc, awaited: list[Awaited]) -> None:
        entered, predicted = self.entered[arc.end], self.predicted[arc.start]
        symbols = (
            symbol for symbol, heads, _ in awaited if symbol in entered and heads & predicted
        )
        facts = dict.fromkeys(fact for symbol in symbols for fact in entered[symbol])
        self._meetings += [(arc, fact) for fact in facts]


class LeftCorner(Chart):
    """Starts rules bottom-up, but keeps those alone that can begin something awaited.

    Only the names of categories are predicted, never their features, so prediction always ends.
    """

    def leave(self, position: int) -> None:
        first = self.automaton.filters.corners[self.grammar.symbol]
        self.predicted[position] = self.wanted[position] if position else first

    def is_predicted(self, symbol: Symbol, position: int) -> bool:
        return bool(self._bits[symbol] & self.predicted[position])

    def awaited(self, position: int) -> frozenset[Symbol]:
        """What the arcs that are part of some parse so far wait for here."""
        symbols = {
            symbol
            for symbol, arcs in self.waiting[position].items()
            if any(arc.start < position for arc in arcs)
        }
        return frozenset(symbols if position else {self.grammar.symbol})


class Earley(LeftCorner):
    """Predicts rules top-down at each position, then scans and completes."""

    def leave(self, position: int) -> None:
        super().leave(position)
        rules = (r for r in self.automaton.rules if self.is_predicted(r.symbol, position))
        state = self.automaton.start(self.predicted[position], rules)
        self.openings[position] = Arc(state, position, position)


class Cky(Chart):
    """Fills the cells by width. Every step joins two spans, for an arc stands for the new symbol
    that Chomsky normal form would give to the start of a long rule."""

    is_left_to_right = False

    def fill(self) -> Self:
        self.found = lambda fact: self._by_width[fact.end - fact.start].append(fact)
        self._by_width: list[list[Fact]] = [[] for _ in range(len(self.words) + 2)]
        self.openings += map(self.origin, range(len(self.words) + 1))
        self._by_width[1] += self.words
        for facts in self._by_width:
            for fact in facts:  # the list grows as unary rules apply
                self.enter(fact)
        return self
