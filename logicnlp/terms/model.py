"""What a term is.

    atom               str
    number             int or float (never bool)
    string             String
    compound           tuple: f(a, 1) is ("f", "a", 1), and [a] is (".", "a", "[]")
    variable           Var, or Attributed if it is constrained
    feature structure  FeatureStructure

Nothing in a term ever changes but the `ref` of a cell, so undoing is setting refs back to None.
Never apply `==`, `hash` or `repr` to a compound: they recurse in C, and confuse 1 with 1.0.
"""

from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any, TypeAlias

from logicnlp.errors import LogicNLPError

NIL = "[]"

# Walks take this many compounds on trust, then begin to watch for cycles.
TRUSTED_STEPS = 20_000

_serials = count(1)
BIRTHS = count()  # gives each new variable its `birth`


class CyclicTermError(LogicNLPError):
    """A term contains itself, where only a finite term will do."""

    def __init__(self, message: str = "the term is cyclic", location: None = None) -> None:
        super().__init__(message, location)


class Cell:
    """A term that unification can bind, after which it stands for `ref`."""

    __slots__ = ("_serial", "ref")
    ref: "Term | None"

    @property
    def serial(self) -> int:
        """A number that tells the cell from all others, drawn when it is first asked for."""
        serial: int = getattr(self, "_serial", 0)
        if not serial:
            serial = self._serial = next(_serials)
        return serial


class Var(Cell):
    """A variable. Make one with `fresh()`: an `__init__` would slow every inference.

    Variables are ordered by `birth`, and of two that are unified the older stands for both.
    """

    __slots__ = ("birth",)
    birth: int

    def succeed(self, older: "Var") -> None:
        """Take the place of `older` in the standard order."""
        self.birth = older.birth
        if hasattr(older, "_serial"):
            self._serial = older.serial

    def __repr__(self) -> str:
        return f"_G{self.serial}"


class Attributed(Var):
    """A variable limited to a set of atomic `values`, or carrying `attributes`, or both."""

    __slots__ = ("attributes", "values")

    def __init__(self, values: "tuple[Term, ...] | None", attributes: "Mapping[str, Term]") -> None:
        self.ref = None
        self.birth = next(BIRTHS)
        self.values = values
        self.attributes = attributes


class FeatureStructure(Cell):
    """An open structure such as `np{agr:A}`. The category is an atom or a variable.

    A structure grows by being bound to a larger one; `features` is never changed in place.
    """

    __slots__ = ("category", "features")

    def __init__(self, category: "Term", features: "Mapping[str | int, Term]") -> None:
        self.ref = None
        self.category = category
        self.features = features

    def names(self) -> list[str | int]:
        """The feature names in standard order: integers, then atoms alphabetically."""
        try:
            return sorted(self.features)
        except TypeError:
            return sorted(self.features, key=lambda name: (type(name) is str, name))


class String:
    """A Prolog string, `"text"`."""

    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = text

    def __eq__(self, other: object) -> bool:
        return type(other) is String and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)

    def __repr__(self) -> str:
        return f"String({self.text!r})"


class Opaque:
    """The base of atomic terms that are Python objects, such as streams. `str` writes one."""

    __slots__ = ()


# Hot loops test `type(term) in CELLS`, since `isinstance` is slow to say no.
CELLS = frozenset({Var, Attributed, FeatureStructure})

Compound: TypeAlias = tuple[Any, ...]
Term: TypeAlias = str | int | float | String | Opaque | Cell | Compound
Key: TypeAlias = tuple[str, int]  # a name and an arity


def fresh() -> Var:
    variable = Var()
    variable.ref = None
    variable.birth = next(BIRTHS)
    return variable


def deref(term: Term) -> Term:
    """Follow bindings to the term that a cell stands for."""
    cell: Any = term
    while type(cell) in CELLS and cell.ref is not None:
        cell = term = cell.ref
    return term


def is_atomic(term: Term) -> bool:
    """Whether a dereferenced term is an atom, a number, a string or an opaque object."""
    return not isinstance(term, (tuple, Cell))


def is_compound(term: Term, name: str, arity: int) -> bool:
    """Whether a dereferenced term has this name and arity."""
    return type(term) is tuple and term[0] == name and len(term) == arity + 1


def key_of(head: str | Compound) -> Key:
    return (head, 0) if isinstance(head, str) else (head[0], len(head) - 1)


def most_general(name: str, arity: int) -> Term:
    """The term of this name whose arguments are all new variables."""
    parts: list[Term] = [name]
    while arity:
        variable = Var()
        variable.ref = None
        variable.birth = next(BIRTHS)
        parts.append(variable)
        arity -= 1
    return tuple(parts) if len(parts) > 1 else name


def make_list(items: Iterable[Term], tail: Term = NIL) -> Term:
    for item in reversed(items if isinstance(items, (list, tuple)) else list(items)):
        tail = (".", item, tail)
    return tail


def list_length(items: Any) -> tuple[int, Term]:
    """The number of elements in a list, and its dereferenced tail."""
    rest, length = items, 0
    while length < TRUSTED_STEPS:
        match rest:
            case (".", _, rest):
                length += 1
            case _ if type(rest) in CELLS and rest.ref is not None:
                rest = rest.ref
            case _:
                return length, rest
    known, tail = list_parts(items)
    return len(known), tail


def list_parts(term: Term) -> tuple[list[Term], Term]:
    """The dereferenced elements of a list, and its tail: `NIL` if it is a proper list."""
    items: list[Term] = []
    if type(term) is not tuple:
        term = deref(term)
    landmark, next_landmark = None, 16  # Brent's cycle detection
    while type(term) is tuple and term[0] == "." and len(term) == 3:
        if term is landmark:
            raise CyclicTermError
        if len(items) == next_landmark:
            landmark, next_landmark = term, 2 * next_landmark
        _, item, term = term
        items.append(deref(item) if type(item) in CELLS else item)
        if type(term) is not tuple:
            term = deref(term)
    return items, term
