"""Writes terms so that they read back, with a stack of pending parts for recursion."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from logicnlp.syntax.lexer import ESCAPES, PASTED, is_mark, is_symbol, is_variable_start
from logicnlp.syntax.numbers import write_number
from logicnlp.syntax.operators import Operators, operand_priority
from logicnlp.syntax.reader import STANDARD_OPERATORS
from logicnlp.terms import (
    NIL,
    TRUSTED_STEPS,
    Attributed,
    Cell,
    FeatureStructure,
    String,
    Term,
    Var,
    deref,
    is_compound,
    require_finite,
)

_PLAIN_ATOM = re.compile(r"[a-z][A-Za-z0-9_]*|\[\]|\{\}|!|;")
_ESCAPED = {char: "\\" + letter for letter, char in ESCAPES.items() if letter not in "es"}
# Places where a term stands, beside the highest priority that it may have there.
_ARGUMENT, _OPERAND, _FEATURE, _TAIL = range(4)


def _is_alphanumeric(char: str) -> bool:
    return char.isalnum() or char == "_" or (not char.isascii() and is_mark(char))


def quote(text: str, mark: str, escapes: bool = True) -> str:
    if not escapes:
        return mark + text.replace("\\", "\\\\").replace(mark, mark + mark) + mark

    def escape(char: str) -> str:
        if char in (mark, "\\"):
            return "\\" + char
        is_plain = char.isprintable() or is_mark(char)
        return char if is_plain else _ESCAPED.get(char) or f"\\x{ord(char):X}\\"

    for char in sorted(set(text), key=lambda char: char != "\\"):  # the others add backslashes
        text = text.replace(char, escaped) if (escaped := escape(char)) != char else text
    return mark + text + mark


def quote_atom(name: str, escapes: bool = True) -> str:
    if _PLAIN_ATOM.fullmatch(name):
        return name
    if name[:1].isalpha() and not is_variable_start(name[0]) and all(map(_is_alphanumeric, name)):
        return name
    is_symbolic = all(map(is_symbol, name)) and name not in ("", ".", *PASTED)
    return name if is_symbolic and not name.startswith("/*") else quote(name, "'", escapes)


def variable_name(number: int) -> str:
    """A, B, ... Z, A1, B1, ..."""
    return chr(ord("A") + number % 26) + (write_number(number // 26) if number >= 26 else "")


def write_term(
    term: Term,
    operators: Operators | None = None,
    *,
    quoted: bool = False,
    ignore_ops: bool = False,
    numbervars: bool = False,
    spacing: bool = False,
    priority: int = 1200,
    max_depth: int = 0,
    names: Mapping[Cell, str] | None = None,
    tight: bool = False,
    portray: Callable[[Term], str | None] | None = None,
    character_escapes: bool = True,
) -> str:
    """`names` gives variables their names; `spacing` puts a space after each comma.

    `tight` writes `f(a)is b`, as SWI-Prolog does. `portray` may give the text of any part.
    """
    term = deref(term)
    if type(term) is str and priority >= 999 and portray is None:
        return quote_atom(term, character_escapes) if quoted else term
    operators, comma = operators or STANDARD_OPERATORS, ", " if spacing else ","
    writer = _Writer(
        operators,
        quoted,
        ignore_ops,
        numbervars,
        names or {},
        comma,
        tight,
        portray,
        character_escapes,
    )
    return writer.write(term, priority, max_depth or -1)


class _Writer:
    def __init__(
        self,
        operators: Operators,
        quoted: bool,
        ignore_ops: bool,
        numbervars: bool,
        names: Mapping[Cell, str],
        comma: str,
        tight: bool,
        portray: Callable[[Term], str | None] | None,
        escapes: bool,
    ) -> None:
        self.operators = operators
        self.quoted = quoted
        self.ignore_ops = ignore_ops
        self.numbervars = numbervars
        self.names = names
        self.comma = comma
        self.tight = tight
        self.portray = portray
        self.escapes = escapes
        self._depth = 0  # of structures
        self._labels: dict[Cell, str] = {}
        self._open: Counter[Cell] = Counter()

    def write(self, root: Term, priority: int, depth: int) -> str:
        """A part is text, a structure to close, or `(term, priority, place, depth left)`."""
        self._root = root
        output: list[str] = []
        pending: list[Any] = [(root, priority, _ARGUMENT if priority >= 999 else _OPERAND, depth)]
        steps = 0
        while pending:
            part = pending.pop()
            if type(part) is tuple:
                steps += 1
                if steps == TRUSTED_STEPS:
                    require_finite(root)
                pending += reversed(self._parts(deref(part[0]), *part[1:]))
            elif isinstance(part, Cell):
                self._open[part] -= 1
                self._depth -= 1
            elif part:
                if output and _would_join(output[-1], part, self.tight):
                    output.append(" ")
                    part = f"{part} " if type(part) is _Infix else part
                output.append(part)
        return "".join(output)

    def _atom(self, name: str) -> str:
        return quote_atom(name, self.escapes) if self.quoted else name

    def _parts(self, term: Any, limit: int, place: int, depth: int) -> list[Any]:
        if place == _TAIL:
            if term == NIL:
                return ["]"]
            if depth and is_compound(term, ".", 2):
                return [
                    self.comma,
                    (term[1], 999, _ARGUMENT, depth),
                    (term[2], 0, _TAIL, depth - 1),
                ]
            return ["|", (term, 999, _ARGUMENT, depth), "]"]
        if depth == 0:
            return ["..."]
        if self.portray and not isinstance(term, Var) and (text := self.portray(term)) is not None:
            return [text]
        if type(term) is str:
            is_operator = place == _OPERAND and (
                term in self.operators or (self.tight and term == ".")
            )
            return ["(", self._atom(term), ")"] if is_operator else [self._atom(term)]
        if type(term) in (int, float):
            return [write_number(term)]
        if type(term) is String:
            return [quote(term.text, '"', self.escapes) if self.quoted else term.text]
        if isinstance(term, Cell):
            return self._cell(term, place, depth - 1)
        if type(term) is not tuple:
            return [str(term)]
        parts, priority = self._compound(term, depth - 1)
        # As a feature's value, these two would read as a value set and a named value.
        is_ambiguous = place == _FEATURE and (term[0] == "{}" or priority >= 700)
        return ["(", *parts, ")"] if priority > limit or is_ambiguous else parts

    def _compound(self, term: tuple[Any, ...], depth: int) -> tuple[list[Any], int]:
        name, arity = term[0], len(term) - 1
        if name == "." and arity == 2:
            return ["[", (term[1], 999, _ARGUMENT, depth), (term[2], 0, _TAIL, depth)], 0
        if name == "$VAR" and arity == 1 and self.numbervars:
            number = deref(term[1])
            if type(number) is int and number >= 0:
                return [variable_name(number)], 0
            if type(number) is str and number.isidentifier() and is_variable_start(number[0]):
                return [number], 0
        if name == "{}" and arity == 1 and not self.ignore_ops:
            return ["{", (term[1], 1200, _ARGUMENT, depth), "}"], 0
        if not self.ignore_ops and 0 < arity <= 2 and (written := self._operation(term, depth)):
            return written
        parts: list[Any] = [self._atom(name) + "("]
        for argument in term[1:]:
            parts += [(argument, 999, _ARGUMENT, depth), self.comma]
        return [*(parts[:-1] if arity else parts), ")"], 0

    def _operation(self, term: tuple[Any, ...], depth: int) -> tuple[list[Any], int] | None:
        def operand(place: int, side: str) -> tuple[Any, ...]:
            return (term[place], operand_priority(priority, side), _OPERAND, depth)

        name, find = term[0], self.operators.find
        text = {",": self.comma, "|": "|"}.get(name) or self._atom(name)
        found = (
            find("infix", name) if len(term) == 3 else find("prefix", name) or find("postfix", name)
        )
        if found is None:
            return None
        priority, kind = found
        if len(term) == 3:
            is_word = _is_alphanumeric(text[-1]) or text[-1] == "'"
            if self.tight and name != ",":
                text = _Infix(text)
            elif is_word:
                text = f" {text} "
            return [operand(1, kind[0]), text, operand(2, kind[2])], priority
        if kind[0] != "f":
            return [operand(1, kind[0]), text], priority
        return [_Prefix(text), operand(1, kind[1])], priority

    def _cell(self, cell: Cell, place: int, depth: int) -> list[Any]:
        is_set = type(cell) is Attributed and cell.values is not None and place == _FEATURE
        if cell in self._labels:
            return [self._labels[cell]]
        is_inner = place != _FEATURE and self._depth > 0
        is_named_elsewhere = is_inner and (self._open[cell] or cell in self._feature_values)
        if not is_set and (type(cell) is not FeatureStructure or is_named_elsewhere):
            return [self.names.get(cell) or f"_G{cell.serial}"]
        label = []
        if place == _FEATURE and cell in self._shared:
            self._labels[cell] = self.names.get(cell) or f"_G{cell.serial}"
            label = [self._labels[cell], "="]
        if type(cell) is Attributed:
            members = (
                write_term(value, self.operators, quoted=self.quoted, priority=0)
                for value in cell.values or ()
            )
            return [*label, "{" + "|".join(members) + "}"]
        assert type(cell) is FeatureStructure
        self._open[cell] += 1
        self._depth += 1
        parts: list[Any] = [*label, self._category(deref(cell.category)) + "{"]
        for number, name in enumerate(cell.names()):
            text = write_term(name, quoted=self.quoted)
            text = quote(text, "'") if self.quoted and is_symbol(text[-1]) else text
            parts += [
                self.comma if number else "",
                _Name(text + ":"),
                (cell.features[name], 999, _FEATURE, depth),
            ]
        return [*parts, "}", cell]

    def _category(self, category: Term) -> str:
        if isinstance(category, Cell):
            is_named = category in self._shared
            return (self.names.get(category) or f"_G{category.serial}") if is_named else "_"
        text = write_term(category, self.operators, quoted=self.quoted, numbervars=self.numbervars)
        return (
            quote(text, "'") if self.quoted and not (text[0].isalpha() or text[0] == "'") else text
        )

    @cached_property
    def _shared(self) -> set[Cell]:
        return repeated_cells(self._root)

    @cached_property
    def _feature_values(self) -> set[Cell]:
        """The structures that will be written as some feature's value, and can be named there."""
        require_finite(self._root)
        found: set[Cell] = set()
        pending = [self._root]
        while pending:
            term = deref(pending.pop())
            if type(term) is tuple:
                pending += term[1:]
            for value in (
                map(deref, term.features.values()) if type(term) is FeatureStructure else ()
            ):
                if type(value) is FeatureStructure and value not in found:
                    found.add(value)
                    pending.append(value)
        return found


