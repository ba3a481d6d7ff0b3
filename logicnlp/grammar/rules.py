"""The flat rules that every notation is read into, and that every strategy runs."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping
from functools import cached_property
from operator import attrgetter
from typing import Any, Literal, NamedTuple, TypeAlias

from logicnlp.engine.base.bodies import conjunction, is_connective, leaves
from logicnlp.engine.clauses import GrammarRule
from logicnlp.engine.loading.dcg import is_terminals, terminals
from logicnlp.engine.loading.sources import shortened
from logicnlp.errors import GrammarError, Location
from logicnlp.terms import (
    Cell,
    FeatureStructure,
    Term,
    Var,
    deref,
    is_compound,
    is_ground,
    operands,
    variant_key,
)
from logicnlp.terms.model import CELLS, TRUSTED_STEPS
from logicnlp.terms.walk import require_finite

# A non-terminal is "np", "np//2" or "np{}". A word is a tuple: its variant key.
Symbol: TypeAlias = Hashable
ANY_WORD: Symbol = ()
COMPUTE = "$compute"  # the goal that reduces a lambda term or joins a sequence


class Part(NamedTuple):
    """One thing on the right of a rule. A "prolog" part is a body that only top-down can run."""

    kind: Literal["category", "word", "goal", "prolog"]
    term: Any
    symbol: Symbol = None


def slots(term: Term) -> Mapping[str | int, Term]:
    """The features of a structure, or the arguments of a compound."""
    if type(term) is FeatureStructure:
        return term.features
    return dict(enumerate(term[1:], 1)) if type(term) is tuple else {}


def symbol_of(category: Any) -> str:
    if type(category) is FeatureStructure:
        return f"{category.category}{{}}"
    return f"{category[0]}//{len(category) - 1}" if type(category) is tuple else str(category)


def name_of(symbol: Symbol) -> str:
    if isinstance(symbol, tuple):
        return str(symbol[0]) if symbol else "a word"
    name, slashes, arity = str(symbol).rpartition("//")
    return name if slashes and arity.isdigit() else str(symbol).removesuffix("{}")


def is_hidden(symbol: Symbol) -> bool:
    """Whether this is a helper, whose children a tree shows in its place."""
    return isinstance(symbol, str) and symbol.startswith("$") and symbol[1:2].isalnum()


def category_part(term: Term) -> Part:
    return Part("category", term, symbol_of(term))


def word_symbol(word: Term) -> Symbol:
    if type(word) is str:
        return (word,)
    return variant_key(word) if is_ground(word) else ANY_WORD


class Rule:
    """`head -> body`. Its cells are bound in place while it is tried, and never left so."""

    formula: Term | None = None  # a weight that its goals compute
    obstacle = ""  # why it can only run top-down

    def __init__(
        self,
        head: Term,
        body: Iterable[Part],
        source: GrammarRule,
        weight: float | None = None,
        obstacle: str = "",
    ) -> None:
        self.head = head
        self.symbol: Symbol = symbol_of(head)
        self.body = tuple(body)
        self.source = source
        self.weight = weight
        self.obstacle = obstacle
        self.number = 0
        self.children = tuple([part for part in self.body if part.symbol is not None])
        self.symbols = tuple([p.symbol for p in (self.calls() if obstacle else self.children)])
        self.has_goals = len(self.children) < len(self.body)
        # With no features, arguments or goals, it needs no unification.
        self.is_plain = (
            type(head) is str and not self.has_goals and all(type(p.term) is str for p in self.body)
        )
        # For each dot, the symbol of the child that comes next; None if there is none.
        self.asked = (*self.symbols, None)
        if self.has_goals:
            symbols = [*(part.symbol for part in self.body), None]
            self.asked = tuple(symbols[self.after_goals(dot)] for dot in range(len(symbols)))

    @property
    def location(self) -> Location:
        return shortened(self.source.location)

    @cached_property
    def term(self) -> tuple[Any, ...]:
        return ("rule", self.head, *[part.term for part in self.body])

    @cached_property
    def carried(self) -> tuple[Cell, ...]:
        """The cells that take information between its parts. Ask before binding any of them."""
        return () if self.is_plain else _carried(self.term)

    @cached_property
    def spelling(self) -> Hashable:
        """The same for two rules that differ only in the names of their variables."""
        return variant_key(self.term)

    @cached_property
    def is_lexical(self) -> bool:
        return bool(self.children) and all(part.kind == "word" for part in self.children)

    def after_goals(self, dot: int) -> int:
        """The first place from `dot` on that holds no goal."""
        while dot < len(self.body) and self.body[dot].kind == "goal":
            dot += 1
        return dot

    def goals_beside(self, place: int) -> tuple[Part, ...]:
        """The goals after a word; with none, those before it if it is the first."""
        before = self.body[:place] if self.after_goals(0) == place else ()
        return self.body[place + 1 : self.after_goals(place + 1)] or before

    def calls(self) -> Iterator[Part]:
        """The categories and words that the rule may ask for, at any depth."""
        pending = list(reversed(self.body))
        while pending:
            kind, term, _ = part = pending.pop()
            if kind in ("category", "word"):
                yield part
            elif kind == "prolog" and (is_connective(term) or is_compound(term, "\\+", 1)):
                pending += [Part("prolog", operand) for operand in term[:0:-1]]
            elif kind == "prolog" and not obstacle_in(term):
                pending += reversed(parts_of(term))


class SimpleRule(Rule):
    """A rule of named categories and words alone, which a reader can make with no flattening.

    Most of a large grammar is such rules. They share their heads and parts, and the source term
    is made only if it is asked for.
    """

    has_goals = False

    def __init__(
        self,
        head: "Heading",
        body: tuple[Part, ...],
        weight: float | None,
        location: Location,
    ) -> None:
        self.head, self.symbol, self._names = head
        self.body = self.children = body
        self.weight = weight
        self.number = 0
        self.symbols = symbols = tuple(map(_symbol, body))
        self.asked = (*symbols, None)
        self.is_plain = type(self.head) is str
        self._place = location

    @cached_property
    def source(self) -> GrammarRule:  # type: ignore[override]
        head = self.head if self.weight is None else ("::", self.weight, self.head)
        return GrammarRule(("-->", head, as_body(self.body)), self._place, self._names)


class Heading(NamedTuple):
    """The head of some simple rules."""

    term: Term
    symbol: Symbol
    variable_names: Mapping[str, Term]


_symbol = attrgetter("symbol")


def _carried(term: Term) -> tuple[Cell, ...]:
    """Each variable, and each structure that stands twice.

    But the category of a nested structure is usually a variable that nothing else mentions.
    """
    is_carried: dict[Cell, bool] = {}
    pending: list[Any] = [term]
    steps = 0
    for part in pending:  # the list grows
        if type(part) is tuple:
            pending += part[1:]
            steps += 1
            if steps == TRUSTED_STEPS:
                require_finite(term)
        elif type(part) not in CELLS:
            continue
        elif part.ref is not None:
            pending.append(part.ref)
        elif part in is_carried or type(part) is not FeatureStructure:
            is_carried[part] = True
        else:
            is_carried[part] = False
            pending += [value for value in part.features.values() if type(value) is not str]
            if isinstance(name := deref(part.category), Cell):
                is_carried[name] = name in is_carried
    return tuple(cell for cell, carried in is_carried.items() if carried)


def obstacle_in(item: Term) -> str:
    """What keeps one item of a body from running bottom-up, if anything."""
    if isinstance(item, Var) or (type(item) is tuple and item[0] in ("call", "phrase", ":")):
        return "a non-terminal that is chosen as it runs"
    if item == "!" or (type(item) is tuple and is_compound(item, "{}", 1) and _has_cut(item[1])):
        return "a cut"
    if is_compound(item, "\\+", 1):
        return "a negation"
    return "an if-then-else" if is_connective(item) else ""


def _has_cut(goal: Term) -> bool:
    return any(leaf == "!" for leaf in leaves(goal))


def parts_of(item: Any) -> list[Part]:
    if is_terminals(item):
        return [Part("word", word, word_symbol(word)) for word in terminals(item)]
    if is_compound(item, "{}", 1):
        return [Part("goal", goal) for goal in operands(item[1]) if goal != "true"]
    return [] if item == "{}" else [category_part(item)]


def weight_of(weight: Term, source: GrammarRule) -> float:
    try:
        value = _product(weight)
    except (ArithmeticError, TypeError, RecursionError):
        value = math.nan
    if not 0 <= value < math.inf:
        raise GrammarError("a weight must be a number, and not negative", source.location)
    return value


def _product(term: Term) -> float:
    match deref(term):
        case ("*", left, right):
            return _product(left) * _product(right)
        case ("/", left, right):
            return _product(left) / _product(right)
        case int(number) | float(number):
            return float(number)
    raise TypeError


def as_body(parts: Iterable[Part]) -> Term:
    """Parts as the body of a grammar rule."""
    items = [
        (".", term, "[]") if kind == "word" else ("{}", term) if kind == "goal" else term
        for kind, term, _ in parts
    ]
    return conjunction(items) if items else "[]"
