"""Functions that are not compiled: for a table of facts, or a built-in with several answers."""

from collections.abc import Callable, Sequence
from itertools import islice
from operator import itemgetter
from typing import Any

from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.clauses import Clause
from logicnlp.engine.compiler.foreign import direct_call
from logicnlp.engine.compiler.functions import Function
from logicnlp.engine.compiler.runtime import Suspend
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Term, fresh

_MOST_TRIED = 8


def table_function(machine: Prover, function: Function) -> Callable[..., Any]:
    store, arity = function.predicate.clauses, function.predicate.key[1]
    numbered, is_once = list(enumerate(function.inputs)), function.is_once
    results = itemgetter(*function.outputs) if function.outputs else lambda _head: True
    has_first, anything = function.inputs[:1] == [1], fresh()

    def candidates(inputs: Sequence[Term]) -> list[Clause]:
        goal: list[Term] = [anything] * (arity + 1)
        for number, place in numbered:
            goal[place] = inputs[number]
        return [*islice(store.candidates(goal, arity), _MOST_TRIED + 1)]

    def look_up(*inputs: Term) -> Any:
        few: Sequence[Clause] | None = store.few(inputs[0] if has_first else None)
        if few is None:
            few = candidates(inputs)
        if not few:
            return None
        unifier, unify = machine.unifier, machine.unify
        mark = len(unifier.trail)
        for clause in few:
            _, head, body = clause.renamed()
            for number, place in numbered:
                if inputs[number] is not head[place] and not unify(inputs[number], head[place]):
                    break
            else:
                is_last = is_once or (clause is few[-1] and len(few) <= _MOST_TRIED)
                if is_last and body == "true" and not unifier.woken:
                    return results(head)
                unifier.undo(mark)
                raise Suspend
            unifier.undo(mark)
        if len(few) > _MOST_TRIED:
            raise Suspend
        return None

    return look_up


def builtin_function(machine: Prover, function: Function) -> Callable[..., Any]:
    builtin = function.predicate.builtin
    assert builtin is not None
    call = direct_call(machine, builtin)

    def first_answer(*arguments: Term) -> bool | None:
        mark = len(machine.trail)
        try:
            solutions = iter(call(*arguments))
            solution = next(solutions, None)
            has_more = solution is not None and next(solutions, None) is not None
        except PrologError as error:
            error.blame(builtin.name, builtin.arity)
            raise
        if solution is None:
            return None
        pairs = zip(arguments, solution, strict=False)
        is_answer = all(value is None or machine.unify(given, value) for given, value in pairs)
        if machine.unifier.woken or (has_more and not (is_answer and function.is_once)):
            machine.unifier.undo(mark)
            raise Suspend
        return is_answer or None

    return first_answer