def repeated_cells(root: Term) -> set[Cell]:
    """The cells that occur more than once in a term."""
    require_finite(root)
    seen: set[Cell] = set()
    repeated: set[Cell] = set()
    pending = [root]
    while pending:
        term = deref(pending.pop())
        if type(term) is tuple:
            pending += term[1:]
        elif isinstance(term, Cell):
            if term not in seen and type(term) is FeatureStructure:
                pending += [term.category, *term.features.values()]
            (repeated if term in seen else seen).add(term)
    return repeated


class _Prefix(str):
    """A prefix operator."""


class _Infix(str):
    """An operator that has a space after it if it needs one before it."""


class _Name(str):
    """A feature's name and colon, which the reader parts from any symbol after it."""


def _would_join(before: str, after: str, tight: bool) -> bool:
    """Whether two pieces of text need a space to stay two tokens, with their meaning."""
    last, first = before[-1], after[0]
    if type(before) is _Name:
        return False
    if type(before) is _Prefix and (first == "(" or (first.isdigit() and before == "-")):
        return True
    if tight and type(before) is _Infix and first in "({":
        return False
    if _is_alphanumeric(last) and tight:
        return _is_alphanumeric(first) or first in "{(" or (first == "'" and last.isdigit())
    if _is_alphanumeric(last):
        return _is_alphanumeric(first) or first in "'{(" or type(before) is _Prefix
    return (is_symbol(last) and is_symbol(first)) or (last == "'" and first in "'{(")
