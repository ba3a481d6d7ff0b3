"""Attributed variables. Binding one calls `Module:attr_unify_hook(Attribute, Value)`."""

from collections.abc import Iterator, Mapping

from logicnlp.engine.base.arguments import need_atom, need_list
from logicnlp.engine.base.errors import uninstantiation_error
from logicnlp.engine.base.registry import Builtins
from logicnlp.engine.protocol import Prover
from logicnlp.terms import (
    NIL,
    Attributed,
    Term,
    Unifier,
    Var,
    cells,
    compare,
    copy,
    fresh,
    make_list,
)

builtins = Builtins()


def _attributes(term: Term) -> Mapping[str, Term]:
    return term.attributes if type(term) is Attributed else {}


@builtins.det("put_attr")
def put_attr(machine: Prover, variable: Term, module: Term, value: Term) -> bool:
    """put_attr(+Var, +Module, +Value) is det.
    Sets an attribute of Var, until backtracking."""
    if not isinstance(variable, Var):
        raise uninstantiation_error(variable)
    if not machine.database.has_delayed_goals:  # look-ahead has counted on there being none
        machine.database.has_delayed_goals = True
        machine.database.forget_all_code()
    machine.unifier.set_attributes(variable, {**_attributes(variable), need_atom(module): value})
    return True


@builtins.det("get_attr")
def get_attr(machine: Prover, variable: Term, module: Term, value: Term) -> bool:
    """get_attr(@Var, +Module, -Value) is semidet.
    Var has this attribute."""
    attribute = _attributes(variable).get(need_atom(module))
    return attribute is not None and machine.unify(value, attribute)


@builtins.det("del_attr")
def del_attr(machine: Prover, variable: Term, module: Term) -> bool:
    """del_attr(@Var, +Module) is det.
    Removes an attribute of Var, if it has it."""
    if isinstance(variable, Var) and need_atom(module) in _attributes(variable):
        kept = {name: value for name, value in _attributes(variable).items() if name != module}
        machine.unifier.set_attributes(variable, kept)
    return True


@builtins.det("$attributes")
def all_attributes(machine: Prover, variable: Term, chain: Term) -> bool:
    """The attributes of a term, as att(Module, Value, More)."""
    found: Term = NIL
    for module, value in reversed([*_attributes(variable).items()]):
        found = ("att", module, value, found)
    return machine.unify(chain, found)


@builtins.det("attvar")
def attvar(machine: Prover, term: Term) -> bool:
    """attvar(@Term) is semidet.
    Term is a variable with attributes or a value set."""
    return type(term) is Attributed


def constrained_variables(term: Term) -> list[Attributed]:
    """The attributed variables in a term, and in their attributes."""
    found: dict[Attributed, None] = {}
    pending = [term]
    while pending:
        for cell in cells(pending.pop()):
            if type(cell) is Attributed and cell not in found:
                found[cell] = None
                pending += cell.attributes.values()
    return list(found)


@builtins.det("term_attvars")
def term_attvars(machine: Prover, term: Term, found: Term) -> bool:
    """term_attvars(@Term, -Variables) is det.
    The constrained variables in Term, and in their attributes."""
    return machine.unify(found, make_list(constrained_variables(term)))


def delayed_goals(machine: Prover, variable: Attributed) -> Iterator[Term]:
    """Goals that would give a variable its attributes."""
    for name, value in variable.attributes.items():
        module, goals = machine.database.module(name), fresh()
        has_hook = ("attribute_goals", 3) in module.predicates
        if has_hook and machine.prove(("attribute_goals", variable, goals, NIL), module):
            yield from need_list(goals)
        else:
            yield ("put_attr", variable, name, value)


@builtins.det("copy_term")
def copy_with_goals(machine: Prover, term: Term, twin: Term, goals: Term) -> bool:
    """copy_term(+Term, -Copy, -Goals) is det.
    Copy has no attributes, and Goals would put them back."""
    mark = len(machine.trail)
    found = [goal for v in constrained_variables(term) for goal in delayed_goals(machine, v)]
    distinct = [g for i, g in enumerate(found) if all(compare(g, other) for other in found[:i])]
    result = copy(("copy", term, make_list(distinct)), attributes=False)
    machine.unifier.undo(mark)
    return machine.unify(("copy", twin, goals), result)


@builtins.det("unifiable")
def unifiable(machine: Prover, left: Term, right: Term, unifier: Term) -> bool:
    """unifiable(@A, @B, -Bindings) is semidet.
    A and B would unify, by these Variable=Value bindings."""
    trial, before = Unifier(), set(cells(("both", left, right)))
    if not trial.unify(left, right):
        return False
    bindings: list[Term] = [("=", cell, cell.ref) for cell in trial.trail if cell in before]
    trial.undo(0)
    return machine.unify(unifier, make_list(bindings))
