"""Code that builds the terms of a clause, and that unifies with them without building them."""

from collections import Counter
from itertools import count
from typing import Any

from logicnlp.engine.compiler.source import Scope, Source, tuple_of
from logicnlp.terms import Attributed, Cell, FeatureStructure, Term, Var, cells, is_ground

# Past these, a term is copied from a template: CPython limits the nesting of an expression.
_MAX_BUILT_DEPTH = 24
_MAX_BUILT_SIZE = 300
_MAX_MATCHED_DEPTH = 8
_MAX_MATCHED_ARITY = 32
_MANY_VARIABLES = 6


def _parts(term: Term) -> tuple[Term, ...]:
    if type(term) is FeatureStructure:
        return (term.category, *term.features.values())
    return term[1:] if type(term) is tuple else ()


def is_within(term: Term, max_size: int, max_depth: int) -> bool:
    """Whether a term, written out as a tree, has at most this many nodes and levels."""
    level, size = [term], 1
    for _ in range(max_depth):
        level = [part for node in level for part in _parts(node)]
        size += len(level)
        if size > max_size or not level:
            break
    return not level and size <= max_size


def occurrences(term: Term) -> Counter[Cell]:
    """How often each cell occurs. The inside of a feature structure counts once."""
    found: Counter[Cell] = Counter()
    pending = [term]
    while pending:
        term = pending.pop()
        if type(term) is tuple:
            pending += term
        elif isinstance(term, Cell):
            found[term] += 1
            if found[term] == 1:
                pending += _parts(term)
    return found


