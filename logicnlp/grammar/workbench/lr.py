"""LR(0) states, the SLR table that is read off them, and a parse by that table.

An item is a rule with a dot in it, and a state is a set of items. From `S → a S | b`, state 0 is
`S′ → • S`, `S → • a S`, `S → • b`; moving the dot over `a` gives the state that begins `S → a • S`.
A state whose dot has reached the end of a rule reduces by it, before any word that can follow the
rule's head. Features and goals are left out.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from logicnlp.algorithms.watching import check_limits
from logicnlp.errors import LimitError, Location
from logicnlp.grammar.labels import symbol_text, term_text
from logicnlp.grammar.lexicon.matching import readings
from logicnlp.grammar.lexicon.vocabulary import Vocabulary
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.refusals import refusal
from logicnlp.grammar.rules import ANY_WORD, Symbol, name_of, word_symbol
from logicnlp.grammar.workbench.lint import Finding
from logicnlp.grammar.workbench.ll1 import END, Lookahead
from logicnlp.terms import Term
from logicnlp.trees import Tree

MAX_ITEMS = 300_000  # in all the states together
MAX_ACTIONS = 1_000_000
MAX_STEPS = 5_000


class Production(NamedTuple):
    head: Symbol
    body: tuple[Symbol, ...]
    location: Location | None

    def text(self, dot: int | None = None) -> str:
        parts = [symbol_text(symbol) for symbol in self.body]
        if dot is not None:
            parts.insert(dot, "•")
        return f"{symbol_text(self.head)} → {' '.join(parts) or 'ε'}"


class Item(NamedTuple):
    production: int
    dot: int


class State(NamedTuple):
    """The first `kernel_size` items are those that the others were predicted from."""

    items: list[Item]
    kernel_size: int
    moves: dict[Symbol, int]


class Action(NamedTuple):
    """`number` is that of the state to shift to, or of the production to reduce by."""

    kind: Literal["shift", "reduce", "accept"]
    number: int = 0

    def __str__(self) -> str:
        return "acc" if self.kind == "accept" else f"{self.kind[0]}{self.number}"


class Step(NamedTuple):
    """What the parser had, and what it then did."""

    states: list[int]
    symbols: list[str]
    rest: list[str]
    action: str


class Run(NamedTuple):
    steps: list[Step]
    tree: Tree | None


class _Stack(NamedTuple):
    state: int
    built: Tree | str
    below: "_Stack | None"


class LRTable:
    """Production 0 is the added `S′ → S`. States are numbered in the order that they are found."""

    def __init__(self, grammar: Prepared, vocabulary: Vocabulary) -> None:
        grammar = grammar.outline
        self._vocabulary = vocabulary
        self.productions = _productions(grammar)
        self._numbers: defaultdict[Symbol, list[int]] = defaultdict(list)
        for number, production in enumerate(self.productions[1:], 1):
            self._numbers[production.head].append(number)
        used = dict.fromkeys(s for p in self.productions for s in p.body)
        self.words: list[Symbol] = [*(s for s in used if type(s) is tuple), END]
        self.categories = list(self._numbers)
        self.states = self._all_states()
        self.actions = self._all_actions(Lookahead(grammar).follow)

    def item_text(self, item: Item) -> str:
        return self.productions[item.production].text(item.dot)

    def _after_dot(self, item: Item) -> tuple[Symbol, ...]:
        return self.productions[item.production].body[item.dot : item.dot + 1]

    def _closure(self, kernel: list[Item]) -> list[Item]:
        items, predicted = list(kernel), set[Symbol]()
        for item in items:  # the list grows
            for symbol in self._after_dot(item):
                if symbol not in predicted:
                    predicted.add(symbol)
                    items += (Item(number, 0) for number in self._numbers.get(symbol, ()))
        return items

    def _all_states(self) -> list[State]:
        kernels = [[Item(0, 0)]]
        numbers = {frozenset(kernels[0]): 0}
        states, size = [], 0
        for kernel in kernels:  # the list grows
            check_limits()
            items = self._closure(kernel)
            size += len(items)
            if size > MAX_ITEMS:
                raise LimitError(f"the LR(0) states are over the limit of {MAX_ITEMS:,} items")
            moved: defaultdict[Symbol, list[Item]] = defaultdict(list)
            for item in items:
                for symbol in self._after_dot(item):
                    moved[symbol].append(Item(item.production, item.dot + 1))
            moves = {}
            for symbol, target in moved.items():
                moves[symbol] = numbers.setdefault(frozenset(target), len(kernels))
                if moves[symbol] == len(kernels):
                    kernels.append(target)
            states.append(State(items, len(kernel), moves))
        return states

    def _all_actions(self, follow: dict[Symbol, set[Symbol]]) -> list[dict[Symbol, list[Action]]]:
        rows, size = [], 0
        for state in self.states:
            row: dict[Symbol, list[Action]] = {
                s: [Action("shift", to)] for s, to in state.moves.items() if type(s) is tuple
            }
            for number in sorted(i.production for i in state.items if not self._after_dot(i)):
                action = Action("reduce", number) if number else Action("accept")
                following = follow[self.productions[number].head] if number else {END}
                size += len(following)
                for word in following:
                    row.setdefault(word, []).append(action)
            if size > MAX_ACTIONS:
                raise LimitError(f"the SLR table is over the limit of {MAX_ACTIONS:,} actions")
            rows.append({word: row[word] for word in self.words if word in row})
        return rows

    def conflicts(self) -> Iterator[Finding]:
        """One for each cell of the table that holds more than one action."""
        for number, row in enumerate(self.actions):
            for word, actions in row.items():
                if len(actions) > 1:
                    kind = "shift/reduce" if actions[0].kind == "shift" else "reduce/reduce"
                    choices = ", or ".join(self._choice(number, word, each) for each in actions)
                    message = f"{kind} conflict in state {number} on {name_of(word)}: {choices}"
                    yield Finding("lr", message, self.productions[actions[-1].number].location)

    def _choice(self, state: int, word: Symbol, action: Action) -> str:
        if action.kind != "shift":
            reduced = self.productions[action.number].text()
            return f"reduce by `{reduced}`" if action.number else "accept"
        waiting = next(i for i in self.states[state].items if self._after_dot(i) == (word,))
        return f"shift for `{self.item_text(waiting)}`"

    def run(self, sentence: str | Sequence[str], *, exact: bool = False) -> Run:
        """The steps up to the first parse. At a conflict each action is tried, a shift first."""
        words = readings(sentence, self._vocabulary, exact=exact).plainest
        texts, steps = [*map(term_text, words), "$"], []
        untried = self._choices(_Stack(0, "", None), 0, words)
        is_dead_end = False
        while untried:
            stack, position, action = untried.pop()
            said = "backtrack, " * is_dead_end + self._said(action, stack.state, texts[position])
            steps.append(_step(stack, texts[position:], said))
            if len(steps) > MAX_STEPS:
                raise LimitError(f"the parse by the table is over the limit of {MAX_STEPS:,} steps")
            is_dead_end = action is None
            if action is None:
                continue
            if action.kind == "accept":
                assert isinstance(stack.built, Tree)
                return Run(steps, stack.built)
            if action.kind == "shift":
                stack, position = _Stack(action.number, texts[position], stack), position + 1
            else:
                stack = self._reduced(stack, self.productions[action.number])
            untried += self._choices(stack, position, words)
        return Run(steps, None)

    def _choices(
        self, stack: _Stack, position: int, words: Sequence[Term]
    ) -> list[tuple[_Stack, int, Action | None]]:
        """The last is to be tried first. None stands for an empty cell."""
        row = self.actions[stack.state]
        symbols = [word_symbol(words[position]), ANY_WORD] if position < len(words) else [END]
        actions: list[Action | None] = [*dict.fromkeys(a for s in symbols for a in row.get(s, ()))]
        return [(stack, position, action) for action in reversed(actions or [None])]

    def _reduced(self, stack: _Stack, production: Production) -> _Stack:
        children = []
        for _ in production.body:
            assert stack.below is not None
            children.append(stack.built)
            stack = stack.below
        tree = Tree(symbol_text(production.head), reversed(children))
        return _Stack(self.states[stack.state].moves[production.head], tree, stack)

    def _said(self, action: Action | None, state: int, word: str) -> str:
        if action is None:
            expected = [name_of(symbol) for symbol in self.actions[state]]
            listed = " ".join(expected[:8]) + " ..." * (len(expected) > 8)
            return f"error: no action on {word}" + f"; expected {listed}" * bool(listed)
        if action.kind == "reduce":
            return f"reduce by {self.productions[action.number].text()}"
        return f"shift {action.number}" if action.kind == "shift" else "accept"


def _productions(grammar: Prepared) -> list[Production]:
    """Rules that differ only in their features are one production."""
    found: dict[tuple[Symbol, tuple[Symbol, ...]], Location] = {}
    for rule in grammar.rules_in_reach():
        if rule.obstacle:
            raise refusal(rule, rule.obstacle)
        found.setdefault((rule.symbol, grammar.backbone.symbols_in[rule.number]), rule.location)
    start = Production(f"{symbol_text(grammar.symbol)}′", (grammar.symbol,), None)
    return [start, *(Production(*rule, location) for rule, location in found.items())]


def _step(top: _Stack, rest: list[str], action: str) -> Step:
    stacked = [top]
    while (below := stacked[-1].below) is not None:
        stacked.append(below)
    stacked.reverse()
    symbols = [each.built if isinstance(each.built, str) else each.built.label for each in stacked]
    return Step([each.state for each in stacked], symbols[1:], rest, action)
