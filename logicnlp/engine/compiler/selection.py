"""Tells, from the arguments of a call, which clauses are worth trying.

The answer is a set of bits, `wanted`, with the first clause as the highest:

    det --> [the].      % 4
    det --> number.     % 2, where number --> [one] ; [two].
    det --> [].         % 1

gives 5 if the next word is `the`, 3 if it is `one` or `two`, 1 for any other word, and 7 for a
variable. That `number` begins with one of two words is found by looking ahead through first calls.
"""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple, TypeAlias

from logicnlp.engine.base.bodies import is_connective
from logicnlp.engine.clauses import Clause
from logicnlp.engine.database import Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Term, Var, is_compound, key_of, operands

# What a term must be: each key is an atom, an integer or `(name,)`. None allows anything.
Keys: TypeAlias = frozenset[Hashable] | None

COMPARISONS = {"<": "<", ">": ">", "=<": "<=", ">=": ">=", "=:=": "==", "=\\=": "!="}
LIST = (".",)
# For a type test, what rules it out whatever else is bound.
EXCLUDED_IF = {
    "var": "type({0}) not in VARIABLES",
    "compound": "type({0}) is str or type({0}) is int",
    **dict.fromkeys(("atomic", "atom", "number", "integer", "float"), "type({0}) is tuple"),
}

_MAX_SWITCHES = 3
_MAX_CLAUSES_LOOKED_INTO = 200
_MAX_LOOK_AHEAD_DEPTH = 40


class _Argument(NamedTuple):
    """In place of a key: whatever the call has at this place, as in `word(W) --> [W]`."""

    place: int
    marker: None = None  # so that it equals no `(name,)`


def _keys(term: Term) -> Keys:
    if type(term) is tuple:
        return frozenset({term[:1]})
    return frozenset({term}) if type(term) is str or type(term) is int else None


def _union(alternatives: Any) -> Keys:
    found: set[Hashable] = set()
    for keys in alternatives:
        if keys is None:
            return None
        found |= keys
    return frozenset(found)


def place_in(goal: Any, variable: Term) -> int | None:
    places = range(1, len(goal)) if type(goal) is tuple else ()
    return next((place for place in places if goal[place] is variable), None)


def has_cut(clause: Clause) -> bool:
    return clause.body != "true" and "!" in operands(clause.body)


def _may_bind(clause: Clause, inputs: Sequence[int]) -> bool:
    """Whether there is more to unifying the head than naming its arguments."""
    return len({term for place in inputs if type(term := clause.head[place]) is Var}) < len(inputs)


def _matched(clause: Clause, place: int) -> Term:
    """A head's argument; or `f(Y)`, if that is `X` and the body begins `nonvar(X), X = f(Y)`."""
    argument = clause.head[place]
    goal: Any
    for goal in operands(clause.body) if type(argument) is Var else ():
        if is_compound(goal, "=", 2) and (goal[1] is argument or goal[2] is argument):
            return goal[2] if goal[1] is argument else goal[1]  # type: ignore[no-any-return]
        if key_of(goal) not in (("=", 2), ("nonvar", 1), ("compound", 1)):
            break
    return argument


class LookAhead:
    """Finds what a list must begin with, if a clause is to do anything but unify and fail."""

    def __init__(self, machine: Prover) -> None:
        self._database = machine.database
        self._known: dict[tuple[Predicate, int], Keys] = {}
        self._depth = 0

    def of_clause(self, owner: Predicate, clause: Clause, place: int) -> Keys:
        items = clause.head[place]
        if type(items) is not Var:
            return self._first_item(items, clause)
        if self._database.has_delayed_goals:  # unifying the head may do more than bind
            return None
        return self._of_body(owner, clause, clause.body, items)

    @staticmethod
    def _item(term: Term, clause: Clause) -> Keys:
        place = place_in(clause.head, term) if type(term) is Var else None
        return _keys(term) if place is None else frozenset({_Argument(place)})

    def _first_item(self, items: Any, clause: Clause) -> Keys:
        return self._item(items[1], clause) if is_compound(items, ".", 2) else None

    def _of_body(self, owner: Predicate, clause: Clause, body: Term, items: Var) -> Keys:
        goal: Any
        for goal in operands(body) if body != "true" else ():
            if is_compound(goal, "=", 2) and self._database.is_builtin(owner.module, ("=", 2)):
                for one, other in (goal[1:], goal[:0:-1]):
                    if one is items and (keys := self._first_item(other, clause)) is not None:
                        return keys
            elif is_connective(goal):
                branches: list[Any] = operands(goal, ";") if goal[0] == ";" else []
                if not branches or any(is_connective(b) and b[0] != "," for b in branches):
                    return None
                return _union(self._deeper(owner, clause, branch, items) for branch in branches)
            elif goal != "true":
                return self._of_call(owner, clause, goal, items)
        return None

    def _deeper(self, owner: Predicate, clause: Clause, body: Term, items: Var) -> Keys:
        if self._depth > _MAX_LOOK_AHEAD_DEPTH:
            return None
        self._depth += 1
        try:
            return self._of_body(owner, clause, body, items)
        finally:
            self._depth -= 1

    def _of_call(self, owner: Predicate, clause: Clause, goal: Any, items: Var) -> Keys:
        module = owner.module
        if is_compound(goal, ":", 2) and type(goal[1]) is str and goal[1] in self._database.modules:
            module, goal = self._database.modules[goal[1]], goal[2]
        place = place_in(goal, items)
        if place is None:
            return None
        self._database.note_call(owner, key_of(goal))
        callee = self._database.find(module, key_of(goal), autoload=False)
        if callee is None or callee.builtin or callee.dynamic or callee.wrapper or callee.meta:
            return None
        callee.dependents.add(owner)
        keys = self._of_predicate(callee, place)
        if keys is None:
            return None
        return _union(
            self._item(goal[key.place], clause) if type(key) is _Argument else {key} for key in keys
        )

    def _of_predicate(self, predicate: Predicate, place: int) -> Keys:
        known = self._known
        if (predicate, place) not in known:
            known[predicate, place] = None  # which a left recursion finds
            predicate.on_change.add(known.clear)
            is_small = 0 < len(predicate.clauses) <= _MAX_CLAUSES_LOOKED_INTO
            if is_small and self._depth <= _MAX_LOOK_AHEAD_DEPTH:
                self._depth += 1
                try:
                    each = (self.of_clause(predicate, c, place) for c in predicate.clauses)
                    known[predicate, place] = _union(each)
                finally:
                    self._depth -= 1
        return known[predicate, place]


