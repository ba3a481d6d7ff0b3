"""Goals that need no call: unification, type tests, arithmetic and deterministic built-ins."""

from typing import Any

from logicnlp.engine.base.arithmetic import Arithmetic
from logicnlp.engine.base.bodies import leaves
from logicnlp.engine.compiler.expressions import ExpressionCompiler
from logicnlp.engine.compiler.foreign import builtin_code, function_of
from logicnlp.engine.compiler.runtime import Runtime
from logicnlp.engine.compiler.selection import COMPARISONS
from logicnlp.engine.compiler.source import Line, Scope, Source
from logicnlp.engine.compiler.terms import TermCompiler, occurrences
from logicnlp.engine.database import Module, Predicate
from logicnlp.engine.protocol import Prover
from logicnlp.terms import NIL, Cell, Term, Var, cells, fresh, key_of, list_parts

_ORDERINGS = {"@<": "<", "@>": ">", "@=<": "<=", "@>=": ">="}
_TYPE_TESTS = {
    "var": "type({0}) in VARIABLES",
    "nonvar": "type({0}) not in VARIABLES",
    "atom": "type({0}) is str",
    "integer": "type({0}) is int",
    "float": "type({0}) is float",
    "number": "type({0}) is int or type({0}) is float",
    "atomic": "type({0}) is not tuple and type({0}) not in CELLS",
    "compound": "type({0}) is tuple or type({0}) is FeatureStructure",
    "callable": "type({0}) is tuple or type({0}) is str",
}
_TYPE_PROVED = {"integer": "int", "number": "number", "float": "number", "atom": "str"}
HARMLESS = {  # they raise no error
    *((name, 0) for name in ("!", "true")),
    *((name, 1) for name in _TYPE_TESTS),
    *((name, 2) for name in ("=", "\\=", "==", "\\==", *_ORDERINGS)),
}
_ORDERS = ("=", ">", "<")  # by the result of `compare`
_SMALL_ARITY = 1000


def hides_caller(callee: Predicate) -> bool:
    """Whether an error may come from below a call, with no clause of the program in between."""
    if callee.builtin is not None:
        return bool(callee.meta.strip("?:"))
    return callee.module.is_library and not _only_unifies(callee, set())


def _only_unifies(predicate: Predicate, seen: set[Predicate]) -> bool:
    seen.add(predicate)
    goals: Any = (goal for clause in predicate.clauses for goal in leaves(clause.body))
    for key in map(key_of, goals):
        helper = predicate.module.predicates.get(key)
        if helper is None or helper.builtin:
            if key not in HARMLESS:
                return False
        elif helper not in seen and not _only_unifies(helper, seen):
            return False
    return True


