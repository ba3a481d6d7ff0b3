"""Evaluates arithmetic expressions. Each function takes numbers, and raises ISO's errors."""

import math
import operator
import time
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

from logicnlp.engine.base.errors import (
    evaluation_error,
    instantiation_error,
    resource_error,
    type_error,
)
from logicnlp.engine.base.flags import HasFlags
from logicnlp.terms import NIL, TRUSTED_STEPS, Key, String, Term, Var, deref, key_of, require_finite

if TYPE_CHECKING:
    from random import Random

Number: TypeAlias = int | float

MAX_INTEGER_BITS = 1 << 22  # about 1.26 million digits


def _check_size(bits: float) -> None:
    if bits > MAX_INTEGER_BITS:
        raise resource_error("integer_size", f"an integer may have {MAX_INTEGER_BITS:,} bits")


def _on_floats(function: Callable[..., Any]) -> Callable[..., Any]:
    def checked(*numbers: Number) -> Any:
        try:
            result = function(*numbers)
        except OverflowError:
            raise evaluation_error("float_overflow") from None
        except ZeroDivisionError:
            raise evaluation_error("zero_divisor") from None
        except ValueError:
            raise evaluation_error("undefined") from None
        if result in (math.inf, -math.inf) and not any(n in (math.inf, -math.inf) for n in numbers):
            raise evaluation_error("float_overflow")
        return result

    return checked


def _on_integers(function: Callable[..., int]) -> Callable[..., int]:
    def checked(*numbers: Number) -> int:
        for number in numbers:
            if type(number) is not int:
                raise type_error("integer", number)
        try:
            return function(*numbers)
        except ZeroDivisionError:
            raise evaluation_error("zero_divisor") from None
        except ValueError:
            raise evaluation_error("undefined") from None

    return checked


_float_add, _float_subtract = _on_floats(operator.add), _on_floats(operator.sub)
_float_multiply, _float_divide = _on_floats(operator.mul), _on_floats(operator.truediv)
_float_power = _on_floats(math.pow)


def _add(x: Number, y: Number) -> Any:
    return x + y if type(x) is int is type(y) else _float_add(x, y)


def _subtract(x: Number, y: Number) -> Any:
    return x - y if type(x) is int is type(y) else _float_subtract(x, y)


def _multiply(x: Number, y: Number) -> Any:
    if type(x) is int and type(y) is int:
        if not -(1 << 30) < x < 1 << 30:
            _check_size(x.bit_length() + y.bit_length())
        return x * y
    return _float_multiply(x, y)


def _quotient(x: int, y: int) -> int:
    return x // y if (x < 0) == (y < 0) else -(-x // y)


def _quickly(function: Callable[[int, int], int]) -> Callable[[Any, Any], int]:
    """An integer division, with a short way for the usual operands."""
    checked = _on_integers(function)
    return lambda x, y: function(x, y) if type(x) is int is type(y) and y else checked(x, y)


def _shift(x: int, places: int) -> int:
    if places < 0:
        return x >> -places
    _check_size(x and x.bit_length() + places)
    return x and x << places


def _power(x: Number, y: Number) -> Any:
    if type(x) is not int or type(y) is not int:
        if x == 0 and y < 0:
            raise evaluation_error("zero_divisor")
        return _float_power(x, y)
    if x in (1, -1):
        return x ** (y % 2)
    if y < 0:
        raise type_error("float", x) if x else evaluation_error("zero_divisor")
    _check_size((abs(x).bit_length() - 1) * y)
    return x**y


def _round(x: Number) -> int:
    whole = math.trunc(x)
    return whole + (1 if x > 0 else -1) * (abs(x - whole) >= 0.5)


def _atan2(y: Number, x: Number) -> float:
    if x == y == 0:
        raise ValueError
    return math.atan2(y, x)


_CONSTANTS: dict[str, Number] = {
    "pi": math.pi, "e": math.e, "inf": math.inf, "infinite": math.inf, "nan": math.nan,
    "epsilon": 2.0**-52, "max_integer": 2**63 - 1, "min_integer": -(2**63),
    "max_tagged_integer": 2**60 - 1, "min_tagged_integer": -(2**60),
}  # fmt: skip
_FROM_MATH = """sqrt sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log log2 log10
    floor lgamma erf erfc"""
