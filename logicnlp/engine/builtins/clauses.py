"""The clause database: adding, erasing and inspecting clauses and predicates."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from logicnlp.engine.base.arguments import need_bound, need_callable, need_natural
from logicnlp.engine.base.errors import (
    existence_error,
    permission_error,
    type_error,
    uninstantiation_error,
)
from logicnlp.engine.base.registry import Builtins, Frame, Solutions
from logicnlp.engine.builtins.indicators import is_indicator, need_indicator
from logicnlp.engine.clauses import Clause
from logicnlp.engine.database import PROTECTED, Module, Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import (
    Compound,
    Opaque,
    Term,
    Var,
    clashes,
    copy,
    deref,
    fresh,
    is_compound,
    key_of,
    make_list,
    most_general,
    require_finite,
)

builtins = Builtins()


@builtins.det("assertz", "assert", meta=":")
def assertz(machine: Prover, clause: Term) -> bool:
    """assertz(+Clause) is det.

    Adds Clause after the others of its predicate.
    """
    machine.database.assert_clause(clause, machine.user)
    return True


@builtins.det("asserta", meta=":")
def asserta(machine: Prover, clause: Term) -> bool:
    """asserta(+Clause) is det.

    Adds Clause before the others of its predicate.
    """
    machine.database.assert_clause(clause, machine.user, at_front=True)
    return True


class _Reference(Opaque):
    def __init__(self, predicate: Predicate, clause: Clause) -> None:
        self.predicate = predicate
        self.clause = clause

    def __eq__(self, other: object) -> bool:
        return type(other) is _Reference and other.clause is self.clause

    def __hash__(self) -> int:
        return self.clause.serial

    def __str__(self) -> str:
        return f"<clause>({self.clause.serial})"


def _assert_with_reference(at_front: bool) -> Callable[..., bool]:
    def add(machine: Prover, clause: Term, reference: Term) -> bool:
        if not isinstance(reference, Var):
            raise uninstantiation_error(reference)
        added = machine.database.assert_clause(clause, machine.user, at_front=at_front)
        return machine.unify(reference, _Reference(*added))

    name = "asserta" if at_front else "assertz"
    add.__doc__ = f"{name}(+Clause, -Reference) is det.\nAs {name}/1, with a reference for erase/1."
    return add


builtins.det("assertz", "assert", meta=":?")(_assert_with_reference(at_front=False))
builtins.det("asserta", meta=":?")(_assert_with_reference(at_front=True))


def _need_reference(term: Term) -> _Reference:
    if not isinstance(term, _Reference):
        raise type_error("db_reference", need_bound(term))
    return term


@builtins.det("erase")
def erase_referenced(machine: Prover, reference: Term) -> bool:
    """erase(+Reference) is det.
    Removes the clause or record that has this reference.
    """
    found = _need_reference(reference)
    if not found.clause.alive:
        raise existence_error("db_reference", reference)
    machine.database.updatable(found.predicate.module, found.predicate.key)
    machine.database.erase(found.predicate, [found.clause])
    return True


@builtins.det("$clause_properties")
def clause_properties(machine: Prover, reference: Term, properties: Term) -> bool:
    """What clause_property/2 tells of a clause."""
    given = _need_reference(reference)
    predicate, clause = given.predicate, given.clause
    found: list[Term] = [("predicate", (":", predicate.module.name, predicate.indicator))]
    if clause.location and clause.location.line:
        found.append(("line_count", clause.location.line))
    found += ["fact"] * (clause.body == "true") + ["erased"] * (not clause.alive)
    return machine.unify(properties, make_list(found))


def _candidates(predicate: Predicate, head: str | Compound) -> Iterator[Clause]:
    return predicate.clauses.candidates(head, predicate.key[1])


def _each_match(
    machine: Prover, predicate: Predicate, head: Any, body: Term, then: Frame, *, erase: bool
) -> Frame | None:
    rest = _candidates(predicate, head)
    search = (machine, predicate if erase else None, head, body, rest)
    return _next_match(then, (search, next(rest, None)))


def _next_match(then: Frame, state: tuple[tuple[Any, ...], Clause | None]) -> Frame | None:
    """Try the candidates from this clause on. It is also the retry of the choice that it leaves."""
    search, clause = state
    machine, erasing_from, head, body, rest = search
    while clause is not None:
        current, clause, mark = clause, next(rest, None), len(machine.trail)
        if clause is not None and clashes((head,), (current.head,)):
            continue
        renamed = current.renamed()
        if body == "true" == renamed[2]:
            matches = machine.unify(head, renamed[1])
        else:
            matches = machine.unify((":-", head, body), renamed)
        if matches:
            if clause is not None:
                machine.choices.append((mark, _next_match, then, (search, clause)))
            if machine.unifier.woken:  # a delayed goal may yet refuse the match
                if erasing_from is not None:
                    then = (_erase_match, machine, erasing_from, current, then)
                then = machine.interpreter.after_wake_ups(then)
            elif erasing_from is not None:
                machine.database.erase(erasing_from, (current,))
            return then
    return None


def _erase_match(frame: Frame) -> Frame:
    frame[1].database.erase(frame[2], [frame[3]])
    then: Frame = frame[-1]
    return then


def _readable(machine: Prover, head: Term, body: Term) -> tuple[Predicate | None, str | Compound]:
    """The predicate whose clauses `clause/2` asks for, and the head without its module."""
    module, head = machine.strip_module(head)
    key = key_of(head := need_callable(head))
    if not isinstance(body, Var):
        need_callable(body)
    predicate = machine.database.find(module, key)
    is_iso = machine.flags["iso"] == "true"
    is_private = predicate and (predicate.builtin or (is_iso and not predicate.dynamic))
    if module.protects(key) or is_private:
        raise permission_error("access", "private_procedure", ("/", *key))
    return predicate, head


@builtins.nondet("clause", meta=":??")
def clause_with_reference(machine: Prover, head: Term, body: Term, reference: Term) -> Solutions:
    """clause(?Head, ?Body, ?Reference) is nondet.
    As clause/2, where Reference stands for the clause; either Head or Reference is given.
    """
    if isinstance(reference, Var):
        owner, plain = _readable(machine, head, body)
        found: Iterable[_Reference] = (
            (_Reference(owner, clause) for clause in _candidates(owner, plain)) if owner else []
        )
    else:
        found = [given] if (given := _need_reference(reference)).clause.alive else []
    for each in found:
        _, own_head, own_body = each.clause.renamed()
        yield requalify(head, own_head), own_body, each


@builtins.control("clause", meta=":?")
def clause(machine: Prover, head: Term, body: Term, then: Frame) -> Frame | None:
    """clause(+Head, ?Body) is nondet.

    Head :- Body is a clause of the program; Body is `true` for a fact.
    """
    predicate, head = _readable(machine, head, body)
    return _each_match(machine, predicate, head, body, then, erase=False) if predicate else None


@builtins.control("retract", meta=":")
def retract(machine: Prover, clause: Any, then: Frame) -> Frame | None:
    """retract(+Clause) is nondet.

    Erases the first clause that unifies with Clause, and others on backtracking.
    """
    module, head = machine.strip_module(clause)
    body: Term = "true"
    if type(head) is tuple and is_compound(head, ":-", 2):
        body = head[2]
        module, head = machine.database.strip_module(head[1], module)
    predicate = machine.database.updatable(module, key_of(need_callable(head)))
    return _each_match(machine, predicate, head, body, then, erase=True) if predicate else None


@builtins.det("retractall", meta=":")
def retractall(machine: Prover, head: Term) -> bool:
    """retractall(+Head) is det.

    Erases every clause whose head unifies with Head. A new predicate becomes dynamic.
    """
    database, (module, head) = machine.database, machine.strip_module(head)
    head = need_callable(head)
    key = key_of(head)
    predicate = database.updatable(module, key) or database.make_dynamic(module, key)
    can_unify = machine.unifier.can_unify
    database.erase(
        predicate, (c for c in _candidates(predicate, head) if can_unify(head, copy(c.head)))
    )
    return True


@builtins.det("abolish", meta=":")
def abolish(machine: Prover, indicator: Term) -> bool:
    """abolish(+Indicator) is det.

    Removes the predicate Name/Arity. With the `iso` flag it must be dynamic.
    """
    module, key = need_indicator(machine.database, indicator, machine.user)
    predicate = module.predicates.get(key)
    is_fixed = machine.flags["iso"] == "true" or module.is_library
    if key in PROTECTED or (
        predicate and not predicate.dynamic and (is_fixed or predicate.builtin)
    ):
        raise permission_error("modify", "static_procedure", ("/", *key))
    if predicate is not None:
        machine.database.undefine(predicate)
    return True


@builtins.det("abolish", meta=":?")
def abolish_by_name(machine: Prover, name: Term, arity: Term) -> bool:
    """abolish(+Name, +Arity) is det.

    Removes the predicate Name/Arity.
    """
    return abolish(machine, ("/", name, arity))


def _own_predicates(
    machine: Prover, module: Module, name: Term, home: str | None
) -> Iterator[Predicate]:
    """The predicates of this name that a program has defined or imported; or just `home`'s."""
    homes = [module] if module.is_library else [module, machine.user]
    for key in dict.fromkeys(key for home in homes for key in [*home.predicates, *home.imports]):
        if key[0] == name or (isinstance(name, Var) and not key[0].startswith("$")):
            predicate = machine.database.find(module, key, autoload=False)
            is_wanted = predicate and (key[0] == name or not predicate.is_system)
            if predicate and is_wanted and home in (None, predicate.module.name):
                yield predicate


