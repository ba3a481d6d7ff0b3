"""Gives a call that searches for a pattern a copy of its predicate, with the pattern in the heads.

    memberchk(X, [X|_]) :- !.                     search([num:N|_], N) :- !.
    memberchk(X, [_|T]) :- memberchk(X, T).       search([_|T], N) :- search(T, N).

So `memberchk(num:N, List)` becomes `search(List, N)`, which builds no pattern, and matches each
item in line. Only a recursion that does nothing but unify and test is copied: it raises no error
that would name the copy.
"""

from collections.abc import Container, Hashable
from itertools import count
from typing import Any

from logicnlp.engine.base.bodies import is_connective, leaves
from logicnlp.engine.clauses import Clause, ClauseStore
from logicnlp.engine.compiler.goals import HARMLESS
from logicnlp.engine.compiler.selection import place_in
from logicnlp.engine.compiler.terms import is_within, occurrences
from logicnlp.engine.database import Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Cell, Compound, Term, Var, cells, copy, fresh, key_of, variant_key

_MAX_CLAUSES = 4
_MAX_CLAUSE_SIZE = 60
_MAX_PATTERN_SIZE = 24


class _Search(Predicate):
    __slots__ = ("original",)
    original: Predicate

    @property
    def indicator(self) -> Compound:
        return self.original.indicator


def _is_pattern(term: Term) -> bool:
    """A list is none, as it is more often handed on than looked for."""
    if type(term) is not tuple or term[0] == ".":
        return False
    is_small = is_within(term, _MAX_PATTERN_SIZE, _MAX_PATTERN_SIZE)
    return is_small and all(type(cell) is Var for cell in cells(term))


def _is_sought(predicate: Predicate, place: int) -> bool:
    """Whether an argument is handed unchanged to each call, round a loop of plain predicates."""
    reached, has_loop = [(predicate, place)], False
    for owner, at in reached:  # it grows as it is read
        is_plain = not (owner.dynamic or owner.wrapper or owner.meta or owner.module.redefined)
        if not is_plain or not 0 < len(owner.clauses) <= _MAX_CLAUSES:
            return False
        for clause in owner.clauses:
            is_small = is_within((":-", clause.head, clause.body), *[_MAX_CLAUSE_SIZE] * 2)
            if not is_small or type(clause.head[at]) is not Var:
                return False
            goal: Any
            for goal in leaves(clause.body):
                callee = owner.module.predicates.get(key_of(goal))
                if callee is None or callee.builtin:
                    if key_of(goal) not in HARMLESS:
                        return False
                elif (passed := place_in(goal, clause.head[at])) is None:
                    return False
                elif (callee, passed) in reached:
                    has_loop = True
                else:
                    reached.append((callee, passed))
    return has_loop


class Searches:
    def __init__(self, machine: Prover) -> None:
        self._database = machine.database
        self._copies: dict[Hashable, Predicate] = {}
        self._numbers = count()

    def for_call(self, callee: Predicate, goal: Any, voids: Container[Cell]) -> Any:
        """The goal to run in place of this one. No other goal sees the `voids`."""
        for place in range(1, callee.key[1] + 1):
            if callee.builtin is None and _is_pattern(goal[place]) and _is_sought(callee, place):
                return self.for_call(*self._search(callee, goal, place, voids), voids)
        return goal

    def _search(
        self, callee: Predicate, goal: Any, place: int, voids: Container[Cell]
    ) -> tuple[Predicate, Compound]:
        """The copy for the pattern at a place, and the goal that calls it."""
        seen = tuple(cell for cell in cells(goal[place]) if cell not in voids)
        others = (*goal[1:place], *goal[place + 1 :])
        template = ("pattern", goal[place], *seen)
        key = (callee, place, variant_key(template))
        if key not in self._copies:
            name = f"$search{next(self._numbers)}"
            self._copy(key, callee, place, template, (name, len(others) + len(seen)))
        search = self._copies[key]
        return search, (search.key[0], *others, *seen)

    def _copy(
        self, key: Hashable, callee: Predicate, place: int, template: Term, name: tuple[str, int]
    ) -> None:
        system = self._database.system
        search = system.predicates[name] = _Search(system, name, self._database.link)
        search.original, self._copies[key] = callee, search

        def head_for(head: Any, seen: list[Term]) -> Compound:
            return (name[0], *head[1:place], *head[place + 1 :], *seen)

        for clause in callee.clauses:
            _, pattern, *seen = _renamed(template)
            _, head, body = _renamed(
                (":-", clause.head, clause.body), {clause.head[place]: pattern}
            )
            head = head_for(head, seen)
            voids = {cell for cell, times in occurrences((":-", head, body)).items() if times == 1}
            search.clauses.add(Clause(head, self._body(callee, body, pattern, voids)))

        def hand_back() -> None:
            """Code that is running may still call the copy, and must find the new clauses."""
            del self._copies[key]
            _, pattern, *seen = _renamed(template)
            call = [callee.key[0], *(fresh() for _ in range(callee.key[1]))]
            call[place] = pattern
            search.clauses = ClauseStore()
            search.clauses.add(Clause(head_for(call, seen), (":", callee.module.name, (*call,))))
            search.forget_code()

        callee.on_change.add(hand_back)

    def _body(self, owner: Predicate, goal: Any, pattern: Term, voids: Container[Cell]) -> Any:
        if is_connective(goal):
            return (goal[0], *(self._body(owner, part, pattern, voids) for part in goal[1:]))
        callee = owner.module.predicates.get(key_of(goal))
        if callee is None or callee.builtin:
            return goal
        place = place_in(goal, pattern)
        assert place is not None
        return self._search(callee, goal, place, voids)[1]


def _renamed(term: Term, substitutes: dict[Any, Term] | None = None) -> Any:
    return copy(term, substitutes)
