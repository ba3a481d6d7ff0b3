"""Gives a predicate its code.

A small static predicate is compiled whole. A large or dynamic one stays data, is searched through
its indexes, and has a clause compiled once that clause proves hot. If it is not very large, it is
compiled whole once it has been called often, and for as long as it stays unchanged.
"""

from collections.abc import Callable, Iterator
from typing import Any

from logicnlp.engine.base.registry import Frame, Retry, fail
from logicnlp.engine.clauses import Clause, returning, under
from logicnlp.engine.compiler.functions import Function, Functions, is_table
from logicnlp.engine.compiler.lookups import builtin_function, table_function
from logicnlp.engine.compiler.predicates import (
    can_compile,
    compile_clause,
    compile_function,
    compile_predicate,
)
from logicnlp.engine.compiler.runtime import NoFunction, Runtime
from logicnlp.engine.database import Code, Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Term, clashes, deref, is_compound, most_general

MAX_CLAUSES_COMPILED_WHOLE = 12
# Uses after which compiling a clause has paid for itself.
HOT_RULE = 30
HOT_FACT = 600
# Calls with no change between them, after which a dynamic predicate is compiled whole.
SETTLED = 3000
CALLS_PER_CLAUSE = 5
MAX_CLAUSES_SETTLED = 100


def link(machine: Prover, predicate: Predicate) -> Code:
    if not _is_defined(predicate):
        return machine.state(Runtime).look_up_at_call(predicate.module, predicate.key)
    is_small = len(predicate.clauses) <= MAX_CLAUSES_COMPILED_WHOLE
    if not predicate.dynamic and is_small and _may_compile_whole(machine, predicate):
        code = compile_predicate(machine.state(LinkedFunctions), predicate)
    else:
        code = _indexed_code(machine, predicate)
    return _wrapped(predicate, code)


def link_as_data(machine: Prover, predicate: Predicate) -> Code:
    """Code that leaves every goal to the interpreter, and what is compiled as it is."""
    store, arity = predicate.clauses, predicate.key[1]
    retry = clause_runner(machine, predicate, may_run_code=False)

    def call(frame: Frame) -> Frame | None:
        rest = store.candidates(frame, arity)
        first = next(rest, None)
        return None if first is None else retry(frame, (first, rest))

    call.__dict__["indicator"] = predicate.indicator
    return _wrapped(predicate, call)


def _wrapped(predicate: Predicate, code: Code) -> Code:
    if predicate.wrapper is not None:
        code = predicate.wrapper(code)
    return _with_plain_qualifiers(code, predicate.meta) if predicate.meta else code


class LinkedFunctions(Functions):
    def link(self, function: Function) -> Callable[..., Any]:
        predicate = function.predicate
        if not self.is_possible(function):
            raise NoFunction
        if predicate.builtin is not None:
            return builtin_function(self.machine, function)
        if is_table(predicate):
            return table_function(self.machine, function)
        if function.outputs and predicate in self.too_deep:  # it calls the one with no outputs
            call: Any = most_general(*predicate.key)
            return compile_function(self, function, [Clause(call, call)])
        return compile_function(self, function, list(predicate.clauses))

    def can_link(self, predicate: Predicate) -> bool:
        if predicate.builtin is not None:
            return True
        is_table_or_small = is_table(predicate) or all(map(can_compile, predicate.clauses))
        return (
            _is_defined(predicate) and is_table_or_small and _may_compile(self.machine, predicate)
        )


def _is_defined(predicate: Predicate) -> bool:
    return predicate.module.predicates.get(predicate.key) is predicate


def _may_compile_whole(machine: Prover, predicate: Predicate) -> bool:
    return (
        0 < len(predicate.clauses) <= MAX_CLAUSES_SETTLED
        and _may_compile(machine, predicate)
        and all(map(can_compile, predicate.clauses))
    )


def _will_settle(predicate: Predicate) -> bool:
    is_plain = not (predicate.dynamic or predicate.wrapper or predicate.meta)
    return is_plain and len(predicate.clauses) <= MAX_CLAUSES_SETTLED