def requalify(qualified: Any, term: Term) -> Term:
    """`term` under the same modules as a meta-argument."""
    modules = []
    while is_compound(qualified := deref(qualified), ":", 2):
        modules.append(qualified[1])
        qualified = qualified[2]
    for module in reversed(modules):
        term = (":", module, term)
    return term


def _module_variable(term: Any) -> Var | None:
    """The variable in `Module:Term` or `Module:Name/Arity`, under any named modules."""
    while is_compound(term := deref(term), ":", 2) or is_indicator(term):
        first = deref(term[1])
        if term[0] == ":" and isinstance(first, Var):
            return first
        term = term[2] if term[0] == ":" else first
    return None


def _with_each_module(machine: Prover, term: Term) -> Iterator[tuple[Term, str | None]]:
    """The term and None; or if its module is unbound, a copy for each of the program's modules."""
    require_finite(term)
    if (variable := _module_variable(term)) is None:
        yield term, None
        return
    for module in list(machine.database.modules.values()):
        if not module.is_library:
            yield copy(term, {variable: module.name}), module.name


@builtins.nondet("current_predicate", meta=":")
def current_predicate(machine: Prover, indicator: Term) -> Solutions:
    """current_predicate(?Indicator) is nondet.

    Indicator is Name/Arity for a predicate that the program defines.
    """
    for qualified, home in _with_each_module(machine, indicator):
        yield from _indicators(machine, qualified, home)


