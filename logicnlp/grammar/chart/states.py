"""What the automaton is made of: categories, items, states, and the branches between states."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeAlias

from logicnlp.algorithms.logspace import log_of
from logicnlp.grammar.chart.goals import Goals
from logicnlp.grammar.rules import ANY_WORD, Rule, Symbol, weight_of
from logicnlp.terms import Term, copy, variant_key


class Category:
    """A word, or an instance of a non-terminal. `faults` is for explanations."""

    __slots__ = ("faults", "has", "symbol", "symbols", "term")

    def __init__(self, symbol: Symbol, term: Term, has: int = 0, faults: int = 0) -> None:
        self.symbol = symbol
        self.symbols = (symbol,) if type(symbol) is str else tuple({symbol: 0, ANY_WORD: 0})
        self.term = term
        self.has = has
        self.faults = faults


class Item:
    """A rule matched up to `dot`, with the values of its carried cells.

    `head` is set once the whole body is matched.
    """

    __slots__ = ("dot", "faults", "forbids", "head", "rule", "values")

    def __init__(
        self,
        rule: Rule,
        dot: int,
        head: Category | None = None,
        values: Any = None,
        forbids: int = 0,
        faults: tuple[Any, ...] = (),
    ) -> None:
        self.rule = rule
        self.dot = dot
        self.head = head
        self.values = values
        self.forbids = forbids
        self.faults = faults

    @property
    def log_weight(self) -> float:
        rule = self.rule
        if rule.formula is not None:
            return log_of(weight_of(instance(self, rule.formula)[-1], rule.source))
        return 0.0 if rule.weight is None else log_of(rule.weight)


class State:
    """Items that have matched the same children.

    `nexts` has the bits of what they wait for, and `ends` those of what they complete.
    """

    __slots__ = ("awaited", "branches", "complete", "ends", "items", "nexts", "steps", "waiting")

    def __init__(self, items: Sequence[Item], bits: dict[Symbol, int]) -> None:
        self.items = items
        waiting: dict[Symbol, list[Item]] = {}
        complete: list[Item] = []
        nexts = ends = 0
        for item in items:
            if item.head is not None:
                complete.append(item)
                ends |= bits[item.rule.symbol]
            elif (symbol := item.rule.asked[item.dot]) in waiting:
                waiting[symbol].append(item)
            else:
                waiting[symbol] = [item]
                nexts |= bits[symbol]
        self.waiting, self.nexts, self.ends = waiting, nexts, ends
        self.complete = _distinct(complete) if len(complete) > 1 else complete
        # What the automaton has worked out about it so far.
        self.steps: dict[Category, State | None] = {}
        self.branches: dict[Category, Sequence[Branch]] = {}
        self.awaited: dict[int, list[Awaited]] = {}


# A symbol that a state waits for, the heads of the rules that do, and the symbol's own corners.
Awaited: TypeAlias = tuple[Symbol, int, int]


class Branch:
    """Some items that are about to go on over a category.

    The bits say, before anything is unified, which `heads` the rules have, what they will wait for
    next, and which they will end. `state` is made only if a chart finds the branch worth taking.
    """

    __slots__ = ("ends", "heads", "items", "nexts", "state")

    def __init__(self, items: list[Item], bits: dict[Symbol, int]) -> None:
        self.items = items
        self.state: State | None = None
        heads = nexts = ends = 0
        for item in items:
            rule = item.rule
            heads |= bits[rule.symbol]
            if (symbol := rule.asked[item.dot + 1]) is None:
                ends |= bits[rule.symbol]
            else:
                nexts |= bits[symbol]
        self.heads, self.nexts, self.ends = heads, nexts, ends


def instance(item: Item, *extra: Term) -> tuple[Any, ...]:
    """A fresh copy of an item's rule, with its values filled in; and of more terms of that rule."""
    values: Any = None if item.values is None else copy(item.values)
    copies = {} if values is None else dict(zip(item.rule.carried, values[1:], strict=True))
    term: Any = copy((*item.rule.term, *extra), copies)
    return tuple(term)


def _distinct(complete: list[Item]) -> list[Item]:
    """Without the items that are the same rule, as instantiated, as another."""
    by_head: dict[Category | None, list[Item]] = {}
    for item in complete:
        by_head.setdefault(item.head, []).append(item)
    if len(by_head) == len(complete):
        return complete
    return [item for same in by_head.values() for item in (_unlike(same) if same[1:] else same)]


def _unlike(items: Iterable[Item]) -> Iterator[Item]:
    seen: set[Hashable] = set()
    for item in items:
        _, head, *terms = instance(item)
        # A computed value counts by its result, which is in the head.
        kept = (
            t
            for t, part in zip(terms, item.rule.body, strict=True)
            if not Goals.is_computation(part)
        )
        key = (variant_key(("rule", head, *kept)), item.faults)
        if key not in seen:
            seen.add(key)
            yield item
