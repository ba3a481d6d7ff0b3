"""A finite set of strings as a graph, so that choices in different places do not multiply."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, Self

from logicnlp.algorithms.graphs import closure, components
from logicnlp.algorithms.watching import check_limits
from logicnlp.errors import LimitError
from logicnlp.grammar.chart.filters import Ahead
from logicnlp.grammar.chart.hypergraph import below
from logicnlp.grammar.chart.table import Fact, Node
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.strategies.charts import LeftCorner
from logicnlp.terms import Term

MAX_POSITIONS = 20_000
MAX_INSERTIONS = 2  # a replacement of nothing fits anywhere, again and again


class Stretch(NamedTuple):
    """The strings that lead from one position to another."""

    start: int
    end: int


Pieces = tuple[Term | Stretch, ...]
Replacements = Mapping[int, Iterable[tuple[int, Pieces]]]  # from a position: to where, and by what


class _Cursor(NamedTuple):
    """A place in a rewritten string: some pieces, and then the lattice from a position on."""

    pieces: Pieces
    position: int
    insertions: int


class Lattice:
    """Its strings lead from position 0 to one of the `ends`. Each word leads further on."""

    def __init__(self, words: Sequence[Mapping[Term, int]], ends: Iterable[int]) -> None:
        self.words = words
        self.ends = frozenset(ends)

    @classmethod
    def of(cls, string: Sequence[Term]) -> Self:
        return cls([*({word: n} for n, word in enumerate(string, 1)), {}], [len(string)])

    def strings(self) -> Iterator[tuple[Term, ...]]:
        pending: list[tuple[tuple[Term, ...], int]] = [((), 0)]
        while pending:
            string, position = pending.pop()
            if position in self.ends:
                yield string
            pending += (((*string, word), to) for word, to in self.words[position].items())

    def reaches(self, start: int, end: int) -> bool:
        return bool(self._reached[start] >> end & 1)

    @cached_property
    def _reached(self) -> list[int]:
        reached = [1 << position for position in range(len(self.words))]
        for position in reversed(range(len(self.words))):
            for to in self.words[position].values():
                reached[position] |= reached[to]
        return reached

    def share_a_string(self, one: Stretch, other: Stretch) -> bool:
        def in_step(pair: tuple[int, int]) -> Iterator[tuple[int, int]]:
            here, there = self.words[pair[0]], self.words[pair[1]]
            return ((here[word], there[word]) for word in here.keys() & there.keys())

        return (one.end, other.end) in closure([(one.start, other.start)], in_step)

    def parsed(self, grammar: Prepared) -> tuple["Lattice", list[Fact]]:
        """The part of the lattice that some parse uses, and the constituents of those parses."""
        chart = _LatticeChart(grammar, self).fill()
        roots = [root for end in self.ends if (root := chart.root(0, end)).ways]
        used: set[Node] = closure(roots, below)
        words: list[dict[Term, int]] = [{} for _ in self.words]
        for word in chart.words:
            if word in used:
                words[word.start][word.category.term] = word.end
        constituents = [fact for fact in chart.facts.values() if fact in used]
        # A cover is full of cycles. Left to the collector, they take as long as the parse.
        for node in (*chart.facts.values(), *chart.arcs.values()):
            node.ways.clear()
        return Lattice(words, (root.end for root in roots)), constituents

    def rewritten(self, replacements: Replacements) -> "Lattice":
        """Each string with any of the replacements that do not overlap, or with none."""
        moves: dict[frozenset[_Cursor], dict[Term, frozenset[_Cursor]]] = {}

        def settled(cursors: Iterable[_Cursor]) -> frozenset[_Cursor]:
            return frozenset(closure(cursors, lambda at: _silent_steps(at, replacements)))

        def following(cursors: frozenset[_Cursor]) -> Iterable[frozenset[_Cursor]]:
            check_limits()
            if len(moves) == MAX_POSITIONS:
                cause = f"undoing a transformation gives a graph of over {MAX_POSITIONS:,} points"
                raise LimitError(f"{cause}, which is the limit")
            after: dict[Term, list[_Cursor]] = {}
            for word, later in (step for cursor in cursors for step in self._steps(cursor)):
                after.setdefault(word, []).append(later)
            moves[cursors] = {word: settled(later) for word, later in after.items()}
            return moves[cursors].values()

        # Places from which the same strings follow are one position, numbered from the end.
        numbers: dict[frozenset[_Cursor], int] = {}
        kinds: dict[tuple[bool, frozenset[tuple[Term, int]]], int] = {}
        for [cursors] in components([settled([_Cursor((), 0, MAX_INSERTIONS)])], following):
            is_end = any(not at.pieces and at.position in self.ends for at in cursors)
            onward = frozenset((word, numbers[to]) for word, to in moves[cursors].items())
            numbers[cursors] = kinds.setdefault((is_end, onward), len(kinds))
        last = len(kinds) - 1
        return Lattice(
            [{word: last - n for word, n in onward} for _, onward in reversed(kinds)],
            (last - n for (is_end, _), n in kinds.items() if is_end),
        )

    def _steps(self, cursor: _Cursor) -> Iterator[tuple[Term, _Cursor]]:
        pieces, position, insertions = cursor
        if not pieces:
            for word, to in self.words[position].items():
                yield word, _Cursor((), to, insertions)
        elif isinstance(first := pieces[0], Stretch):
            for word, to in self.words[first.start].items():
                if self.reaches(to, first.end):
                    yield word, _Cursor((Stretch(to, first.end), *pieces[1:]), position, insertions)
        else:
            yield first, _Cursor(pieces[1:], position, insertions)


def _silent_steps(cursor: _Cursor, replacements: Replacements) -> Iterator[_Cursor]:
    pieces, position, insertions = cursor
    if not pieces:
        for end, new in replacements.get(position, ()):
            if (left := insertions - (end == position)) >= 0:
                yield _Cursor(new, end, left)
    elif isinstance(first := pieces[0], Stretch) and first.start == first.end:
        yield _Cursor(pieces[1:], position, insertions)


class _LatticeChart(LeftCorner):
    def __init__(self, grammar: Prepared, lattice: Lattice) -> None:
        super().__init__(grammar, [""] * (len(lattice.words) - 1), look_ahead=False)
        self.words = [
            Fact(self.automaton.word(word), start, end)
            for start, onward in enumerate(lattice.words)
            for word, end in onward.items()
        ]
        at_end = self.automaton.filters.at_end(grammar.symbol)
        self.ahead = [at_end if n in lattice.ends else Ahead(0, 0) for n in range(len(self.ahead))]
        self._ending: list[list[Fact]] = [[] for _ in self.ahead]
        for word in self.words:
            self._ending[word.end].append(word)
            before, own = self.ahead[word.start], self.automaton.ahead(word.category)
            self.ahead[word.start] = Ahead(before[0] | own[0], before[1] | own[1])

    def fill(self) -> Self:
        for position, words in enumerate(self._ending):
            self.openings.append(self.origin(position))
            self.agenda.extend(words)
            while self.agenda:
                self.enter(self.take())
            self.leave(position)
        return self