def _indicators(machine: Prover, indicator: Term, home: str | None) -> Solutions:
    module, pattern = machine.strip_module(indicator)
    parts: Any = ("/", fresh(), fresh()) if isinstance(pattern, Var) else pattern
    if not is_indicator(parts):
        raise type_error("predicate_indicator", pattern)
    (module, name), arity = machine.database.strip_module(parts[1], module), deref(parts[2])
    is_arity = isinstance(arity, Var) or (type(arity) is int and arity >= 0)
    if not isinstance(name, (str, Var)) or not is_arity:
        raise type_error("predicate_indicator", pattern)
    extra = 2 if parts[0] == "//" else 0
    for predicate in _own_predicates(machine, module, name, home):
        found = predicate.key[1] - extra
        is_wanted = found >= 0 and (isinstance(arity, Var) or need_natural(arity) == found)
        if is_wanted and (predicate.clauses or predicate.dynamic or predicate.builtin):
            yield (requalify(indicator, (parts[0], requalify(parts[1], predicate.key[0]), found)),)


@builtins.nondet("current_predicate", meta="?:")
def current_predicate_head(machine: Prover, name: Term, head: Term) -> Solutions:
    """current_predicate(?Name, ?Head) is nondet.

    Head is the most general goal of a predicate called Name that the program defines.
    """
    for qualified, home in _with_each_module(machine, head):
        module, goal = machine.strip_module(qualified)
        wanted = name if isinstance(goal, Var) else key_of(need_callable(goal))[0]
        for predicate in _own_predicates(machine, module, wanted, home):
            yield predicate.key[0], requalify(qualified, most_general(*predicate.key))


def _properties(predicate: Predicate, module: Module) -> Iterator[Term]:
    yield from ("defined", "visible", "dynamic" if predicate.dynamic else "static")
    if predicate.is_system:
        yield from ("built_in", "system")
    if predicate.builtin is None:
        yield from ("interpreted", ("number_of_clauses", len(predicate.clauses)))
    elif predicate.module.name == "system":
        yield "foreign"
    if predicate.module is not module and predicate.module.name != "system":
        yield ("imported_from", predicate.module.name)
    marks = {
        "multifile": predicate.multifile,
        "discontiguous": predicate.scattered,
        "tabled": predicate.wrapper is not None,
        "exported": predicate.key in predicate.module.exports,
    }
    yield from (mark for mark, holds in marks.items() if holds)
    if predicate.meta:
        kinds = (int(kind) if kind.isdigit() else kind for kind in predicate.meta)
        yield ("meta_predicate", (predicate.key[0], *kinds))
    if predicate.file is not None:
        yield ("file", predicate.file)
    first = next(iter(predicate.clauses), None)
    if first and first.location and first.location.line:
        yield ("line_count", first.location.line)


def _is_same_kind(mark: Term, wanted: Term) -> bool:
    return key_of(need_callable(mark)) == key_of(need_callable(wanted))


@builtins.nondet("predicate_property", meta=":?")
def predicate_property(machine: Prover, head: Term, wanted: Term) -> Solutions:
    """predicate_property(?Head, ?Property) is nondet.

    Head's predicate is defined, dynamic, static, built_in, tabled, number_of_clauses(N)...
    """
    for qualified, home in _with_each_module(machine, head):
        yield from _described(machine, qualified, wanted, home)


def _described(machine: Prover, head: Term, wanted: Term, home: str | None) -> Solutions:
    module, goal = machine.strip_module(head)
    if isinstance(goal, Var):
        predicates = list(_own_predicates(machine, module, goal, home))
    else:
        key = key_of(need_callable(goal))
        found = machine.database.find(module, key)
        predicates = [found] if found and home in (None, found.module.name) else []
        if key in PROTECTED and not found:  # the connectives, which are syntax here
            yield from (
                (None, mark) for mark in ("defined", "visible", "static", "built_in", "system")
            )
    for predicate in predicates:
        general = requalify(head, most_general(*predicate.key))
        for mark in _properties(predicate, module):
            if isinstance(wanted, Var) or _is_same_kind(mark, wanted):
                yield general, mark