class Switch(NamedTuple):
    """The keys that each clause allows for an argument, or for its own first argument."""

    place: int
    is_inner: bool
    keys: list[Keys]

    def sets_apart(self, number: int) -> bool:
        """Whether a bound value that this clause allows is one that no later clause does."""
        mine, later = self.keys[number], self.keys[number + 1 :]
        return mine is not None and all(keys is not None and not mine & keys for keys in later)


class Selection:
    """The tests that tell a predicate's clauses apart, given the places of its inputs."""

    def __init__(
        self, machine: Prover, predicate: Predicate, clauses: list[Clause], inputs: Sequence[int]
    ) -> None:
        self.clauses = clauses
        self.switches: list[Switch] = []
        # By clause number: a first goal that tests arguments, and the place of each of its own.
        self.guards: dict[int, tuple[Any, ...]] = {}
        if len(clauses) > 1:
            look_ahead = machine.state(LookAhead)
            is_plain = not (predicate.module.redefined or machine.user.redefined)
            self._reads_bodies = is_plain and not machine.database.has_delayed_goals
            for place in inputs:
                firsts = [look_ahead.of_clause(predicate, clause, place) for clause in clauses]
                self._add_switches(place, firsts, is_first_input=place == inputs[0])
            if is_plain:
                self._add_guards(inputs, machine.database.has_delayed_goals)

    def _add_guards(self, inputs: Sequence[int], has_delayed_goals: bool) -> None:
        """Test a first goal early if that may spare a choice point, or the work of the head."""
        may_be_a_choice = False
        for number, clause in enumerate(self.clauses):
            goal: Any = operands(clause.body)[0]
            name, arity = key_of(goal)
            if arity == 2 and name in COMPARISONS and may_be_a_choice:
                self._add_guard(number, goal, inputs)
            elif arity == 1 and name in EXCLUDED_IF:
                may_bind = _may_bind(clause, inputs)  # and so to wake a goal
                if (not has_delayed_goals) if may_bind else may_be_a_choice:
                    self._add_guard(number, goal, inputs)
            may_be_a_choice = may_be_a_choice or not has_cut(clause)

    def _add_switches(self, place: int, firsts: list[Keys], is_first_input: bool) -> None:
        """`firsts` are the first items that look-ahead has found, if the argument is a list."""
        outer: list[Keys] = []
        inner: list[Keys] = []
        for clause, items in zip(self.clauses, firsts, strict=True):
            term = _matched(clause, place) if self._reads_bodies else clause.head[place]
            if items is not None:
                outer.append(frozenset({LIST}))
                inner.append(None if _Argument in map(type, items) else items)
            else:
                outer.append(_keys(term))
                inner.append(_keys(term[1]) if type(term) is tuple and len(term) > 1 else None)
        # A clause that takes anything competes with those for lists, as an empty rule does.
        kinds = {
            (keys or frozenset({LIST}), parts) for keys, parts in zip(outer, inner, strict=True)
        }
        inner_tells = len(kinds) > len({keys for keys, _ in kinds})
        tells = len({*outer} if is_first_input else {*outer} - {None}) > 1
        if inner_tells or (tells and len(self.switches) < _MAX_SWITCHES):
            self.switches.append(Switch(place, False, outer))
        if inner_tells:
            self.switches.append(Switch(place, True, inner))

    def _add_guard(self, number: int, goal: Any, inputs: Sequence[int]) -> None:
        head = self.clauses[number].head
        places = [place_in(head, side) if type(side) is Var else None for side in goal[1:]]
        sides = zip(goal[1:], places, strict=True)
        if any(places) and all(type(side) is int or place in inputs for side, place in sides):
            self.guards[number] = (goal, *places)

    def may_tell_from_later(self, number: int) -> bool:
        """Whether the tests can want this clause and none after it."""
        alike = [n for n in range(number + 1, len(self.clauses)) if n not in self.guards]
        for _, _, keys in self.switches:
            mine = keys[number]
            alike = [n for n in alike if (theirs := keys[n]) is None or (mine and mine <= theirs)]
        return not alike
