"""The control skeleton of a clause body: its conjunctions, disjunctions and conditionals."""

from collections.abc import Iterator
from typing import Any

from logicnlp.engine.base.errors import type_error
from logicnlp.terms import TRUSTED_STEPS, Term, Var, deref, require_finite

CONNECTIVES = frozenset({",", ";", "|", "->", "*->"})
_SMALL_BODY = 1000


def is_connective(goal: Term) -> bool:
    return type(goal) is tuple and goal[0] in CONNECTIVES and len(goal) == 3


def leaves(body: Term) -> Iterator[Term]:
    """The dereferenced goals that the connectives of a body join, left to right."""
    pending = [body]
    steps = 0
    while pending:
        goal = deref(pending.pop())
        if type(goal) is tuple and is_connective(goal):
            pending += goal[:0:-1]
            steps += 1
            if steps == TRUSTED_STEPS:
                require_finite(body)
        else:
            yield goal


def is_body(term: Term) -> bool:
    return all(isinstance(goal, (str, tuple, Var)) for goal in leaves(term))


def is_ready(goal: Any) -> bool:
    """Whether a goal is small, and can be run as it is, with no need of `to_body`."""
    goals = [goal]
    for goal in goals:  # it grows as it is read
        while type(goal) is Var and goal.ref is not None:
            goal = goal.ref
        if type(goal) is tuple:
            if goal[0] in CONNECTIVES and len(goal) == 3:
                if goal[0] == "|" or len(goals) > _SMALL_BODY:
                    return False
                goals += goal[1], goal[2]
        elif type(goal) is not str:
            return False
    return True


def to_body(term: Term) -> Term:
    """A term as a body, in which each variable goal `G` is `call(G)` and so opaque to cut."""
    if not is_body(term):
        raise type_error("callable", term)
    done: list[Term] = []
    pending: list[tuple[Term, bool]] = [(term, False)]
    while pending:
        goal, operands_done = pending.pop()
        goal = deref(goal)
        if operands_done:
            done[-2:] = [(";" if goal == "|" else goal, *done[-2:])]
        elif type(goal) is tuple and is_connective(goal):
            pending += [(goal[0], True), (goal[2], False), (goal[1], False)]
        else:
            done.append(("call", goal) if isinstance(goal, Var) else goal)
    return done[0]


def conjunction(goals: list[Term]) -> Term:
    body = goals[-1] if goals else "true"
    for goal in reversed(goals[:-1]):
        body = (",", goal, body)
    return body


def add_arguments(goal: Term, *extra: Term) -> Term:
    """A dereferenced atom or compound with more arguments."""
    if type(goal) is tuple:
        return (*goal, *extra)
    return (goal, *extra) if extra else goal
