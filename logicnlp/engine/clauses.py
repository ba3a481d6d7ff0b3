"""A predicate's clauses: cheap to add and erase, and indexed on whatever the calls bind.

Updates follow the logical update view: a call sees the clauses that were there when it began.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from sys import maxsize
from typing import Any, NamedTuple

from logicnlp.engine.base.registry import Frame
from logicnlp.errors import Location
from logicnlp.terms import CELLS, Compound, FeatureStructure, Term, Var, copy, deref

# With this few candidates, trying each is cheaper than another index.
_FEW = 4
# A clause with a variable at an indexed place joins every bucket; allow this many per clause.
_MAX_SPREAD = 16
_KEYS_REMEMBERED = 10_000
_UNKNOWN: Any = object()

KeyFunction = Callable[[Term], Hashable]


class GrammarRule(NamedTuple):
    """A rule as its author wrote it: `Head --> Body`, or `Weight :: Head --> Body`."""

    term: Term
    location: Location
    variable_names: Mapping[str, Term]


class Clause:
    """`head :- body`. Its variables are its own, and are never bound."""

    __slots__ = (
        "_ground", "body", "code", "erased", "head", "is_single_sided", "location", "rule",
        "serial", "uses",
    )  # fmt: skip

    def __init__(self, head: str | Compound, body: Term, location: Location | None = None) -> None:
        self.head = head
        self.body = body
        self.location = location  # None if it was asserted
        self.rule: GrammarRule | None = None
        self.is_single_sided = False
        self._ground: Compound | None = None
        self.serial = 0
        self.erased = maxsize
        self.uses = 0
        self.code: Callable[[Frame, int], Frame | None] | None = None

    def renamed(self) -> Any:
        """`(":-", head, body)`, with fresh variables."""
        if self._ground is not None:
            return self._ground
        if self.body == "true":
            renamed: Any = (":-", copy(self.head), self.body)
        else:
            renamed = copy((":-", self.head, self.body))
        if renamed[1] is self.head and renamed[2] is self.body:
            self._ground = renamed
        return renamed

    @property
    def alive(self) -> bool:
        return self.erased == maxsize


def returning(frame: Frame) -> Any:
    """The step `(returning, clause, then)`. It only lets an error below it name the clause."""
    return frame[2]


def under(clause: Clause, then: Frame) -> Frame:
    """A `returning` frame. It takes the place of one that is there, so that a loop adds none."""
    return (returning, clause, then[2] if then[0] is returning else then)


class _Bucket:
    """Clauses in order. Position `i` is `back[i]`, or `front[~i]` if it is negative.

    The lists only grow, or are replaced whole, so a running call is never disturbed.
    """

    __slots__ = ("back", "first", "front", "size", "waste")

    def __init__(self, clauses: list[Clause]) -> None:
        self._fill(clauses)

    def _fill(self, clauses: list[Clause]) -> None:
        self.front: list[Clause] = []
        self.back = clauses
        self.size = len(clauses)
        self.first = self.waste = 0

    def add(self, clause: Clause, at_front: bool) -> None:
        self.size += 1
        if at_front:
            self.front.append(clause)
            self.first = -len(self.front)
        else:
            self.back.append(clause)

    def note_erasure(self) -> None:
        self.size -= 1
        self.waste += 1
        while self.size and self._at(self.first).erased < maxsize:
            self.first += 1
            self.waste += 1
        if self.waste > 2 * self.size + _FEW:
            self._fill(list(self.visible(maxsize - 1)))

    def _at(self, position: int) -> Clause:
        return self.back[position] if position >= 0 else self.front[~position]

    def visible(self, now: int) -> Iterator[Clause]:
        front, back = self.front, self.back
        for position in range(self.first, len(back)):
            clause = back[position] if position >= 0 else front[~position]
            if clause.erased > now:
                yield clause


def outer_key(term: Term) -> Hashable:
    """What a dereferenced term shares with all that it unifies with; None for a variable."""
    if type(term) is tuple:
        return term[0], len(term)
    if type(term) in CELLS:
        return FeatureStructure if type(term) is FeatureStructure else None
    return term


def inner_key(term: Term) -> Hashable:
    """A finer key: it takes in the first argument (the first word of a list), or the category."""
    if type(term) is tuple and len(term) > 1:
        inner = outer_key(deref(term[1]))
    elif type(term) is FeatureStructure:
        inner = outer_key(deref(term.category))
    else:
        return outer_key(term)
    return None if inner is None else (outer_key(term), inner, None)


class _Index:
    """The clauses that may match each key of one argument."""

    __slots__ = ("argument", "buckets", "key_of", "unkeyed")

    def __init__(self, argument: int, key_of: KeyFunction) -> None:
        self.argument = argument
        self.key_of = key_of
        self.buckets: dict[Hashable, _Bucket] = {}
        self.unkeyed = _Bucket([])

    def add(self, clause: Clause, at_front: bool) -> None:
        key = self.key_of(clause.head[self.argument])
        if key is None:
            for bucket in (self.unkeyed, *self.buckets.values()):
                bucket.add(clause, at_front)
            return
        if key not in self.buckets:
            shared = list(self.unkeyed.visible(maxsize - 1)) if self.unkeyed.size else []
            self.buckets[key] = _Bucket(shared)
        self.buckets[key].add(clause, at_front)

    def note_erasure(self, clause: Clause) -> None:
        key = self.key_of(clause.head[self.argument])
        if key is None:
            for bucket in (self.unkeyed, *self.buckets.values()):
                bucket.note_erasure()
        else:
            self.buckets[key].note_erasure()
            if self.buckets[key].size == self.unkeyed.size:
                del self.buckets[key]

    def is_too_spread(self, clause_count: int) -> bool:
        return self.unkeyed.size * len(self.buckets) > _MAX_SPREAD * clause_count


class ClauseStore:
    __slots__ = ("_all", "_clock", "_few", "_indexes", "calls_since_change")

    def __init__(self) -> None:
        self._all = _Bucket([])
        self._clock = 0
        self._few: dict[Hashable, tuple[Clause, ...] | None] = {}
        self.calls_since_change = 0  # counted by the code that calls these clauses
        # By argument number, negated for the inner key. None where an index would not pay.
        self._indexes: dict[int, _Index | None] = {}

    def __len__(self) -> int:
        return self._all.size

    def __iter__(self) -> Iterator[Clause]:
        return self._all.visible(self._clock)

    def add(self, clause: Clause, at_front: bool = False) -> None:
        self.calls_since_change = 0
        self._few.clear()
        self._all.add(clause, at_front)
        for place, index in self._indexes.items():
            if index is not None:
                index.add(clause, at_front)
                if index.is_too_spread(self._all.size):
                    self._indexes[place] = None

    def erase(self, clause: Clause) -> None:
        self.calls_since_change = 0
        self._few.clear()
        self._clock += 1
        clause.erased = self._clock
        self._all.note_erasure()
        for index in self._indexes.values():
            if index is not None:
                index.note_erasure(clause)

    def candidates(self, goal: Sequence[Term], arity: int) -> Iterator[Clause]:
        """The clauses that may match the arguments `goal[1]` to `goal[arity]`, in order."""
        best = self._all
        enough = 1
        for argument in range(1, arity + 1):
            if best.size <= enough:
                break
            value = goal[argument]
            if type(value) in CELLS:
                value = deref(value)
            key = outer_key(value)
            if key is None:
                continue
            best = self._smaller(best, argument, key)
            enough = _FEW
            if best.size > _FEW and key is not value and (key := inner_key(value)) is not None:
                best = self._smaller(best, -argument, key)
        if best.waste or best.size > 1:
            return best.visible(self._clock)
        return iter(best.front + best.back)  # one clause at most, and no generator is made

    def few(self, first: Any) -> tuple[Clause, ...] | None:
        """The candidates for a first argument, if they are so few that no other index would be
        used. They are remembered until the clauses change."""
        while type(first) is Var and first.ref is not None:
            first = first.ref
        if type(first) is tuple:
            first = first[0], len(first)
        elif type(first) is not str and type(first) is not int:
            first = None
        few = self._few.get(first, _UNKNOWN)
        if few is _UNKNOWN:
            few = self._find_few(first)
            if len(self._few) < _KEYS_REMEMBERED:
                self._few[first] = few
        return few

    def _find_few(self, key: Hashable) -> tuple[Clause, ...] | None:
        if key is None:
            return tuple(self) if len(self) <= 1 else None
        bucket = self._smaller(self._all, 1, key)
        return tuple(bucket.visible(self._clock)) if bucket.size <= _FEW else None

    def _smaller(self, best: _Bucket, place: int, key: Hashable) -> _Bucket:
        try:
            index = self._indexes[place]
        except KeyError:
            index = self._indexes[place] = self._build_index(place)
        if index is None:
            return best
        bucket = index.buckets.get(key, index.unkeyed)
        return bucket if bucket.size < best.size else best

    def _build_index(self, place: int) -> _Index | None:
        index = _Index(abs(place), outer_key if place > 0 else inner_key)
        for clause in self:
            index.add(clause, at_front=False)
            if index.is_too_spread(self._all.size):
                return None
        return index
