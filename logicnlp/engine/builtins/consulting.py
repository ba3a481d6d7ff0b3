"""Loading files and importing from modules."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from logicnlp.engine.base.arguments import (
    need_atom,
    need_list,
    need_options,
    need_text,
    refuse_unsupported,
)
from logicnlp.engine.base.bodies import add_arguments
from logicnlp.engine.base.errors import PrologError, domain_error, existence_error, permission_error
from logicnlp.engine.base.messages import brief
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.base.streams import ENCODINGS, Streams
from logicnlp.engine.builtins.indicators import declared, is_indicator, need_indicator
from logicnlp.engine.database import Module
from logicnlp.engine.loading import sources
from logicnlp.engine.loading.faults import LoadError
from logicnlp.engine.loading.loader import Loader
from logicnlp.engine.loading.search import names_of, plain_name
from logicnlp.engine.loading.undefined import undefined_calls
from logicnlp.engine.protocol import Prover
from logicnlp.errors import warn
from logicnlp.terms import (
    Key,
    Term,
    copy,
    deref,
    fresh,
    is_compound,
    list_parts,
    make_list,
)

builtins = Builtins()

_VARIABLE_BYTES = 64
_MAX_UNDEFINED_SHOWN = 12


# What `load_files/2` cannot do. Its other options are obeyed, or make no difference here.
_UNSUPPORTED: dict[str, Term | None] = {
    "format": "source", "sandboxed": "false", "redefine_module": "true", "expand": "false",
}  # fmt: skip


def _path(machine: Prover, specification: Any) -> str | None:
    """The file that a specification names; None for a library that is built in."""
    library = plain_name(specification[1]) if is_compound(specification, "library", 1) else None
    if library in sources.BUILT_IN_LIBRARIES:
        return None
    found = (machine.state(Loader).locate(name) for name in names_of(machine, specification))
    path = next(filter(None, found), None)
    wanted = path or (library and os.path.join(sources.LIBRARY, library))
    if machine.sandbox and not (wanted and machine.state(Loader).may_load(wanted)):
        raise permission_error("load", "sandboxed_source", specification)
    if path is None:
        error = existence_error("source_sink", specification)
        error.explanation = sources.LEFT_OUT.get(library or "")
        raise error
    return path


def _load(
    machine: Prover,
    files: Term,
    *,
    again: bool,
    imports: Term | None = None,
    encoding: str | None = None,
) -> list[Module]:
    loader, loaded, wanted = machine.state(Loader), [], _choose(machine, imports)
    for module, specification in declared(machine.database, files):
        with _going_on():
            if specification == "user" and not machine.sandbox:
                loader.load_text(machine.console.typed_clauses())
            elif (path := _path(machine, specification)) is not None:
                loaded.append(
                    loader.load_file(path, module, again=again, encoding=encoding, imports=wanted)
                )
    return loaded


@contextmanager
def _going_on() -> Iterator[None]:
    """At a query, the clauses that did load are worth having, so faults are only warnings."""
    try:
        yield
    except LoadError as error:
        for message in error.messages():
            warn(message)


def _choose(machine: Prover, imports: Any) -> Callable[[Key], bool] | None:
    """Which exports an import list takes: a test on their keys."""
    if imports is None or imports == "all":
        return None
    is_exception = is_compound(imports, "except", 1)
    items = need_list(imports[1] if is_exception else imports)
    keys = {need_indicator(machine.database, i, machine.user)[1] for i in items if is_indicator(i)}
    return lambda key: (key in keys) != is_exception


@builtins.det("consult", "reconsult", "compile", "qcompile", "load_files", meta=":")
def consult(machine: Prover, files: Term) -> bool:
    """consult(+Files) is det.

    Loads a program or a grammar, in place of what the same file gave before; also `[File]`.
    """
    _load(machine, files, again=True)
    return True


@builtins.det("load_files", meta=":?")
def load_files(machine: Prover, files: Term, options: Term) -> bool:
    """load_files(+Files, +Options) is det.

    As consult/1. Options: if(true, changed, not_loaded or exists), module(Into), imports(List),
    encoding(Name), reexport(true), must_be_module(true), and stream(In) to read from.
    """
    chosen, loader = need_options(options, "load_option"), machine.state(Loader)
    refuse_unsupported(chosen, _UNSUPPORTED)
    home, plain = machine.strip_module(files)
    home = machine.database.module(need_atom(chosen["module"])) if "module" in chosen else home
    if "stream" in chosen:
        stream = machine.state(Streams).reading(chosen["stream"])
        with _going_on():
            loader.load_text("\n".join(iter(stream.line, None)), need_text(plain), home)
        return True
    when, encoding = chosen.get("if", "true"), need_atom(chosen.get("encoding", "text"))
    if when not in ("true", "changed", "not_loaded", "exists"):
        raise domain_error("load_option", ("if", when))
    for module, file in declared(machine.database, (":", home.name, plain)):
        if when == "exists" and not exists_source(machine, file):
            continue
        path = _path(machine, file)
        again = when == "true" or (when != "not_loaded" and loader.has_changed(path or ""))
        imports, codec = chosen.get("imports"), ENCODINGS.get(encoding, encoding)
        target = (":", module.name, file)
        for loaded in _load(machine, target, again=again, imports=imports, encoding=codec):
            if chosen.get("must_be_module") == "true" and loaded is module:
                raise domain_error("module_file", file)
            if chosen.get("reexport") == "true":
                _export_again(machine, loaded, module, imports)
    return True


@builtins.det("exists_source")
def exists_source(machine: Prover, file: Term) -> bool:
    """exists_source(+File) is semidet.

    File, or library(Name), could be loaded.
    """
    try:
        _path(machine, file)
    except PrologError as error:
        if error.kind != "existence_error":
            raise
        return False
    return True


@builtins.det("unload_file", unsafe=True)
def unload_file(machine: Prover, file: Term) -> bool:
    """unload_file(+File) is det.

    Removes the clauses that File gave.
    """
    if exists_source(machine, file) and (path := _path(machine, file)):
        machine.state(Loader).unload(path)
    return True


@builtins.nondet("source_file", unsafe=True)
def source_file(machine: Prover, file: Term) -> Solutions:
    """source_file(?File) is nondet.

    File, named from the root, is loaded.
    """
    loaded = machine.state(Loader).loaded.values()
    return [(source.path,) for source in loaded if source.modified and not source.module.is_library]


@builtins.det("$source_path", unsafe=True)
def source_path(machine: Prover, name: Term, path: Term) -> bool:
    """A file that was loaded under this name has this path from the root."""
    found = (source.path for source in machine.state(Loader).loaded.values() if source.name == name)
    return machine.unify(path, next(found, name))


@builtins.det(".", meta=":?")
def consult_list(machine: Prover, first: Term, rest: Term) -> bool:
    """Runs `[File, ...]` as a goal."""
    module, first = machine.strip_module(first)
    files = [
        deref(f[1]) if type(f) is tuple and is_compound(f, "-", 1) else f
        for f in [first, *need_list(rest)]
    ]
    try:
        return all(consult(machine, (":", module.name, file)) for file in files)
    except PrologError as error:
        match error.term:
            case ("error", ("existence_error", "source_sink", culprit), _):
                error.explanation = (
                    f"a list as a goal loads files, and there is no file {brief(culprit)};"
                    " if these are words, their rule needs the arrow `-->`, not `:-`"
                )
        raise


@builtins.det("use_module", "ensure_loaded", "autoload", meta=":")
def use_module(machine: Prover, files: Term) -> bool:
    """use_module(+Files) is det.

    Loads each file unless it is loaded, and imports what it exports.
    """
    _load(machine, files, again=False)
    return True


@builtins.det("use_module", "autoload", meta=":?")
def use_some(machine: Prover, file: Term, imports: Term) -> bool:
    """use_module(+File, +Imports) is det.

    As use_module/1, importing only those listed (perhaps `as` a name), or all `except(List)`.
    """
    home = machine.strip_module(file)[0]
    for module in _load(machine, file, again=False, imports=imports):
        item: Any
        for item in list_parts(imports)[0]:
            if is_compound(item, "as", 2):
                name, arity = need_indicator(machine.database, item[1], home)[1]
                machine.reserve(arity * _VARIABLE_BYTES)
                arguments = [fresh() for _ in range(arity)]
                new, old = (add_arguments(n, *arguments) for n in (need_atom(item[2]), name))
                machine.prove(("retractall", new), home)
                machine.database.assert_clause((":-", new, (":", module.name, old)), home)
    return True


@builtins.det("reexport", meta=":")
def reexport(machine: Prover, files: Term) -> bool:
    """reexport(+Files) is det.

    As use_module/1, and exports what it imports.
    """
    home = machine.strip_module(files)[0]
    for module in _load(machine, files, again=False):
        _export_again(machine, module, home, None)
    return True


@builtins.det("reexport", meta=":?")
def reexport_some(machine: Prover, file: Term, imports: Term) -> bool:
    """reexport(+File, +Imports) is det.

    As reexport/1, for those listed, or all `except(List)`.
    """
    for module in _load(machine, file, again=False, imports=imports):
        _export_again(machine, module, machine.strip_module(file)[0], imports)
    return True


def _export_again(machine: Prover, module: Module, home: Module, imports: Term | None) -> None:
    if module is not home:
        home.exports += filter(_choose(machine, imports), module.exports)
        home.on_import += module.on_import


@builtins.det("include")
def include(machine: Prover, file: Term) -> bool:
    """include(+File) is det.

    As a directive, reads File as if its text stood here.
    """
    path = _path(machine, file)
    if path is not None:
        machine.state(Loader).include(path)
    return True


@builtins.det("compile_aux_clauses", meta=":")
def compile_aux_clauses(machine: Prover, clauses: Term) -> bool:
    """compile_aux_clauses(+Clauses) is det.
    In a directive, adds a list of clauses as if they stood in the file."""
    loader, (module, listed) = machine.state(Loader), machine.strip_module(clauses)
    for clause in need_list(listed):
        loader.add_clause(copy(clause, attributes=False), module)
    return True


@builtins.det("$generation")
def generation(machine: Prover, number: Term) -> bool:
    """A number that changes whenever the program does."""
    return machine.unify(number, machine.database.generation)


@builtins.det("make", unsafe=True)
def make(machine: Prover) -> bool:
    """make is det.

    Loads again the files that have changed, and lists what is called but not defined.
    """
    with _going_on():
        machine.state(Loader).reload_changed()
    undefined = undefined_calls(machine)
    for message, location in undefined[:_MAX_UNDEFINED_SHOWN]:
        warn(message, location)
    if len(undefined) > _MAX_UNDEFINED_SHOWN:
        warn(f"and {len(undefined) - _MAX_UNDEFINED_SHOWN} more unknown procedures")
    return True


@builtins.det("initialization", meta="0")
def initialization(machine: Prover, goal: Term) -> bool:
    """initialization(:Goal) is det.

    Runs Goal once the file is loaded.
    """
    source = machine.state(Loader).source
    if source is None:
        return machine.prove(goal)
    source.initialization.append((copy(goal), source.location))
    return True


@builtins.det("initialization", meta="0?")
def initialization_when(machine: Prover, goal: Term, when: Term) -> bool:
    """initialization(:Goal, +When) is det.

    Runs Goal `now`, or after loading; with `main`, the program then halts.
    """
    if need_atom(when) == "now":
        return machine.prove(goal)
    module, plain = machine.strip_module(goal)
    if when == "main" and plain == "main":  # a script may define main/1 for its arguments instead
        main_0, main_1 = (("current_predicate", ("/", "main", arity)) for arity in (0, 1))
        takes_list = (",", main_1, ("\\+", main_0))
        goal = (":", module.name, (";", ("->", takes_list, ("main", machine.flags["argv"])), plain))
    if when == "main" and not machine.sandbox:
        goal = (";", ("->", goal, "halt"), ("halt", 1))
    return initialization(machine, goal)


@builtins.nondet("prolog_load_context")
def prolog_load_context(machine: Prover, key: Term, value: Term) -> Solutions:
    """prolog_load_context(?Key, ?Value) is nondet.

    While a file loads, gives module, file, source, directory, term, term_position, variable_names
    and dialect.
    """
    source = machine.state(Loader).source
    if source is not None:
        yield from [("module", source.module.name), ("term", source.term), ("dialect", "swi")]
        yield "term_position", ("$stream_position", 0, source.location.line, 0, 0)
        yield "variable_names", make_list(("=", *pair) for pair in source.variable_names.items())
        if not machine.sandbox:
            yield "file", os.path.join(source.folder, os.path.basename(source.location.file))
            yield from [("source", source.path), ("directory", source.folder)]
