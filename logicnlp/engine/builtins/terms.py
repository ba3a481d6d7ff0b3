"""Testing, comparing, taking apart and building terms."""

from collections.abc import Callable

from logicnlp.engine.base.arguments import (
    need_atom,
    need_bound,
    need_integer,
    need_list,
    need_natural,
    need_options,
    need_partial_list,
)
from logicnlp.engine.base.errors import domain_error, type_error
from logicnlp.engine.base.registry import Builtins, Frame
from logicnlp.engine.builtins.features import feature_pairs, make_structure
from logicnlp.engine.protocol import Prover
from logicnlp.syntax import write_term
from logicnlp.syntax.writer import repeated_cells
from logicnlp.terms import (
    NIL,
    CyclicTermError,
    FeatureStructure,
    String,
    Term,
    Unifier,
    Var,
    cells,
    compare,
    copy,
    is_atomic,
    is_cyclic,
    is_ground,
    is_variant,
    list_parts,
    make_list,
    most_general,
    subsumes,
    variables,
)

builtins = Builtins()

_CELL_BYTES = 64
_SMALL = 1000


def _is_list(term: Term) -> bool:
    try:
        return list_parts(term)[1] == NIL
    except CyclicTermError:
        return False


_TESTS: dict[str, tuple[Callable[[Term], bool], str]] = {
    "var": (lambda t: isinstance(t, Var), "an unbound variable"),
    "nonvar": (lambda t: not isinstance(t, Var), "not an unbound variable"),
    "atom": (lambda t: type(t) is str, "an atom"),
    "number": (lambda t: type(t) in (int, float), "a number"),
    "integer": (lambda t: type(t) is int, "an integer"),
    "float": (lambda t: type(t) is float, "a float"),
    "string": (lambda t: type(t) is String, "a string"),
    "atomic": (is_atomic, "an atom, a number or a string"),
    "compound": (lambda t: type(t) in (tuple, FeatureStructure), "a compound or feature structure"),
    "callable": (lambda t: type(t) in (str, tuple), "an atom or a compound"),
    "is_list": (_is_list, "a proper list"),
    "ground": (is_ground, "free of variables and feature structures"),
    "cyclic_term": (is_cyclic, "a term that contains itself"),
    "acyclic_term": (lambda t: not is_cyclic(t), "a finite term"),
}
_RELATIONS: dict[str, tuple[Callable[[Term, Term], bool], str]] = {
    "==": (lambda a, b: compare(a, b) == 0, "is identical to"),
    "\\==": (lambda a, b: compare(a, b) != 0, "is not identical to"),
    "@<": (lambda a, b: compare(a, b) < 0, "comes, in the standard order, before"),
    "@>": (lambda a, b: compare(a, b) > 0, "comes, in the standard order, after"),
    "@=<": (lambda a, b: compare(a, b) <= 0, "does not come after"),
    "@>=": (lambda a, b: compare(a, b) >= 0, "does not come before"),
    "=@=": (is_variant, "is a renaming of"),
    "\\=@=": (lambda a, b: not is_variant(a, b), "is not a renaming of"),
    "subsumes_term": (subsumes, "is at least as general as"),
    "?=": (lambda a, b: not compare(a, b) or not Unifier().can_unify(a, b), "is, or can never be,"),
}


def _test(holds: Callable[[Term], bool]) -> Callable[..., bool]:
    return lambda machine, term: holds(term)


def _relation(holds: Callable[[Term, Term], bool]) -> Callable[..., bool]:
    return lambda machine, left, right: holds(left, right)


for _name, (_holds, _meaning) in _TESTS.items():
    builtins.family(_name, _test(_holds), f"{_name}(@Term) is semidet.\nTerm is {_meaning}.")
for _name, (_relates, _meaning) in _RELATIONS.items():
    builtins.family(_name, _relation(_relates), f"{_name}(@A, @B) is semidet.\nA {_meaning} B.")


@builtins.det("=")
def unify(machine: Prover, left: Term, right: Term) -> bool:
    """=(?A, ?B) is semidet.
    Unifies A and B. Feature structures merge, and value sets intersect."""
    return machine.unify(left, right)


@builtins.det("unify_with_occurs_check")
def unify_with_occurs_check(machine: Prover, left: Term, right: Term) -> bool:
    """unify_with_occurs_check(?A, ?B) is semidet.
    Unifies A and B, unless that would make a cyclic term."""
    unifier = machine.unifier
    before, unifier.occurs_check = unifier.occurs_check, True
    try:
        return unifier.unify(left, right)
    finally:
        unifier.occurs_check = before


@builtins.det("compare")
def compare_terms(machine: Prover, order: Term, left: Term, right: Term) -> bool:
    """compare(?Order, @A, @B) is det.
    Order is <, = or >, by the standard order."""
    if not isinstance(order, Var) and need_atom(order) not in ("<", "=", ">"):
        raise domain_error("order", order)
    return machine.unify(order, "<=>"[compare(left, right) + 1])


def _as_compound(term: Term) -> Term:
    """A feature structure is taken apart as `'{}'(Category, Pairs)`, and built from that."""
    if type(term) is not FeatureStructure:
        return term
    return ("{}", term.category, feature_pairs(term))


