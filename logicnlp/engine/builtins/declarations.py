"""What a program declares: modules, kinds of predicate, tables, flags and styles."""

from typing import Any

from logicnlp.engine.base import flags
from logicnlp.engine.base.arguments import (
    as_boolean,
    need_atom,
    need_bound,
    need_callable,
    need_options,
    need_text,
)
from logicnlp.engine.base.errors import domain_error, permission_error
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.builtins.indicators import (
    declared,
    declared_keys,
    is_indicator,
    need_indicator,
)
from logicnlp.engine.database import Module
from logicnlp.engine.loading.dcg import CATEGORY
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.protocol import Prover
from logicnlp.engine.tabling import Aggregate, Tables
from logicnlp.terms import (
    FeatureStructure,
    Term,
    Var,
    compare,
    copy,
    deref,
    fresh,
    is_compound,
    key_of,
)

builtins = Builtins()

_META_KINDS = {*"0123456789", ":", "^", "//"}
_PLAIN_AGGREGATES: dict[str, Aggregate] = {
    "min": lambda old, new: new if compare(new, old) < 0 else old,
    "max": lambda old, new: new if compare(new, old) > 0 else old,
    "first": lambda old, new: old,
    "-": lambda old, new: old,
    "last": lambda old, new: new,
}


@builtins.det("dynamic", "thread_local", meta=":")
def dynamic(machine: Prover, indicators: Term) -> bool:
    """dynamic(+Indicators) is det.

    These predicates may be changed by assertz/1 and retract/1, and fail if they have no clauses.
    """
    source = machine.state(Loader).source
    for home, key in declared_keys(machine.database, indicators):
        predicate = machine.database.make_dynamic(home, key)
        if source is not None:
            source.definitions.declared_dynamic.add(predicate)
    return True


@builtins.det("dynamic", meta=":?")
def dynamic_with(machine: Prover, indicators: Term, options: Term) -> bool:
    """dynamic(+Indicators, +Options) is det.

    As dynamic/1; multifile(true) declares that too.
    """
    is_shared = need_options(options, "dynamic_option").get("multifile") == "true"
    return dynamic(machine, indicators) and (not is_shared or multifile(machine, indicators))


@builtins.det("discontiguous", meta=":")
def discontiguous(machine: Prover, indicators: Term) -> bool:
    """discontiguous(+Indicators) is det.

    The clauses of these predicates need not stand together.
    """
    for home, key in declared_keys(machine.database, indicators):
        machine.database.define(home, key).scattered = True
    return True


@builtins.det("multifile", meta=":")
def multifile(machine: Prover, indicators: Term) -> bool:
    """multifile(+Indicators) is det.

    The clauses of these predicates may come from several files.
    """
    for home, key in declared_keys(machine.database, indicators):
        machine.database.define(home, key).multifile = True
    return True


@builtins.det("meta_predicate", meta=":")
def meta_predicate(machine: Prover, heads: Term) -> bool:
    """meta_predicate(+Heads) is det.

    An argument marked 0..9, `:`, `^` or `//` arrives with the caller's module on it.
    """
    for home, head in declared(machine.database, heads):
        key = key_of(need_callable(head))
        marks = map(need_bound, head[1:] if key[1] else ())
        kinds = [need_text(mark) if type(mark) in (str, int) else "?" for mark in marks]
        meta = "".join(kind[0] if kind in _META_KINDS else "?" for kind in kinds)
        predicate = machine.database.define(home, key)
        predicate.meta = meta if meta.strip("?") else ""
        predicate.forget_code()
        machine.database.note_new_meaning(key)
    return True


@builtins.det("mode", "public", "require", "encoding", "module_transparent", "det", "license")
@builtins.det("volatile", "portray_text", "expects_dialect", "noprofile", "index")
@builtins.det("compile_predicates", "set_prolog_gc_thread", "leash", "visible")
def remark(machine: Prover, anything: Term) -> bool:
    """mode(+Anything) is det.

    A declaration of other Prolog systems; it has no effect here.
    """
    return True


@builtins.det("set_prolog_stack")
def set_prolog_stack(machine: Prover, stack: Term, setting: Term) -> bool:
    """set_prolog_stack(+Stack, +Setting) is det.

    Has no effect: the engine has one limit on its memory.
    """
    return True


@builtins.det("style_check")
def style_check(machine: Prover, styles: Term) -> bool:
    """style_check(+Style) is det.

    `-singleton` or `-discontiguous` turns that warning off for the rest of the file; `+` on.
    """
    source = machine.state(Loader).source
    for _, style in declared(machine.database, styles):
        if source is not None and is_compound(style, "-", 1):
            source.unchecked.add(need_atom(style[1]))
        elif source is not None and is_compound(style, "+", 1):
            source.unchecked.discard(need_atom(style[1]))
    return True