def _settle(machine: Prover, predicate: Predicate) -> None:
    """Compile a predicate whole that has been called often, and has not changed meanwhile."""
    if predicate.wrapper is not None or predicate.meta:
        return
    if predicate.dynamic and not predicate.clauses:
        predicate.code, predicate.is_settled = fail, True
    elif _may_compile_whole(machine, predicate):
        predicate.code, predicate.is_settled = (
            compile_predicate(machine.state(LinkedFunctions), predicate),
            True,
        )


def _may_compile(machine: Prover, predicate: Predicate) -> bool:
    """Compiled code binds without looking, and calls without telling the tracer."""
    is_traced = machine.interpreter.observer is not None and not predicate.module.is_library
    return machine.flags["occurs_check"] == "false" and not is_traced


def clause_runner(machine: Prover, predicate: Predicate, *, may_run_code: bool = True) -> Retry:
    """`retry(frame, (clause, later clauses))` tries them one at a time."""
    name, arity = predicate.key
    interpreter, module = machine.interpreter, predicate.module

    def interpret(clause: Clause, frame: Frame, barrier: int) -> Frame | None:
        clause.uses += may_run_code
        is_hot = clause.uses == (HOT_FACT if clause.body == "true" else HOT_RULE)
        if (
            is_hot
            and not _will_settle(predicate)
            and _may_compile(machine, predicate)
            and can_compile(clause)
        ):
            clause.code = compile_clause(machine.state(LinkedFunctions), predicate, clause)
        goal: Any = (name, *frame[1:-1])
        if type(clause.head) is tuple and clause.body != "true" and clashes(clause.head, goal):
            return None
        renamed = clause.renamed()
        if arity and not machine.unify(goal, renamed[1]):
            return None
        if renamed[2] == "true":
            return interpreter.after_wake_ups(frame[-1])
        then = frame[-1]
        if not module.is_library:
            then = (returning, clause, then) if clause.uses < HOT_RULE else under(clause, then)
        return interpreter.after_wake_ups((interpreter.step, renamed[2], module, barrier, then))

    def retry(frame: Frame, state: tuple[Clause, Iterator[Clause]]) -> Frame | None:
        clause, rest = state
        choices = machine.choices
        barrier = len(choices)
        following = next(rest, None)
        if following is not None:
            choices.append((len(machine.trail), retry, frame, (following, rest)))
        code = clause.code if may_run_code else None
        return interpret(clause, frame, barrier) if code is None else code(frame, barrier)

    return retry


def _indexed_code(machine: Prover, predicate: Predicate) -> Code:
    store, arity, retry = predicate.clauses, predicate.key[1], clause_runner(machine, predicate)
    settled = max(SETTLED * predicate.dynamic, CALLS_PER_CLAUSE * len(store))

    def call(frame: Frame) -> Frame | None:
        calls = store.calls_since_change = store.calls_since_change + 1
        if calls == settled and predicate.code is call:
            _settle(machine, predicate)
        few = store.few(frame[1] if arity else None) if calls > 1 else None
        if few is None:
            rest = store.candidates(frame, arity)
        elif len(few) == 1 and (code := few[0].code) is not None:
            return code(frame, len(machine.choices))
        else:
            rest = iter(few)
        first = next(rest, None)
        return None if first is None else retry(frame, (first, rest))

    call.__dict__["indicator"] = predicate.indicator
    return call


def _with_plain_qualifiers(code: Code, meta: str) -> Code:
    """Keep only the innermost module on each meta-argument, so that recursion adds none."""

    def innermost(argument: Any) -> Term:
        if is_compound(argument, ":", 2):
            inner: Any = deref(argument[2])
            if is_compound(inner, ":", 2) and type(deref(inner[1])) is str:
                return (":", deref(inner[1]), inner[2])
        return deref(argument)

    places = [place for place, kind in enumerate(meta, 1) if kind != "?"]

    def call(frame: Frame) -> Frame | None:
        plain = list(frame)
        for place in places:
            plain[place] = innermost(frame[place])
        return code(tuple(plain))

    return call
