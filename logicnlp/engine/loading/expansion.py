"""The hooks by which a program rewrites its own text as it loads."""

from typing import Any

from logicnlp.engine.database import GOAL_HOOKS, TERM_HOOKS, Module
from logicnlp.engine.protocol import Prover
from logicnlp.terms import NIL, Key, Term, copy, fresh, list_parts


def _homes(machine: Prover, module: Module, hooks: tuple[Key, Key]) -> list[Module]:
    """Where there are such hooks for a module's text: in itself, and then in `user`."""
    found = []
    for home in (
        (module,) if module.is_library or module is machine.user else (module, machine.user)
    ):
        for key in hooks:  # a plain loop, as this is done for each clause
            if key in home.predicates or key in home.imports:
                found.append(home)
                break
    return found


def _call_of(home: Module, hooks: tuple[Key, Key], old: Term, new: Term) -> Term:
    """The hook with four arguments, which is told no positions, or else the one with two."""
    goal: Term = "fail"
    for name, arity in hooks:
        if (name, arity) in home.predicates or (name, arity) in home.imports:
            call = (name, old, new) if arity == 2 else (name, old, fresh(), new, fresh())
            goal = (";", (":", home.name, call), goal)
    return goal


def expand_term(machine: Prover, term: Term, module: Module) -> list[Term]:
    """The terms that `term_expansion` makes of a term; the term itself, if it makes none."""
    terms = [term]
    for home in _homes(machine, module, TERM_HOOKS):
        terms = [new for old in terms for new in _expand_in(machine, old, home)]
    return terms


def _expand_in(machine: Prover, term: Term, home: Module) -> list[Term]:
    result = fresh()
    for _ in machine.solve(_call_of(home, TERM_HOOKS, term, result)):
        items, tail = list_parts(copy(result, attributes=False))
        return items if tail == NIL else [*items, tail]
    return [term]


def expand_goal_once(machine: Prover, goal: Term, new: Term, module: Module) -> bool:
    homes = _homes(machine, module, GOAL_HOOKS)
    return any(machine.prove(_call_of(home, GOAL_HOOKS, goal, new)) for home in homes)


def expand_body(machine: Prover, term: Any, module: Module) -> Any:
    """A rule or a directive, with `goal_expansion` applied to its body."""
    if _homes(machine, module, GOAL_HOOKS):
        body = fresh()
        for _ in machine.solve(("expand_goal", term[-1], body), module):
            return copy((*term[:-1], body), attributes=False)
    return term