class GoalCompiler:
    def __init__(self, machine: Prover, owner: Predicate, source: Source) -> None:
        self.machine = machine
        self.owner = owner
        self.source = source
        self.emit = source.emit
        self.terms = TermCompiler(source)
        self._expressions = ExpressionCompiler(machine.state(Arithmetic), self.terms, self._value)
        self._arg_operands = "", ""  # the names that `precondition` gave them, for `compile`

    def in_its_module(self, goal: Term) -> tuple[Module, Any]:
        return self.machine.database.strip_module(goal, self.owner.module)

    def callee(self, goal: Any, module: Module | None = None) -> Predicate:
        module = module or self.owner.module
        database, key = self.machine.database, key_of(goal)
        found = database.find(module, key)
        database.note_call(self.owner, key)
        look_up = self.machine.state(Runtime).look_up_at_call
        return found or Predicate(module, key, lambda p: look_up(p.module, p.key))

    def code_of(self, callee: Predicate) -> str:
        """An expression for the code to call. Code that may raise an error is this clause's own."""
        if callee.builtin is not None:
            code = builtin_code(self.machine, callee.builtin)
        elif callee.module.predicates.get(callee.key) is not callee:
            code = self.machine.state(Runtime).look_up_at_call(callee.module, callee.key)
        else:
            return f"{self.source.constant(callee)}.code"
        code.__dict__["clause"] = self.source.clause
        return self.source.constant(code)

    def arguments(self, goal: Any, callee: Predicate, scope: Scope, home: Module) -> list[str]:
        if type(goal) is str:
            return []
        kinds = callee.meta or "?" * (len(goal) - 1)
        return [
            self.terms.build(argument if kind == "?" else (":", home.name, argument), scope)
            for argument, kind in zip(goal[1:], kinds, strict=True)
        ]

    def precondition(self, goal: Any, scope: Scope) -> str | None:
        """What must hold for a goal's code to apply; if it does not, the interpreter takes over."""
        if key_of(goal) == ("length", 2):
            return self._length_is_known(goal, scope)
        if key_of(goal) != ("arg", 3):
            return None
        place = (
            self.source.constant(goal[1]) if type(goal[1]) is int else self._value(goal[1], scope)
        )
        whole = self._value(goal[2], scope)
        self._arg_operands = place, whole
        wanted = {whole: "tuple"} if type(goal[1]) is int else {whole: "tuple", place: "int"}
        tests = [f"type({n}) is {kind}" for n, kind in wanted.items() if scope.types.get(n) != kind]
        if place == whole:  # which cannot be both
            return "False"
        scope.types |= wanted
        return " and ".join([*tests, f"{place} >= 0"])

    def _length_is_known(self, goal: Any, scope: Scope) -> str:
        self.emit(f"count, tail = list_length({self.terms.build(goal[1], scope)})")
        is_proper = f"tail == {self.source.constant(NIL)}"
        if self._is_new(goal[2], scope):
            return is_proper
        return f"{is_proper} or type({self._value(goal[2], scope)}) is int"

    def compile(self, goal: Any, scope: Scope, home: Module) -> None:
        """Emit a call of a built-in for which `is_in_line_builtin` holds."""
        name, arity = key_of(goal)
        if name in ("fail", "false") and not arity:
            self.emit(scope.fail)
        elif (name, arity) == ("=", 2):
            self._unify(goal[1], goal[2], scope)
        elif (name, arity) == ("is", 2):
            value, is_integer = self._expressions.compile("{}", goal[2:], scope)
            self._give(value, goal[1], scope, "int" if is_integer else "number")
        elif (name, arity) == ("arg", 3):
            place, whole = self._arg_operands
            self.emit(f"if not 0 < {place} < len({whole}): {scope.fail}")
            self._give(f"{whole}[{place}]", goal[3], scope)
        elif (name, arity) == ("length", 2):
            if self._is_new(goal[2], scope):
                self._give("count", goal[2], scope, "int")
            else:
                self._call_directly(goal, scope, home, "True")  # in place of a frame
        elif (name, arity) == ("compare", 3) and self._is_new(goal[1], scope):
            left, right = (self.terms.build(side, scope) for side in goal[2:])
            self._give(f"{self.source.constant(_ORDERS)}[compare({left}, {right})]", goal[1], scope)
        elif (name, arity) == ("functor", 3) and type(goal[1]) is Var:
            self._functor(goal, scope, home)
        elif (name, arity) == ("=..", 2) and self._takes_apart(goal, scope):
            whole = self._value(goal[1], scope)
            with self.source.block(f"if type({whole}) is tuple"):
                self._give(f"make_list({whole})", goal[2], scope.branch())
            with self.source.block("else"):
                self._call_directly(goal, scope, home)
        elif (test := self._test(goal, scope)) is not None:
            self.emit(f"if not ({test}): {scope.fail}")
            if name in _TYPE_PROVED and type(goal[1]) is Var:
                scope.types[scope.names[goal[1]]] = _TYPE_PROVED[name]
        elif goal != "true":
            self._call_directly(goal, scope, home)

    def _call_directly(self, goal: Any, scope: Scope, home: Module, *extra: str) -> None:
        callee = self.callee(goal, home)
        assert callee.builtin is not None
        old = set(scope.names.values())
        arguments = [
            self.terms.dereference(argument, scope, "in CELLS") if argument in old else argument
            for argument in self.arguments(goal, callee, scope, home)
        ]
        function = self.source.constant(function_of(self.machine, callee.builtin))
        call = f"{function}({', '.join(['machine', *arguments, *extra])})"
        self.emit(f"if not {call}: {scope.fail}", Line(self.source.clause, callee.key))
        self.terms.note_binding(scope)

    def _functor(self, goal: Any, scope: Scope, home: Module) -> None:
        if goal[1] in scope.names:
            whole, taking = self._value(goal[1], scope), scope.branch()
            with self.source.block(f"if type({whole}) is tuple"):
                self._give(f"{whole}[0]", goal[2], taking)
                self._give(f"len({whole}) - 1", goal[3], taking)
        elif goal[1] not in cells(goal[1:]):
            name, arity = self._value(goal[2], scope), self._value(goal[3], scope)
            is_plain = f"type({name}) is str and type({arity}) is int"
            with self.source.block(f"if {is_plain} and 0 <= {arity} < {_SMALL_ARITY}"):
                self._give(f"most_general({name}, {arity})", goal[1], scope.branch())
        else:
            return self._call_directly(goal, scope, home)
        with self.source.block("else"):
            self._call_directly(goal, scope, home)

    def _takes_apart(self, goal: Any, scope: Scope) -> bool:
        """Whether `=..` is given a term, and a list that cannot turn out to be no list."""
        tail: Any = list_parts(goal[2])[1]
        is_open = self._is_new(tail, scope) and occurrences(goal)[tail] == 1
        return type(goal[1]) is Var and goal[1] in scope.names and (is_open or tail == NIL)

    @staticmethod
    def _is_new(term: Term, scope: Scope) -> bool:
        return type(term) is Var and term not in scope.names

    def _give(self, value: str, term: Any, scope: Scope, kind: str | None = None) -> None:
        """Unify a term with the value of an expression."""
        is_new = self._is_new(term, scope)
        holder = term if is_new else fresh()
        name = self.terms.introduce(holder, scope)
        self.emit(f"{name} = {value}")
        if kind is not None:
            scope.types[name] = kind
        if type(term) is not Var:
            self.terms.match(name, term, scope)
        elif not is_new:
            self.terms.match(scope.names[term], holder, scope)

    def _unify(self, left: Term, right: Term, scope: Scope) -> None:
        if type(right) is Var and (type(left) is not Var or right not in scope.names):
            left, right = right, left
        if type(left) is Var and left not in scope.names and left not in cells(right):
            value = self.terms.build(right, scope)
            self.emit(f"{self.terms.introduce(left, scope)} = {value}")
        else:
            self.terms.match(self._named(left, scope), right, scope)

    def _named(self, term: Term, scope: Scope) -> str:
        value = self.terms.build(term, scope)
        if isinstance(term, Cell) and term in scope.names:
            return value
        name = self.source.new_name("t")
        self.emit(f"{name} = {value}")
        return name

    def _value(self, term: Term, scope: Scope) -> str:
        name = self.terms.dereference(self._named(term, scope), scope)
        if type(term) is Var:
            scope.names[term] = name
        return name

    def _test(self, goal: Any, scope: Scope) -> str | None:
        name, arity = key_of(goal)
        if arity == 1 and name in _TYPE_TESTS:
            return _TYPE_TESTS[name].format(self._fully(goal[1], scope))
        if arity != 2:
            return None
        if name in COMPARISONS:
            return self._expressions.compile(f"{{}} {COMPARISONS[name]} {{}}", goal[1:], scope)[0]
        if name in ("==", "\\=="):
            same = self._identity(goal[1], goal[2], scope)
            return same if name == "==" else f"not ({same})"
        if name in _ORDERINGS:
            left, right = (self.terms.build(side, scope) for side in goal[1:])
            return f"compare({left}, {right}) {_ORDERINGS[name]} 0"
        return None

    def _fully(self, term: Term, scope: Scope) -> str:
        """As `_value`, but through attributed variables too. The plain kind is quicker to test."""
        name = self._value(term, scope)
        if name not in scope.types and isinstance(term, Cell):
            self.emit(f"if type({name}) is Attributed: {name} = deref({name})")
        return name

    def _identity(self, left: Term, right: Term, scope: Scope) -> str:
        if type(right) is str or type(right) is int:
            value, constant = self._fully(left, scope), self.source.constant(right)
            return f"type({value}) is {type(right).__name__} and {value} == {constant}"
        return f"is_identical({self.terms.build(left, scope)}, {self.terms.build(right, scope)})"
