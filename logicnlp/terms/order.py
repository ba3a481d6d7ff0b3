"""The standard order of terms.

Variables come first, the oldest first; then numbers, strings, atoms, opaque objects, compounds and
feature structures. Feature structures are ordered by category, feature names and values; two that
look alike are still two, until unified, and are ordered by `serial`.
"""

import math
from collections.abc import Iterable, Sequence
from functools import cmp_to_key
from typing import Any

from logicnlp.terms.model import (
    CELLS,
    TRUSTED_STEPS,
    Attributed,
    FeatureStructure,
    String,
    Term,
    Var,
    deref,
)

_MAX_FLAT_KEY = 60  # past this, it is cheaper to compare terms as far as their first difference


def compare(left: Any, right: Any) -> int:
    """-1, 0 or 1, as `left` comes before, is identical to, or comes after `right`."""
    while type(left) is Var and left.ref is not None:
        left = left.ref
    while type(right) is Var and right.ref is not None:
        right = right.ref
    if left is right:
        return 0
    kind = type(left)
    if kind is type(right):
        if kind is str or kind is int:
            return 0 if left == right else -1 if left < right else 1
        if kind is Var and left.birth != right.birth:
            return -1 if left.birth < right.birth else 1
    return _compare_parts(left, right)


def _compare_parts(left: Any, right: Any) -> int:
    """Depth first. `pending` holds the pairs of sequences that wait, each with its next place."""
    pending: list[tuple[Sequence[Term], Sequence[Term], int]] = []
    mine: Sequence[Term] = (left,)
    theirs: Sequence[Term] = (right,)
    seen: set[tuple[int, int]] | None = None
    place = tie_break = steps = 0
    while True:
        while place == len(mine):
            if not pending:
                return tie_break
            mine, theirs, place = pending.pop()
        left, right = mine[place], theirs[place]
        place += 1
        while (kind := type(left)) in CELLS and left.ref is not None:
            left = left.ref
        while (other := type(right)) in CELLS and right.ref is not None:
            right = right.ref
        if left is right:
            continue
        if kind is other and (kind is str or kind is int):
            if left == right:
                continue
            return -1 if left < right else 1
        if not (kind is other is tuple and len(left) == len(right) and left[0] == right[0]):
            left_rank, right_rank = _rank(left), _rank(right)
            if left_rank != right_rank:
                return -1 if left_rank < right_rank else 1
            if kind is not FeatureStructure:
                continue
        steps += 1
        if steps > TRUSTED_STEPS or kind is FeatureStructure:
            seen = seen or set()
            if (id(left), id(right)) in seen:
                continue
            seen.add((id(left), id(right)))
        if place < len(mine):
            pending.append((mine, theirs, place))
        if kind is tuple:
            mine, theirs, place = left, right, 1
        else:
            tie_break = tie_break or (-1 if left.serial < right.serial else 1)
            mine, theirs, place = _parts(left), _parts(right), 0


def _parts(structure: FeatureStructure) -> list[Term]:
    return [structure.category, *map(structure.features.__getitem__, structure.names())]


def is_identical(left: Any, right: Any) -> bool:
    """Whether `compare` gives 0."""
    while type(left) is Var and left.ref is not None:
        left = left.ref
    while type(right) is Var and right.ref is not None:
        right = right.ref
    if left is right:
        return True
    kind, other = type(left), type(right)
    if kind is other and (kind is str or kind is int or kind is Var):
        return bool(left == right)
    if kind is not other and kind is not Attributed and other is not Attributed:
        return False
    return compare(left, right) == 0


def _rank(term: Term) -> tuple[Any, ...]:
    """What orders a dereferenced term, short of its arguments."""
    if type(term) is str:
        return (4, term)
    if type(term) is int:
        return (2, term, 2)
    if type(term) is tuple:
        return (6, len(term), term[0])
    if type(term) is float:
        return (1,) if math.isnan(term) else (2, term, math.copysign(1, term))
    if isinstance(term, Var):
        return (0, term.birth, term.serial)
    if type(term) is String:
        return (3, term.text)
    if type(term) is FeatureStructure:
        category = deref(term.category)
        names = [(type(name) is str, name) for name in term.names()]
        return (7, category if type(category) is str else "", names)
    return (5, hash(term))


# Python's sort asks about the later item first. Turned round, a tie keeps its order.
sort_key = cmp_to_key(lambda later, earlier: -compare(earlier, later))


def sort_keys(terms: list[Term]) -> list[Any]:
    """A key for each term, which Python orders and equates as the standard order does."""
    if {*map(type, terms)} in ({int}, {str}):
        return terms
    keys: list[Any] = []
    for term in terms:
        key = _flat_key(term)
        if key is None:
            return [*map(sort_key, terms)]
        keys.append(key)
    return keys


def _flat_key(term: Any) -> list[Any] | None:
    """The ranks of a small term's parts, in the order that they are written."""
    key: list[Any] = []
    pending = [term]
    while pending:
        term = pending.pop()
        while type(term) in CELLS and term.ref is not None:
            term = term.ref
        if type(term) is FeatureStructure or len(key) > _MAX_FLAT_KEY:
            return None
        key += _rank(term)
        if type(term) is tuple:
            pending += term[:0:-1]
    return key


def sorted_set(terms: Iterable[Term]) -> list[Term]:
    """The terms in standard order, each once."""
    ordered = sorted(terms, key=sort_key)
    return [term for i, term in enumerate(ordered) if not i or compare(ordered[i - 1], term)]


def value_set(values: Iterable[Term]) -> Term | None:
    """A variable limited to some atomic values; the value, if one; None, if none."""
    members = sorted_set(values)
    if len(members) > 1:
        return Attributed(tuple(members), {})
    return members[0] if members else None
