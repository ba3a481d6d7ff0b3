"""Checks on the arguments of built-in predicates. Each raises the ISO error, or gives the value."""

import sys
from collections.abc import Mapping

from logicnlp.engine.base.errors import (
    domain_error,
    instantiation_error,
    representation_error,
    type_error,
)
from logicnlp.syntax.numbers import write_number
from logicnlp.terms import NIL, Compound, String, Term, Var, deref, list_parts

_SURROGATES = range(0xD800, 0xE000)


def need_bound(term: Term) -> Term:
    term = deref(term)
    if isinstance(term, Var):
        raise instantiation_error()
    return term


def need_atom(term: Term) -> str:
    term = need_bound(term)
    if type(term) is not str:
        raise type_error("atom", term)
    return term


def need_integer(term: Term) -> int:
    term = need_bound(term)
    if type(term) is not int:
        raise type_error("integer", term)
    return term


def need_natural(term: Term) -> int:
    number = need_integer(term)
    if number < 0:
        raise domain_error("not_less_than_zero", number)
    return number


def need_callable(term: Term) -> str | Compound:
    term = need_bound(term)
    if type(term) is str or type(term) is tuple:
        return term
    raise type_error("callable", term)


def need_list(term: Term) -> list[Term]:
    """The dereferenced elements of a proper list."""
    items, tail = list_parts(term)
    if isinstance(tail, Var):
        raise instantiation_error()
    if tail != NIL:
        raise type_error("list", term)
    return items


def need_partial_list(term: Term) -> list[Term]:
    """The elements so far of a list whose tail may be unbound."""
    items, tail = list_parts(term)
    if not isinstance(tail, Var) and tail != NIL:
        raise type_error("list", term)
    return items


def need_char(term: Term) -> str:
    term = need_bound(term)
    if type(term) is not str or len(term) != 1:
        raise type_error("character", term)
    return term


def need_code(term: Term) -> str:
    """The character that has this code."""
    code = need_integer(term)
    if not 0 <= code <= sys.maxunicode or code in _SURROGATES:
        raise representation_error("character_code")
    return chr(code)


def need_text(term: Term) -> str:
    """The text of an atom, a string, a number, or a list of codes or characters.

    `[]` is the atom here; a predicate that expects a list must take it as empty first.
    """
    term = need_bound(term)
    if type(term) is str:
        return term
    if type(term) is String:
        return term.text
    if type(term) is int or type(term) is float:
        return write_number(term)
    if type(term) is not tuple or term[0] != ".":
        raise type_error("text", term)
    return "".join(need_code(x) if type(x) is int else need_char(x) for x in need_list(term))


def need_listed_text(term: Term) -> str:
    """As `need_text`, where `[]` is the empty text."""
    return "" if deref(term) == NIL else need_text(term)


def need_options(term: Term, domain: str) -> dict[str, Term]:
    """The value of each `name(Value)` or `name=Value` in a list."""
    options: dict[str, Term] = {}
    for option in need_list(term):
        if isinstance(option, Var):
            raise instantiation_error()
        if type(option) is tuple and len(option) == 3 and option[0] == "=":
            option = (need_atom(option[1]), option[2])
        if type(option) is not tuple or len(option) != 2:
            raise domain_error(domain, option)
        options[option[0]] = deref(option[1])
    return options


def as_boolean(term: Term) -> Term:
    """`on` is `true`, and `off` is `false`."""
    return "true" if term == "on" else "false" if term == "off" else term


def refuse_unsupported(options: dict[str, Term], assumed: Mapping[str, Term | None]) -> None:
    """Raise an error for an option that SWI-Prolog obeys and we cannot.

    `assumed` has, for each such option, the one value that we act as if it had; or None.
    """
    for name, value in options.items():
        if name in assumed and not (type(value) is str and value == assumed[name]):
            raise domain_error("supported_option", (name, value))


def check_result(term: Term, kind: type, name: str) -> None:
    """A dereferenced argument that is to be unified must be unbound, or of the right type."""
    if not isinstance(term, (Var, kind)):
        raise type_error(name, term)
