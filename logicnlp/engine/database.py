"""Predicates, the modules that hold them, and the rule by which a name finds one.

A module sees its own predicates, then its imports, then (unless it is a library) those of
`user`, then the built-ins, then whatever a library exports.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from logicnlp.engine.base.arguments import need_atom, need_callable
from logicnlp.engine.base.bodies import to_body
from logicnlp.engine.base.errors import permission_error
from logicnlp.engine.base.registry import Builtin, Frame
from logicnlp.engine.base.single_sided import as_plain_clause, is_single_sided_rule, no_match_clause
from logicnlp.engine.clauses import Clause, ClauseStore, GrammarRule
from logicnlp.errors import Location
from logicnlp.syntax import Operators
from logicnlp.terms import TRUSTED_STEPS, Compound, Key, Term, copy, deref, key_of, require_finite

Code: TypeAlias = Callable[[Frame], Frame | None]

# What ISO defines cannot be redefined; any other built-in gives way to a program's own.
_ISO = {
    0: "! true fail false repeat halt nl flush_output at_end_of_stream",
    1: r"""call \+ once throw halt var nonvar atom number integer float atomic compound callable
        ground acyclic_term asserta assertz retract retractall abolish current_predicate
        current_input current_output set_input set_output close flush_output at_end_of_stream nl
        get_char peek_char put_char get_code peek_code put_code get_byte peek_byte put_byte read
        write writeq write_canonical""",
    2: r""", ; -> *-> : call = \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >= subsumes_term
        unify_with_occurs_check sort keysort copy_term term_variables clause close stream_property
        set_stream_position get_char peek_char put_char get_code peek_code put_code get_byte
        peek_byte put_byte read read_term write writeq write_canonical write_term char_conversion
        current_char_conversion atom_length atom_chars atom_codes char_code number_chars
        number_codes set_prolog_flag current_prolog_flag""",
    3: """call catch compare functor arg findall bagof setof open read_term write_term op current_op
        atom_concat""",
    4: "call open",
    5: "call sub_atom",
    **dict.fromkeys((6, 7, 8), "call"),
}
PROTECTED = frozenset((name, arity) for arity, names in _ISO.items() for name in names.split())


# In `user`, any file may add to these, and so may assert/1.
_HOOKS = {("file_search_path", 2), ("library_directory", 1), ("portray", 1), ("message_hook", 3)}
TERM_HOOKS = (("term_expansion", 2), ("term_expansion", 4))
GOAL_HOOKS = (("goal_expansion", 2), ("goal_expansion", 4))


class Predicate:
    """Callers run `code`, which is made on the first call after each change."""

    __slots__ = (
        "_link", "builtin", "clauses", "code", "dependents", "dynamic", "file", "is_settled",
        "key", "meta", "module", "multifile", "no_match", "on_change", "scattered", "wrapper",
    )  # fmt: skip

    def __init__(self, module: "Module", key: Key, link: Callable[["Predicate"], Code]) -> None:
        self.module = module
        self.key = key
        self.clauses = ClauseStore()
        self.builtin: Builtin | None = None
        self.meta = ""
        self.file: str | None = None
        self.dynamic = self.multifile = self.scattered = False
        self.is_settled = False  # dynamic, but with code that holds only for the present clauses
        self.wrapper: Callable[[Code], Code] | None = None
        self.no_match: Clause | None = None  # the last clause, after `=>` rules
        self.dependents: set[Predicate] = set()  # whose code counts on these clauses
        self.on_change: set[Callable[[], object]] = set()  # each is called once
        self._link = link
        self.code: Code = self._first_call

    def _first_call(self, frame: Frame) -> Frame | None:
        if self.code == self._first_call:
            self.code = self._link(self)
        return self.code(frame)

    def unlink(self) -> None:
        self.is_settled = False
        self.clauses.calls_since_change = 0
        self.code = self._first_call

    def forget_code(self) -> None:
        """Drop the code, and all that was worked out from the clauses."""
        changed = [self]
        for predicate in changed:  # it grows as it is read
            predicate.unlink()
            while predicate.on_change:
                predicate.on_change.pop()()
            changed += predicate.dependents
            predicate.dependents.clear()

    def compile_again(self) -> None:
        """Drop code that is still right, but slow."""
        self.unlink()
        for clause in self.clauses:
            if clause.code is not None:
                clause.code, clause.uses = None, 0

    def forget_all_code(self) -> None:
        """Drop the code of single clauses too, which holds links to other predicates."""
        self.forget_code()
        for clause in self.clauses:
            clause.code, clause.uses = None, 0

    @property
    def indicator(self) -> Compound:
        return ("/", *self.key)

    @property
    def is_system(self) -> bool:
        """Whether it is built in or comes from a library."""
        return self.builtin is not None or self.module.is_library


class Module:
    def __init__(self, name: str, operators: Operators, *, is_library: bool = False) -> None:
        self.name = name
        self.operators = operators
        self.is_library = is_library
        self.predicates: dict[Key, Predicate] = {}
        self.imports: dict[Key, Module] = {}
        self.meanings: dict[Key, Predicate] = {}  # what calls here have found, wherever it is
        self.exports: list[Key] = []
        self.on_import: list[Term] = []  # goals for each importer: operators and declarations
        self.start_symbol: Term | None = None
        self.redefined: set[Key] = set()  # by `redefine_system_predicate/1`

    def protects(self, key: Key) -> bool:
        return key in PROTECTED and key not in self.redefined

    @property
    def grammar_rules(self) -> list[GrammarRule]:
        """The grammar rules that are loaded here, in the order that they were read."""
        clauses = [c for p in self.predicates.values() for c in p.clauses if c.rule is not None]
        clauses.sort(key=lambda clause: clause.serial)
        return [clause.rule for clause in clauses if clause.rule is not None]


class Database:
    def __init__(
        self,
        builtins: Iterable[Builtin],
        link: Callable[[Predicate], Code],
        autoload: Callable[[Key], Module | None],
        load_library: Callable[[str], Module | None],
    ) -> None:
        self.system = Module("system", Operators(), is_library=True)
        self.user = Module("user", Operators(self.system.operators))
        self.modules = {"system": self.system, "user": self.user}
        self.builtins = {(builtin.name, builtin.arity): builtin for builtin in builtins}
        self.generation = 0
        self.has_delayed_goals = False  # whether any variable has been given an attribute
        self.link = link
        self._autoload = autoload
        self._load_library = load_library
        self._callers: defaultdict[Key, set[Predicate]] = defaultdict(set)
        self._askers: defaultdict[Key, set[Module]] = defaultdict(set)

    def module(self, name: str) -> Module:
        """The module of this name: a library's if there is one, else a new one if need be."""
        if name not in self.modules:
            self._load_library(name)
        return self.modules.get(name) or self.new_module(name, is_library=False)

    def new_module(self, name: str, *, is_library: bool) -> Module:
        """The module for a file that declares this name. A program's wins over a library's."""
        known = self.modules.get(name)
        if known is not None and (known.is_library == is_library or known is self.system):
            return known
        operators = Operators((self.system if is_library else self.user).operators)
        module = Module(name, operators, is_library=is_library)
        if known is not None:
            library = module if is_library else known
            library.name = f"library({name})"
            self.modules[library.name] = library
            self.forget_all_code()
        self.modules[module.name] = module
        return module

    def import_from(self, exporter: Module, module: Module, keys: Iterable[Key]) -> None:
        for key in keys:
            if module.imports.get(key) is not exporter:
                module.imports[key] = exporter
                self.note_new_meaning(key)

    def strip_module(self, term: Term, module: Module) -> tuple[Module, Term]:
        """The innermost module that qualifies a term, and the dereferenced rest."""
        if type(term) is not tuple:
            term = deref(term)
        steps = 0
        while type(term) is tuple and term[0] == ":" and len(term) == 3:
            name = term[1] if type(term[1]) is str else need_atom(term[1])
            module = self.modules.get(name) or self.module(name)
            term = term[2] if type(term[2]) is tuple else deref(term[2])
            steps += 1
            if steps == TRUSTED_STEPS:
                require_finite(term)
        return module, term

    def predicates(self) -> Iterator[Predicate]:
        return (p for module in list(self.modules.values()) for p in [*module.predicates.values()])

    def find(self, module: Module, key: Key, *, autoload: bool = True) -> Predicate | None:
        """The predicate that a call in `module` means."""
        predicate = module.predicates.get(key) or self._imported(module, key)
        if predicate is None and not module.is_library and module is not self.user:
            predicate = self.user.predicates.get(key) or self._imported(self.user, key)
        predicate = predicate or self.system.predicates.get(key)
        if predicate is None and key in self.builtins:
            predicate = self.add_builtin(self.system, self.builtins[key])
        if predicate is None and autoload and (library := self._autoload(key)):
            predicate = library.predicates.get(key) or self._imported(library, key)
        return predicate

    def meaning(self, module: Module, key: Key) -> Predicate | None:
        """As `find`, and kept in `module.meanings` for the next call."""
        predicate = self.find(module, key)
        if predicate is not None:
            module.meanings[key] = predicate
            self._askers[key].add(module)
        return predicate

    def is_builtin(self, module: Module, key: Key) -> bool:
        predicate = self.find(module, key, autoload=False)
        return predicate is not None and predicate.builtin is not None

    def _imported(self, module: Module, key: Key) -> Predicate | None:
        for _ in self.modules:  # an import may be a re-export, and those may form a ring
            exporter = module.imports.get(key)
            if exporter is None:
                break
            if key in exporter.predicates:
                return exporter.predicates[key]
            module = exporter
        return None

    def note_call(self, caller: Predicate, key: Key) -> None:
        """Remember that compiled code has fixed what `key` means."""
        self._callers[key].add(caller)

    def note_new_meaning(self, key: Key) -> None:
        self.generation += 1
        for module in self._askers.pop(key, ()):
            module.meanings.pop(key, None)
        for caller in self._callers.pop(key, ()):
            caller.forget_all_code()

    def forget_all_code(self) -> None:
        for module in self.modules.values():
            module.meanings.clear()
        for predicate in self.predicates():
            predicate.forget_all_code()

    def add_builtin(self, module: Module, builtin: Builtin) -> Predicate:
        key = (builtin.name, builtin.arity)
        predicate = module.predicates[key] = Predicate(module, key, self.link)
        predicate.builtin, predicate.meta = builtin, builtin.meta
        if module is not self.system:
            self.note_new_meaning(key)
        return predicate

    def replace_with_builtin(self, module: Module, builtin: Builtin) -> None:
        key = (builtin.name, builtin.arity)
        self.undefine(module.predicates.get(key) or self.define(module, key))
        self.add_builtin(module, builtin)

    def define(self, module: Module, key: Key) -> Predicate:
        """The predicate that clauses for `key` in `module` belong to, made if need be."""
        if module is self.system and key in (*TERM_HOOKS, *GOAL_HOOKS):
            module = self.user  # they are meant for every program, and so are those of `user`
        predicate = module.predicates.get(key)
        if predicate is not None and predicate.builtin is None:
            return predicate
        is_protected = module.protects(key) and not module.is_library
        if is_protected or predicate is not None or module is self.system:
            raise permission_error("modify", "static_procedure", ("/", *key))
        predicate = module.predicates[key] = Predicate(module, key, self.link)
        predicate.dynamic = predicate.multifile = module is self.user and key in _HOOKS
        self.note_new_meaning(key)
        return predicate

    def undefine(self, predicate: Predicate) -> None:
        self.erase(predicate, predicate.clauses)
        del predicate.module.predicates[predicate.key]
        predicate.forget_code()
        self.note_new_meaning(predicate.key)

    def to_clause(
        self, term: Term, module: Module, location: Location | None = None
    ) -> tuple[Module, Clause]:
        """A clause made from a term that nothing else will bind, and the module of its head."""
        module, head = self.strip_module(term, module)
        body: Term = "true"
        is_single_sided = is_single_sided_rule(head, module.operators)
        if is_single_sided:
            head = as_plain_clause(head)
        if type(head) is tuple and head[0] == ":-" and len(head) == 3:
            body_module, body = module, to_body(head[2])
            module, head = self.strip_module(head[1], module)
            if module is not body_module and body != "true":
                body = (":", body_module.name, body)
        head = need_callable(head)
        clause = Clause(head[0] if len(head) == 1 else head, body, location)  # p() is p
        clause.is_single_sided = is_single_sided
        return module, clause

    def add(self, predicate: Predicate, clause: Clause, *, at_front: bool = False) -> None:
        self.generation += 1
        clause.serial = self.generation
        predicate.clauses.add(clause, at_front)
        if clause.is_single_sided:
            if predicate.no_match is not None and predicate.no_match.alive:
                predicate.clauses.erase(predicate.no_match)
            predicate.no_match = Clause(*no_match_clause(predicate.key), clause.location)
            predicate.clauses.add(predicate.no_match)
        if predicate.is_settled or not predicate.dynamic:
            predicate.forget_code()

    def erase(self, predicate: Predicate, clauses: Iterable[Clause]) -> None:
        self.generation += 1
        for clause in clauses:
            if clause.alive:
                predicate.clauses.erase(clause)
        if predicate.no_match and predicate.no_match.alive and len(predicate.clauses) == 1:
            predicate.clauses.erase(predicate.no_match)
        if predicate.is_settled or not predicate.dynamic:
            predicate.forget_code()

    def updatable(self, module: Module, key: Key) -> Predicate | None:
        """The dynamic predicate that an update in `module` means, if there is one yet."""
        predicate = module.predicates.get(key) or self._imported(module, key)
        if predicate is not None and predicate.dynamic:
            return predicate
        is_overridable = predicate is None or (
            predicate.module is not module and predicate.is_system
        )
        if module.protects(key) or not is_overridable:
            raise permission_error("modify", "static_procedure", ("/", *key))
        return None

    def make_dynamic(self, module: Module, key: Key) -> Predicate:
        predicate = self.define(module, key)
        predicate.dynamic = True
        predicate.forget_code()
        return predicate

    def assert_clause(
        self, term: Term, module: Module, *, at_front: bool = False
    ) -> tuple[Predicate, Clause]:
        module, term = self.strip_module(term, module)
        term = copy(term, attributes=False)
        if type(term) is tuple and len(term) > 1 and term[0] not in (":-", "=>"):
            clause = Clause(term, "true")
        else:
            module, clause = self.to_clause(term, module)
        key = key_of(clause.head)
        predicate = self.updatable(module, key) or self.make_dynamic(module, key)
        self.add(predicate, clause, at_front=at_front)
        return predicate, clause
