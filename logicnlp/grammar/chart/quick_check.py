"""Rules out most failing unifications with one `&`.

Each path of one or two features has a block of bits, and each atomic value a bit of the block.
A category `has` its values' bits, and `forbids` the others of the same blocks.
"""

from collections.abc import Hashable, Iterable
from typing import Any

from logicnlp.terms import Attributed, FeatureStructure, Term, Var
from logicnlp.terms.model import CELLS

_BLOCK = 20  # a feature with more values than this has some that share a bit


class _Block(dict[Term, int]):
    """The bit of each value on one path."""

    def __init__(self, number: int) -> None:
        self._first = 1 << number * _BLOCK
        self.every = (self._first << _BLOCK) - self._first
        self.others: dict[Term, int] = {}

    def __missing__(self, value: Term) -> int:
        bit = self[value] = self._first << len(self) % _BLOCK
        return bit

    def all_but(self, value: Term) -> int:
        bits = self.others[value] = self.every - self[value]
        return bits


class _Blocks(dict[Hashable, _Block]):
    def __missing__(self, path: Hashable) -> _Block:
        block = self[path] = _Block(len(self))
        return block


class QuickCheck:
    def __init__(self) -> None:
        self._blocks = _Blocks()

    def has(self, category: Term) -> int:
        blocks, bits = self._blocks, 0
        for path, value in _values(category):
            if type(value) is not Attributed:
                bits |= blocks[path][value]
        return bits

    def forbids(self, category: Term) -> int:
        blocks, bits = self._blocks, 0
        for path, value in _values(category):
            block = blocks[path]
            if type(value) is Attributed:
                members = {block[m] for m in value.values or () if type(m) in (str, int)}
                bits |= block.every - sum(members)
            else:
                bits |= block.others.get(value) or block.all_but(value)
        return bits


def _values(category: Any, above: Hashable = None) -> list[tuple[Hashable, Term]]:
    """The atoms, integers and value sets that lie one or two features deep."""
    while type(category) in CELLS and category.ref is not None:
        category = category.ref
    slots: Iterable[tuple[Hashable, Any]] = ()
    if type(category) is FeatureStructure:
        slots = category.features.items()
    elif type(category) is tuple:
        slots = enumerate(category[1:])
    if above is not None:
        slots = [((above, name), value) for name, value in (*slots, (None, category.category))]
    found: list[tuple[Hashable, Term]] = []
    for slot in slots:
        value = slot[1]
        if type(value) is str:
            found.append(slot)
            continue
        while (kind := type(value)) in CELLS and value.ref is not None:
            value = value.ref
        if kind is Var:
            pass
        elif kind is str or kind is int or (kind is Attributed and value.values):
            found.append((slot[0], value))
        elif kind is FeatureStructure and above is None:
            found += _values(value, slot[0])
    return found
