"""Where a symbol can be of use, told from the backbone alone, as sets of bits.

With `S -> NP VP`, `NP -> 'the' N` and `VP -> 'ran'`, the corners of S are S and NP. Before "ran",
only VP can start, and only NP and N can end. So one `&` says whether a step is worth taking.
"""

from collections.abc import Callable, Collection, Iterable
from itertools import cycle
from typing import NamedTuple

from logicnlp.algorithms.graphs import components
from logicnlp.grammar.backbone import Backbone
from logicnlp.grammar.rules import ANY_WORD, Symbol

EVERYTHING = -1

# Past these numbers, symbols share bits: the filters weaken a little, and the sets stay small.
_WORD_BITS = 120
_CATEGORY_BITS = 8192


class Ahead(NamedTuple):
    """What the next word allows: the symbols that can start here, and those that can end here."""

    starters: int
    enders: int


ANYTHING = Ahead(EVERYTHING, EVERYTHING)


class _Bits(dict[Symbol, int]):
    def __init__(self) -> None:
        self[ANY_WORD] = 1
        self._words = cycle(range(1, _WORD_BITS))
        self._categories = cycle(range(_WORD_BITS, _WORD_BITS + _CATEGORY_BITS))

    def __missing__(self, symbol: Symbol) -> int:
        bit = self[symbol] = 1 << next(self._categories if type(symbol) is str else self._words)
        return bit


class _Closure(dict[Symbol, int]):
    """For a symbol, the union of `own` over all that it leads to. Each is worked out once."""

    def __init__(
        self, own: Callable[[Symbol], int], following: Callable[[Symbol], Collection[Symbol]]
    ) -> None:
        self._own = own
        self._following = following

    def __missing__(self, start: Symbol) -> int:
        is_leaf = not self._unknown_after(start)
        for group in [[start]] if is_leaf else components([start], self._unknown_after):
            union = 0
            for symbol in group:
                union |= self._own(symbol)
                for other in self._following(symbol):
                    union |= self.get(other, 0)
            for symbol in group:
                self[symbol] = union
        return union

    def _unknown_after(self, symbol: Symbol) -> list[Symbol]:
        return [other for other in self._following(symbol) if other not in self]


class Filters:
    """`corners[symbol]` holds it and the non-terminals that can begin it."""

    def __init__(self, backbone: Backbone) -> None:
        self._backbone = backbone
        self.bits: dict[Symbol, int] = _Bits()
        bit = self.bits.__getitem__
        self.corners = _Closure(bit, lambda s: backbone.first_categories.get(s, ()))
        self._last = _Closure(bit, lambda s: backbone.last_categories.get(s, ()))
        self._begun = _Closure(bit, self._parents)
        self._before = _Closure(self._just_before, self._parents)
        self._nullable = union_of(self.bits, backbone.nullable)

    def ahead(self, word: Symbol, classes: Iterable[Symbol] = ()) -> Ahead:
        """`classes` are the heads of the rules that begin with any word, and took this one."""
        starters, enders = self.bits[ANY_WORD] | self._nullable, self._just_before(ANY_WORD)
        named = () if word == ANY_WORD else (word,)
        for symbol in (*named, *classes, *self._backbone.any_word_after_nothing):
            starters |= self._begun[symbol]
            enders |= self._before[symbol]
        return Ahead(starters, enders)

    def at_end(self, start: Symbol) -> Ahead:
        return Ahead(self._nullable, self._last[start])

    def _parents(self, symbol: Symbol) -> Collection[Symbol]:
        return self._backbone.first_parents.get(symbol, ())

    def _just_before(self, symbol: Symbol) -> int:
        return union_of(self._last, self._backbone.left_neighbours.get(symbol, ()))


def union_of(sets: dict[Symbol, int], symbols: Iterable[Symbol]) -> int:
    union = 0
    for symbol in symbols:
        union |= sets[symbol]
    return union
