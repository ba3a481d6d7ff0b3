"""What an engine remembers beside its clauses: global variables, counters and clocks."""

import time
from collections.abc import Hashable
from functools import partial

from logicnlp.engine.base.arguments import need_atom
from logicnlp.engine.base.errors import domain_error, existence_error, type_error
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.protocol import Prover
from logicnlp.terms import OnUndo, Opaque, Term, Var, copy, make_list, variant_key

builtins = Builtins()


# What programs ask of other systems' memory. Python keeps no such accounts, so each is zero.
_SIZES = """atoms functors predicates modules codes stack stack_limit heapused global globalused
    local localused trail trailused collections collected agc"""
_PAIRS = "memory core program global_stack local_stack stacks heap system_time"
_UNMEASURED: dict[str, Term] = {
    **dict.fromkeys(_SIZES.split(), 0),
    **dict.fromkeys(_PAIRS.split(), make_list([0, 0])),
    **dict.fromkeys(("garbage_collection", "stack_shifts"), make_list([0, 0, 0, 0])),
}


class _Memory:
    def __init__(self, _machine: Prover) -> None:
        self.variables: dict[str, Term | None] = {}
        self.started = time.monotonic()
        self.last_readings: dict[str, int] = {}


@builtins.det("nb_setval", "nb_linkval")
def nb_setval(machine: Prover, name: Term, value: Term) -> bool:
    """nb_setval(+Name, +Value) is det.
    Sets a global variable to a copy of Value; backtracking does not undo it."""
    machine.state(_Memory).variables[need_atom(name)] = copy(value)
    return True


@builtins.det("b_setval")
def b_setval(machine: Prover, name: Term, value: Term) -> bool:
    """b_setval(+Name, +Value) is det.
    Sets a global variable, until backtracking."""
    values, key = machine.state(_Memory).variables, need_atom(name)
    machine.trail.append(OnUndo(partial(values.__setitem__, key, values.get(key))))
    values[key] = value
    return True


@builtins.det("nb_delete")
def nb_delete(machine: Prover, name: Term) -> bool:
    """nb_delete(+Name) is det.
    Removes a global variable."""
    machine.state(_Memory).variables.pop(need_atom(name), None)
    return True


@builtins.det("nb_getval", "b_getval")
def getval(machine: Prover, name: Term, value: Term) -> bool:
    """nb_getval(+Name, -Value) is det.
    Value is that of the global variable Name."""
    found = machine.state(_Memory).variables.get(need_atom(name))
    if found is None:
        raise existence_error("variable", name)
    return machine.unify(value, found)


@builtins.nondet("nb_current")
def nb_current(machine: Prover, name: Term, value: Term) -> Solutions:
    """nb_current(?Name, ?Value) is nondet.
    Name is a global variable with Value."""
    pairs = machine.state(_Memory).variables.items()
    return [(n, v) for n, v in pairs if v is not None and (isinstance(name, Var) or n == name)]


class _Box(Opaque):
    """A value, a set and a log that outlast backtracking. For the library's use."""

    def __init__(self, value: Term) -> None:
        self.value = value
        self.seen: set[Hashable] = set()
        self.log: list[Term] = []


def _need_box(term: Term) -> _Box:
    if not isinstance(term, _Box):
        raise type_error("box", term)
    return term


@builtins.det("$box")
def box(machine: Prover, value: Term, new: Term) -> bool:
    return machine.unify(new, _Box(copy(value)))


@builtins.det("$unbox")
def unbox(machine: Prover, held: Term, value: Term) -> bool:
    return machine.unify(value, _need_box(held).value)


@builtins.det("$rebox")
def rebox(machine: Prover, held: Term, value: Term) -> bool:
    _need_box(held).value = copy(value)
    return True


@builtins.det("$note")
def note(machine: Prover, held: Term, event: Term) -> bool:
    _need_box(held).log.append(copy(event))
    return True


@builtins.det("$log")
def log(machine: Prover, held: Term, events: Term) -> bool:
    return machine.unify(events, make_list(_need_box(held).log))


@builtins.det("$is_new")
def is_new(machine: Prover, held: Term, term: Term) -> bool:
    seen, key = _need_box(held).seen, variant_key(term)
    was_new = key not in seen
    seen.add(key)
    return was_new


@builtins.det("statistics")
def statistics(machine: Prover, key: Term, value: Term) -> bool:
    """statistics(+Key, -Value) is det.
    Gives cputime or inferences; or runtime, walltime or real_time as [Total, SinceLast].
    The keys for memory and its collection give zeros."""
    memory, name = machine.state(_Memory), need_atom(key)
    if name in _UNMEASURED:
        return machine.unify(value, _UNMEASURED[name])
    if name in ("cputime", "process_cputime"):
        return machine.unify(value, time.process_time())
    if name == "inferences":
        return machine.unify(value, machine.governor.inferences)
    if name == "runtime":
        total = int(time.process_time() * 1000)
    elif name == "walltime":
        total = int((time.monotonic() - memory.started) * 1000)
    elif name == "real_time":
        total = int(time.time())
    else:
        raise domain_error("statistics_key", key)
    since = total - memory.last_readings.get(name, 0)
    memory.last_readings[name] = total
    return machine.unify(value, make_list([total, since]))


@builtins.det("get_time")
def get_time(machine: Prover, seconds: Term) -> bool:
    """get_time(-Seconds) is det.
    The time since 1970."""
    return machine.unify(seconds, time.time())


@builtins.det("garbage_collect", "garbage_collect_atoms", "trim_stacks")
def garbage_collect(machine: Prover) -> bool:
    """garbage_collect is det.
    Has no effect: memory is given back as soon as it is free."""
    return True
