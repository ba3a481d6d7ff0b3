"""Length and sorting, and the grouping that bagof/3 needs."""

from collections.abc import Hashable
from itertools import pairwise
from typing import Any

from logicnlp.engine.base.arguments import (
    check_result,
    need_atom,
    need_bound,
    need_list,
    need_natural,
    need_partial_list,
)
from logicnlp.engine.base.errors import domain_error, type_error
from logicnlp.engine.base.registry import Builtins, Frame
from logicnlp.engine.protocol import Prover
from logicnlp.terms import (
    NIL,
    Term,
    Var,
    deref,
    fresh,
    is_compound,
    list_length,
    make_list,
    require_finite,
    sort_keys,
    variables,
    variant_key,
)

builtins = Builtins()

_ELEMENT_BYTES = 128
_ORDERS = ("@<", "@=<", "@>", "@>=")


def _fresh_list(machine: Prover, size: int) -> Term:
    machine.reserve(size * _ELEMENT_BYTES)
    return make_list([fresh() for _ in range(size)])


@builtins.control("length")
def length(machine: Prover, items: Term, size: Term, then: Frame) -> Frame | None:
    """length(?List, ?Length) is nondet.
    List has Length elements."""
    known, tail = list_length(items)
    if type(size) is not Var:
        check_result(size, int, "integer")
    if tail == NIL:
        return then if machine.unify(size, known) else None
    if not isinstance(tail, Var):
        raise type_error("list", items)
    if not isinstance(size, Var):
        missing = need_natural(size) - known
        return then if missing >= 0 and machine.unify(tail, _fresh_list(machine, missing)) else None
    if tail is size:
        return None
    goal = (",", ("between", known, "inf", size), ("length", items, size))
    return machine.interpreter.call(goal, machine.database.system, then)


def _sorted(items: list[Term], keys: list[Term], order: str = "@=<") -> list[Term]:
    """The items in the order of their keys. A strict order drops all but the first of equals."""
    if len(items) < 2:
        return items
    ranks = sort_keys(keys)
    places = sorted(range(len(items)), key=ranks.__getitem__, reverse=order in ("@>", "@>="))
    if order in ("@<", "@>"):
        places[1:] = [
            later for earlier, later in pairwise(places) if ranks[earlier] != ranks[later]
        ]
    return [items[place] for place in places]


def _give_sorted(machine: Prover, ordered: list[Term], result: Term) -> bool:
    if type(result) is not Var:
        need_partial_list(result)
    return machine.unify(result, make_list(ordered))


@builtins.det("sort")
def sort_on(machine: Prover, place: Term, order: Term, items: Term, result: Term) -> bool:
    """sort(+Key, +Order, +List, -Sorted) is det.
    Sorts on argument Key (0: the whole; or a path) by @<, @=<, @> or @>=.
    The strict orders drop equals."""
    steps = need_list(place) if is_compound(place, ".", 2) else [place]
    path = [number for number in map(need_natural, steps) if number]
    if need_atom(order) not in _ORDERS:
        raise domain_error("order", order)

    def key(item: Any) -> Any:
        for number in path:
            if type(item := need_bound(item)) is not tuple or number >= len(item):
                raise type_error("compound", item)
            item = item[number]
        return deref(item)

    given = need_list(items)
    return _give_sorted(machine, _sorted(given, [*map(key, given)], need_atom(order)), result)


@builtins.det("sort")
def sort(machine: Prover, items: Term, result: Term) -> bool:
    """sort(+List, -Sorted) is det.
    Sorted is List in the standard order, without duplicates."""
    given = need_list(items)
    return _give_sorted(machine, _sorted(given, given, "@<"), result)


@builtins.det("msort")
def msort(machine: Prover, items: Term, result: Term) -> bool:
    """msort(+List, -Sorted) is det.
    Sorted is List in the standard order, duplicates kept."""
    given = need_list(items)
    return _give_sorted(machine, _sorted(given, given), result)


@builtins.det("keysort")
def keysort(machine: Prover, pairs: Term, result: Term) -> bool:
    """keysort(+Pairs, -Sorted) is det.
    Sorts Key-Value pairs by key, keeping the order of equals."""
    given: list[Any] = [*map(need_bound, need_list(pairs))]
    for pair in given + need_partial_list(result):
        if not is_compound(pair, "-", 2) and not isinstance(pair, Var):
            raise type_error("pair", pair)
    return machine.unify(result, make_list(_sorted(given, [deref(pair[1]) for pair in given])))


@builtins.det("$free_variables")
def free_variables(machine: Prover, template: Term, goal: Term, plain: Term, free: Term) -> bool:
    """Plain is Goal without `^`, and Free holds its variables that `^` and Template do not."""
    require_finite(goal)
    bound, (module, goal) = [template], machine.strip_module(goal)
    while type(goal) is tuple and is_compound(goal, "^", 2):
        bound.append(goal[1])
        module, goal = machine.database.strip_module(goal[2], module)
    taken = set(variables(("bound", *bound)))
    unbound = [variable for variable in variables(goal) if variable not in taken]
    return machine.unify(plain, (":", module.name, goal)) and machine.unify(
        free, make_list(unbound)
    )


@builtins.det("$group_by_witness")
def group_by_witness(machine: Prover, pairs: Term, groups: Term) -> bool:
    """Groups Witness-Item pairs whose witnesses are renamings, in the order of the witnesses."""
    found: dict[Hashable, tuple[Term, list[Term]]] = {}
    for pair in need_list(pairs):
        if type(pair) is not tuple or len(pair) != 3:
            raise type_error("pair", pair)
        witness, items = found.setdefault(variant_key(pair[1]), (pair[1], []))
        machine.unify(witness, pair[1])
        items.append(pair[2])
    grouped: list[Term] = [("-", witness, make_list(items)) for witness, items in found.values()]
    witnesses = [witness for witness, _ in found.values()]
    return machine.unify(groups, make_list(_sorted(grouped, witnesses)))


@builtins.det("$partial_list")
def partial_list(machine: Prover, term: Term) -> bool:
    """Raises a type error unless the term could become a list."""
    need_partial_list(term)
    return True
