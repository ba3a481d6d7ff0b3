"""Loads programs: reads clauses, runs directives, and replaces what a file gave before."""

import os
from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from importlib import import_module
from itertools import islice
from typing import Any

from logicnlp.engine.base.errors import PrologError, permission_error
from logicnlp.engine.base.flags import OF_A_FILE, default_flags
from logicnlp.engine.base.limits import Aborted, RelaxedCollector
from logicnlp.engine.base.messages import brief
from logicnlp.engine.base.single_sided import is_single_sided_rule
from logicnlp.engine.clauses import Clause, GrammarRule
from logicnlp.engine.database import Database, Module
from logicnlp.engine.loading import plugins, slips, sources
from logicnlp.engine.loading.conditions import Conditions, is_conditional
from logicnlp.engine.loading.dcg import translate_rule
from logicnlp.engine.loading.definitions import UNNAMED, Definitions
from logicnlp.engine.loading.expansion import expand_body, expand_term
from logicnlp.engine.loading.faults import MAX_SHOWN, Faults
from logicnlp.engine.loading.theories import missing_library
from logicnlp.engine.loading.undefined import grammar_slips
from logicnlp.engine.protocol import Prover
from logicnlp.engine.tabling import Tables
from logicnlp.errors import Location, LogicNLPError, ReadError, warn
from logicnlp.syntax import PrologSyntaxError, Reader, Sentence
from logicnlp.terms import NIL, Key, Term, copy, is_compound, key_of
from logicnlp.text.files import read_text, suffix_of


class Source:
    """A file or text that is being loaded, or was."""

    def __init__(self, name: str, module: Module, database: Database) -> None:
        self.name = name
        self.module = self.loaded_into = module
        self.is_shipped = sources.is_shipped(name)
        self.is_whole = False  # a limit may stop a load half-way
        self.modified: float | None = None
        self.encoding: str | None = None
        self.text = ""  # if it came from no file; help/1 reads its comments
        self.location = Location(name)
        self.folder = os.path.dirname(os.path.abspath(name))  # of the file that is being read
        self.path = os.path.abspath(name)
        self.term: Term = NIL  # that is being added
        self.variable_names: dict[str, Term] = {}
        self.definitions = Definitions(database, name)
        self.unchecked: set[str] = set()  # the styles that `style_check/1` turned off
        self.initialization: list[tuple[Term, Location]] = []
        self.conditions = Conditions()