_FLOAT_FUNCTIONS: dict[Key, Callable[..., Any]] = {
    **{(name, 1): getattr(math, name) for name in _FROM_MATH.split()},
    ("float", 1): float,
    ("ceiling", 1): math.ceil,
    ("truncate", 1): math.trunc,
    ("trunc", 1): math.trunc,
    ("integer", 1): _round,
    ("float_integer_part", 1): lambda x: math.modf(x)[1],
    ("float_fractional_part", 1): lambda x: math.modf(x)[0],
    ("cot", 1): lambda x: 1 / math.tan(x),
    ("log", 2): lambda base, x: math.log(x) / math.log(base),
    ("atan", 2): _atan2,
    ("atan2", 2): _atan2,
    ("copysign", 2): math.copysign,
}
_INTEGER_FUNCTIONS: dict[Key, Callable[..., int]] = {
    ("/\\", 2): operator.and_,
    ("\\/", 2): operator.or_,
    ("xor", 2): operator.xor,
    ("\\", 1): operator.invert,
    ("<<", 2): _shift,
    (">>", 2): lambda x, places: _shift(x, -places),
    ("gcd", 2): math.gcd,
    ("lcm", 2): math.lcm,
    ("msb", 1): lambda x: x.bit_length() - 1,
    ("popcount", 1): int.bit_count,
    ("succ", 1): lambda x: x + 1,
    ("lsb", 1): lambda x: (x & -x).bit_length() - 1,
    ("getbit", 2): lambda x, place: x >> place & 1,
}
_FUNCTIONS: dict[Key, Callable[..., Any]] = {
    **{key: _on_floats(function) for key, function in _FLOAT_FUNCTIONS.items()},
    **{key: _on_integers(function) for key, function in _INTEGER_FUNCTIONS.items()},
    ("+", 2): _add,
    ("plus", 2): _add,
    ("-", 2): _subtract,
    ("*", 2): _multiply,
    ("//", 2): _quickly(_quotient),
    ("div", 2): _quickly(operator.floordiv),
    ("mod", 2): _quickly(operator.mod),
    ("rem", 2): _quickly(lambda x, y: x - y * _quotient(x, y)),
    ("-", 1): operator.neg,
    ("+", 1): operator.pos,
    ("abs", 1): abs,
    ("min", 2): min,
    ("max", 2): max,
    ("sign", 1): lambda x: type(x)((x > 0) - (x < 0)),
}


class Arithmetic:
    """One engine's functions: a few depend on its flags, or draw its random numbers."""

    def __init__(self, machine: HasFlags) -> None:
        self._flags = machine.flags
        self.functions: dict[Key, Callable[..., Any]] = {
            **_FUNCTIONS,
            ("/", 2): self._divide,
            ("**", 2): self._raise,
            ("^", 2): self._caret,
            ("round", 1): _on_floats(self._round),
            ("random", 1): _on_integers(lambda bound: self.random.randrange(bound)),
            ("random_float", 0): lambda: self.random.random(),
            ("random", 0): lambda: self.random.random(),
            ("cputime", 0): time.process_time,
            ("realtime", 0): lambda: int(time.time()),
        }

    @cached_property
    def random(self) -> "Random":
        from random import Random

        return Random()

    def _is_iso(self) -> bool:
        return self._flags["iso"] == "true"

    def _divide(self, x: Number, y: Number) -> Any:
        is_exact = type(x) is int is type(y) and y and not x % y and not self._is_iso()
        if x == y == 0 and (float in (type(x), type(y)) or self._is_iso()):
            raise evaluation_error("undefined")
        return x // y if is_exact else _float_divide(x, y)

    def _round(self, x: Number) -> int:
        """ISO rounds a half upwards, and SWI-Prolog away from zero."""
        return _round(x) + (self._is_iso() and x < 0 and x % 1 == 0.5)

    def _caret(self, x: Number, y: Number) -> Any:
        if not self._is_iso():
            return self._raise(x, y)
        if x == 0 and y < 0:
            raise evaluation_error("undefined")
        return _power(x, y)

    def _raise(self, x: Number, y: Number) -> Any:
        if self._is_iso() or (y < 0 and x not in (1, -1)):
            x = _FUNCTIONS["float", 1](x)
        return _power(x, y)

    def evaluate(self, term: Term) -> Number:
        if type(term) is int or type(term) is float:
            return term
        values: list[Any] = []
        pending: list[Any] = [term]  # a list among the terms is a function to apply
        steps = 0
        while pending:
            item = pending.pop()
            while type(item) is Var and item.ref is not None:
                item = item.ref
            if type(item) is int or type(item) is float:
                values.append(item)
            elif type(item) is list:
                function, arity = item
                if arity == 2:
                    right = values.pop()
                    values[-1] = function(values[-1], right)
                else:
                    first = len(values) - arity
                    values[first:] = [function(*values[first:])]
            elif type(item) is tuple and (function := self.functions.get((item[0], len(item) - 1))):
                if len(item) == 3:
                    pending += [function, 2], item[2], item[1]
                else:
                    pending += [function, len(item) - 1], *item[:0:-1]
                steps += 1
                if steps == TRUSTED_STEPS:
                    require_finite(term)
            elif (value := deref(item)) is not item:
                pending.append(value)
            else:
                values.append(self._leaf(item))
        result: Number = values[0]
        return result

    def _leaf(self, term: Any) -> Any:
        if isinstance(term, Var):
            raise instantiation_error()
        if type(term) is str and (term, 0) in self.functions:
            return self.functions[term, 0]()
        if type(term) is str and term in _CONSTANTS:
            return _CONSTANTS[term]
        if type(term) is String and len(term.text) == 1:
            return ord(term.text)
        if type(term) is tuple and key_of(term) == (".", 2) and deref(term[2]) == NIL:
            item = deref(term[1])
            if type(item) is int:
                return item
            if type(item) is str and len(item) == 1:
                return ord(item)
        raise type_error("evaluable", ("/", *key_of(term)) if type(term) in (str, tuple) else term)
