"""Reads categories and their values: NLTK's `NP[AGR=?a]`, and a textbook's `(NP AGR ?a)`."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from logicnlp.grammar.notations.arrow.formulas import read_formula
from logicnlp.grammar.notations.arrow.nodes import (
    CLUSTER,
    UNNAMED,
    Category,
    Collection,
    Formula,
    Tag,
    Value,
    Variable,
)
from logicnlp.grammar.notations.arrow.scanner import LETTER, NUMBER, Scanner

STRING = re.compile(
    r"""[uU]?[rR]?(?:'{3}.*?'{3}|"{3}.*?"{3}|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|[‘“].*?[’”]"""
)
_ESCAPE = re.compile(r"""\\(?:['"\\nt]|x[0-9a-fA-F]{2}|u(?![dD][89a-fA-F])[0-9a-fA-F]{4})""")
_ATOM = re.compile(rf"[?-]?{LETTER}+(?:[-:.]{LETTER}+)*|[+-]")
_FEATURE = r"""[^\s()<>"'=\[\],+@-](?:[^\s()<>"'=\[\],-]|-(?!>))*"""
_FLAG = re.compile(rf"([+-])\s*({_FEATURE})\s*(?=[,\]])")
_CLUSTER = re.compile(r"@(\w+)")
_NAMED = re.compile(rf"({_FEATURE})\s*(?==|->)")
_TAG = re.compile(r"\((\d+)\)(?=\s*[^\s,\])+])")
_REFERENCE = re.compile(r"->\s*\((\d+)\)")
_LIST = re.compile(r"""\[\s*(?:[\[({<'"]|-[>\d]|[^\s=\[\],+@>-]+\s*[,\[\]])""")
_CONSTRAINED = re.compile(r"\?\w+(?=\{)")
_ROUND_FEATURE = re.compile(rf"{LETTER}+(?:-{LETTER}+)*")
_SIGNS = {"+": "true", "-": "false", "–": "false"}
_SIGN = re.compile(r"[-+–](?![^\s)])")
# Most features and most categories are this simple, and each is read with one match.
_SIMPLE = r"([+-])(\w+)|(\w+)\s*=\s*(\??\w+)"
_SIMPLE_FEATURE = re.compile(_SIMPLE)
_SIMPLE_RUN = re.compile(rf"(?:(?:{_SIMPLE})\s*(?:,\s*|(?=\])))+")
_FLAT = re.compile(rf"\w+\[(?:(?:{_SIMPLE})(?:, *|(?=\])))*\](?! */)")


@cache
def name_pattern(has_features: bool) -> str:
    """In a file without features, `/`, `^` and `<>` are parts of names."""
    first, later = ("", "") if has_features else ("|/(?!/ )", r"|[/^<>]")
    return (
        rf"(?:{LETTER}|-(?=[^\W\d])|\$(?![\w'\"]){first})"
        rf"(?:{LETTER}|\$|-(?!-*>)|['’.](?=\w+(?![\w]*['’])){later})*"
        r"(?:['’′]+(?![\w.,?!;:]))?"
    )


def python_string(text: str) -> str:
    """The value of a string as Python writes it."""
    prefix, quoted = re.split(r"(?=\W)", text, maxsplit=1)
    inside = quoted[3:-3] if quoted[:3] in ("'''", '"""') else quoted[1:-1]
    if "r" in prefix.lower():
        return inside
    return _ESCAPE.sub(lambda escape: escape[0].encode().decode("unicode_escape"), inside)


def _atom(text: str) -> Value:
    if text[0] == "?":
        return Variable(text)
    is_integer = text.isascii() and text.lstrip("-").isdigit() and len(text) < 100
    return int(text) if is_integer else {"True": "true", "False": "false"}.get(text, text)


class Categories:
    """One for each file: it keeps what it has read, since a grammar repeats itself."""

    def __init__(self, has_features: bool) -> None:
        name = name_pattern(has_features)
        self._has_features = has_features
        self._name = re.compile(rf"\??{name}")
        self._opening = re.compile(rf"(\??{name})? *\[(?!\s*{NUMBER}\s*\])")
        self._slashed = re.compile(rf"\??{name}/")
        self.has_unnamed_value = False
        self._flat: dict[str, Category] = {}
        self._simple: dict[tuple[str, ...], tuple[str, Value]] = {}

    def take(self, scanner: Scanner) -> Category | None:
        if self._has_features and (structure := self._take_structure(scanner)):
            return structure
        name = scanner.take(self._name)
        return name and Category(name[0], (), self._slash(scanner))

    def need(self, scanner: Scanner) -> Category:
        return self.take(scanner) or scanner.fail("a category")

    def in_round_brackets(self, scanner: Scanner) -> Category:
        """`(V SUBCAT {_np _none} IRREG-PAST +)`, which may begin `(CAT V`."""
        scanner.need_mark("(")
        category = self.need(scanner)
        if category.name == "CAT" and scanner.next != ")":
            category = self.need(scanner)
        features = list(category.features)
        while not scanner.take_mark(")"):
            name = scanner.need(_ROUND_FEATURE, "a feature, such as AGR 3s, or `)`")[0]
            features.append((name, self._round_value(scanner)))
        return category._replace(features=tuple(features))

    def features(self, scanner: Scanner) -> tuple[tuple[str, Value], ...]:
        """What stands after a `[`, up to and over its `]`."""
        features: list[tuple[str, Value]] = []
        while not scanner.take_mark("]"):
            if run := scanner.take(_SIMPLE_RUN):
                features += self._simple_features(run[0])
                continue
            features.append(self._feature(scanner))
            if not (scanner.take_mark(",") or scanner.next == "]"):
                scanner.fail("`,` or `]`")
        return tuple(features)

    def _take_structure(self, scanner: Scanner) -> Category | None:
        flat = scanner.sees(_FLAT)
        if flat and flat[0] not in self._flat:
            name, _, inside = flat[0].partition("[")
            self._flat[flat[0]] = Category(name, tuple(self._simple_features(inside)))
        if flat:
            scanner.move_to(flat.end())
            return self._flat[flat[0]]
        if opening := scanner.take(self._opening):
            return _with_special_features(
                Category(opening[1] or "", self.features(scanner), self._slash(scanner))
            )
        return None

    def _slash(self, scanner: Scanner) -> Category | None:
        if self._has_features and scanner.next == "/" and scanner.text[scanner.at :][:2] != "//":
            scanner.take_mark("/")
            return self.need(scanner)
        return None

    def _simple_features(self, text: str) -> list[tuple[str, Value]]:
        known = self._simple
        return [
            known.get(parts) or known.setdefault(parts, _simple_feature(*parts))
            for parts in _SIMPLE_FEATURE.findall(text)
        ]

    def _feature(self, scanner: Scanner) -> tuple[str, Value]:
        if flag := scanner.take(_FLAG):
            return flag[2], _SIGNS[flag[1]]
        if cluster := scanner.take(_CLUSTER):
            return CLUSTER, cluster[1]
        if named := scanner.take(_NAMED):
            if reference := scanner.take(_REFERENCE):
                return named[1], Tag(reference[1], None)
            scanner.need_mark("=")
            return named[1], self._value(scanner)
        self.has_unnamed_value = True
        if scanner.next == "{":
            return UNNAMED, self._choice(scanner)
        bare = scanner.sees(_ATOM) or scanner.fail("a feature, such as NUM=sg or +WH, or `]`")
        if scanner.text[bare.end() :].lstrip()[:1] not in (",", "]", "{"):
            scanner.move_to(bare.end())
            scanner.fail("`=`")
        return UNNAMED, self._value(scanner)

    def _value(self, scanner: Scanner) -> Value:
        if tag := scanner.take(_TAG):
            return Tag(tag[1], self._value(scanner))
        if scanner.sees(_LIST):
            return self._collection(scanner, "]", {",": "list"})
        if structure := self._take_structure(scanner):
            return structure
        if scanner.sees(self._slashed):
            return self.need(scanner)
        if scanner.take_mark("<"):
            formula = Formula(read_formula(scanner))
            scanner.need_mark(">")
            return formula
        if scanner.next == "(":
            return self._collection(scanner, ")", {",": "list", "+": "join"})
        if scanner.next == "{":
            kinds = {",": "set", "+": "union", "|": "choice", "": "choice"}
            return self._collection(scanner, "}", kinds)
        return self._simple_value(scanner, self._value)

    def _round_value(self, scanner: Scanner) -> Value:
        if sign := scanner.take(_SIGN):
            return _SIGNS[sign[0]]
        if scanner.next == "(":
            return self.in_round_brackets(scanner)
        if scanner.next == "{":
            return self._choice(scanner)
        return self._simple_value(scanner, self._choice)

    def _simple_value(self, scanner: Scanner, values: Callable[[Scanner], Value]) -> Value:
        """`values` reads the set that may follow a variable."""
        if variable := scanner.take(_CONSTRAINED):
            return Variable(variable[0], values(scanner))
        if string := scanner.take(STRING):
            return python_string(string[0])
        return _atom(scanner.need(_ATOM, "a value")[0])

    def _choice(self, scanner: Scanner) -> Collection:
        return self._collection(scanner, "}", dict.fromkeys((",", "|", ""), "choice"))

    def _collection(self, scanner: Scanner, closer: str, kinds: dict[str, Any]) -> Collection:
        """The last of `kinds` whose mark stands between the members is the kind of the whole."""
        scanner.move_to(scanner.at + 1)
        members: list[Value] = []
        marks = {","}
        if scanner.take_mark("/"):  # NLTK's empty set or tuple
            scanner.need_mark(closer)
            return Collection(kinds[","], ())
        while not scanner.take_mark(closer):
            reference = scanner.take(_REFERENCE)
            members.append(Tag(reference[1], None) if reference else self._value(scanner))
            if scanner.next != closer:
                mark = next(
                    (mark for mark in kinds if scanner.next and scanner.take_mark(mark)), None
                )
                marks.add(scanner.fail(f"`,` or `{closer}`") if mark is None else mark)
        return Collection([kinds[mark] for mark in kinds if mark in marks][-1], tuple(members))


def _simple_feature(sign: str, flag: str, name: str, value: str) -> tuple[str, Value]:
    return (flag, _SIGNS[sign]) if sign else (name, _atom(value))


def _with_special_features(category: Category) -> Category:
    """NLTK may spell a category's name and its slash as the features `*type*` and `*slash*`."""
    special = {name: value for name, value in category.features if name in ("*type*", "*slash*")}
    if not special:
        return category
    gap = special.get("*slash*", "false")
    return Category(
        _as_category(special.get("*type*", category.name)).name,
        tuple(feature for feature in category.features if feature[0] not in special),
        category.slash if gap == "false" else _as_category(gap),
    )


def _as_category(value: Value) -> Category:
    if isinstance(value, Category):
        return value
    return Category(value.name if isinstance(value, Variable) else str(value))
