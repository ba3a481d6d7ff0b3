"""Decides which calls are made as plain Python calls, with no frame and no choice point.

    len([], 0).
    len([_|T], N) :- len(T, M), N is M + 1.

In `len(T, M)`, `M` is new, so the call becomes `m = len_(t)`: a `Function` takes the inputs, and
returns the outputs, or None to fail. It has one answer at most. Where a cut follows the call, it
is enough to find the first, so `member(X, L), !` is a function too.

This is a guess, and a wrong one costs only time. A function that turns out to need a choice point,
or more of Python's stack, is suspended, and if that happens often it is given up.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from itertools import islice
from typing import Any, NamedTuple

from logicnlp.engine.base.bodies import conjunction, is_body, is_connective, leaves, to_body
from logicnlp.engine.clauses import Clause
from logicnlp.engine.compiler.selection import Selection, has_cut
from logicnlp.engine.database import Module, Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Cell, Term, Var, cells, is_compound, key_of, operands

MAX_CLAUSES_OF_FUNCTION = 100
MAX_FACTS_OF_FUNCTION = 12  # a larger table is looked up
_MAX_CALL_DEPTH = 40
_MAX_NESTING = 16  # CPython limits the depth of blocks
_MOSTLY_DET = {("arg", 3), ("length", 2)}  # in line, under a precondition
_OFTEN_DET = {
    ("atom_concat", 3), ("string_concat", 3), ("sub_atom", 5), ("sub_string", 5), ("char_type", 2),
    ("code_type", 2), ("current_prolog_flag", 2),
}  # fmt: skip

_AS_CONDITIONAL: dict[tuple[str, int], Callable[..., Term]] = {
    ("\\+", 1): lambda goal: (";", ("->", goal, "fail"), "true"),
    ("not", 1): lambda goal: (";", ("->", goal, "fail"), "true"),
    ("once", 1): lambda goal: ("->", goal, "true"),
    ("ignore", 1): lambda goal: (";", ("->", goal, "true"), "true"),
    ("forall", 2): lambda each, test: (";", ("->", (",", each, ("\\+", test)), "fail"), "true"),
}


class Conditional(NamedTuple):
    condition: Term
    success: Term
    otherwise: Term


class Function:
    """A predicate as one kind of call sees it. Callers run `code[0](*inputs)`."""

    def __init__(self, predicate: Predicate, outputs: tuple[int, ...], is_once: bool) -> None:
        self.predicate = predicate
        self.outputs = outputs
        self.inputs = [place for place in range(1, predicate.key[1] + 1) if place not in outputs]
        self.is_once = is_once
        self.code: list[Callable[..., Any]] = []
        self.is_given_up = False
        self.suspensions = self.last_suspended = 0


def _has_form_of_control(goal: Term) -> bool:
    return goal == "!" or is_connective(goal) or is_compound(goal, ":", 2)


def is_control(goal: Any) -> bool:
    """Whether a goal is no plain call. `module:goal` is one, if both are known and plain."""
    if is_compound(goal, ":", 2) and type(goal[1]) is str and isinstance(goal[2], (str, tuple)):
        return _has_form_of_control(goal[2])
    return _has_form_of_control(goal)


def is_in_line_builtin(predicate: Predicate) -> bool:
    builtin = predicate.builtin
    return builtin is not None and (builtin.kind == "det" or predicate.key in _MOSTLY_DET)


def is_table(predicate: Predicate) -> bool:
    """Whether its function is to look facts up, and not to be compiled."""
    if not predicate.dynamic and len(predicate.clauses) <= MAX_FACTS_OF_FUNCTION:
        return False
    sample = islice(predicate.clauses, MAX_CLAUSES_OF_FUNCTION)
    return all(clause.body == "true" for clause in sample)


def as_conditional(goal: Any, is_once: bool) -> Conditional | None:
    """The conditional that a connective amounts to, if it does."""
    first, otherwise = goal[1:] if goal[0] == ";" else (goal, "fail")
    if is_compound(first, "->", 2):
        return Conditional(first[1], first[2], otherwise)
    if is_compound(first, "*->", 2):
        return None
    parts = operands(first)
    if "!" in parts:
        cut = parts.index("!")
        if "!" not in leaves(condition := conjunction(parts[:cut])):
            return Conditional(condition, conjunction(parts[cut:]), otherwise)
    elif is_once and "!" not in leaves(first):
        return Conditional(first, "true", otherwise)
    return None


class Functions(ABC):
    """One engine's functions, and its guesses about them."""

    def __init__(self, machine: Prover) -> None:
        self.machine = machine
        self._database = machine.database
        self._functions: dict[tuple[Predicate, tuple[int, ...], bool], Function] = {}
        self._guesses: dict[Function, bool] = {}
        self._depth = 0
        # Those whose outputs are passed in as variables, so that a recursion can be a loop.
        self.too_deep: set[Predicate] = set()

    @abstractmethod
    def link(self, function: Function) -> Callable[..., Any]:
        """The code for a function."""

    @abstractmethod
    def can_link(self, predicate: Predicate) -> bool: ...

    def expand(self, goal: Any, module: Module) -> Any:
        """Negation and its kin as conditionals, so that their goals are compiled too."""
        if is_compound(goal, "\\=", 2):
            goal = ("\\+", ("=", *goal[1:]))
        expand = _AS_CONDITIONAL.get(key := key_of(goal))
        if expand and self._database.is_builtin(module, key) and all(map(is_body, goal[1:])):
            return expand(*map(to_body, goal[1:]))
        return goal

    def for_call(self, callee: Predicate, goal: Any, known: Any, is_once: bool) -> Function | None:
        """The function for a goal, given the cells that have values, if there is to be one."""
        outputs: tuple[int, ...] = ()
        if callee.builtin is None and callee not in self.too_deep:
            outputs = tuple(p for p in range(1, callee.key[1] + 1) if _is_new(goal, p, known))
        key = (callee, outputs, is_once)
        if key not in self._functions:
            self._functions[key] = Function(*key)
            self.forget(self._functions[key])
        return self._functions[key] if self.is_possible(self._functions[key]) else None

    def forget(self, function: Function) -> None:
        """Have the code made anew on the next call."""

        def first_call(*inputs: Term) -> Any:
            function.code[0] = self.link(function)
            function.predicate.on_change.add(lambda: self.forget(function))
            return function.code[0](*inputs)

        function.code[:] = [first_call]

    def give_up(self, function: Function) -> None:
        function.is_given_up = True
        self.forget(function)
        for hopeful in [other for other, guess in self._guesses.items() if guess]:
            del self._guesses[hopeful]

    def is_possible(self, function: Function) -> bool:
        guesses = self._guesses
        if function not in guesses:
            if function.is_given_up or self._depth > _MAX_CALL_DEPTH:
                return False
            function.predicate.on_change.add(guesses.clear)
            earlier = len(guesses)
            guesses[function] = True  # which a recursion finds
            self._depth += 1
            try:
                is_possible = self._guess(function) and self.can_link(function.predicate)
            finally:
                self._depth -= 1
            if not is_possible:  # the guesses made since may have counted on this one
                for other in [*islice(guesses, earlier, None)]:
                    if guesses[other]:
                        del guesses[other]
            guesses[function] = is_possible
        return guesses[function]

    def _guess(self, function: Function) -> bool:
        predicate = function.predicate
        if predicate.builtin is not None:
            return predicate.key in _OFTEN_DET and predicate.module is self._database.system
        if predicate.wrapper or predicate.meta:
            return False
        if is_table(predicate):
            return function.is_once or bool(function.inputs) or len(predicate.clauses) <= 1
        if predicate.dynamic or not 0 < len(predicate.clauses) <= MAX_CLAUSES_OF_FUNCTION:
            return False
        clauses = list(predicate.clauses)
        uncut = [number for number, clause in enumerate(clauses[:-1]) if not has_cut(clause)]
        if uncut and not function.is_once:
            selection = Selection(self.machine, predicate, clauses, function.inputs)
            if not all(map(selection.may_tell_from_later, uncut)):
                return False
        return all(self._guess_clause(function, clause) for clause in clauses)

    def _guess_clause(self, function: Function, clause: Clause) -> bool:
        known = set(cells(("inputs", *(clause.head[place] for place in function.inputs))))
        place = Place(
            function.predicate.module, function.is_once, may_cut=True, is_in_function=True
        )
        return self.runs_in_line(clause.body, known, place)

    def runs_in_line(self, body: Term, known: set[Cell], place: "Place") -> bool:
        """Whether a body needs no frame. `known`, the cells that have values, gains the body's."""
        goals = operands(body)
        for goal, following in zip(goals, [*goals[1:], None], strict=True):
            if following is None or goal == "!":
                here = place
            else:
                here = place._replace(is_once=following == "!", may_cut=False)
            if not self._goal_runs_in_line(self.expand(goal, place.module), known, here):
                return False
            known.update(cells(goal))
        return True

    def _goal_runs_in_line(self, goal: Any, known: set[Cell], place: "Place") -> bool:
        if goal == "!":
            return place.may_cut
        if is_connective(goal):
            parts = as_conditional(goal, place.is_once)
            if parts is None or place.nesting > _MAX_NESTING:
                return False
            test = place._replace(is_once=True, may_cut=False, nesting=place.nesting + 2)
            branch, after_test = place._replace(nesting=place.nesting + 1), set(known)
            return (
                self.runs_in_line(parts.condition, after_test, test)
                and self.runs_in_line(parts.success, after_test, branch)
                and self.runs_in_line(parts.otherwise, set(known), branch)
            )
        if is_control(goal):
            return False
        module, goal = self._database.strip_module(goal, place.module)
        callee = self._database.find(module, key_of(goal))
        if callee is None:
            return False
        if is_in_line_builtin(callee):  # one that calls a goal takes much of Python's stack
            return not (place.is_in_function and callee.meta.strip("?:"))
        return self.for_call(callee, goal, known, place.is_once) is not None


class Place(NamedTuple):
    """Where a body stands."""

    module: Module
    is_once: bool  # whether a cut comes next
    may_cut: bool = False
    is_in_function: bool = False
    nesting: int = 0


def _is_new(goal: Any, place: int, known: Any) -> bool:
    """Whether an argument is a variable that occurs here for the first time, and only here."""
    variable = goal[place]
    if type(variable) is not Var or variable in known:
        return False
    return variable not in cells((*goal[:place], *goal[place + 1 :]))
