"""The classes of characters."""

import unicodedata
from collections.abc import Callable
from typing import Any

from logicnlp.engine.base.arguments import need_callable, need_char, need_code, need_text
from logicnlp.engine.base.errors import domain_error
from logicnlp.engine.base.registry import Builtins, Solutions
from logicnlp.engine.protocol import Prover
from logicnlp.syntax.lexer import is_mark, is_symbol, is_variable_start
from logicnlp.terms import Term, Var, deref, fresh, key_of

builtins = Builtins()

_ENUMERATED = 256  # an unbound character ranges over this many codes

_CLASSES: dict[str, Callable[[str], bool]] = {
    "alnum": lambda c: c.isalnum() or is_mark(c),
    "alpha": lambda c: c.isalpha() or is_mark(c),
    "csym": lambda c: c.isalnum() or c == "_" or is_mark(c),
    "csymf": lambda c: c.isalpha() or c == "_",
    "digit": str.isdecimal,
    "space": str.isspace,
    "white": lambda c: c in " \t",
    "upper": str.isupper,
    "lower": str.islower,
    "punct": lambda c: unicodedata.category(c)[0] in "PS",
    "graph": lambda c: c.isprintable() and not c.isspace(),
    "print": str.isprintable,
    "ascii": str.isascii,
    "cntrl": lambda c: unicodedata.category(c) == "Cc",
    "end_of_line": lambda c: c in "\r\n",
    "newline": lambda c: c == "\n",
    "period": lambda c: c in ".!?",
    "quote": lambda c: c in "'\"`",
    "paren": lambda c: c in "()[]{}",
    "prolog_var_start": is_variable_start,
    "prolog_atom_start": lambda c: c.isalpha() and not is_variable_start(c),
    "prolog_identifier_continue": lambda c: c.isalnum() or c == "_" or is_mark(c),
    "prolog_symbol": is_symbol,
}
# The argument of each class that has one; None for a character outside the class.
_ARGUMENTS: dict[str, Callable[[str], str | int | None]] = {
    "digit": lambda c: int(c) if c in "0123456789" else None,
    "xdigit": lambda c: int(c, 16) if c in "0123456789abcdefABCDEF" else None,
    "upper": lambda c: c.lower()[0] if c.isupper() else None,
    "lower": lambda c: c.upper()[0] if c.islower() else None,
    "to_lower": lambda c: c.lower()[0],
    "to_upper": lambda c: c.upper()[0],
}


def _as_char(term: Term) -> str:
    return need_code(term) if type(term) is int else need_char(need_text(term))


def _classify(char: Term, kind: Any, encode: Callable[[str], Term]) -> Solutions:
    if isinstance(kind, Var):
        kinds: list[Term] = [*_CLASSES, *((name, fresh()) for name in _ARGUMENTS)]
        for each in kinds if char != -1 else ["end_of_file"]:
            yield from ((*found, each)[:2] for found in _classify(char, each, encode))
        return
    name, arity = key_of(need_callable(kind))
    if char == -1 or name == "end_of_file":
        yield from [(-1,)] * (name == "end_of_file")
        return
    if name not in (_ARGUMENTS if arity == 1 else _CLASSES):
        raise domain_error("char_type", kind)
    is_open = isinstance(char, Var)
    wanted: Any = deref(kind[1]) if arity else None
    if is_open and arity and name not in ("digit", "xdigit") and not isinstance(wanted, Var):
        # Either side of a change of case may be the one that is given.
        changed = _ARGUMENTS[{"upper": "lower", "lower": "upper"}.get(name, name)](_as_char(wanted))
        yield from [(encode(changed),)] if isinstance(changed, str) else []
        return
    for candidate in map(chr, range(_ENUMERATED)) if is_open else [_as_char(char)]:
        given = encode(candidate) if is_open else None
        value = _ARGUMENTS[name](candidate) if arity else None
        if not arity and _CLASSES[name](candidate):
            yield (given,)
        elif isinstance(wanted, Var) and value is not None:
            yield given, (name, encode(value) if isinstance(value, str) else value)
        elif value is not None and wanted in (
            value,
            ord(value) if isinstance(value, str) else value,
        ):
            yield (given,)


@builtins.nondet("char_type")
def char_type(machine: Prover, char: Term, kind: Term) -> Solutions:
    """char_type(?Char, +Type) is nondet.
    Char is of Type: alpha, digit(Weight), space, upper(Lower), lower(Upper), punct..."""
    return _classify(char, kind, str)


@builtins.nondet("code_type")
def code_type(machine: Prover, code: Term, kind: Term) -> Solutions:
    """code_type(?Code, +Type) is nondet.
    As char_type/2, with codes."""
    return _classify(code, kind, ord)