@builtins.det("no_style_check")
def no_style_check(machine: Prover, style: Term) -> bool:
    """no_style_check(+Style) is det.

    Turns off the warning for `single_var`, `discontiguous` or `all`, as in Quintus Prolog.
    """
    names = {"single_var": "singleton", "all": "singleton"}
    name = need_atom(style)
    return style_check(machine, ("-", names.get(name, name))) and (
        name != "all" or style_check(machine, ("-", "discontiguous"))
    )


@builtins.det("start_symbol", meta=":")
def start_symbol(machine: Prover, category: Term) -> bool:
    """start_symbol(+Category) is det.

    Sentences of this grammar are of Category; by default, the head of its first rule.
    """
    home, category = machine.strip_module(category)
    home.start_symbol = copy(need_bound(category))
    machine.database.generation += 1
    return True


@builtins.det("table", meta=":")
def table(machine: Prover, specifications: Term) -> bool:
    """table(+Specifications) is det.

    Remembers the answers of p/2, np//1 or np{}; `path(_,_,min)` keeps one value for an argument.
    """
    database, tables = machine.database, machine.state(Tables)
    for home, item in declared(database, specifications):
        if type(item) is FeatureStructure:
            tables.table_category(database.define(home, CATEGORY), need_atom(item.category))
        elif is_indicator(item):
            tables.table(database.define(*need_indicator(database, item, home)))
        elif type(item) is tuple:
            modes = {i: deref(mode) for i, mode in enumerate(item) if i}
            aggregates = {
                i: _aggregate(machine, home, mode)
                for i, mode in modes.items()
                if not isinstance(mode, Var) and mode not in ("index", "+")
            }
            tables.table(database.define(home, key_of(item)), aggregates)
        else:
            tables.table(database.define(home, (need_atom(item), 0)))
    return True


def _aggregate(machine: Prover, home: Module, mode: Any) -> Aggregate:
    if type(mode) is str and mode in _PLAIN_AGGREGATES:
        return _PLAIN_AGGREGATES[mode]
    if not (is_compound(mode, "lattice", 1) or is_compound(mode, "po", 1)):
        raise domain_error("table_mode", mode)
    closure: Any = deref(mode[1])
    name = need_atom(closure[1]) if is_indicator(closure) else key_of(need_callable(closure))[0]

    def join(old: Term, new: Term) -> Term:
        kept = fresh()
        goal = (
            (name, old, new, kept)
            if mode[0] == "lattice"
            else (",", (name, old, new), ("=", kept, new))
        )
        return next((copy(kept) for _ in machine.solve(goal, home)), old)

    return join


@builtins.det("abolish_all_tables")
def abolish_all_tables(machine: Prover) -> bool:
    """abolish_all_tables is det.

    Forgets the answers of tabled predicates. Use it after changing the facts that they rest on.
    """
    machine.state(Tables).forget()
    return True


@builtins.det("set_prolog_flag")
def set_prolog_flag(machine: Prover, flag: Term, value: Term) -> bool:
    """set_prolog_flag(+Flag, +Value) is det.

    Sets iso, occurs_check, unknown, double_quotes, back_quotes, character_escapes, or your own.
    """
    value, name = need_bound(value), need_atom(flag)
    if flags.CHOICES.get(name) in (("true", "false"), ("false", "true")):
        value = as_boolean(value)
    if name in flags.READ_ONLY:
        raise permission_error("modify", "flag", name)
    if name in flags.CHOICES and not (type(value) is str and value in flags.CHOICES[name]):
        raise domain_error("flag_value", ("+", name, value))
    if name not in machine.flags and machine.flags["iso"] == "true":
        raise domain_error("prolog_flag", name)
    machine.flags[name] = copy(value)
    if name == "occurs_check":
        machine.unifier.occurs_check = value == "true"
        machine.database.forget_all_code()
    return True


@builtins.det("create_prolog_flag")
def create_prolog_flag(machine: Prover, flag: Term, value: Term, options: Term) -> bool:
    """create_prolog_flag(+Flag, +Value, +Options) is det.

    Makes a flag of your own; with keep(true), one that exists keeps its value.
    """
    is_kept = need_options(options, "prolog_flag_option").get("keep") == "true"
    if need_atom(flag) not in machine.flags:
        machine.flags[need_atom(flag)] = copy(need_bound(value))
    return is_kept or set_prolog_flag(machine, flag, value)


@builtins.nondet("current_prolog_flag")
def current_prolog_flag(machine: Prover, flag: Term, value: Term) -> Solutions:
    """current_prolog_flag(?Flag, ?Value) is nondet.

    Flag has Value.
    """
    if isinstance(flag, Var):
        return [(name, copy(setting)) for name, setting in machine.flags.items()]
    name = need_atom(flag)
    if (name, value) == ("dialect", "swi"):  # of a program's branches, that is the one for us
        return [(None, None)]
    if name not in machine.flags and machine.flags["iso"] == "true":
        raise domain_error("prolog_flag", name)
    return [(None, copy(machine.flags[name]))] if name in machine.flags else []