class TermCompiler:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.emit = source.emit
        self._homes: dict[tuple[object, Cell], str] = {}
        self._spares = count()

    def begin_clause(self, clause: Term, scope: Scope) -> None:
        """Note the void variables. Copy the structures and value sets that occur twice, which
        cannot be built where they are used."""
        self.source.local_numbers = count()
        times = occurrences(clause)
        scope.voids = frozenset(cell for cell in times if times[cell] == 1)
        shared = [cell for cell in times if times[cell] > 1 and type(cell) is not Var]
        if shared:
            every = list(cells(("cells", *shared)))
            names = tuple_of(["_", *(self.introduce(cell, scope) for cell in every)])
            self.emit(f"{names} = copy({self.source.constant(('cells', *every))})")

    def begin_statement(self) -> None:
        """No expression that was built so far is still to be used."""
        self._spares = count()

    def introduce(self, cell: Cell, scope: Scope) -> str:
        """The name for a cell's first value: the same in every branch, so that branches join."""
        key = (self.source.local_numbers, cell)  # clauses from one expansion may share a cell
        if key not in self._homes:
            self._homes[key] = self.source.new_name("x")
        scope.names[cell] = self._homes[key]
        return self._homes[key]

    def note_binding(self, scope: Scope, *, may_wake: bool = True) -> None:
        self.source.bindings += 1
        scope.followed.clear()
        scope.has_bound = bool(scope.alternatives)
        scope.may_have_woken |= may_wake

    def build(self, term: Term, scope: Scope) -> str:
        """An expression for a term. Its new variables are made by statements."""
        if isinstance(term, Cell) and term in scope.names:
            return scope.names[term]
        if type(term) is Var:
            return self._new_variable(self.introduce(term, scope))
        if type(term) is str or type(term) is int:
            return self.source.constant(term)
        if is_within(term, _MAX_BUILT_SIZE, _MAX_BUILT_DEPTH):
            return self._build_small(term, scope) or self.source.constant(term)
        if is_ground(term):
            return self.source.constant(term)
        held = [cell for cell in cells(term) if type(cell) is Var or cell in scope.names]
        values = tuple_of([self.build(cell, scope) for cell in held])
        return f"instantiate({self.source.constant(term)}, {self.source.constant(held)}, {values})"

    def _new_variable(self, name: str, birth: str = "next(BIRTHS)") -> str:
        self.emit(f"{name} = Var(); {name}.ref = None; {name}.birth = {birth}")
        return name

    def _build_small(self, term: Any, scope: Scope) -> str | None:
        """None if the term is ground."""
        constant = self.source.constant
        if isinstance(term, Cell) and term in scope.names:
            return scope.names[term]
        if type(term) is Var:
            if term not in scope.voids:
                return self._new_variable(self.introduce(term, scope))
            number = next(self._spares)  # the voids of one statement are born together
            return self._new_variable(f"v{number}", "birth" if number else "birth = next(BIRTHS)")
        if type(term) is Attributed:
            return f"Attributed({constant(term.values)}, {{}})"
        built = [self._build_small(part, scope) for part in _parts(term)]
        if type(term) is not FeatureStructure and not any(built):
            return None
        parts = [code or constant(part) for code, part in zip(built, _parts(term), strict=True)]
        if type(term) is tuple:
            return tuple_of([constant(term[0]), *parts])
        pairs = zip(map(constant, term.features), parts[1:], strict=True)
        return f"FeatureStructure({parts[0]}, {{{', '.join(f'{k}: {v}' for k, v in pairs)}}})"

    def dereference(self, name: str, scope: Scope, through: str = "is Var") -> str:
        """A name for the value at the end of a chain of cells of some types.

        By default the chain stops at an attributed variable, which slow paths deal with.
        """
        if name in scope.types or (name in scope.followed and through == "is Var"):
            return name
        name = self._changeable(name, scope)
        scope.followed.add(name)
        self.emit(f"while type({name}) {through} and {name}.ref is not None: {name} = {name}.ref")
        return name

    def _changeable(self, name: str, scope: Scope) -> str:
        if not scope.has_bound:
            return name
        twin = self.source.new_name("t")
        self.emit(f"{twin} = {name}")
        return twin

    def match(self, name: str, term: Term, scope: Scope) -> None:
        """Unify the value called `name` with a term."""
        if type(term) is Var and term not in scope.names:
            scope.names[term] = name
            return
        if not isinstance(term, Cell):
            name = self._changeable(name, scope)
        self._match(name, term, scope, _MAX_MATCHED_DEPTH)
        self.note_binding(scope)
        self.begin_statement()

    def match_selected(self, name: str, term: Term, scope: Scope) -> None:
        """As `match`, for a value that is no variable, and that a switch found to fit the term."""
        if type(term) is tuple and len(term) <= _MAX_MATCHED_ARITY:
            if self._take_apart(name, term, scope, _MAX_MATCHED_DEPTH, is_bound=True):
                self.note_binding(scope)
                self.begin_statement()
        elif type(term) is int:
            self.emit(f"if type({name}) is not int: {scope.fail}")
        elif type(term) is not str:
            self.match(name, term, scope)

    def _match(self, name: str, term: Any, scope: Scope, depth: int) -> None:
        if type(term) is Var:
            self._match_value(name, scope.names[term], scope)
        elif type(term) is str or type(term) is int:
            value = self.source.constant(term)
            differs = f"{name} != {value}" + f" or type({name}) is not int" * (type(term) is int)
            self._follow_or_bind(name, term, scope)
            with self.source.block("else"):
                is_constrained = f"type({name}) is Attributed and unify({name}, {value})"
                self.emit(f"if ({differs}) and not ({is_constrained}): {scope.fail}")
        elif type(term) is tuple and depth and len(term) <= _MAX_MATCHED_ARITY:
            self._follow_or_bind(name, term, scope.branch())
            with self.source.block("else"):
                self._take_apart(name, term, scope, depth)
        else:
            self.begin_statement()
            self.emit(f"if not unify({name}, {self.build(term, scope)}): {scope.fail}")

    def _match_value(self, name: str, value: str, scope: Scope) -> None:
        may_bind = f"type({name}) is Var and {name}.ref is None"
        if value not in scope.types:
            self.emit(f"value = {value}")
            self.emit("while type(value) is Var and value.ref is not None: value = value.ref")
            value = "value"
            may_bind += f" and type({value}) not in VARIABLES"
        self.emit(f"if {may_bind}: {name}.ref = {value}; trail.append({name})")
        self.emit(f"elif {name} is not {value} and not unify({name}, {value}): {scope.fail}")

    def _follow_or_bind(self, name: str, term: Term, scope: Scope) -> None:
        """A loop that binds a variable to the term. Its `else` is for any other value."""
        with self.source.block(f"while type({name}) is Var"):
            with self.source.block(f"if {name}.ref is None"):
                self.begin_statement()
                built = self._build_apart(term, scope) or self.build(term, scope)
                self.emit(f"{name}.ref = {built}; trail.append({name}); break")
            self.emit(f"{name} = {name}.ref")

    def _build_apart(self, term: Term, scope: Scope) -> str | None:
        """Build a large term by a call, which is compiled only if it is made. A head has such code
        for each of its compounds, and most of it never runs."""
        every = list(cells(term)) if type(term) is tuple else []
        known = {cell: scope.names[cell] for cell in every if cell in scope.names}
        if len(every) - len(known) < _MANY_VARIABLES:
            return None
        inner = Scope()
        inner.voids = scope.voids
        new = [c for c in every if type(c) is Var and c not in known and c not in scope.voids]

        def write() -> None:
            self.emit(f"{tuple_of([self.introduce(cell, inner) for cell in known])} = frame")
            self.begin_statement()
            built = self.build(term, inner)
            self.emit(f"return {tuple_of([built, *(inner.names[cell] for cell in new)])}")

        results = tuple_of(["built", *(self.introduce(cell, scope) for cell in new)])
        self.emit(f"{results} = {self.source.define_later(write)}({tuple_of(known.values())})")
        return "built"

    def _take_apart(
        self, name: str, term: tuple[Any, ...], scope: Scope, depth: int, is_bound: bool = False
    ) -> bool:
        """Says whether the code may bind a part of the value."""
        targets, later = [], []
        for argument in term[1:]:
            if type(argument) is not Var or argument in scope.names:
                targets.append(self.source.new_name("t"))
                later.append((targets[-1], argument))
            else:
                targets.append("_" if argument in scope.voids else self.introduce(argument, scope))
        functor, pattern = self.source.constant(term[0]), tuple_of(["name", *targets])
        with self.source.block(f"match {name}"):
            self.emit(f"case {pattern} if name == {functor}: pass")
            with self.source.block("case _"):
                if is_bound:
                    self.emit(scope.fail)
                else:
                    shaped = f"(built := shaped({name}, {functor}, {len(targets)}))"
                    self.emit(f"if type({name}) is not Attributed or not {shaped}: {scope.fail}")
                    self.emit(f"{pattern} = built")
        for target, argument in later:
            self._match(target, argument, scope, depth - 1)
        return bool(later)
