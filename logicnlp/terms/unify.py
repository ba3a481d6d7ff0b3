"""The unifier: terms, open feature structures, value sets and attributed variables."""

from collections.abc import Callable, Mapping
from typing import Any

from logicnlp.terms.copying import copy
from logicnlp.terms.model import (
    CELLS,
    TRUSTED_STEPS,
    Attributed,
    Cell,
    FeatureStructure,
    Term,
    Var,
    deref,
    fresh,
)
from logicnlp.terms.walk import cells, clashes, is_cyclic, variant_key


class OnUndo:
    """A trail entry that calls a function when it is undone."""

    __slots__ = ("_action",)

    def __init__(self, action: Callable[[], object]) -> None:
        self._action = action

    def _undo(self, _unbound: None) -> None:
        self._action()

    # Undoing is `entry.ref = None` for every entry, so that the loop needs no test.
    ref = property(fset=_undo)


class Unifier:
    """Makes bindings and takes them back.

    A mark is `len(unifier.trail)`. Binding a variable that has attributes adds them, with the
    value, to `woken`; the engine runs their hooks before its next goal.
    """

    __slots__ = ("occurs_check", "trail", "woken")

    def __init__(self, *, occurs_check: bool = False) -> None:
        self.trail: list[Any] = []
        self.woken: list[tuple[Mapping[str, Term], Term]] = []
        self.occurs_check = occurs_check

    def bind(self, cell: Cell, value: Term) -> None:
        cell.ref = value
        self.trail.append(cell)

    def undo(self, mark: int) -> None:
        trail = self.trail
        while len(trail) > mark:
            trail.pop().ref = None

    def unify(self, left: Any, right: Any) -> bool:
        """Make two terms equal and return True, or leave them as they were and return False."""
        while (kind := type(left)) is Var and left.ref is not None:
            left = left.ref
        while (other := type(right)) is Var and right.ref is not None:
            right = right.ref
        if left is right:
            return True
        if kind is other:
            if kind is tuple:
                return self._unify_parts(left, right)
            if kind is str or kind is int:
                return left == right  # type: ignore[no-any-return]
            if kind is Var and left.birth > right.birth:
                left, right = right, left
        if other is Var and kind is not Attributed and not self.occurs_check:
            right.ref = left
            self.trail.append(right)
            return True
        if kind is Var and other is not Attributed and not self.occurs_check:
            left.ref = right
            self.trail.append(left)
            return True
        if kind is other or kind in CELLS or other in CELLS:
            return self._unify_parts((left,), (right,))
        return False

    def _unify_parts(self, left: Any, right: Any) -> bool:
        """Unify two sequences, item by item. Pairs of compounds among them wait in `pending`."""
        trail = self.trail
        mark = len(trail)
        pending: list[tuple[Any, Any]] = []
        seen: dict[tuple[int, int], object] | None = None
        steps = 0
        while len(left) == len(right):
            place = -1  # quicker than `zip`
            for mine in left:
                place += 1
                theirs = right[place]
                if mine is theirs:
                    continue
                while (kind := type(mine)) is Var and mine.ref is not None:
                    mine = mine.ref
                while (other := type(theirs)) is Var and theirs.ref is not None:
                    theirs = theirs.ref
                if mine is theirs:
                    continue
                if other is Var and kind is not Attributed:
                    if kind is Var and mine.birth > theirs.birth:
                        mine, theirs = theirs, mine
                    theirs.ref = mine
                    trail.append(theirs)
                elif kind is Var and other is not Attributed:
                    mine.ref = theirs
                    trail.append(mine)
                elif kind is other and (kind is str or kind is int):
                    if mine != theirs:
                        break
                elif kind is tuple and other is tuple:
                    pending.append((mine, theirs))
                elif not self._unify_others(mine, theirs, pending):
                    break
            else:
                if not pending:
                    if self.occurs_check and self._made_cycle(mark):
                        break
                    return True
                left, right = pair = pending.pop()
                steps += 1
                if steps > TRUSTED_STEPS:
                    seen = seen or {}
                    if seen.setdefault((id(left), id(right)), pair) is not pair:
                        left = right = ()
                continue
            break
        while len(trail) > mark:
            trail.pop().ref = None
        return False

    def _unify_others(self, left: Any, right: Any, pending: list[tuple[Any, Any]]) -> bool:
        """One step for the rarer kinds of term."""
        while (kind := type(left)) in CELLS and left.ref is not None:
            left = left.ref
        while (other := type(right)) in CELLS and right.ref is not None:
            right = right.ref
        if left is right:
            return True
        if other is Var:
            self.bind(right, left)
        elif kind is Var:
            self.bind(left, right)
        elif kind is not other or kind is Attributed:
            return self._constrain(left, right)
        elif kind is FeatureStructure:
            return self._merge(left, right, pending)
        elif kind is tuple:
            pending.append((left, right))
        else:
            return bool(left == right and (kind is not float or left.hex() == right.hex()))
        return True

    def can_unify(self, left: Term, right: Term) -> bool:
        """Whether two terms unify, short of attribute hooks. Leaves no binding."""
        mark = len(self.trail)
        unified = self.unify(left, right)
        self.undo(mark)
        return unified

    def _made_cycle(self, mark: int) -> bool:
        return is_cyclic(("bound", *(cell for cell in self.trail[mark:] if isinstance(cell, Cell))))

    def _merge(
        self, left: FeatureStructure, right: FeatureStructure, pending: list[tuple[Any, Any]]
    ) -> bool:
        """Bind both structures to their union first, so that cyclic ones are merged once."""
        if len(left.features) < len(right.features):
            left, right = right, left
        larger, extra = left.features, {}
        mine, theirs = [left.category], [right.category]
        for name, value in right.features.items():
            other = larger.get(name)
            if other is None:
                extra[name] = value
            elif other is not value:
                if type(value) is not str or type(other) is not str:
                    mine.append(other)
                    theirs.append(value)
                elif value != other:
                    return False
        if len(mine) > 1 or left.category is not right.category:
            pending.append((mine, theirs))
        if extra:
            union = FeatureStructure(left.category, {**larger, **extra})
            self.bind(left, union)
        self.bind(right, left)
        return True

    def _constrain(self, left: Term, right: Term) -> bool:
        """Unify two terms, of which neither is a plain variable, if one is attributed."""
        if type(left) is not Attributed:
            left, right = right, left
            if type(left) is not Attributed:
                return False
        if left.values is None:
            pass
        elif type(right) is not Attributed:
            if not _admits(left.values, right):
                return False
        elif not self._narrow(right, left.values):
            return False
        if not left.attributes:
            self.bind(left, right)
            return True
        target = deref(right)
        if type(target) is Attributed and not target.attributes:
            self.bind(target, Attributed(target.values, left.attributes))
            self.bind(left, target)
        else:
            self.bind(left, target)
            self._wake(left, target)
        return True

    def _narrow(self, variable: Attributed, allowed: tuple[Term, ...]) -> bool:
        values = variable.values
        common = allowed if values is None else tuple(v for v in values if _admits(allowed, v))
        if len(common) == 1:
            self.bind(variable, common[0])
            self._wake(variable, common[0])
        elif common and (values is None or len(common) < len(values)):
            self.replace(variable, Attributed(common, variable.attributes))
        return bool(common)

    def _wake(self, variable: Attributed, value: Term) -> None:
        if variable.attributes:
            woken, before = self.woken, len(self.woken)
            woken.append((variable.attributes, value))
            self.trail.append(OnUndo(lambda: woken.__delitem__(slice(before, None))))

    def replace(self, variable: Var, successor: Var) -> None:
        """Change a variable's constraints, waking nothing and keeping its place in the order."""
        successor.succeed(variable)
        self.bind(variable, successor)

    def set_attributes(self, variable: Var, attributes: Mapping[str, Term]) -> None:
        """Give an unbound variable these attributes, in place of those it has."""
        values = variable.values if type(variable) is Attributed else None
        successor = Attributed(values, attributes) if values or attributes else fresh()
        self.replace(variable, successor)


def _admits(values: tuple[Term, ...], term: Term) -> bool:
    if type(term) is str:
        return term in values
    return any(type(value) is type(term) and value == term for value in values)


def subsumes(general: Term, specific: Term) -> bool:
    """Whether unifying the two terms would tell nothing new about `specific`."""
    if clashes((general,), (specific,)):
        return False
    specific_cells: Any = ("cells", *cells(specific))
    before = variant_key(copy(specific_cells, attributes=False))
    unifier = Unifier()
    try:
        if not unifier.unify(general, specific):
            return False
        if any(type(deref(cell)) is tuple for cell in specific_cells[1:]):  # perhaps in a cycle
            return False
        return variant_key(copy(specific_cells, attributes=False)) == before
    finally:
        unifier.undo(0)
