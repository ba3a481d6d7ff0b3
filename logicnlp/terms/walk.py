"""Questions about the whole of a term. Each walk is iterative, and ends on a cyclic term."""

from collections.abc import Hashable, Iterator
from typing import Any

from logicnlp.errors import LimitError
from logicnlp.terms.model import (
    CELLS,
    TRUSTED_STEPS,
    Attributed,
    Cell,
    Compound,
    CyclicTermError,
    FeatureStructure,
    Term,
    Var,
    deref,
)

# A term that shares its parts can be small to hold, and far too large to write or evaluate.
MAX_WRITTEN_SIZE = 20_000_000
_GLANCE = 12  # compounds


def cells(term: Term) -> Iterator[Cell]:
    """Each unbound variable and feature structure in a term, once, depth first, left to right."""
    pending = [term]
    seen: set[int] = set()
    steps = 0
    while pending:
        term = pending.pop()
        if isinstance(term, Cell):
            if term.ref is not None:
                pending.append(term.ref)
            elif id(term) not in seen:
                seen.add(id(term))
                yield term
                if type(term) is FeatureStructure:
                    pending += [term.features[name] for name in reversed(term.names())]
                    pending.append(term.category)
        elif type(term) is tuple:
            steps += 1
            if steps > TRUSTED_STEPS:
                if id(term) in seen:
                    continue
                seen.add(id(term))
            pending += term[:0:-1]


def variables(term: Term) -> list[Var]:
    return [cell for cell in cells(term) if isinstance(cell, Var)]


def is_ground(term: Term) -> bool:
    """Whether nothing can be added to a term. A feature structure is open, so never ground."""
    return next(cells(term), None) is None


def is_cyclic(term: Term, *, through_cells: bool = True) -> bool:
    """Whether a term contains itself.

    With `through_cells` off, a cycle that passes through a feature structure or an attribute
    does not count: those have identity, so a walk can remember them and the writer name them.
    """
    return not _is_small_tree(term) and _written_size(term, through_cells) is None


def _is_small_tree(term: Any) -> bool:
    """Whether a walk that remembers nothing soon comes to an end."""
    parts = [term]
    for part in parts:  # it grows as it is read
        if type(part) is tuple:
            parts += part
            if len(parts) > TRUSTED_STEPS // 4:
                return False
        elif type(part) in CELLS:
            if part.ref is not None:
                parts.append(part.ref)
            elif type(part) is not Var:
                return False
    return True


def _written_size(term: Term, through_cells: bool) -> int | None:
    """The compounds in a term, a shared one counted each time; None if it is cyclic."""
    sizes: dict[int, int | None] = {}  # None while the walk is inside it
    roots, totals = [term], [0]
    while roots:
        path = [(0, iter([roots.pop()]))]
        totals.append(0)
        while path:
            for child in path[-1][1]:
                child = deref(child)
                if type(child) not in (tuple, FeatureStructure, Attributed):
                    continue
                if id(child) in sizes:
                    size = sizes[id(child)]
                    if size is None:
                        return None
                    totals[-1] += size
                elif type(child) is tuple or (through_cells and type(child) is FeatureStructure):
                    sizes[id(child)] = None
                    path.append((id(child), iter(_children(child))))
                    totals.append(1)
                    break
                else:
                    sizes[id(child)] = 0
                    roots += () if through_cells else _children(child)
            else:
                sizes[path.pop()[0]] = size = min(totals.pop(), MAX_WRITTEN_SIZE + 1)
                totals[-1] += size
    return totals[0]


def _children(term: Term) -> list[Term]:
    if type(term) is FeatureStructure:
        return [term.category, *term.features.values()]
    if type(term) is Attributed:
        return list(term.attributes.values())
    return list(term[1:]) if type(term) is tuple else []


def require_finite(term: Term) -> None:
    """Raise an error unless a walk that remembers only cells would end on this term, in time."""
    size = 0 if _is_small_tree(term) else _written_size(term, through_cells=False)
    if size is None:
        raise CyclicTermError
    if size > MAX_WRITTEN_SIZE:
        raise LimitError(f"written out, the term is over the limit of {MAX_WRITTEN_SIZE:,} parts")


def operands(term: Term, operator: str = ",") -> list[Term]:
    """The dereferenced operands of a nest of one binary operator, left to right."""
    found: list[Term] = []
    pending = [term]
    steps = 0
    while pending:
        part = deref(pending.pop())
        if type(part) is tuple and part[0] == operator and len(part) == 3:
            pending += part[:0:-1]
            steps += 1
            if steps == TRUSTED_STEPS:
                require_finite(term)
        else:
            found.append(part)
    return found


def variant_key(term: Term) -> tuple[Hashable, ...]:
    """A flat, hashable key that two terms share just when they differ only by renaming."""
    key: list[Hashable] = []
    numbers: dict[Cell, tuple[int]] = {}
    pending = [term]
    steps = 0
    while pending:
        part = pending.pop()
        if type(part) is str or type(part) is int:
            key.append(part)
        elif type(part) is tuple:
            key.append((part[0], len(part)))
            pending += part[:0:-1]
            steps += 1
            if steps == TRUSTED_STEPS:
                require_finite(term)
        elif not isinstance(part, Cell):
            key.append((float, part.hex()) if type(part) is float else part)
        elif part.ref is not None:
            pending.append(part.ref)
        elif part in numbers:
            key.append(numbers[part])
        else:
            numbers[part] = (len(numbers),)
            if type(part) is FeatureStructure:
                names = part.names()
                key.append((FeatureStructure, *names))
                pending += map(part.features.__getitem__, names)
                pending.append(part.category)
            elif type(part) is Attributed:
                modules = sorted(part.attributes)
                values = part.values or ()
                key.append((Attributed, values, tuple(map(type, values)), *modules))
                pending += map(part.attributes.__getitem__, modules)
            else:
                key.append(None)
    return tuple(key)


def clashes(left: Compound, right: Compound) -> bool:
    """Whether a glance shows that two compounds cannot unify, which spares copying either."""
    pairs = [(left, right)]
    for left, right in pairs:  # it grows as it is read
        if len(left) != len(right):
            return True
        place = -1  # quicker than `zip`
        for mine in left:
            place += 1
            while (kind := type(mine)) is Var and mine.ref is not None:
                mine = mine.ref
            if kind in CELLS:
                continue
            theirs = right[place]
            while (other := type(theirs)) is Var and theirs.ref is not None:
                theirs = theirs.ref
            if kind is not other:
                if other not in CELLS:
                    return True
            elif kind is not tuple:
                if kind is not float and mine != theirs:
                    return True
            elif len(pairs) < _GLANCE and mine is not theirs:
                pairs.append((mine, theirs))
    return False


def is_variant(left: Term, right: Term) -> bool:
    return not clashes((left,), (right,)) and variant_key(left) == variant_key(right)
