"""Rules out most failing unifications with one `&`.

Each path of one or two features has a block of bits, and each atomic value a bit of the block.
A category `has` its values' bits, and `forbids` the others of the same blocks.
"""

from collections.abc import Hashable, Iterable
from typing import Any, NamedTuple

from logicnlp.terms import Attributed, FeatureStructure, Term
from logicnlp.terms.model import CELLS

# The bits of a block. A feature with more values than this has some that share a bit.
_WIDE, _NARROW = 16, 2
_FLAGS = ("true", "false", "+", "-")


class _Bits(NamedTuple):
    has: int
    forbids: int


_HAS, _FORBIDS = range(2)


class _Path(dict[Term, _Bits]):
    """The bits of each value on one path, and the paths that go on from it."""

    def __init__(self, check: "QuickCheck") -> None:
        self._check = check
        self._first = self._width = self.every = 0
        self.below = _Paths(check)

    def __missing__(self, value: Term) -> _Bits:
        if not self._width:
            self._width = _NARROW if value in _FLAGS else _WIDE
            self._first = self._check.reserve(self._width)
            self.every = (self._first << self._width) - self._first
        bit = self._first << len(self) % self._width
        bits = self[value] = _Bits(bit, self.every - bit)
        return bits

    def outside(self, values: Iterable[Term]) -> int:
        bits = {self[value].has for value in values if type(value) in (str, int)}
        return self.every - sum(bits) if bits else 0


class _Paths(dict[Hashable, _Path]):
    def __init__(self, check: "QuickCheck") -> None:
        self._check = check

    def __missing__(self, name: Hashable) -> _Path:
        path = self[name] = _Path(self._check)
        return path


class QuickCheck:
    def __init__(self) -> None:
        self._paths = _Paths(self)
        self._used = 0

    def reserve(self, width: int) -> int:
        """The first bit of a new block."""
        self._used += width
        return 1 << self._used - width

    def has(self, category: Term) -> int:
        return _mask(category, self._paths, _HAS)

    def forbids(self, category: Term) -> int:
        return _mask(category, self._paths, _FORBIDS)


def _mask(category: Any, paths: _Paths, side: int, is_nested: bool = False) -> int:
    while type(category) in CELLS and category.ref is not None:
        category = category.ref
    slots: Iterable[tuple[Hashable, Any]] = ()
    if type(category) is FeatureStructure:
        slots = category.features.items()
        if is_nested:
            slots = (*slots, (None, category.category))
    elif type(category) is tuple:
        slots = enumerate(category[1:])
    mask = 0
    for name, value in slots:
        while (kind := type(value)) is not str and kind in CELLS and value.ref is not None:
            value = value.ref
        if kind is str or kind is int:
            mask |= paths[name][value][side]
        elif kind is FeatureStructure and not is_nested:
            mask |= _mask(value, paths[name].below, side, is_nested=True)
        elif kind is Attributed and value.values and side == _FORBIDS:
            mask |= paths[name].outside(value.values)
    return mask