class Loader:
    def __init__(self, machine: Prover) -> None:
        self.machine = machine
        self.database = machine.database
        self.loaded: dict[str, Source] = {}  # by real path, or by the name of a text
        self.texts: dict[str, str] = {}  # of the files that were read, but for those shipped
        self.permitted: Container[str] = ()  # the real paths of files that even a sandbox may load
        self.source: Source | None = None
        self._faults = Faults()
        self._including: list[str] = []
        self._with_grammar: set[str] = set()  # the files whose rules are yet to be looked over
        self._libraries: dict[str, Module] = {}

    @property
    def loading(self) -> list[str]:
        """The files that are being read, the outermost first."""
        return list(self._including)

    def locate(self, name: str) -> str | None:
        """The path of a program: beside the file being loaded, here, or among those shipped."""
        folders = [self.current_folder(), "", sources.PROGRAMS]
        suffixes = [".pl", ".prolog", *plugins.READERS]
        return sources.find_file(sources.with_home(name), folders, suffixes)

    def may_load(self, path: str) -> bool:
        if not self.machine.sandbox or sources.is_shipped(path):
            return True
        return "\0" not in path and os.path.realpath(path) in self.permitted

    def current_folder(self) -> str:
        """That of the file being loaded, spelt as it was given unless the program has moved."""
        if self.source is None:
            return ""
        given = os.path.dirname(self.source.location.file)
        return given if os.path.abspath(given) == self.source.folder else self.source.folder

    def find(self, name: str | os.PathLike[str]) -> str:
        """The path of a file or a shipped program that the host names; `-` is standard input."""
        name = os.fspath(name)
        path = name if name == "-" else self.locate(name)
        if path is None and not os.path.isdir(name):
            from difflib import get_close_matches

            near = get_close_matches(name, sources.shipped_programs(), 1)
            hint = f"; did you mean {near[0]}?" if near else ""
            raise ReadError(f"no such file or shipped program{hint}", Location(name))
        return path or name

    def consult(self, name: str | os.PathLike[str], encoding: str | None = None) -> Module:
        return self.load_file(self.find(name), self.machine.user, encoding=encoding)

    def load_file(
        self,
        path: str,
        module: Module,
        *,
        again: bool = True,
        encoding: str | None = None,
        imports: Callable[[Key], bool] | None = None,
    ) -> Module:
        """Load a file, unless it is loaded and not wanted `again`. Import it; give its module."""
        with self._faults.collecting():
            home = self._load_file(path, module, again, encoding)
            self._import(home, module, imports)
        return home

    def _import(self, home: Module, module: Module, wanted: Callable[[Key], bool] | None) -> None:
        if home is not module:
            self.database.import_from(home, module, filter(wanted, home.exports))
            outer, self.machine.source_module = self.machine.source_module, module
            try:
                for goal in home.on_import:
                    self.machine.prove(copy(goal), module)
            finally:
                self.machine.source_module = outer

    def _load_file(self, path: str, module: Module, again: bool, encoding: str | None) -> Module:
        real = os.path.realpath(path)
        earlier = self.loaded.get(real)
        is_library = sources.is_inside(path, sources.LIBRARY)
        if earlier and (
            real in self._including or (earlier.is_whole and (is_library or not again))
        ):
            is_module = earlier.module is not earlier.loaded_into
            if is_module or earlier.module is module or real in self._including:
                return earlier.module
        source = Source(path, self.database.system if is_library else module, self.database)
        if not source.is_shipped:
            source.encoding = encoding or (self.source.encoding if self.source else None)
            source.unchecked.update(self.source.unchecked if self.source else ())
        text = self._text_of(path, source)
        source.modified = os.path.getmtime(path) if os.path.isfile(path) else None
        with self._loading(real, source):
            self._read(text, path, source)
        return source.module

    def _text_of(self, path: str, source: Source) -> str:
        if sources.is_shipped(path):
            return read_text(path)
        self.texts[path] = read_text(path, source.encoding or sources.declared_encoding(path))
        return self.texts[path]

    def load_text(self, text: str, name: str | None = None, module: Module | None = None) -> Module:
        """Load a text. It replaces an earlier one of the same name; one with no name adds."""
        source = Source(name or UNNAMED, module or self.machine.user, self.database)
        source.text = text
        with self._faults.collecting():
            with self._loading(name or f"<text {len(self.loaded)}>", source):
                self._read(text, source.name, source)
            self._import(source.module, source.loaded_into, None)
        return source.module

    def include(self, path: str) -> None:
        real = os.path.realpath(path)
        if self.source is None or real in self._including:
            raise permission_error("include", "source_sink", path)
        self._including.append(real)
        source, outer = self.source, (self.source.folder, self.source.location)
        try:
            source.folder = os.path.dirname(os.path.abspath(path))
            self._read(self._text_of(path, source), path, source)
        finally:
            source.folder, source.location = outer
            self._including.pop()

    def unload(self, path: str) -> None:
        source = self.loaded.pop(os.path.realpath(path), None)
        if source is not None and not source.module.is_library:
            source.definitions.take_back()

    def has_changed(self, path: str) -> bool:
        source = self.loaded.get(os.path.realpath(path))
        if source is None or not source.modified or not os.path.isfile(path):
            return False
        return os.path.getmtime(path) != source.modified

    def reload_changed(self) -> list[str]:
        """Load again each file that has changed on disk, and give their names."""
        changed = [(path, source) for path, source in self.loaded.items() if self.has_changed(path)]
        with self._faults.collecting():
            for path, source in changed:
                name = source.name if os.path.realpath(source.name) == path else path
                self.load_file(name, source.loaded_into, encoding=source.encoding)
        return [source.name for _, source in changed]

    def autoload(self, key: Key) -> Module | None:
        library = sources.library_exports().get(key)
        if library is None or not sources.is_autoloaded(library):
            return None
        return self.load_library(library)

    def load_library(self, name: str) -> Module | None:
        """The module of the library of this name, if there is one. It imports nothing."""
        if name not in self._libraries and name in sources.library_exports().values():
            path = os.path.join(sources.LIBRARY, f"{name}.pl")
            self._libraries[name] = self._load_file(path, self.database.system, False, None)
        return self._libraries.get(name)

    @contextmanager
    def _loading(self, identity: str, source: Source) -> Iterator[None]:
        machine = self.machine
        if identity in self.loaded:
            self.loaded[identity].definitions.take_back()
        self.loaded[identity] = source
        outer = self.source, machine.source_module
        self.source, machine.source_module = source, source.module
        self._including.append(identity)
        outer_flags = {name: machine.flags[name] for name in OF_A_FILE}
        with self._faults.collecting(), RelaxedCollector():
            try:
                yield
                if not source.module.is_library:
                    with self._faults.reporting(source.location):
                        self._add(Sentence("end_of_file", {}, [], source.location, 0), source)
                source.is_whole = True
                if source.module is not source.loaded_into:
                    machine.flags.update(outer_flags)
                if not source.module.is_library:
                    machine.state(Tables).forget()
                if outer[0] is None:
                    self._tell_grammar_slips()
                for goal, location in source.initialization:
                    source.location = location
                    with self._faults.reporting(location):
                        self._run_directive(goal, source)
            finally:
                self._including.pop()
                self.source, machine.source_module = outer

    def _tell_grammar_slips(self) -> None:
        """Wait for the outermost file to end: until then, a missing rule may still come."""
        files, self._with_grammar = self._with_grammar, set()
        for message, location in (
            islice(grammar_slips(self.machine, files), MAX_SHOWN) if files else ()
        ):
            warn(message, location)

    def _read(self, text: str, name: str, source: Source) -> None:
        source.location = Location(name)
        if suffix_of(name) in plugins.READERS:
            source.unchecked.add("discontiguous")
            import_module(plugins.READERS[suffix_of(name)]).consult(self, text, name)
            return
        is_library = source.module.is_library
        reader = Reader(text, name, None, default_flags() if is_library else self.machine.flags)
        may_advise = not source.is_shipped
        while True:
            reader.operators = source.module.operators
            try:
                sentence = reader.read()
                if sentence is None or sentence.term == "end_of_file":
                    if may_advise and (lack := missing_library(text, name, self.database.modules)):
                        warn(lack.message, lack.location)
                    return
                source.location = sentence.location
                self._take(sentence, source)
            except Aborted:
                raise
            except LogicNLPError as error:
                if is_library and isinstance(error, PrologError):
                    raise  # from the caller's own limit, for which its catch/3 is waiting
                if not (isinstance(error, PrologSyntaxError) and source.conditions.is_skipping):
                    if may_advise and (lack := missing_library(text, name, self.database.modules)):
                        self._faults.report(lack, source.location)  # the cause of those to come
                    may_advise = False
                    self._faults.report(error, source.location)

    def _take(self, sentence: Sentence, source: Source) -> None:
        term: Any = sentence.term
        if _is_directive(term) and is_conditional(term[1]):
            source.conditions.follow(term[1], lambda goal: self._holds(goal, source))
            return
        if source.conditions.is_skipping:
            return
        try:
            self._add(sentence, source)
        except PrologError as error:
            if not _is_directive(term) and not error.calls:
                error.explanation = slips.explain(sentence)
            error.machine = self.machine
            raise
        if sentence.singletons and not _is_directive(term) and "singleton" not in source.unchecked:
            warn(slips.singleton_warning(sentence), sentence.location)

    def _add(self, sentence: Sentence, source: Source) -> None:
        source.term, source.variable_names = sentence.term, sentence.variable_names
        item: Any
        for item in expand_term(self.machine, sentence.term, source.module):
            if item == "end_of_file":
                continue
            if _is_directive(item):
                self._run_directive(expand_body(self.machine, item, source.module)[1], source)
            elif is_compound(item, "-->", 2):
                if not source.is_shipped:
                    self._with_grammar.add(source.location.file)
                self.add_grammar_rule(GrammarRule(item, source.location, sentence.variable_names))
            else:
                self.add_clause(item, None)

    def add_grammar_rule(self, rule: GrammarRule) -> None:
        self.add_clause(copy(translate_rule(rule.term)), None, rule.location).rule = rule

    def add_clause(
        self, term: Term, module: Module | None, location: Location | None = None
    ) -> Clause:
        """Add a clause to the file that is loading."""
        source = self.source
        if source is None:
            raise permission_error("compile", "clause", term)
        module = module or source.module
        if is_compound(term, ":-", 2) or is_single_sided_rule(term, module.operators):
            term = expand_body(self.machine, term, module)
        module, clause = self.database.to_clause(term, module, location or source.location)
        predicate = self.database.define(module, key_of(clause.head))
        if predicate.key == ("-", 1) and module is not source.module:
            warn("this defines (-)/1; for a rule, write `:-` with no space in it", source.location)
        source.definitions.add(predicate, clause, may_scatter="discontiguous" in source.unchecked)
        return clause

    def _run_directive(self, goal: Term, source: Source) -> None:
        location = source.location
        if not self._holds(goal, source):
            warn(f"the directive failed: {brief(goal, source.module.operators)}", location)

    def _holds(self, goal: Term, source: Source) -> bool:
        return any(True for _ in self.machine.solve(("once", goal), source.module))


def _is_directive(term: Term) -> bool:
    return type(term) is tuple and len(term) == 2 and term[0] in (":-", "?-")