@builtins.det("functor")
def functor(machine: Prover, term: Term, name: Term, arity: Term) -> bool:
    """functor(?Term, ?Name, ?Arity) is semidet.
    Term has this name and number of arguments; those of a feature structure are {} and 2."""
    if type(term) is Var and type(name) is str and type(arity) is int and 0 < arity < _SMALL:
        machine.unifier.bind(term, most_general(name, arity))
        return True
    term = _as_compound(term)
    if type(term) is tuple:
        return machine.unify(name, term[0]) and machine.unify(arity, len(term) - 1)
    if not isinstance(term, Var):
        return machine.unify(name, term) and machine.unify(arity, 0)
    if not is_atomic(need_bound(name)):
        raise type_error("atomic", name)
    size = need_natural(arity)
    if size and type(name) is not str:
        raise type_error("atom", name)
    machine.reserve(size * _CELL_BYTES)
    return machine.unify(term, most_general(name, size) if type(name) is str else name)


@builtins.control("arg")
def arg(machine: Prover, place: Term, term: Term, argument: Term, then: Frame) -> Frame | None:
    """arg(?N, +Term, ?Argument) is nondet.
    Argument is the Nth argument of Term."""
    if type(term) is not tuple:
        term = _as_compound(need_bound(term))
        if type(term) is not tuple:
            raise type_error("compound", term)
    if isinstance(place, Var) and machine.flags["iso"] == "false":
        goal = (",", ("between", 1, len(term) - 1, place), ("arg", place, term, argument))
        return machine.interpreter.call(goal, machine.database.system, then)
    number = need_natural(place) if machine.flags["iso"] == "true" else need_integer(place)
    return then if 0 < number < len(term) and machine.unify(argument, term[number]) else None


@builtins.det("=..")
def univ(machine: Prover, term: Term, parts: Term) -> bool:
    """=..(?Term, ?List) is semidet.
    List is the name and arguments of Term; for a feature structure, [{}, Category, Pairs]."""
    if not isinstance(term, Var):
        term = _as_compound(term)
        if type(term) is tuple and machine.unify(parts, make_list(term)):
            return True
        need_partial_list(parts)
        return type(term) is not tuple and machine.unify(parts, make_list([term]))
    items = need_list(parts)
    if len(items) > 1 and type(items[0]) is str and items[0] != "{}":
        return machine.unify(term, tuple(items))
    if not items:
        raise domain_error("non_empty_list", parts)
    name = need_bound(items[0])
    if len(items) == 1 and not is_atomic(name):
        raise type_error("atomic", name)
    if name == "{}" and len(items) == 3 and list_parts(items[2])[1] == NIL:
        return machine.unify(term, make_structure(items[1], items[2]))
    return machine.unify(term, (need_atom(name), *items[1:]) if items[1:] else name)


@builtins.det("$no_arguments")
def no_arguments(machine: Prover, term: Term, name: Term) -> bool:
    """Term is the compound `name()`."""
    return machine.unify(term, (need_atom(name),))


@builtins.det("copy_term", "duplicate_term")
def copy_term(machine: Prover, term: Term, twin: Term) -> bool:
    """copy_term(+Term, -Copy) is det.
    Copy is Term with fresh variables, under the same constraints."""
    return machine.unify(twin, copy(term))


@builtins.det("copy_term_nat")
def copy_term_nat(machine: Prover, term: Term, twin: Term) -> bool:
    """copy_term_nat(+Term, -Copy) is det.
    As copy_term/2, without attributes."""
    return machine.unify(twin, copy(term, attributes=False))


@builtins.det("term_variables")
def term_variables(machine: Prover, term: Term, found: Term) -> bool:
    """term_variables(@Term, -Variables) is det.
    The variables of Term, left to right."""
    need_partial_list(found)
    return machine.unify(found, make_list(variables(term)))


@builtins.det("numbervars")
def numbervars_with(machine: Prover, term: Term, start: Term, end: Term, options: Term) -> bool:
    """numbervars(+Term, +Start, -End, +Options) is det.
    As numbervars/3. Options: singletons(true) makes those '$VAR'('_'); functor_name(Name);
    attvar(skip, bind or error) is for constrained variables."""
    chosen = need_options(options, "numbervar_option")
    name, on_constrained = need_atom(chosen.get("functor_name", "$VAR")), chosen.get("attvar")
    found = variables(term)
    if on_constrained == "error" and any(type(variable) is not Var for variable in found):
        raise type_error("free_of_attvar", term)
    shared = repeated_cells(term) if chosen.get("singletons") == "true" else None
    number = need_integer(start)
    for variable in found:
        if type(variable) is Var or on_constrained == "bind":
            is_alone = shared is not None and variable not in shared
            machine.unifier.bind(variable, (name, "_" if is_alone else number))
            number += not is_alone
    return machine.unify(end, number)


@builtins.det("numbervars")
def numbervars(machine: Prover, term: Term, start: Term, end: Term) -> bool:
    """numbervars(+Term, +Start, -End) is det.
    Binds the unconstrained variables of Term to '$VAR'(Start), ..., which print as A, B, ..."""
    return numbervars_with(machine, term, start, end, NIL)


@builtins.det("term_hash", "variant_hash")
def term_hash(machine: Prover, term: Term, value: Term) -> bool:
    """term_hash(@Term, -Hash) is det.
    An integer that is the same for terms that differ only by renaming."""
    from zlib import crc32

    names = {cell: str(number) for number, cell in enumerate(cells(term))}
    return machine.unify(value, crc32(write_term(term, quoted=True, names=names).encode()) >> 8)
