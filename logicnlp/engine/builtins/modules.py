"""Modules: declaring them, and what they export and import."""

import os
from importlib import import_module

from logicnlp.engine.base.arguments import need_atom, need_callable, need_list
from logicnlp.engine.base.errors import existence_error, permission_error
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.builtins.indicators import declared_keys, need_indicator
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.plugins import EXTENSIONS
from logicnlp.engine.protocol import Prover
from logicnlp.terms import Term, Var, copy, is_compound, key_of, make_list

builtins = Builtins()


@builtins.det("module")
def module(machine: Prover, name: Term, exports: Term) -> bool:
    """module(+Name, +Exports) is det.

    As a file's first directive, puts the file in a module that exports these predicates and ops.
    """
    source = machine.state(Loader).source
    if source is None:
        raise permission_error("declare", "module", name)
    database, is_library = machine.database, source.module.is_library
    if isinstance(name, Var):
        name = os.path.splitext(os.path.basename(source.name))[0]
    home = database.new_module(need_atom(name), is_library=is_library)
    source.module = machine.source_module = home
    home.exports, home.on_import = [], []
    for item in need_list(exports):
        if is_compound(item, "op", 3):
            machine.prove(item, home)
            home.on_import.append(copy(item))
        else:
            home.exports.append(need_indicator(database, item, home)[1])
    return True


@builtins.det("module")
def module_with_dialects(machine: Prover, name: Term, exports: Term, dialects: Term) -> bool:
    """module(+Name, +Exports, +Dialects) is det.

    As module/2.
    """
    return module(machine, name, exports)


@builtins.nondet("current_module")
def current_module(machine: Prover, name: Term) -> Solutions:
    """current_module(?Name) is nondet.

    Name is a module.
    """
    modules = list(machine.database.modules)
    return [(module,) for module in modules if isinstance(name, Var) or module == need_atom(name)]


@builtins.det("strip_module", meta=":??")
def strip_module(machine: Prover, term: Term, module: Term, plain: Term) -> bool:
    """strip_module(+Term, -Module, -Plain) is det.

    Term is Plain in Module: the module that qualifies it, or else the caller's.
    """
    home, rest = machine.strip_module(term)
    return machine.unify(module, home.name) and machine.unify(plain, rest)


@builtins.det("$on_import")
def on_import(machine: Prover, goal: Term) -> bool:
    """Has a goal run in each module that imports the one being loaded."""
    machine.source_module.on_import.append(copy(goal))
    return True


@builtins.det("$extension")
def extension(machine: Prover, name: Term) -> bool:
    """Defines, in the library being loaded, the built-ins that a higher layer registered."""
    if not machine.source_module.is_library or need_atom(name) not in EXTENSIONS:
        raise existence_error("extension", name)
    for builtin in import_module(EXTENSIONS[need_atom(name)]).builtins:
        machine.database.add_builtin(machine.source_module, builtin)
    return True


@builtins.det("export", meta=":")
def export(machine: Prover, indicators: Term) -> bool:
    """export(+Indicators) is det.

    Adds these to the exports of this module.
    """
    for home, key in declared_keys(machine.database, indicators):
        if key not in home.exports:
            home.exports.append(key)
    return True


@builtins.det("import", meta=":")
def import_(machine: Prover, indicators: Term) -> bool:
    """import(+Indicators) is det.

    Makes each Module:Name/Arity visible in this module.
    """
    here = machine.database.module(need_atom(indicators[1])) if type(indicators) is tuple else None
    for home, key in declared_keys(machine.database, indicators):
        if home is not here:
            machine.database.import_from(home, here or machine.user, [key])
    return True


@builtins.nondet("module_property")
def module_property(machine: Prover, name: Term, wanted: Term) -> Solutions:
    """module_property(?Module, ?Property) is nondet.

    Module has exports(Indicators), a class(user or library), or a file(Path).
    """
    for home in list(machine.database.modules.values()):
        if isinstance(name, Var) or home.name == name:
            yield home.name, ("exports", make_list(("/", *key) for key in home.exports))
            yield home.name, ("class", "library" if home.is_library else "user")
            for source in [] if machine.sandbox else list(machine.state(Loader).loaded.values()):
                if source.module is home and source.loaded_into is not home:
                    yield home.name, ("file", source.path)


@builtins.det("redefine_system_predicate", meta=":")
def redefine_system_predicate(machine: Prover, head: Term) -> bool:
    """redefine_system_predicate(+Head) is det.

    Lets this module define a predicate of ISO Prolog for itself. Any other needs no leave.
    """
    home, plain = machine.strip_module(head)
    key = key_of(need_callable(plain))
    if machine.database.find(home, key) is None and home.protects(key):  # a control construct
        raise permission_error("modify", "static_procedure", ("/", *key))
    home.redefined.add(key)
    return True
