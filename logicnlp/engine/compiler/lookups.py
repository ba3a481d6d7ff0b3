"""Functions that are not compiled: for a table of facts, and for a built-in with several answers."""

from collections.abc import Callable
from itertools import islice
from operator import itemgetter
from typing import Any

from logicnlp.engine.base.errors import PrologError
from logicnlp.engine.compiler.foreign import direct_call
from logicnlp.engine.compiler.functions import Function
from logicnlp.engine.compiler.runtime import Suspend
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Term, fresh

_MOST_TRIED = 8


def table_function(machine: Prover, function: Function) -> Callable[..., Any]:
    store, arity = function.predicate.clauses, function.predicate.key[1]
    places, is_once = function.inputs, function.is_once
    results = itemgetter(*function.outputs) if function.outputs else lambda _head: True
    has_first, anything = places[:1] == [1], [fresh()] * (arity + 1)

    def look_up(*inputs: Any) -> Any:
        few: Any = store.few(inputs[0] if has_first else anything[0])
        if few is None:
            goal: list[Term] = [*anything]
            for place, value in zip(places, inputs, strict=True):
                goal[place] = value
            few = [*islice(store.candidates(goal, arity), _MOST_TRIED + 1)]
        trail = machine.trail
        mark = len(trail)
        for clause in few:
            _, head, body = clause.renamed()
            number = 0
            for place in places:
                value = inputs[number]
                number += 1
                if value is not head[place] and not machine.unify(value, head[place]):
                    break
            else:
                if body == "true" and (is_once or clause is few[-1]) and not machine.unifier.woken:
                    if len(few) <= _MOST_TRIED or is_once:
                        return results(head)
                machine.unifier.undo(mark)
                raise Suspend
            machine.unifier.undo(mark)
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
