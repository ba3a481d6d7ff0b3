"""Undoes a transformation on all the strings of a lattice at once.

`library(transformations/backward)` says what the patterns are.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from logicnlp.algorithms.watching import checked
from logicnlp.grammar.chart.table import Fact
from logicnlp.grammar.rules import symbol_of
from logicnlp.grammar.theories.lattice import Lattice, Pieces, Stretch
from logicnlp.terms import Term, Unifier, Var, list_parts

_Bound = Mapping[Var, Term | Stretch]
_Matches = Iterator[tuple[int, _Bound]]  # where a match ends, and what its variables stand for


def undone(
    lattice: Lattice, constituents: Sequence[Fact], categories: Sequence[Term], patterns: list[Any]
) -> Lattice:
    """The strings from which the rule could have made those of the lattice."""
    matcher = _Matcher(lattice, constituents, categories)
    replacements = defaultdict[int, set[tuple[int, Pieces]]](set)
    for _, after, before in patterns:
        parts = list_parts(after)[0]
        for start in checked(range(len(lattice.words))):
            for end, bound in matcher.matches(parts, start, {}):
                replacements[start].add((end, tuple(_pieces(before, bound))))
    return lattice.rewritten(replacements) if replacements else lattice


def _pieces(stretches: Term, bound: _Bound) -> Iterator[Term | Stretch]:
    for stretch in list_parts(stretches)[0]:
        for piece in [stretch] if isinstance(stretch, Var) else list_parts(stretch)[0]:
            yield bound[piece] if isinstance(piece, Var) else piece


class _Matcher:
    def __init__(
        self, lattice: Lattice, constituents: Sequence[Fact], categories: Sequence[Term]
    ) -> None:
        self._lattice = lattice
        self._ends = defaultdict[tuple[int, int], set[int]](set)  # by category's number and start
        unifier = Unifier()
        for number, category in enumerate(categories, 1):
            symbol = symbol_of(category)
            for fact in (fact for fact in constituents if fact.category.symbol == symbol):
                if unifier.can_unify(category, fact.category.term):
                    self._ends[number, fact.start].add(fact.end)

    def matches(self, parts: Sequence[Any], start: int, bound: _Bound) -> _Matches:
        if not parts:
            yield start, bound
            return
        for end, more in self._match(parts[0], start, bound):
            yield from self.matches(parts[1:], end, more)

    def _match(self, part: Any, start: int, bound: _Bound) -> _Matches:
        lattice = self._lattice
        match part:
            case ("word", Var() as variable):
                for word, end in lattice.words[start].items():
                    if bound.get(variable, word) == word:
                        yield end, {**bound, variable: word}
            case ("word", word) if word in lattice.words[start]:
                yield lattice.words[start][word], bound
            case ("span", number, least):
                yield from (
                    (end, bound) for end in self._ends[number, start] if end - start >= least
                )
            case "gap":
                ends = range(start, len(lattice.words))
                yield from ((end, bound) for end in ends if lattice.reaches(start, end))
            case ("then", first, second):
                yield from self.matches((first, second), start, bound)
            case ("or", first, second):
                yield from self._match(first, start, bound)
                yield from self._match(second, start, bound)
            case ("factor", test, variable):
                for end, more in self._match(test, start, bound):
                    own, twin = Stretch(start, end), more.get(variable)
                    if not isinstance(twin, Stretch) or lattice.share_a_string(own, twin):
                        yield end, {variable: own, **more}
