"""An automaton that may overlook a few clashes and failed goals, and remembers each."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from logicnlp.grammar.chart.automaton import Automaton
from logicnlp.grammar.chart.states import Category, Item
from logicnlp.grammar.labels import SLASH, term_text, variable_names
from logicnlp.grammar.prepared import Prepared
from logicnlp.grammar.rules import ANY_WORD, Rule, slots
from logicnlp.terms import Cell, FeatureStructure, Term, copy, deref, key_of, variant_key

Path: TypeAlias = tuple[str | int, ...]

_MAX_DIFFERENCES = 3  # two categories that differ more than this were not meant to match


class Clash(NamedTuple):
    """At a place in a rule's body: each path, the value wanted there and the value found."""

    dot: int
    differences: tuple[tuple[Path, Term, Term], ...]

    @property
    def price(self) -> float:
        return 1 + len(self.differences)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Clash) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    @property
    def key(self) -> object:
        return self.dot, *((path, variant_key(("-", a, b))) for path, a, b in self.differences)


class FailedGoal(NamedTuple):
    text: str
    error: str = ""
    price: float = 2.4


def _adopt(rule: Rule, wanted: Term, found: Term, path: Path) -> bool:
    """Give the rule's variable on a path the value that was found, if there is a variable."""
    for name in path:
        wanted, found = slots(deref(wanted))[name], slots(deref(found))[name]
        if isinstance(wanted, Cell) and wanted.ref is not None and wanted in rule.carried:
            wanted.ref = found  # it is on the trail already
            return True
    return False


def _have_one_shape(left: Term, right: Term) -> bool:
    if type(left) is FeatureStructure and type(right) is FeatureStructure:
        names = deref(left.category), deref(right.category)
        return names[0] == names[1] or any(type(name) is not str for name in names)
    return type(left) is tuple and type(right) is tuple and key_of(left) == key_of(right)


class RelaxedAutomaton(Automaton):
    """An item's `faults` are its rule's own, with a None for each that is inside a child."""

    is_strict = False  # and even a rule with no features has to pass on the faults below it

    def __init__(self, grammar: Prepared, allowed: int) -> None:
        strict = grammar.automaton
        super().__init__(strict.rules, strict.goals, strict.filters)
        self.allowed = allowed
        # Features that only steer the rules, and are never the fault.
        self.structural = {SLASH, *(grammar.program.declared("structural_features") or ())}

    def advance(self, item: Item, category: Category) -> Sequence[Item]:
        faults = item.faults + (None,) * category.faults
        if len(faults) > self.allowed:
            return ()
        faulty = Item(item.rule, item.dot, None, item.values, item.forbids, faults)
        strict = super().advance(faulty, category)
        is_hopeless = (item.forbids & category.has).bit_count() > _MAX_DIFFERENCES
        if strict or len(faults) == self.allowed or is_hopeless or type(category.symbol) is not str:
            return strict
        self.work += 1
        try:
            self.restore(item)
            rule, wanted = item.rule, item.rule.body[item.dot].term
            differences = self._differences(wanted, category.term)
            if not differences:
                return ()
            faults = (*faults, Clash(item.dot, differences))
            items = self.settle(rule, item.dot + 1, faults)
            # Either side may be the wrong one, so go on with this child's values as well.
            if [path for path, _, _ in differences if _adopt(rule, wanted, category.term, path)]:
                items += self.settle(rule, item.dot + 1, faults)
            return items
        finally:
            self.unifier.undo(0)

    def _differences(self, wanted: Term, found: Term) -> tuple[tuple[Path, Term, Term], ...]:
        """Unify what can be unified, and give the rest; nothing if it is beyond excuse."""
        differences: list[tuple[Path, Term, Term]] = []
        pending: list[tuple[Path, Term, Term]] = [((), wanted, found)]
        for path, left, right in pending:  # the list grows
            left, right = deref(left), deref(right)
            if self.unifier.unify(left, right):
                continue
            if _have_one_shape(left, right) and len(path) < 8:
                others = slots(right)
                pending += [
                    ((*path, n), v, others[n]) for n, v in slots(left).items() if n in others
                ]
            elif self.structural & {*path} or FeatureStructure in (type(left), type(right)):
                return ()  # a gap that is missing is a matter of structure
            else:
                differences.append((path, copy(left), copy(right)))
        return tuple(differences) if len(differences) <= _MAX_DIFFERENCES else ()

    def settle(self, rule: Rule, dot: int, faults: tuple[object, ...]) -> list[Item]:
        items = super().settle(rule, dot, faults)
        passed, end = dot, rule.after_goals(dot)
        if items or len(faults) == self.allowed or dot == end:
            return items
        while passed + 1 < end and any(True for _ in self.goals.run(rule, dot, passed + 1)):
            passed += 1
        follows_look_up = passed == dot > 0 and rule.body[dot - 1].symbol == ANY_WORD
        if follows_look_up and len(rule.children) == 1:
            return []  # the word is just not of this class
        for _ in self.goals.run(rule, dot, passed):
            raised = self.goals.errors.get(rule)
            text = term_text(rule.body[passed].term, variable_names(rule))
            cause = f" ({str(raised).removeprefix(f'{raised.location}: ')})" if raised else ""
            return self._finite(rule, end, (*faults, FailedGoal(f"{{{text}}}", cause)))
        return []
