"""Arithmetic in line: Python's own when every variable is an integer, else the checked kind."""

from collections.abc import Callable
from typing import Any

from logicnlp.engine.base.arithmetic import Arithmetic
from logicnlp.engine.compiler.source import Scope
from logicnlp.engine.compiler.terms import TermCompiler, is_within
from logicnlp.terms import Term, Var, key_of, variables

_INTEGER_OPERATORS = {"+": "+", "-": "-", "/\\": "&", "\\/": "|", "xor": "^"}
# Safe in line with a positive constant on the right: no error, and no sudden growth.
_BY_CONSTANT = {"*": "*", "mod": "%", "div": "//", ">>": ">>"}
_INTEGER_FUNCTIONS = {*_INTEGER_OPERATORS, *_BY_CONSTANT, "//", "rem", "<<", "min", "max", "abs"}
_MAX_EXPRESSION_SIZE = 80
_MAX_EXPRESSION_DEPTH = 20


class ExpressionCompiler:
    def __init__(
        self, arithmetic: Arithmetic, terms: TermCompiler, value_of: Callable[[Term, Scope], str]
    ) -> None:
        self._arithmetic = arithmetic
        self._terms = terms
        self._constant = terms.source.constant
        self._value_of = value_of

    def compile(self, form: str, expressions: tuple[Term, ...], scope: Scope) -> tuple[str, bool]:
        """Code for `form`, with the values of the expressions in place of its `{}`s, and whether
        those are sure to be integers."""
        unknowns = variables(("all", *expressions))
        if len(unknowns) > _MAX_EXPRESSION_SIZE:
            return form.format(*(self._evaluated(e, scope) for e in expressions)), False
        names = [self._value_of(unknown, scope) for unknown in unknowns]
        codes, are_integers = zip(
            *(self._expression(e, scope, True) for e in expressions), strict=True
        )
        tests = [f"type({name}) is int" for name in names if scope.types.get(name) != "int"]
        if not tests:
            return form.format(*codes), all(are_integers)
        general = form.format(*(self._expression(e, scope, False)[0] for e in expressions))
        return f"({form.format(*codes)}) if {' and '.join(tests)} else ({general})", False

    def _evaluated(self, term: Term, scope: Scope) -> str:
        return f"{self._constant(self._arithmetic.evaluate)}({self._terms.build(term, scope)})"

    def _expression(self, term: Any, scope: Scope, on_integers: bool) -> tuple[str, bool]:
        """Code for an arithmetic expression, and whether its value is sure to be an integer."""
        if type(term) is int or type(term) is float:
            return self._constant(term), type(term) is int
        if type(term) is Var:
            kind = "int" if on_integers else scope.types.get(scope.names[term])
            if kind in ("int", "number"):
                return scope.names[term], kind == "int"
        functions = self._arithmetic.functions
        is_small = is_within(term, _MAX_EXPRESSION_SIZE, _MAX_EXPRESSION_DEPTH)
        if type(term) is not tuple or key_of(term) not in functions or not is_small:
            return self._evaluated(term, scope), False
        operands = [self._expression(operand, scope, on_integers) for operand in term[1:]]
        codes = [code for code, _ in operands]
        are_integers = all(is_integer for _, is_integer in operands)
        if are_integers and len(codes) == 2:
            operator = _INTEGER_OPERATORS.get(term[0])
            if operator is None and type(term[2]) is int and 0 < term[2] < 2**32:
                operator = _BY_CONSTANT.get(term[0])
            if operator is not None:
                return f"({codes[0]} {operator} {codes[1]})", True
        call = f"{self._constant(functions[key_of(term)])}({', '.join(codes)})"
        return call, are_integers and term[0] in _INTEGER_FUNCTIONS
